import type { Backend, Kernels } from "../backend";
import { algebraicKernels } from "./algebraic";
import { codingKernels } from "./coding";
import { elementwise } from "./elementwise";
import { eliminationKernels } from "./elimination";
import { matmul } from "./matmul";
import { reduce } from "./reduce";
import { transformKernels } from "./transform";

/** Plain TypeScript. It has every kernel for every field, and is the reference for the other backends. */
export function jsBackend(): Backend & { readonly kernels: Kernels } {
  const kernels = {
    elementwise,
    reduce,
    matmul,
    ...transformKernels,
    ...eliminationKernels,
    ...codingKernels,
    ...algebraicKernels,
  };
  return { name: "js", version: 1, priority: 0, kernels };
}
