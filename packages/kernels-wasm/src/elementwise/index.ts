export { elementwiseKernel } from "./kernel";
export { reduceKernel } from "./reduce";
