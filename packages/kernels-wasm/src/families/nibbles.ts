import type { FieldSpec } from "@gf/core/backend";
import { fromDigits } from "@gf/core/toolkit";
import { i16x8, i32, type I32, i64x2, i8x16, local, shuffle, table, unroll, v128, type V128 } from "../assembler";
import { shapeOf } from "./packed";

/** The product by x of each element of GF(2^m), m ≤ 128, in a vector. */
export function timesX(field: FieldSpec, elements: V128): V128 {
  const { degree: m, itemsize, order } = field;
  const shape = itemsize === 8 ? i64x2 : shapeOf(itemsize);
  const x = local(elements);
  if (itemsize === 16) {
    const [zero, f] = [i64x2.const(0), fromDigits(field.modulus, 2n)];
    const doubled = v128.or(i64x2.add(x, x), i64x2.shr_u(shuffle(zero, x, [0, 2]), 63));
    const overflows = i64x2.gt_s(zero, i64x2.shl(shuffle(x, x, [1, 1]), 128 - m));
    return v128.xor(doubled, v128.and(overflows, i64x2.const(f, f >> 64n)));
  }
  // x86 has no shifts of bytes, so doubling is an addition and testing the top bit a comparison.
  const overflows = m === 8 * itemsize ? shape.gt_s(0, x) : shape.gt_s(x, order / 2n - 1n);
  return v128.xor(shape.add(x, x), v128.and(overflows, shape.const(fromDigits(field.modulus, 2n))));
}

/** The low and the high four bits of each byte of a local. */
export function nibbles(bytes: V128): [V128, V128] {
  const mask = i8x16.const(15);
  return [local(v128.and(bytes, mask)), local(v128.and(i16x8.shr_u(bytes, 4), mask))];
}

/**
 * For GF(2^m), m ≤ 8, the address of 32 bytes for each byte a: a·i for i < 16, and then a·16i.
 * For m ≤ 16 an entry has the low bytes of the four such tables and then their high bytes, and the 256 entries of a are
 * followed by those of 256a.
 */
export function nibbleTables(field: FieldSpec): number {
  return table(`nibbles ${field.key}`, () => {
    const { itemsize, degree } = field;
    const modulus = Number(fromDigits(field.modulus, 2n));
    const entry = 32 * itemsize ** 2;
    const powers = [1];
    for (let i = 0; i < 30; i++) powers.push((powers[i] << 1) ^ (powers[i] >> (degree - 1) ? modulus : 0));
    const bytes = new Uint8Array(256 * itemsize * entry);
    const words = new Int32Array(bytes.buffer);
    for (let bit = 0; bit < 8 * itemsize; bit++) {
      // The entry of x^bit comes from the powers, and those up to x^(bit + 1) follow by linearity.
      const known = entry << (bit & 7);
      const start = 256 * entry * (bit >> 3) + known;
      for (let i = 0; i < entry; i++) {
        const [digit, byte] = [(i >> 4) % (2 * itemsize), i >> 6];
        for (let j = 0; j < 4; j++) if ((i >> j) & 1) bytes[start + i] ^= powers[bit + 4 * digit + j] >> (8 * byte);
      }
      for (let i = entry; i < known; i += 4) {
        words[(start + i) >> 2] = words[(start + (i % entry)) >> 2] ^ words[(start - known + i) >> 2];
      }
    }
    return bytes;
  });
}

/** The entry of {@link nibbleTables} for one element, as vectors. */
export function tablesOf(field: FieldSpec, element: I32): V128[] {
  const tables = nibbleTables(field);
  if (field.itemsize === 1) {
    const entry = local(i32.shl(element, 5));
    return unroll(2, (i) => v128.load(entry, tables + 16 * i));
  }
  const [low, high] = [i32.and(element, 255), i32.shr_u(element, 8)].map((byte) => local(i32.shl(byte, 7)));
  return unroll(8, (i) => v128.xor(v128.load(low, tables + 16 * i), v128.load(high, tables + 256 * 128 + 16 * i)));
}
