export { accumulate } from "./accumulate";
export { chooseProduct } from "./choose";
export { fourRussiansProduct } from "./four-russians";
export { matmulKernel } from "./kernel";
export { type BlockProduct, HOW, type ProductOperands, productTask } from "./product";
