import type { DeviceMap } from "@gf/core/backend";
import { bitLength } from "@gf/core/toolkit";
import type { Engine } from "../engine/engine";
import type { Memory } from "../engine/memory";
import type { Family } from "../families/family";
import { map } from "./map";

/** Square and multiply, with an exponent for each element. */
export function powerKernel(engine: Engine, family: Family): DeviceMap<Memory> {
  const formula = { body: "return pack(power(unpack(w0), w1));", products: 2 * bitLength(family.field.order) };
  return (shape, inputs) => map(engine, family, formula, shape, inputs);
}
