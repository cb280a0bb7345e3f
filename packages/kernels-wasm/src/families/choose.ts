import type { Declined, FieldSpec } from "@gf/core/backend";
import type { Engine } from "../engine";
import { chooseProduct } from "../matmul/choose";
import { LOOKUP_ORDER } from "../thresholds";
import { type Arithmetic, completeFamily } from "./arithmetic";
import { binary } from "./binary";
import type { Family } from "./family";
import { lookup } from "./lookup";
import { shortPrime } from "./short-prime";
import { wideFamily } from "./wide";
import { wordPrime } from "./word-prime";

const known = new WeakMap<FieldSpec, Arithmetic | undefined>();

function calculating(field: FieldSpec): Family | undefined {
  const { characteristic: p, degree: m, itemsize } = field;
  if (p === 2n && m <= 16) return binary(field);
  if (m === 1 && itemsize <= 4) return itemsize === 4 ? wordPrime(field) : shortPrime(field);
  return wideFamily(field);
}

function choose(field: FieldSpec): Arithmetic | undefined {
  const { mode, characteristic, degree, order } = field;
  const family = calculating(field);
  const direct = family && completeFamily(field, family);
  const tabled = mode === "auto" ? characteristic > 2n && degree > 1 && order <= LOOKUP_ORDER : mode === "lookup";
  // A matrix product multiplies no single pairs, so log tables have nothing to add to it.
  return tabled ? completeFamily(field, lookup(field, direct && chooseProduct.bind(null, direct))) : direct;
}

/** A kernel factory for the fields that some family covers. */
export function byFamily<Offer, Variant = void>(
  engine: Engine,
  create: (engine: Engine, lanes: Arithmetic, variant: Variant) => Offer,
): (field: FieldSpec, variant: Variant) => Offer | Declined {
  return (field, variant) => {
    if (!known.has(field)) known.set(field, choose(field));
    const lanes = known.get(field);
    return lanes ? create(engine, lanes, variant) : { declined: "no WebAssembly is generated for this field" };
  };
}
