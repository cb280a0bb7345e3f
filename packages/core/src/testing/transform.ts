import { costOf } from "./arithmetic";
import type { KernelCheck, Trial } from "./trial";

/** Each power of two that the field has a root for, up to what "js" does quickly, with such a root. */
function sizesAndRoots(trial: Trial): [size: number, root: bigint][] {
  const { arithmetic } = trial.draw;
  const units = trial.spec.order - 1n;
  let size = 1;
  while (size < 2 ** 17 / costOf(trial) && units % BigInt(2 * size) === 0n) size *= 2;
  let root = arithmetic.one;
  while (size > 1 && arithmetic.pow(root, size / 2) === arithmetic.one) {
    root = arithmetic.pow(trial.draw.element("units"), units / BigInt(size));
  }
  const pairs: [number, bigint][] = [];
  for (; size >= 1; size /= 2, root = arithmetic.mul(root, root)) pairs.unshift([size, BigInt(root)]);
  return pairs;
}

const transforms: KernelCheck = (trial) => {
  for (const [size, root] of sizesAndRoots(trial)) {
    const small = size <= 1024;
    for (const mix of small ? (["edges", "largest"] as const) : (["edges"] as const)) {
      const rows = small ? trial.draw.pick([1, 2, 5]) : 1;
      const inPlace = trial.draw.pick([false, true]);
      trial.compare("ntt", undefined, `${rows} × ${size}, root ${root}${inPlace ? ", in place" : ""}`, (run, draw) => {
        const input = draw.span(rows * size, mix);
        const out = inPlace ? input : draw.span(rows * size);
        run(size, rows, root, out, input);
        return [out.data, input.data];
      });
      const [m, n] = [0, 1].map(() => trial.draw.pick([1, size, size, 1 + trial.draw.below(size)]));
      const shared = trial.draw.below(3) === 0;
      trial.compare("cyclicProduct", undefined, `lengths ${m} and ${n}, size ${size}, root ${root}`, (run, draw) => {
        const [a, out] = [draw.span(size, mix), draw.span(size)];
        const b = shared ? a : draw.span(n, mix);
        run(size, root, out, a, m, b, n);
        return [out.data, a.data, b.data];
      });
    }
  }
};

export const transformChecks: readonly KernelCheck[] = [transforms];
