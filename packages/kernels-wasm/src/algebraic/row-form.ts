import { i32, type I32, local, lookup16, unroll, v128, type V128 } from "../assembler";
import type { Arithmetic, Value } from "../families";
import { nibbles, tablesOf } from "../families/nibbles";
import { joinBytes, splitBytes } from "../matmul/nibbles";

/** How a network's work rows are held and multiplied. */
export interface RowForm extends Pick<Arithmetic, "algorithm" | "bytes" | "load" | "store" | "add"> {
  /** Multiplication by the element at this address. */
  times(factor: I32): (value: Value) => Value;
  /** Into this form and back, where it is not how elements are staged. */
  readonly conversions?: readonly [enter: (value: Value) => Value, leave: (value: Value) => Value];
}

/** Sixteen elements of GF(2^m), 8 < m ≤ 16, as a vector of low bytes and one of high bytes, which halves the look-ups. */
function bytePlanes({ field }: Arithmetic): RowForm {
  return {
    algorithm: "nibble tables on planes of low and high bytes",
    bytes: 32,
    load: (address) => unroll(2, (i) => local(v128.load(address, 16 * i))),
    store(address, _, value) {
      value.forEach((plane, i) => {
        v128.store(address, 16 * i, plane as V128);
      });
    },
    add: (a, b) => a.map((plane, i) => local(v128.xor(plane as V128, b[i] as V128))),
    times(factor) {
      const tables = tablesOf(field, local(i32.load16_u(factor))).map((table) => local(table));
      return (value) => {
        const digits = value.flatMap((plane) => nibbles(plane as V128));
        return unroll(2, (byte) =>
          digits.map((digit, j) => lookup16(tables[4 * byte + j], digit)).reduce((a, b) => v128.xor(a, b)),
        );
      };
    },
    conversions: [(value) => splitBytes(value as V128[]), (value) => joinBytes(value as V128[])],
  };
}

export function rowFormOf(lanes: Arithmetic): RowForm {
  const { field, scaling } = lanes;
  if (field.characteristic === 2n && field.itemsize === 2 && field.mode !== "lookup") return bytePlanes(lanes);
  return {
    ...lanes,
    times(factor) {
      const prepared = scaling.prepare(lanes.splat(factor, 0));
      return (value) => scaling.mul(value, prepared);
    },
  };
}
