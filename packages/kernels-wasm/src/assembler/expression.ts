import { type Code, signed, type Type } from "./encoding";

/** A computation without effects. It is evaluated wherever, and as often as, it is used: `local` evaluates it once. */
export interface Expr<T extends Type = Type> {
  readonly type: T;
  readonly code: Code;
}

export type I32 = Expr<"i32">;
export type I64 = Expr<"i64">;
export type V128 = Expr<"v128">;

/** A way to cut a `v128` into lanes. */
export type Shape = "i8x16" | "i16x8" | "i32x4" | "i64x2" | "f32x4" | "f64x2";

export type Kind = Type | Shape;
export type Literal = number | bigint;
export type TypeOf<K extends Kind> = K extends Shape ? "v128" : K;

/** An expression, or a literal where the lanes are known: it then stands in every lane. Integers wrap to fit. */
export type Operand<K extends Kind> = K extends "v128" ? V128 : Expr<TypeOf<K>> | Literal;
export type Operands<Kinds extends readonly Kind[]> = { [I in keyof Kinds]: Operand<Kinds[I]> };

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function littleEndian(value: Literal, bits: number, float: boolean): number[] {
  if (!float) view.setBigUint64(0, BigInt(value), true);
  else if (bits === 32) view.setFloat32(0, Number(value), true);
  else view.setFloat64(0, Number(value), true);
  const bytes = [];
  for (let i = 0; i < bits / 8; i++) bytes.push(view.getUint8(i));
  return bytes;
}

/** A constant. For a shape, `values` repeat across the lanes. */
export function constant<K extends Exclude<Kind, "v128">>(kind: K, ...values: Literal[]): Expr<TypeOf<K>> {
  const bits = parseInt(kind.slice(1));
  const float = kind.startsWith("f");
  if (kind.includes("x")) {
    const bytes: number[] = [];
    for (let i = 0; bytes.length < 16; i++) bytes.push(...littleEndian(values[i % values.length], bits, float));
    return { type: "v128" as TypeOf<K>, code: bytes.join() };
  }
  const immediate = float ? littleEndian(values[0], bits, true) : signed(BigInt.asIntN(bits, BigInt(values[0])));
  return { type: kind as TypeOf<K>, code: [(float ? 0x42 : 0x40) + bits / 32, immediate] };
}

/** The code that pushes `operands`, whose kinds are `kinds`. */
export function push(kinds: readonly Kind[], operands: readonly (Expr | Literal)[]): Code {
  return kinds.map((kind, i) => {
    const operand = operands[i];
    return (typeof operand === "object" ? operand : constant(kind as Shape, operand)).code;
  });
}
