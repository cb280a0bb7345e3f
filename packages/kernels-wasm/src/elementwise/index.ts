export { type Chains, chains, encodeExponent } from "./chains";
export { elementwiseKernel } from "./kernel";
export { reduceKernel } from "./reduce";
