import type { Arithmetic } from "../../../arithmetic/arithmetic";
import { copyElements } from "../../../arithmetic/copy";
import type { Accumulate } from "./rows";

const PANEL_COLUMNS = 1024;
const PANEL_BYTES = 2 ** 17;

/** Any field: each row of C gathers multiples of the rows of a panel of B that stays in the cache. */
export function byRowMultiples(arithmetic: Arithmetic): Accumulate {
  const { limbs, spec } = arithmetic;
  return (m, k, n, a, b, c, negate) => {
    const columns = Math.min(n, PANEL_COLUMNS);
    const depth = Math.min(k, Math.ceil(PANEL_BYTES / spec.itemsize / columns));
    const panel = b.step === 1 ? undefined : arithmetic.allocate(depth * columns);
    const row = c.step === 1 ? undefined : arithmetic.allocate(columns);
    for (let j = 0; j < n; j += columns) {
      const width = Math.min(columns, n - j);
      for (let first = 0; first < k; first += depth) {
        const end = Math.min(k, first + depth);
        for (let l = first; panel && l < end; l++) {
          copyElements(limbs, width, panel, (l - first) * width, 1, b.data(l), b.at(l, j), b.step);
        }
        for (let i = 0; i < m; i++) {
          const out = row ?? c.data(i);
          const o = row ? 0 : c.at(i, j);
          if (row) copyElements(limbs, width, row, 0, 1, c.data(i), c.at(i, j), c.step);
          for (let l = first; l < end; l++) {
            const entry = arithmetic.get(a.data(i), a.at(i, l));
            if (entry === arithmetic.zero) continue;
            const from = panel ? (l - first) * width : b.at(l, j);
            arithmetic.axpyRun(width, out, o, panel ?? b.data(l), from, negate ? arithmetic.neg(entry) : entry);
          }
          if (row) copyElements(limbs, width, c.data(i), c.at(i, j), c.step, row, 0, 1);
        }
      }
    }
  };
}
