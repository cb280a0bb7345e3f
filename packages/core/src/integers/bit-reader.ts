/** Reads the generated tables: a stream of bits in base64, most significant bit first. */
export class BitReader {
  readonly #bytes: string;
  #position = 0;

  constructor(base64: string) {
    this.#bytes = atob(base64);
  }

  /** The next `count` bits, at most 53. */
  bits(count: number): number {
    let value = 0;
    for (; count > 0; count--, this.#position++) {
      value = 2 * value + ((this.#bytes.charCodeAt(this.#position >> 3) >> (~this.#position & 7)) & 1);
    }
    return value;
  }

  /** A small n ≥ 0, stored as Elias's gamma code of n + 1. */
  count(): number {
    let zeros = 0;
    while (!this.bits(1)) zeros++;
    return (1 << zeros) + this.bits(zeros) - 1;
  }

  /** An n ≥ 0 of any size, stored as the `length` bits of n + 1 after its leading one. By default their count is first. */
  integer(length = this.count()): bigint {
    let value = 1n;
    for (; length > 0; length--) value = 2n * value + BigInt(this.bits(1));
    return value - 1n;
  }

  /** Passes over `count` bits. */
  skip(count: number): void {
    this.#position += count;
  }
}
