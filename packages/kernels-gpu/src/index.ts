/** @module @gf/kernels-gpu */

export { gpu, type GpuBackend, type GpuOptions } from "./gpu";
