import { type Code, opcode, type Type, unsigned } from "./encoding";
import { type Expr, type I32, type Kind, type Literal, type Operand, type Operands, push } from "./expression";
import { emit } from "./function";

type Words<Text extends string> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** Instructions by name. A text lists those with consecutive opcodes, and `_` skips one. */
export type Named<Text extends string, Instruction> = Record<Exclude<Words<Text>, "_">, Instruction>;

export type Address = I32 | number;

export function named<Text extends string, Instruction>(
  first: number,
  names: Text,
  create: (op: Code) => Instruction,
): Named<Text, Instruction> {
  const instructions: Record<string, Instruction> = {};
  names.split(" ").forEach((name, i) => {
    if (name !== "_") instructions[name] = create(opcode(first + i));
  });
  return instructions as Named<Text, Instruction>;
}

/** Instructions that map operands to a result. */
export function operators<const Params extends readonly Kind[], Result extends Type, Text extends string>(
  params: Params,
  type: Result,
  first: number,
  names: Text,
): Named<Text, (...operands: Operands<Params>) => Expr<Result>> {
  return named(first, names, (op) => (...operands) => ({
    type,
    code: [push(params, operands), op],
  }));
}

/** A memory access at `address + offset`. The offset is a constant ≥ 0, and nothing needs to be aligned. */
export function access(op: Code, address: Address, offset: number, kind?: Kind, value: Expr | Literal = 0): Code {
  return [push(kind ? ["i32", kind] : ["i32"], [address, value]), op, 0, unsigned(offset)];
}

export function loads<Result extends Type, Text extends string>(
  type: Result,
  first: number,
  names: Text,
): Named<Text, (address: Address, offset?: number) => Expr<Result>> {
  return named(first, names, (op) => (address, offset = 0) => ({ type, code: access(op, address, offset) }));
}

export function stores<Stored extends Type, Text extends string>(
  type: Stored,
  first: number,
  names: Text,
): Named<Text, (address: Address, offset: number, value: Operand<Stored>) => void> {
  return named(first, names, (op) => (address, offset, value) => {
    emit(access(op, address, offset, type, value));
  });
}
