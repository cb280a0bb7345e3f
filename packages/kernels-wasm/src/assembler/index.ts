export { advance, block, forRange, type Jump, loop, loopWhile, min, select, unroll, when } from "./control";
export type { Type } from "./encoding";
export type { Expr, I32, I64, Operand, V128 } from "./expression";
export { hasRelaxedSimd, lookup16, whyUnavailable } from "./features";
export { type Definition, func, type Func, leave, local, type Local, table, task } from "./function";
export { assemble, workspace } from "./module";
export type { Address } from "./opcodes";
export { i32, i64, memory } from "./scalar";
export { f32x4, f64x2, i16x8, i32x4, i64x2, i8x16, shuffle, v128 } from "./simd";
