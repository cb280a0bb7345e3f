import { bitLength } from "../integers/bits";
import type { Draw } from "./draw";
import type { KernelCheck } from "./trial";

/** Packed words at an odd offset. Some are all 0 or all 1, so that the least and the greatest distance both occur. */
function packedWords(draw: Draw, count: number, planes: number, limbs: number): Uint32Array {
  const size = planes * limbs;
  const words = new Uint32Array(count * size + 1).subarray(1);
  for (let at = 0; at < words.length; at += size) {
    const kind = draw.below(5);
    // Symbols of many dense planes would nearly always differ, so a word may use one plane only.
    const from = at + (kind === 2 ? draw.below(planes) * limbs : 0);
    const to = kind === 2 ? from + limbs : at + size;
    for (let i = from; i < to; i++) words[i] = kind < 2 ? -kind : draw.uint32();
  }
  return words;
}

const checkCountDistances: KernelCheck = (trial) => {
  const planes = bitLength(trial.spec.order - 1n);
  // Limbs, left words and right words: around the unrolling, and past a task and a staged block.
  const cases = [
    [1, 1, 1],
    [2, 3, 7],
    [3, 5, 9],
  ];
  if (planes <= 2) cases.push([1, 700, 1001], [2, 3, 20_002], [2, 20_001, 3], [4, 17, 4], [9, 6, 35], [130, 9, 70]);
  for (const [limbs, lefts, rights] of cases) {
    for (const length of [32 * limbs + 1, 1 + trial.draw.below(32 * limbs)]) {
      const description = `${lefts} by ${rights} words of ${limbs} limbs, ${length} counts`;
      trial.compare("countDistances", undefined, description, (run, draw) => {
        const [left, right] = [lefts, rights].map((count) => packedWords(draw, count, planes, limbs));
        const counts = new Float64Array(length + 2).map(() => draw.uint32() * 1024);
        run(limbs, left, right, counts.subarray(1, -1));
        return [counts, left, right];
      });
    }
  }
};

export const codingChecks: readonly KernelCheck[] = [checkCountDistances];
