import type { Arithmetic } from "../families/arithmetic";
import { genericProduct } from "./generic";
import type { BlockProduct } from "./product";

/** The best product of staged blocks for an m × k by k × n shape. */
export function chooseProduct(lanes: Arithmetic, m: number, k: number, n: number): BlockProduct {
  return lanes.product?.(m, k, n) ?? genericProduct(lanes, m);
}
