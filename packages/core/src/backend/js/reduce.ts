import { arithmeticOf } from "../../arithmetic";
import type { Arithmetic, Raw } from "../../arithmetic/arithmetic";
import { copyElements } from "../../arithmetic/copy";
import type { Kernel } from "../kernel";
import type { Reduce, Reduction } from "../kernels/arithmetic";
import type { FieldSpec, Span } from "../operands";

const LANES = 512;

/** Folds whole runs into independent lanes with the family's own loop, and then the lanes into one. */
function fold(arithmetic: Arithmetic, loop: "addRun" | "mulRun", length: number, { data, offset }: Span): Raw {
  let live = Math.min(length, LANES);
  const lanes = arithmetic.allocate(live);
  copyElements(arithmetic.limbs, live, lanes, 0, 1, data, offset, 1);
  for (let start = live; start < length; start += LANES) {
    arithmetic[loop](Math.min(LANES, length - start), lanes, 0, lanes, 0, data, offset + start);
  }
  for (let half = live >> 1; half > 0; live -= half, half = live >> 1) {
    arithmetic[loop](half, lanes, 0, lanes, 0, lanes, live - half);
  }
  return arithmetic.get(lanes, 0);
}

export function reduce(field: FieldSpec, reduction: Reduction): Kernel<Reduce> {
  const arithmetic = arithmeticOf(field);
  const run: Reduce = (length, out, [a, b]) => {
    const result =
      reduction === "dot"
        ? arithmetic.dotRun(length, a.data, a.offset, b.data, b.offset, 1)
        : fold(arithmetic, reduction === "sum" ? "addRun" : "mulRun", length, a);
    arithmetic.set(out.data, out.offset, result);
  };
  return { algorithm: arithmetic.algorithm, run };
}
