/** @module @gf/core/backend */

export { logTables, type LogTables } from "../arithmetic/tables";
export { BACKEND_VERSION, type Backend, type Kernels } from "./backend";
export type * from "./device";
export type * from "./kernel";
export type * from "./kernels/algebraic";
export type * from "./kernels/arithmetic";
export type * from "./kernels/coding";
export type * from "./kernels/elimination";
export type { CyclicProduct, Ntt, TransformKernels } from "./kernels/transform";
export type * from "./operands";
export { operandsOf, type Program, type Step } from "./program";
