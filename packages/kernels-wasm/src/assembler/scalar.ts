import { BULK, opcode } from "./encoding";
import { constant, type Literal, type Operand, push } from "./expression";
import { emit } from "./function";
import { type Address, loads, operators, stores } from "./opcodes";

const COMPARE = "eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u";
const INTEGER = "add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u rotl rotr";

export const i32 = {
  const: (value: Literal) => constant("i32", value),
  ...loads("i32", 0x28, "load _ _ _ load8_s load8_u load16_s load16_u"),
  ...stores("i32", 0x36, "store _ _ _ store8 store16"),
  ...operators(["i32"], "i32", 0x45, "eqz"),
  ...operators(["i32", "i32"], "i32", 0x46, COMPARE),
  ...operators(["i32"], "i32", 0x67, "clz ctz popcnt"),
  ...operators(["i32", "i32"], "i32", 0x6a, INTEGER),
  ...operators(["i64"], "i32", 0xa7, "wrap_i64"),
  ...operators(["i32"], "i32", 0xc0, "extend8_s extend16_s"),
};

export const i64 = {
  const: (value: Literal) => constant("i64", value),
  ...loads("i64", 0x29, "load _ _ _ _ _ _ load8_s load8_u load16_s load16_u load32_s load32_u"),
  ...stores("i64", 0x37, "store _ _ _ _ store8 store16 store32"),
  ...operators(["i64"], "i32", 0x50, "eqz"),
  ...operators(["i64", "i64"], "i32", 0x51, COMPARE),
  ...operators(["i64"], "i64", 0x79, "clz ctz popcnt"),
  ...operators(["i64", "i64"], "i64", 0x7c, INTEGER),
  ...operators(["i32"], "i64", 0xac, "extend_i32_s extend_i32_u"),
  ...operators(["i64"], "i64", 0xc2, "extend8_s extend16_s extend32_s"),
};

/** Bulk memory. Each is a call into the runtime, so a loop is faster for a few vectors. */
export const memory = {
  copy(to: Address, from: Address, bytes: Operand<"i32">): void {
    emit(push(["i32", "i32", "i32"], [to, from, bytes]), opcode(BULK + 10), 0, 0);
  },
  fill(to: Address, byte: Operand<"i32">, bytes: Operand<"i32">): void {
    emit(push(["i32", "i32", "i32"], [to, byte, bytes]), opcode(BULK + 11), 0);
  },
};
