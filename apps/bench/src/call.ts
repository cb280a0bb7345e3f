import type { Runner } from "./row";
import type { Output } from "./values";

/**
 * Times a function of this process, awaiting it if it is asynchronous.
 * `read` turns what it returns into integers to compare, outside the timing.
 */
export function call(run: () => Output | Promise<Output>): Runner;
export function call<T>(run: () => T | Promise<T>, read: (value: T) => Output | Promise<Output>): Runner;
export function call(run: () => unknown, read = (value: unknown): Output | Promise<Output> => value as Output): Runner {
  let last: unknown;
  return {
    async time(calls) {
      const start = performance.now();
      for (let i = 0; i < calls; i++) {
        last = run();
        if (last instanceof Promise) last = await last;
      }
      return performance.now() - start;
    },
    result: () => read(last),
  };
}
