import type { FieldSpec, KernelFactory, Kernels } from "@gf/core/backend";
import { algebraicKernels } from "./algebraic";
import { whyUnavailable } from "./assembler";
import { codingKernels } from "./coding";
import { elementwiseKernel, reduceKernel } from "./elementwise";
import { eliminationKernels } from "./elimination";
import type { Engine } from "./engine";
import { type Arithmetic, arithmeticOf } from "./families";
import { matmulKernel } from "./matmul";
import { transformKernels } from "./transform";

type AnyFactory = KernelFactory<unknown, never>;

/** Every kernel on one engine. Each is declined, with the reason, where generated code cannot run. */
export function kernelsOn(engine: Engine): Partial<Kernels> {
  const byFamily =
    <Variant, Offer>(create: (engine: Engine, lanes: Arithmetic, variant: Variant) => Offer) =>
    (field: FieldSpec, variant: Variant) => {
      const lanes = arithmeticOf(field);
      return lanes ? create(engine, lanes, variant) : { declined: "no WebAssembly is generated for this field" };
    };
  const kernels: Partial<Kernels> = {
    elementwise: byFamily(elementwiseKernel),
    reduce: byFamily(reduceKernel),
    matmul: byFamily(matmulKernel),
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
