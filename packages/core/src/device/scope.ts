import { show } from "../toolkit/arguments";
import { DeviceArray } from "./device-array";

/** The arrays that one call of {@link deviceScope} frees. */
export interface Scope {
  readonly arrays: Set<DeviceArray>;
  readonly parent: Scope | undefined;
  open: boolean;
}

/** The part of `AsyncLocalStorage` that carries a scope past an `await`. */
interface Context {
  getStore(): Scope | undefined;
  run<T>(scope: Scope, fn: () => T): T;
  disable(): void;
}

interface Host {
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage: new () => Context } | undefined };
}

let context: Context | undefined;
let running: Scope | undefined;
let openScopes = 0;

function nearestOpen(scope: Scope | undefined): Scope | undefined {
  while (scope && !scope.open) scope = scope.parent;
  return scope;
}

const current = (): Scope | undefined => running ?? nearestOpen(context?.getStore());

/** Gives an array to the scope that is running. A browser cannot tell that after an `await`, but an operand can. */
export function adopt(array: DeviceArray, operands: readonly DeviceArray[]): void {
  array.scope = current() ?? (context ? undefined : operands.find(({ scope }) => scope)?.scope);
  array.scope?.arrays.add(array);
}

function close(scope: Scope, result?: unknown): void {
  scope.open = false;
  // While it is enabled, every promise of the process pays for it.
  if (--openScopes === 0) context?.disable();
  const isList = Array.isArray(result) || (result as object | undefined)?.constructor === Object;
  for (const kept of isList ? Object.values(result as object) : [result]) {
    if (kept instanceof DeviceArray && scope.arrays.delete(kept as DeviceArray)) {
      kept.scope = nearestOpen(scope);
      kept.scope?.arrays.add(kept as DeviceArray);
    }
  }
  for (const array of scope.arrays) array.dispose();
}

/**
 * Calls `fn`, and disposes of the device arrays made inside once it has returned or its promise has settled.
 * One that is the result, or stands directly in a list or a plain object that is, passes to the scope outside.
 *
 * @example
 * ```ts
 * import { GF, deviceScope, registerBackend } from "@gf/core";
 * import { gpu } from "@gf/kernels-gpu";
 *
 * registerBackend(await gpu());
 * const a = GF(7).array([1, 2, 3]);
 * console.log(await deviceScope(() => a.toDevice().pow(2).add(1).toHost())); // → GF([2, 5, 3], order=7)
 * ```
 */
export function deviceScope<T>(fn: () => T): T {
  if (typeof fn !== "function") throw new TypeError(`deviceScope takes a function, got ${show(fn)}`);
  const hooks = (globalThis as Host).process?.getBuiltinModule?.("async_hooks");
  context ??= hooks && new hooks.AsyncLocalStorage();
  const outer = running;
  const scope: Scope = { arrays: new Set(), parent: current(), open: true };
  const succeed = <R>(result: R): R => {
    close(scope, result);
    return result;
  };
  const fail = (error: unknown): never => {
    close(scope);
    throw error;
  };
  let result: T;
  openScopes++;
  running = scope;
  try {
    result = context ? context.run(scope, fn) : fn();
  } catch (error) {
    return fail(error);
  } finally {
    running = outer;
  }
  const isPending = typeof (result as { then?: unknown } | undefined)?.then === "function";
  return isPending ? (Promise.resolve(result).then(succeed, fail) as T) : succeed(result);
}
