export { type Arithmetic, assign, hold, toBytes } from "./arithmetic";
export { byFamily } from "./choose";
export type { Delayed, Family, Inversion, Montgomery, Scaling, Value } from "./family";
