export { matmulKernel } from "./kernel";
