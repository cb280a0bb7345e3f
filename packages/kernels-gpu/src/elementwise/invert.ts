import { bitLength } from "@gf/core/toolkit";
import type { Engine } from "../engine/engine";
import { FAULT } from "../engine/faults";
import type { Memory } from "../engine/memory";
import { split } from "../engine/split";
import type { Family } from "../families/family";
import { launch, THREADS } from "../shader/shader";
import { literal, repeat } from "../shader/text";
import { offsetArguments } from "../shader/walk";

/** The words that share one power. More would spill a wide thread's registers, and leave fewer threads. */
const BATCH = 16;

/**
 * Montgomery's trick: a thread inverts the product of its batch by Fermat's theorem, and takes it apart again.
 * Read as being in Montgomery form, a inverts to radix² / a, so the product's inverse leaves that form twice.
 */
function invertCode({ field, lanes }: Family): string {
  const bits = 8 * field.itemsize;
  const laneIsZero = (i: number): string => `extractBits(w, ${i * bits}u, ${bits}u) == 0u`;
  // The lanes past the end count as 1.
  const padding = lanes === 1 ? "" : ` | (splat(1u) & ~(0xffffffffu >> (32u - count_at(i) * ${bits}u)))`;
  return /* wgsl */ `
    fn has_zero(w: W) -> bool { return ${lanes === 1 ? "equal(w, W())" : repeat(lanes, laneIsZero, " || ")}; }
    fn count_at(i: u32) -> u32 { return min(LANES, args.size - i); }
    fn factor(i: u32) -> E { return unpack(load_a(args.at_a + i, count_at(i))${padding}); }
    fn run(group: u32, local: u32) {
      let thread = group * ${THREADS}u + local;
      if (thread >= args.threads) { return; }
      let stride = args.threads * LANES;
      var before: array<E, ${BATCH}>;
      var total = unit();
      var i = thread * LANES;
      var n = 0u;
      for (; i < args.size; i += stride) {
        before[n] = total;
        total = product(total, factor(i));
        n++;
      }
      if (has_zero(pack(total))) { fail(${FAULT.zeroDivisor}u); }
      total = leave(leave(raise(total, ${literal(field.order - 2n, field)})));
      while (n > 0u) {
        n--;
        i -= stride;
        store(args.at_out + i, count_at(i), pack(product(total, before[n])));
        total = product(total, factor(i));
      }
    }`;
}

/** The inverse of each element of an array that is not empty. It takes on the errors of `others` too. */
export function invert(engine: Engine, family: Family, a: Memory, others: readonly Memory[]): Memory {
  const { field, lanes, cost } = family;
  const out = engine.allocate(a.length, a.itemsize, [...others, a], true);
  for (const { axes, windows, offsets } of split(engine, [out, a], [{ length: a.length, strides: [1, 1] }])) {
    const size = axes[0].length;
    const threads = Math.ceil(size / (lanes * BATCH));
    launch(engine, family, {
      name: "invert",
      code: () => invertCode(family),
      inputs: { a: windows[1] },
      out: windows[0],
      fallible: true,
      args: { size, threads, ...offsetArguments(["out", "a"], offsets) },
      threads,
      work: (3 * BATCH + 2 * bitLength(field.order)) * cost,
    });
  }
  return out;
}
