import type { CountDistances, Declined, FieldSpec, Kernel } from "@gf/core/backend";
import { bitLength } from "@gf/core/toolkit";
import {
  advance,
  type Definition,
  forRange,
  i32,
  type I32,
  i64,
  type I64,
  local,
  task,
  unroll,
  when,
} from "../assembler";
import type { Engine } from "../engine";

/** Neighbouring words count into different tallies, so that an increment need not wait for the one before. */
const TALLIES = 4;

/** A word of up to this many limbs in all is compared by straight-line code. */
const UNROLLED_LIMBS = 16;

/** The bytes of the right list that a task takes: they stay in the first-level cache. */
const RIGHT_BYTES = 16 << 10;

/** The bytes of the left list that a task takes. With the right ones they make at most 2^20 pairs, well within a tally. */
const LEFT_BYTES = 1 << 10;

/**
 * `count(left, leftEnd, right, rightEnd, tallies, below)` adds each pair to one of the interleaved 32-bit tallies.
 * With `capped` it takes only distances under `below`, which are rare in a search, so that the loop stores nothing.
 */
function compileCount(planes: number, limbs: number, capped: boolean): Definition {
  const size = 4 * planes * limbs;
  const short = planes * limbs <= UNROLLED_LIMBS;
  /** Two limbs of each plane from `limb` on, or the last one alone. */
  const load = (word: I32, offset: number, limb: number): I64[] =>
    unroll(planes, (b) => (limb + 1 < limbs ? i64.load : i64.load32_u)(word, offset + 4 * (b * limbs + limb)));
  const differing = (x: I64[], y: I64[]): I32 =>
    i32.wrap_i64(i64.popcnt(x.map((plane, b) => i64.xor(plane, y[b])).reduce((a, b) => i64.or(a, b))));

  return task((left, leftEnd, right, rightEnd, tallies, below) => {
    forRange(left, leftEnd, size, (x) => {
      const held = short ? unroll(Math.ceil(limbs / 2), (i) => load(x, 0, 2 * i).map((plane) => local(plane))) : [];
      const distance = (y: I32, offset: number): I32 => {
        if (short)
          return held.map((part, i) => differing(part, load(y, offset, 2 * i))).reduce((a, b) => i32.add(a, b));
        const sum = local(limbs % 2 ? differing(load(x, 0, limbs - 1), load(y, offset, limbs - 1)) : 0);
        forRange(0, 8 * (limbs >> 1), 8, (at) => {
          advance(sum, differing(load(local(i32.add(x, at)), 0, 0), load(local(i32.add(y, at)), offset, 0)));
        });
        return sum;
      };
      const count = (y: I32, lane: number): void => {
        const found = local(distance(y, lane * size));
        const tally = (): void => {
          const at = local(i32.add(tallies, i32.mul(found, 4 * TALLIES)));
          i32.store(at, 4 * lane, i32.add(i32.load(at, 4 * lane), 1));
        };
        if (capped) when(i32.lt_u(found, below), tally);
        else tally();
      };
      const rest = local(i32.sub(rightEnd, i32.rem_u(i32.sub(rightEnd, right), TALLIES * size)));
      forRange(right, rest, TALLIES * size, (y) => {
        for (let lane = 0; lane < TALLIES; lane++) count(y, lane);
      });
      forRange(rest, rightEnd, size, (y) => {
        count(y, 0);
      });
    });
  });
}

export function distancesKernel(engine: Engine, { order }: FieldSpec): Kernel<CountDistances> | Declined {
  const planes = bitLength(order - 1n);
  if (planes > 32) return { declined: "no words are enumerated over a field this large" };
  const run: CountDistances = (limbs, first, second, counts) => {
    // Distance is symmetric, and the inner loop is best the long one.
    const [left, right] = first.length <= second.length ? [first, second] : [second, first];
    engine.frame(() => {
      const capped = counts.length <= 32 * limbs;
      const define = (): { count: Definition } => ({ count: compileCount(planes, limbs, capped) });
      const { count } = engine.load(`distances ${planes} ${limbs} ${String(capped)}`, define);
      const size = planes * limbs;
      const [leftBlock, rightBlock] = [LEFT_BYTES, RIGHT_BYTES].map((bytes) => size * Math.ceil(bytes / 4 / size));
      const tallyLength = TALLIES * counts.length;
      const rightAt = engine.allocate(4 * rightBlock);
      const slots = unroll(engine.threads > 1 ? 4 * engine.threads : 1, () => ({
        leftAt: engine.allocate(4 * leftBlock),
        tallyAt: engine.allocate(4 * tallyLength),
      }));
      const { u32 } = engine.heap;
      for (let j = 0; j < right.length; j += rightBlock) {
        const rights = right.subarray(j, j + rightBlock);
        u32.set(rights, rightAt / 4);
        for (let i = 0; i < left.length; i += slots.length * leftBlock) {
          const busy = slots.slice(0, Math.ceil((left.length - i) / leftBlock));
          busy.forEach(({ leftAt, tallyAt }, slot) => {
            const lefts = left.subarray(i + slot * leftBlock, i + (slot + 1) * leftBlock);
            u32.set(lefts, leftAt / 4);
            u32.fill(0, tallyAt / 4, tallyAt / 4 + tallyLength);
            const lists = [leftAt, leftAt + lefts.byteLength, rightAt, rightAt + rights.byteLength];
            engine.submit(count, ...lists, tallyAt, counts.length);
          });
          engine.wait();
          for (const { tallyAt } of busy) {
            for (let t = 0; t < tallyLength; t++) counts[Math.floor(t / TALLIES)] += u32[tallyAt / 4 + t];
          }
        }
      }
    });
  };
  return { algorithm: "64-bit population counts of bit planes", minWork: 256, setupWork: 1 << 16, run };
}
