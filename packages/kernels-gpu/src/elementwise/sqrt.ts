import { GF } from "@gf/core";
import type { Declined, DeviceMap, FieldSpec } from "@gf/core/backend";
import { bitLength } from "@gf/core/toolkit";
import type { Engine } from "../engine/engine";
import { FAULT } from "../engine/faults";
import type { Memory } from "../engine/memory";
import type { Family } from "../families/family";
import { MAX_THREAD_WORK } from "../limits";
import { literal } from "../shader/text";
import { map } from "./map";

const generators = /* @__PURE__ */ new WeakMap<FieldSpec, bigint>();

/** An element of order 2^s, where q - 1 = 2^s · odd: that power of any non-square. */
function twoAdicGenerator(spec: FieldSpec, odd: bigint): bigint {
  let generator = generators.get(spec);
  if (generator === undefined) {
    const { characteristic: p, degree, modulus } = spec;
    const field = degree > 1 ? GF(p, degree, { irreduciblePoly: modulus, verify: false }) : GF(p, 1, { verify: false });
    // In an extension of even degree, all of the prime field is squares.
    let x = degree > 1 ? p : 2n;
    while (field.isSquare(x)) x++;
    generators.set(spec, (generator = field.pow(x, odd)));
  }
  return generator;
}

/** Tonelli and Shanks. Throughout, root² = a · error; each round halves the order that `error` can have. */
function tonelliShanks(field: FieldSpec, s: number, odd: bigint): string {
  return /* wgsl */ `
    let a = enter(unpack(w0));
    let seed = raise(a, ${literal(odd >> 1n, field)});
    var root = product(seed, a);
    var error = product(seed, root);
    var twist = enter(element(${literal(twoAdicGenerator(field, odd), field)}));
    for (var order = ${s}u; order > 1u; order--) {
      var sign = error;
      for (var i = 2u; i < order; i++) { sign = product(sign, sign); }
      let square = product(twist, twist);
      if (!equal(pack(sign), pack(unit()))) {
        root = product(root, twist);
        error = product(error, square);
      }
      twist = square;
    }
    if (!equal(pack(error), pack(unit())) && !equal(w0, W())) { fail(${FAULT.nonSquare}u); }
    root = leave(root);
    if (less(pack(neg(root)), pack(root))) { root = neg(root); }
    return pack(root);`;
}

/** The smaller square root of each element. */
export function sqrtKernel(engine: Engine, family: Family): DeviceMap<Memory> | Declined {
  const { field, cost } = family;
  const { order } = field;
  const s = bitLength((order - 1n) & (1n - order)) - 1;
  const products = 2 * bitLength(order) + (s * s) / 2;
  if (products * cost > MAX_THREAD_WORK) return { declined: `2^${s} divides q - 1, so a root takes a thread too long` };
  return (shape, inputs) => {
    // In characteristic 2, squaring is a bijection, and the power by q / 2 undoes it.
    const body =
      s === 0
        ? `return pack(power(unpack(w0), ${literal(order / 2n, field)}));`
        : tonelliShanks(field, s, order >> BigInt(s));
    return map(engine, family, { body, products, fallible: s > 0 }, shape, inputs);
  };
}
