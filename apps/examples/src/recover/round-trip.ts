import { createHash } from "node:crypto";
import { ErasureCode } from "@gf/codes";
import { withBackend } from "@gf/core";

export const DATA_ROWS = 10;
export const PARITY_ROWS = 4;
/** All four hold data, so every parity row is needed. */
export const LOST_ROWS = [1, 4, 6, 9];

const ROW_BYTES = 2 ** 18;
export const BLOCK_BYTES = DATA_ROWS * ROW_BYTES;

/** Encodes, damages and recovers a file block by block on one backend, timing only the coding. */
export class RoundTrip {
  readonly backend: string;
  encodeMs = 0;
  recoverMs = 0;
  readonly #code = new ErasureCode(DATA_ROWS, PARITY_ROWS);
  readonly #parity = Array.from({ length: PARITY_ROWS }, () => new Uint8Array(ROW_BYTES));
  readonly #hash = createHash("sha256");

  constructor(backend: string) {
    this.backend = backend;
  }

  /** Takes the first `length` bytes of the block. Those after them pad the last rows. */
  run(block: Uint8Array, length: number): void {
    const width = Math.ceil(length / DATA_ROWS);
    const data = Array.from({ length: DATA_ROWS }, (_, i) => block.subarray(i * width, (i + 1) * width));
    const out = this.#parity.map((row) => row.subarray(0, width));

    const start = performance.now();
    const parity = withBackend(this.backend, () => this.#code.encode(data, { out }));
    const encoded = performance.now();
    const survivors = [...data, ...parity].map((row, i) => (LOST_ROWS.includes(i) ? null : row));
    const rows = withBackend(this.backend, () => this.#code.reconstruct(survivors));
    this.encodeMs += encoded - start;
    this.recoverMs += performance.now() - encoded;

    for (let i = 0; i * width < length; i++) this.#hash.update(rows[i].subarray(0, length - i * width));
  }

  /** The SHA-256 of all that was recovered. */
  digest(): string {
    return this.#hash.digest("hex");
  }
}
