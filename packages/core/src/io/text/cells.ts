import type { ParseError } from "../../errors";
import { parseErrorAt } from "../../text/place";

/** Where the entries of an array stand in a text, in C order. Only positions are kept, as there may be millions. */
export class Cells {
  readonly text: string;
  readonly #bounds: number[] = [];

  constructor(text: string) {
    this.text = text;
  }

  get count(): number {
    return this.#bounds.length / 2;
  }

  add(start: number, end: number): void {
    this.#bounds.push(start, end);
  }

  start(i: number): number {
    return this.#bounds[2 * i];
  }

  at(i: number): string {
    return this.text.slice(this.start(i), this.#bounds[2 * i + 1]);
  }

  /** An error that points at entry i. */
  error(i: number, problem: string): ParseError {
    return parseErrorAt(this.text, this.start(i), problem);
  }
}

/** What a reader found in a text. */
export interface Found {
  readonly cells: Cells;
  readonly shape: readonly number[];
}
