import type { KernelFactory, Kernels } from "@gf/core/backend";
import { productsOf, wasmNanoseconds } from "../costs";
import { Engine } from "../engine";
import { kernelsOn } from "../kernels";
import { SHARING } from "../thresholds";

type Offer<Args extends unknown[]> = ReturnType<KernelFactory<(...args: Args) => void>>;

/** A kernel that runs `many` where `pays` says so of the sizes that its arguments start with, and otherwise `one`. */
function either<Args extends unknown[]>([one, many]: Offer<Args>[], pays: (sizes: number[]) => boolean): Offer<Args> {
  if (!one || !many || "declined" in one || "declined" in many) return many;
  return {
    ...many,
    run(...args) {
      (pays(args as number[]) ? many : one).run(...args);
    },
  };
}

/**
 * Every kernel on a pool. Only the caller can reach the operands, and it copies to shared memory more slowly than to
 * its own, so arithmetic that is short, or little more than copying, runs on an engine without threads.
 */
export function parallelKernels(pool: Engine, sharing = SHARING): Partial<Kernels> {
  const [one, many] = [new Engine(), pool].map(kernelsOn);
  const pays = (nanoseconds: number, bytes: number): boolean =>
    nanoseconds >= sharing.nanoseconds && nanoseconds >= sharing.nanosecondsPerByte * bytes;
  return {
    ...many,
    reduce: one.reduce,
    elementwise(field, program) {
      const time = productsOf(program, field) * wasmNanoseconds(field);
      const bytes = (program.inputs.filter((kind) => kind === "vector").length + 1) * field.itemsize;
      const offers = [one, many].map((kernels) => kernels.elementwise?.(field, program));
      return either(offers, ([length]) => pays(length * time, length * bytes));
    },
    matmul(field) {
      // A product in a sum costs a fraction of one that stands alone.
      const time = wasmNanoseconds(field) / 4;
      return either([one.matmul?.(field), many.matmul?.(field)], ([m, k, n]) =>
        pays(m * k * n * time, (m * k + k * n + m * n) * field.itemsize),
      );
    },
  };
}
