import type { FieldSpec } from "../backend/operands";

/**
 * From this size on, in all three dimensions, a step of Strassen-Winograd saves more than its sums cost. The dearer a
 * product of elements, the sooner. These are the crossovers on "wasm"; "js" would gain from about half the size.
 */
export function strassenFrom({ itemsize, degree, characteristic }: FieldSpec): number {
  if (itemsize > 8) return 256;
  if (degree === 1) return itemsize > 4 ? 1024 : itemsize > 1 ? 2048 : 4096;
  return characteristic === 2n && itemsize <= 2 ? 4096 / itemsize ** 2 : 512;
}

/** The same for packed bits. */
export const PACKED_STRASSEN_FROM = 16_384;

/** From this size on, in all three dimensions, packing a product over GF(2) into bits pays on every backend. */
export const PACK_FROM = 1536;

/** The same on "js" alone. */
export const JS_PACK_FROM = 24;
