import { type FieldSpec, logTables } from "@gf/core/backend";
import { bitLength } from "@gf/core/toolkit";
import { i32, type I32, table } from "../assembler";
import { loadOf } from "./packed";

/** A field's log, antilog and Zech tables in memory. */
export interface Logarithms {
  /** q - 1. */
  readonly units: number;
  /** Clears the bits that no element has, which keeps any value within the tables. */
  readonly mask: number;
  /** The logarithm of a masked element, and 0 for zero. */
  log(element: I32): I32;
  /** The address of g^i for 0 ≤ i < 2(q - 1), to be added to `powers`. */
  place(i: I32): I32;
  readonly powers: number;
  /** log(1 + g^i) for 0 ≤ i < 2(q - 1). Where the sum is zero, adding it to a logarithm gives the place of a zero. */
  zech(i: I32): I32;
}

/** The tables of a field of order up to 2^20, for the function that is being traced. */
export function logarithms(field: FieldSpec): Logarithms {
  const { itemsize, characteristic, degree } = field;
  const units = Number(field.order) - 1;
  const logs = 2 ** bitLength(field.order - 1n);
  const sums = characteristic > 2n && degree > 1 ? 2 * units : 0;
  const start = table(`logarithms ${field.key}`, () => {
    const { log, exp, zech } = logTables(field);
    const bytes = new Uint8Array(4 * sums + (logs + 2 * units + sums / 2) * itemsize);
    const doubled = new Uint32Array(bytes.buffer, 0, sums);
    zech.forEach((z, i) => (doubled[i] = doubled[i + units] = z < 0 ? 2 * units : z));
    const entries = new [Uint8Array, Uint16Array, Uint32Array][itemsize >> 1](bytes.buffer, 4 * sums);
    entries.set(log);
    entries.set(exp, logs);
    return bytes;
  });
  const place = (i: I32): I32 => i32.mul(i, itemsize);
  return {
    units,
    mask: logs - 1,
    log: (element) => loadOf(itemsize)(place(element), start + 4 * sums),
    place,
    powers: start + 4 * sums + logs * itemsize,
    zech: (i) => i32.load(i32.shl(i, 2), start),
  };
}
