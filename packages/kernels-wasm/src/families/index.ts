export { type Arithmetic, assign, hold, toBytes } from "./arithmetic";
export { arithmeticOf } from "./choose";
export type { Delayed, Family, Inversion, Montgomery, Scaling, Value } from "./family";
