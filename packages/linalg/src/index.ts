export { BitMatrix, type BitMatrixLike } from "./bits/bit-matrix";
export type { AnyMatrix, EntryOf, Like } from "./operand";
export { det, inv, solve } from "./solve";
export {
  columnSpace,
  leftNullSpace,
  nullSpace,
  pivotColumns,
  rank,
  rowReduce,
  type RowReduceOptions,
  rowSpace,
} from "./spaces";
