import { show } from "./arguments";

/** Calls `fn` between `enter` and the undo that it returns. A promise is refused, as it would outlive the setting. */
export function runScoped<T>(caller: string, fn: () => T, enter: () => () => unknown): T {
  if (typeof fn !== "function") throw new TypeError(`${caller} takes a function, got ${show(fn)}`);
  const refusal = `${caller} takes a synchronous function: after an await its setting would no longer hold`;
  if (Object.prototype.toString.call(fn) === "[object AsyncFunction]") throw new TypeError(refusal);
  const undo = enter();
  try {
    const result = fn();
    if (typeof (result as { then?: unknown } | undefined)?.then === "function") throw new TypeError(refusal);
    return result;
  } finally {
    undo();
  }
}
