import type { Kernels } from "@gf/core/backend";
import type { Engine } from "../engine";
import { arithmeticOf } from "../families";
import { butterfliesKernel } from "./butterflies";
import { keyEquationKernel } from "./key-equation";

/** The kernels of Reed-Solomon, BCH and erasure codes. */
export function algebraicKernels(engine: Engine): Partial<Kernels> {
  return {
    keyEquation(field) {
      const lanes = arithmeticOf(field);
      return lanes && keyEquationKernel(engine, lanes);
    },
    butterflies(field) {
      const lanes = arithmeticOf(field);
      return lanes && butterfliesKernel(engine, lanes);
    },
  };
}
