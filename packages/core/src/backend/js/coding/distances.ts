import { bitLength } from "../../../integers/bits";
import type { KernelFactory } from "../../kernel";
import type { CountDistances } from "../../kernels/coding";

/** The number of ones in each nibble of x, in that nibble. */
function nibbleCounts(x: number): number {
  x = (x - ((x >>> 1) & 0x55555555)) | 0;
  return (x & 0x33333333) + ((x >>> 2) & 0x33333333);
}

/** The number of ones in x and y together. A nibble of the sum is at most 8, and the total at most 64. */
function ones(x: number, y: number): number {
  const sum = (nibbleCounts(x) + nibbleCounts(y)) | 0;
  return Math.imul((sum & 0x0f0f0f0f) + ((sum >>> 4) & 0x0f0f0f0f), 0x01010101) >>> 24;
}

/** Binary words of up to 64 symbols, where the loops over limbs and planes would cost more than the count. */
const countShort: CountDistances = (limbs, left, right, counts) => {
  const last = limbs - 1;
  for (let i = 0; i < left.length; i += limbs) {
    const [low, high] = [left[i], left[i + last]];
    for (let j = 0; j < right.length; j += limbs) {
      const distance = ones(low ^ right[j], (high ^ right[j + last]) & -last);
      if (distance < counts.length) counts[distance]++;
    }
  }
};

export const countDistances: KernelFactory<CountDistances> = ({ order }) => {
  const planes = bitLength(order - 1n);
  const countLong: CountDistances = (limbs, left, right, counts) => {
    const size = planes * limbs;
    for (let i = 0; i < left.length; i += size) {
      for (let j = 0; j < right.length; j += size) {
        let distance = 0;
        for (let limb = 0; limb < limbs; limb++) {
          let differing = 0;
          for (let at = limb; at < size; at += limbs) differing |= left[i + at] ^ right[j + at];
          distance += ones(differing, 0);
        }
        if (distance < counts.length) counts[distance]++;
      }
    }
  };
  return {
    algorithm: "population counts of bit planes",
    run(limbs, left, right, counts) {
      (planes === 1 && limbs <= 2 ? countShort : countLong)(limbs, left, right, counts);
    },
  };
};
