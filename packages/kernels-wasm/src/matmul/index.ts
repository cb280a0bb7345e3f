export { accumulate } from "./accumulate";
export { chooseProduct, matmulKernel } from "./kernel";
export { type BlockProduct, HOW, type ProductOperands, productTask } from "./product";
