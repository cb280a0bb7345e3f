import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";
import { byFamily } from "../families";
import { butterfliesKernel } from "./butterflies";
import { keyEquationKernel } from "./key-equation";

/** The kernels of Reed-Solomon, BCH and erasure codes. */
export function algebraicKernels(engine: Engine): Partial<Kernels> {
  return {
    keyEquation: byFamily(engine, keyEquationKernel),
    butterflies: byFamily(engine, butterfliesKernel),
  };
}
