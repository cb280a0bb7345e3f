/* eslint-disable @typescript-eslint/explicit-function-return-type -- a table's type is inferred from its names */
import { opcode, SIMD, type Type } from "./encoding";
import { constant, type Expr, type Literal, type Operand, push, type Shape, type V128 } from "./expression";
import { emit } from "./function";
import { access, type Address, loads, named, operators, stores } from "./opcodes";

const COMPARE = "eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u";
const SATURATING = "add add_sat_s add_sat_u sub sub_sat_s sub_sat_u";
const FLOAT = "add sub mul div min max pmin pmax";

const unary = <Text extends string>(first: number, names: Text) => operators(["v128"], "v128", SIMD + first, names);
const binary = <K extends Shape | "v128", Text extends string>(kind: K, first: number, names: Text) =>
  operators([kind, kind], "v128", SIMD + first, names);
const ternary = <K extends Shape | "v128", Text extends string>(kind: K, first: number, names: Text) =>
  operators([kind, kind, kind], "v128", SIMD + first, names);

/** Making a vector of one shape, and reaching its lanes. */
const lanes = <Lane extends Type, Text extends string>(
  shape: Shape,
  type: Lane,
  splat: number,
  extract: number,
  names: Text,
) => ({
  /** The values repeat across the lanes. */
  const: (...values: Literal[]): V128 => constant(shape, ...values),
  ...operators([type], "v128", SIMD + splat, "splat"),
  ...named(SIMD + extract, names, (op) => (v: V128, lane: number): Expr<Lane> => ({ type, code: [v.code, op, lane] })),
  replace_lane: (v: V128, lane: number, value: Operand<Lane>): V128 => ({
    type: "v128",
    code: [push(["v128", type], [v, value]), opcode(SIMD + extract + names.split(" ").length), lane],
  }),
});

/** What the four integer shapes have at the same distance from their `abs`. */
const integer = (abs: number, laneselect: number) => ({
  ...unary(abs, "abs neg"),
  ...operators(["v128"], "i32", SIMD + abs + 3, "all_true bitmask"),
  ...operators(["v128", "i32"], "v128", SIMD + abs + 11, "shl shr_s shr_u"),
  ...ternary("v128", laneselect, "relaxed_laneselect"),
});

export const v128 = {
  ...loads("v128", SIMD, "load load8x8_s load8x8_u load16x4_s load16x4_u load32x2_s load32x2_u"),
  ...loads("v128", SIMD + 0x07, "load8_splat load16_splat load32_splat load64_splat"),
  ...loads("v128", SIMD + 0x5c, "load32_zero load64_zero"),
  ...stores("v128", SIMD + 0x0b, "store"),
  ...unary(0x4d, "not"),
  ...binary("v128", 0x4e, "and andnot or xor"),
  ...ternary("v128", 0x52, "bitselect"),
  ...operators(["v128"], "i32", SIMD + 0x53, "any_true"),
  ...named(
    SIMD + 0x54,
    "load8_lane load16_lane load32_lane load64_lane",
    (op) =>
      (address: Address, offset: number, v: V128, lane: number): V128 => ({
        type: "v128",
        code: [access(op, address, offset, "v128", v), lane],
      }),
  ),
  ...named(
    SIMD + 0x58,
    "store8_lane store16_lane store32_lane store64_lane",
    (op) => (address: Address, offset: number, v: V128, lane: number) => {
      emit(access(op, address, offset, "v128", v), lane);
    },
  ),
};

export const i8x16 = {
  ...lanes("i8x16", "i32", 0x0f, 0x15, "extract_lane_s extract_lane_u"),
  ...integer(0x60, 0x109),
  ...binary("v128", 0x0e, "swizzle"),
  ...binary("i8x16", 0x23, COMPARE),
  ...unary(0x62, "popcnt"),
  ...binary("i16x8", 0x65, "narrow_i16x8_s narrow_i16x8_u"),
  ...binary("i8x16", 0x6e, `${SATURATING} _ _ min_s min_u max_s max_u _ avgr_u`),
  ...binary("v128", 0x100, "relaxed_swizzle"),
};

