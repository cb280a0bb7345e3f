import { type Func, type I32, task } from "../assembler";

/** The values of {@link ProductOperands.how}. */
export const HOW = { set: 0, add: 1, sub: 2 } as const;

/** Row-major matrices in the engine's memory: A is m × k, B is k × n and C is m × n. Pitches are in bytes. */
export interface ProductOperands {
  readonly m: I32;
  readonly k: I32;
  readonly n: I32;
  readonly a: I32;
  readonly aPitch: I32;
  readonly b: I32;
  readonly bPitch: I32;
  readonly c: I32;
  readonly cPitch: I32;
  readonly how: I32;
}

/**
 * Generates C = A·B, C += A·B or C -= A·B on staged blocks, working in whole tiles of `rows` × `columns`.
 * So it may read A and B, and write C, up to the next whole tile, and callers leave room for that. It may use `workspace`.
 */
export interface BlockProduct {
  /** Tells it from the field's other products, and is what `explain` reports. */
  readonly algorithm: string;
  readonly rows: number;
  readonly columns: number;
  /** The largest k. */
  readonly depth: number;
  emit(operands: ProductOperands): void;
}

/** A product as a task, which generated code can also call. Its parameters are the {@link ProductOperands} in order. */
export function productTask(product: BlockProduct): Func<"i32"[], readonly ["i32"]> {
  return task((m, k, n, a, aPitch, b, bPitch, c, cPitch, how) => {
    product.emit({ m, k, n, a, aPitch, b, bPitch, c, cPitch, how });
  });
}
