import type { FieldSpec } from "@gf/core/backend";
import { i16x8, i8x16, local, table, v128, type V128 } from "../assembler";

/** The low and the high four bits of each byte of a local. */
export function nibbles(bytes: V128): [V128, V128] {
  const mask = i8x16.const(15);
  return [local(v128.and(bytes, mask)), local(v128.and(i16x8.shr_u(bytes, 4), mask))];
}

/** For GF(2^m), m ≤ 8, the address of 32 bytes for each byte a: a·i for i < 16, and then a·16i. */
export function nibbleTables(field: FieldSpec): number {
  return table(`nibbles ${field.key}`, () => {
    const order = Number(field.order);
    const modulus = field.modulus.reduce((bits, c) => 2 * bits + Number(c), 0);
    const tables = new Uint8Array(256 * 32);
    for (let a = 0; a < order; a++) {
      for (let bit = 0, multiple = a; bit < 8; bit++) {
        const start = 32 * a + (bit & 4) * 4;
        const known = 1 << (bit & 3);
        for (let i = 0; i < known; i++) tables[start + known + i] = tables[start + i] ^ multiple;
        multiple <<= 1;
        if (multiple >= order) multiple ^= modulus;
      }
    }
    return tables;
  });
}