export const i16x8 = {
  ...lanes("i16x8", "i32", 0x10, 0x18, "extract_lane_s extract_lane_u"),
  ...integer(0x80, 0x10a),
  ...binary("i16x8", 0x2d, COMPARE),
  ...unary(0x7c, "extadd_pairwise_i8x16_s extadd_pairwise_i8x16_u"),
  ...binary("i16x8", 0x82, "q15mulr_sat_s"),
  ...binary("i32x4", 0x85, "narrow_i32x4_s narrow_i32x4_u"),
  ...unary(0x87, "extend_low_i8x16_s extend_high_i8x16_s extend_low_i8x16_u extend_high_i8x16_u"),
  ...binary("i16x8", 0x8e, `${SATURATING} _ mul min_s min_u max_s max_u _ avgr_u`),
  ...binary("i8x16", 0x9c, "extmul_low_i8x16_s extmul_high_i8x16_s extmul_low_i8x16_u extmul_high_i8x16_u"),
  ...binary("i16x8", 0x111, "relaxed_q15mulr_s"),
  ...binary("i8x16", 0x112, "relaxed_dot_i8x16_i7x16_s"),
};

export const i32x4 = {
  ...lanes("i32x4", "i32", 0x11, 0x1b, "extract_lane"),
  ...integer(0xa0, 0x10b),
  ...binary("i32x4", 0x37, COMPARE),
  ...unary(0x7e, "extadd_pairwise_i16x8_s extadd_pairwise_i16x8_u"),
  ...unary(0xa7, "extend_low_i16x8_s extend_high_i16x8_s extend_low_i16x8_u extend_high_i16x8_u"),
  ...binary("i32x4", 0xae, "add _ _ sub _ _ _ mul min_s min_u max_s max_u"),
  ...binary("i16x8", 0xba, "dot_i16x8_s"),
  ...binary("i16x8", 0xbc, "extmul_low_i16x8_s extmul_high_i16x8_s extmul_low_i16x8_u extmul_high_i16x8_u"),
  ...unary(0xf8, "trunc_sat_f32x4_s trunc_sat_f32x4_u _ _ trunc_sat_f64x2_s_zero trunc_sat_f64x2_u_zero"),
  ...ternary("v128", 0x113, "relaxed_dot_i8x16_i7x16_add_s"),
};

export const i64x2 = {
  ...lanes("i64x2", "i64", 0x12, 0x1d, "extract_lane"),
  ...integer(0xc0, 0x10c),
  ...unary(0xc7, "extend_low_i32x4_s extend_high_i32x4_s extend_low_i32x4_u extend_high_i32x4_u"),
  ...binary("i64x2", 0xce, "add _ _ sub _ _ _ mul eq ne lt_s gt_s le_s ge_s"),
  ...binary("i32x4", 0xdc, "extmul_low_i32x4_s extmul_high_i32x4_s extmul_low_i32x4_u extmul_high_i32x4_u"),
};

export const f32x4 = {
  ...lanes("f32x4", "f32", 0x13, 0x1f, "extract_lane"),
  ...binary("f32x4", 0x41, "eq ne lt gt le ge"),
  ...unary(0x5e, "demote_f64x2_zero"),
  ...unary(0x67, "ceil floor trunc nearest"),
  ...unary(0xe0, "abs neg _ sqrt"),
  ...binary("f32x4", 0xe4, FLOAT),
  ...unary(0xfa, "convert_i32x4_s convert_i32x4_u"),
  ...ternary("f32x4", 0x105, "relaxed_madd relaxed_nmadd"),
};

export const f64x2 = {
  ...lanes("f64x2", "f64", 0x14, 0x21, "extract_lane"),
  ...binary("f64x2", 0x47, "eq ne lt gt le ge"),
  ...unary(0x5f, "promote_low_f32x4"),
  ...unary(0x74, "ceil floor _ _ _ _ trunc"),
  ...unary(0x94, "nearest"),
  ...unary(0xec, "abs neg _ sqrt"),
  ...binary("f64x2", 0xf0, FLOAT),
  ...unary(0xfe, "convert_low_i32x4_s convert_low_i32x4_u"),
  ...ternary("f64x2", 0x107, "relaxed_madd relaxed_nmadd"),
};

/** Picks lanes of `a` and then `b` by number. There are 2, 4, 8 or 16 picks, which sets the width of a lane. */
export function shuffle(a: V128, b: V128, picks: readonly number[]): V128 {
  const width = 16 / picks.length;
  const bytes = Array.from({ length: 16 }, (_, i) => picks[Math.floor(i / width)] * width + (i % width));
  return { type: "v128", code: [a.code, b.code, opcode(SIMD + 0x0d), bytes] };
}
