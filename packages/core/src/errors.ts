/** The base of every error that gf throws, apart from the `TypeError` and `RangeError` of misuse. */
export class GFError extends Error {
  override name = "GFError";
}

/** Zero was inverted or divided by. */
export class DivisionByZeroError extends GFError {
  override name = "DivisionByZeroError";
}

/** Operands belong to fields that are not equal. */
export class FieldMismatchError extends GFError {
  override name = "FieldMismatchError";
}

/** An array's shape does not suit the operation. */
export class ShapeError extends GFError {
  override name = "ShapeError";
}

/** What was asked for does not exist: an inverse matrix, a solution, a root or a logarithm. */
export class NoSolutionError extends GFError {
  override name = "NoSolutionError";
}

/** Text or stored bytes could not be read. */
export class ParseError extends GFError {
  override name = "ParseError";
  /** The line of the fault in a text, from 1. */
  readonly line: number | undefined;
  /** The column of the fault in a text, from 1. */
  readonly column: number | undefined;

  constructor(message: string, place: { line?: number; column?: number } = {}) {
    super(message);
    this.line = place.line;
    this.column = place.column;
  }
}

/** A size is past a documented limit, time ran out, or `onProgress` stopped the work. */
export class LimitError extends GFError {
  override name = "LimitError";
  /** What an interrupted search had proved about its answer, where it can say. */
  readonly bounds: { readonly lower: number; readonly upper: number } | undefined;

  constructor(message: string, options: ErrorOptions & { bounds?: { lower: number; upper: number } } = {}) {
    super(message, options);
    this.bounds = options.bounds;
  }
}

/** A word or a set of shards has more damage than the code repairs. */
export class DecodingError extends GFError {
  override name = "DecodingError";
  /** The rows of a batch that failed. */
  readonly rows: readonly number[];

  constructor(message: string, options: ErrorOptions & { rows?: readonly number[] } = {}) {
    super(message, options);
    this.rows = options.rows ?? [];
  }
}

/** A backend is missing, cannot run here, or failed. */
export class BackendError extends GFError {
  override name = "BackendError";
}
