import { type Type, unsigned } from "./encoding";
import { type Expr, type I32, type Operand, push } from "./expression";
import { emit, local, type Local, tracing } from "./function";
import { i32 } from "./scalar";

/** Emits a jump: always, or when `condition` is not zero. */
export type Jump = (condition?: I32) => void;

function nest(op: number, body: (jump: Jump) => void): void {
  const trace = tracing();
  const depth = ++trace.depth;
  emit(op, 0x40);
  body((condition) => {
    emit(condition ? [condition.code, 0x0d] : 0x0c, unsigned(trace.depth - depth));
  });
  emit(0x0b);
  trace.depth--;
}

/** Runs `body`, which can jump to its end. */
export function block(body: (exit: Jump) => void): void {
  nest(0x02, body);
}

/** Runs `body`, which can jump back to its start. */
export function loop(body: (again: Jump) => void): void {
  nest(0x03, body);
}

export function when(condition: I32, then: () => void, otherwise?: () => void): void {
  emit(condition.code);
  nest(0x04, () => {
    then();
    if (!otherwise) return;
    emit(0x05);
    otherwise();
  });
}

/** Runs `body` for as long as `condition`, evaluated before each round, is not zero. */
export function loopWhile(condition: I32, body: (exit: Jump) => void): void {
  block((exit) => {
    exit(i32.eqz(condition));
    loop((again) => {
      body(exit);
      again(condition);
    });
  });
}

/** `for (i = start; i < end; i += step)`, signed, with `end` evaluated once. */
export function forRange(
  start: Operand<"i32">,
  end: Operand<"i32">,
  step: Operand<"i32">,
  body: (i: Local<"i32">, exit: Jump) => void,
): void {
  const i = local(start as I32);
  loopWhile(i32.lt_s(i, local(end as I32)), (exit) => {
    body(i, exit);
    advance(i, step);
  });
}

/** `variable += step`. */
export function advance(variable: Local<"i32">, step: Operand<"i32">): void {
  variable.set(i32.add(variable, step));
}

/** `condition ? a : b`, evaluating both. */
export function select<T extends Type>(condition: I32, a: Expr<T>, b: NoInfer<Operand<T>>): Expr<T> {
  return { type: a.type, code: [push([a.type, a.type], [a, b]), condition.code, 0x1b] };
}

/** The lesser of two signed integers. */
export function min(a: Operand<"i32">, b: Operand<"i32">): I32 {
  const [x, y] = [local(a as I32), local(b as I32)];
  return select(i32.lt_s(x, y), x, y);
}

/** `body(0)` to `body(count - 1)`: a loop that is unrolled as the code is generated. */
export function unroll<T>(count: number, body: (i: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => body(i));
}
