import { type Code, flatten, sized, type Type, TYPE_CODES, unsigned, vector, vectorConstant } from "./encoding";
import { type Expr, type I32, type Operand, type Operands, push } from "./expression";

/** A local variable or a parameter. */
export interface Local<T extends Type = Type> extends Expr<T> {
  set(value: Operand<T>): void;
}

type Locals<Types extends readonly Type[]> = { -readonly [I in keyof Types]: Local<Types[I]> };

/** A function as a module holds it. Its body is traced anew for each module that uses it. */
export interface Definition {
  readonly params: readonly Type[];
  readonly results: readonly Type[];
  readonly trace: (params: Local[]) => void;
}

/** A function that generated code can call. */
export interface Func<Params extends readonly Type[], Results extends readonly Type[]> extends Definition {
  /** Emits a call, and gives its results in new locals. */
  call(...args: Operands<Params>): Locals<Results>;
}

/** What a function's body needs from the module around it. */
export interface Linker {
  indexOf(definition: Definition): number;
  place(key: string, create: () => ArrayBufferView): number;
}

interface Trace {
  readonly linker: Linker;
  readonly results: readonly Type[];
  readonly locals: Type[];
  readonly code: Code[];
  depth: number;
}

// Statements go to the function that is being traced, so that kernels read as straight-line code.
let active: Trace | undefined;

export function tracing(): Trace {
  if (!active) throw new TypeError("a statement can only be emitted inside the body of a function");
  return active;
}

export function emit(...code: Code[]): void {
  tracing().code.push(code);
}

function declare<T extends Type>(type: T): Local<T> {
  const index = unsigned(tracing().locals.push(type) - 1);
  return {
    type,
    code: [0x20, index],
    set(value) {
      emit(push([type], [value]), 0x21, index);
    },
  };
}

/** Evaluates `value` here, into a new variable. A number is an `i32`. */
export function local(value: number | I32): Local<"i32">;
export function local<T extends Type>(value: Expr<T>): Local<T>;
export function local(value: number | Expr): Local {
  const variable = declare(typeof value === "number" ? "i32" : value.type);
  variable.set(value);
  return variable;
}

/** Returns from the function. */
export function leave(...results: (Expr | number)[]): void {
  emit(push(tracing().results, results), 0x0f);
}

/** The address of a read-only table, which every module that names `key` shares. */
export function table(key: string, create: () => ArrayBufferView): number {
  return tracing().linker.place(key, create);
}

/** Defines a function. One with results ends in `leave`. */
export function func<const Params extends readonly Type[], const Results extends readonly Type[]>(
  params: Params,
  results: Results,
  body: (...params: Locals<Params>) => void,
): Func<Params, Results> {
  const definition: Func<Params, Results> = {
    params,
    results,
    trace(locals) {
      body(...(locals as Locals<Params>));
    },
    call(...args) {
      emit(push(params, args), 0x10, unsigned(tracing().linker.indexOf(definition)));
      const popped = results.toReversed().map((type) => local({ type, code: [] }));
      return popped.reverse() as Locals<Results>;
    },
  };
  return definition;
}

/** Defines a function for the engine to run. It has the `i32` parameters that `body` names, and returns 0 unless it leaves. */
export function task(body: (...params: Local<"i32">[]) => void): Func<"i32"[], readonly ["i32"]> {
  return func(Array<"i32">(body.length).fill("i32"), ["i32"], (...params) => {
    body(...params);
    leave(0);
  });
}

/** The function's entry in the code section. */
export function encodeBody({ params, results, trace }: Definition, linker: Linker): Code {
  const outer = active;
  const own: Trace = (active = { linker, results, locals: [], code: [], depth: 0 });
  try {
    trace(params.map(declare));
  } finally {
    active = outer;
  }
  // Newer engines build a vector constant wherever it stands, in four instructions, so all but zero move to the top.
  const constants = new Map<string, Code>();
  const body = flatten(own.code, (text) => {
    if (!/[1-9]/.test(text)) return vectorConstant(text);
    if (!constants.has(text)) constants.set(text, unsigned(own.locals.push("v128") - 1));
    return [0x20, constants.get(text) as Code];
  });
  const prologue = [...constants].map(([text, index]) => [text, 0x21, index]);
  return sized([vector(own.locals.slice(params.length).map((type) => [1, TYPE_CODES[type]])), prologue, body, 0x0b]);
}
