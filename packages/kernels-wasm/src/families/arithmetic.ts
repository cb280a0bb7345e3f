import type { FieldSpec } from "@gf/core/backend";
import { type Address, type I32, local, type Local, table } from "../assembler";
import type { Delayed, Family, Montgomery, Scaling, Value } from "./family";

/** A family as loops use it: every result is in fresh locals, and the hooks that have a default are there. */
export interface Arithmetic extends Family {
  readonly field: FieldSpec;
  /** The bytes that `load` reads. */
  readonly bytes: number;
  readonly scaling: Scaling;
  readonly delayed: Delayed;
  readonly montgomery: Montgomery;
  /** An element that is fixed when the code is generated, in every lane. */
  constant(element: bigint): Value;
}

/** Evaluates a value into new locals, which `assign` can change. */
export function hold(value: Value): Local[] {
  return value.map((part) => local(part));
}

/** Sets the locals of `target`, which came from `hold` or from an {@link Arithmetic}. */
export function assign(target: Value, value: Value): void {
  hold(value).forEach((part, i) => {
    (target[i] as Local<"i32">).set(part as I32);
  });
}

/** The little-endian bytes of an integer. */
export function toBytes(value: bigint, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let i = 0; value > 0n; value >>= 8n) bytes[i++] = Number(value & 0xffn);
  return bytes;
}

export function completeFamily(field: FieldSpec, family: Family): Arithmetic {
  const { itemsize } = field;
  const { scaling, delayed, montgomery, inversion } = family;
  const add = (a: Value, b: Value): Value => hold(family.add(a, b));
  const mul = (a: Value, b: Value): Value => hold(family.mul(a, b));
  const splat = (address: Address, offset: number): Value => hold(family.splat(once(address), offset));
  const constant = (element: bigint): Value =>
    splat(
      table(`element ${element} ${itemsize}`, () => toBytes(element, itemsize)),
      0,
    );
  return {
    ...family,
    field,
    bytes: family.lanes * itemsize,
    constant,
    splat,
    add,
    mul,
    load: (address, offset) => hold(family.load(once(address), offset)),
    store(address, offset, value) {
      family.store(once(address), offset, value);
    },
    sub: (a, b) => hold(family.sub(a, b)),
    neg: (a) => hold(family.neg(a)),
    scaling: scaling
      ? { prepare: (s) => hold(scaling.prepare(s)), mul: (a, s) => hold(scaling.mul(a, s)) }
      : { prepare: hold, mul },
    delayed: delayed
      ? {
          terms: delayed.terms,
          zero: () => hold(delayed.zero()),
          mulAdd: (sum, a, b) => hold(delayed.mulAdd(sum, a, b)),
          reduce: (sum) => hold(delayed.reduce(sum)),
        }
      : { terms: Infinity, zero: () => constant(0n), mulAdd: (sum, a, b) => add(sum, mul(a, b)), reduce: hold },
    montgomery: montgomery
      ? { radix: montgomery.radix, mul: (a, b) => hold(montgomery.mul(a, b)) }
      : { radix: 1n, mul },
    inversion: inversion && { inv: (a) => hold(inversion.inv(a)), hasZero: (a) => inversion.hasZero(a) },
  };
}

function once(address: Address): Address {
  return typeof address === "number" ? address : local(address);
}
