import type { Arithmetic } from "../arithmetic/arithmetic";
import { leaseOf, type LogTables } from "../arithmetic/tables";
import { MAX_LOOKUP_ORDER } from "../limits";

/** About the products that a root, an order or a logarithm takes without tables. */
const PRODUCTS_SAVED = 128;

/** The log tables, if they are allowed and repay a function of `count` more elements. */
export function tablesFor({ spec }: Arithmetic, count: number): LogTables | undefined {
  const allowed = spec.mode !== "calculate" && spec.order <= MAX_LOOKUP_ORDER;
  return allowed ? leaseOf(spec).after(count * PRODUCTS_SAVED) : undefined;
}
