export { gpu, type GpuBackend, type GpuOptions } from "./gpu";
