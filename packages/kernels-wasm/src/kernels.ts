import type { KernelFactory, Kernels } from "@gf/core/backend";
import { algebraicKernels } from "./algebraic";
import { whyUnavailable } from "./assembler";
import { codingKernels } from "./coding";
import { elementwiseKernel, reduceKernel } from "./elementwise";
import { eliminationKernels } from "./elimination";
import type { Engine } from "./engine";
import { byFamily } from "./families";
import { matmulKernel } from "./matmul";
import { transformKernels } from "./transform";

type AnyFactory = KernelFactory<unknown, never>;

/** Every kernel on one engine. Each is declined, with the reason, where generated code cannot run. */
export function kernelsOn(engine: Engine): Partial<Kernels> {
  const kernels: Partial<Kernels> = {
    elementwise: byFamily(engine, elementwiseKernel),
    reduce: byFamily(engine, reduceKernel),
    matmul: byFamily(engine, matmulKernel),
    ...transformKernels(engine),
    ...eliminationKernels(engine),
    ...codingKernels(engine),
    ...algebraicKernels(engine),
  };
  const guard =
    (factory: AnyFactory): AnyFactory =>
    (field, variant) => {
      const declined = whyUnavailable();
      return declined ? { declined } : factory(field, variant);
    };
  return Object.fromEntries(Object.entries<AnyFactory>(kernels).map(([name, factory]) => [name, guard(factory)]));
}
