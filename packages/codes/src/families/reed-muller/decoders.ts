import { acceptWithinReach, type Corrector, type Job } from "../../decoders/corrector";
import type { Batch } from "../../scheme/batch";
import { Meter } from "../../search/effort";
import { sumOver } from "./monomials";
import { walshHadamard } from "../../walsh-hadamard";

/** For order 1: the correlations with all affine functions at once, of which the greatest is a nearest codeword. */
export function hadamardCorrector(n: number): Corrector {
  const correct = (job: Job): void => {
    const { words, erased } = job;
    const meter = new Meter(job.budget).expect(words.count * n * Math.log2(n));
    const polynomials = new Uint8Array(words.data.length);
    const spectrum = new Float64Array(n);
    for (let start = 0; start < polynomials.length; start += n) {
      for (let i = 0; i < n; i++) spectrum[i] = erased?.[start + i] ? 0 : 1 - 2 * (words.data[start + i] as number);
      walshHadamard(spectrum);
      let peak = 0;
      for (let i = 1; i < n; i++) if (Math.abs(spectrum[i]) > Math.abs(spectrum[peak])) peak = i;
      polynomials[start] = spectrum[peak] < 0 ? 1 : 0;
      for (let variable = 1; variable < n; variable *= 2) polynomials[start + variable] = peak & variable ? 1 : 0;
      meter.spend(n * Math.log2(n));
    }
    acceptWithinReach(job, n / 2, sumOver("subsets", polynomials, n));
  };
  return { algorithm: "fast Hadamard transform", distance: n / 2, correct };
}

/** What an erased symbol adds to a sum of bits. */
const UNKNOWN = 2;

/**
 * Reed's majority logic, from the highest degree down. A monomial's coefficient is the sum over any subcube along its
 * variables. The subcubes are disjoint, so an error spoils one vote, and an erasure makes one abstain.
 */
export function majorityCorrector(r: number, m: number, detect: (words: Batch) => Uint8Array): Corrector {
  const n = 2 ** m;
  const correct = (job: Job): void => {
    const { words, erased } = job;
    const meter = new Meter(job.budget);
    const guesses = new Uint8Array(words.data.length);
    const dirty = detect(words);
    // Level j holds the sums over the subcubes of the j variables chosen so far, so that monomials share their work.
    const levels = Array.from({ length: r + 1 }, (_, j) => new Uint8Array(n >> j));
    const found = new Uint8Array(n);
    const vote = (depth: number, degree: number, monomial: number, below: number): void => {
      const from = levels[depth];
      if (depth === degree) {
        let lead = 0;
        for (const sum of from) lead += sum & UNKNOWN ? 0 : 2 * sum - 1;
        found[monomial] = lead > 0 ? 1 : 0;
        return;
      }
      const to = levels[depth + 1];
      for (let variable = degree - depth - 1; variable < below; variable++) {
        const half = 1 << variable;
        for (let i = 0; i < to.length; i++) {
          const at = i + (i & -half);
          to[i] = (from[at] ^ from[at + half]) | (from[at] & from[at + half] & UNKNOWN);
        }
        meter.spend(from.length);
        vote(depth + 1, degree, monomial | half, variable);
      }
    };
    for (let start = 0; start < guesses.length; start += n) {
      if (!dirty[start / n]) {
        guesses.set(words.data.subarray(start, start + n) as Uint8Array, start);
        continue;
      }
      const [rest] = levels;
      for (let i = 0; i < n; i++) rest[i] = erased?.[start + i] ? UNKNOWN : (words.data[start + i] as number);
      for (let degree = r; degree >= 0; degree--) {
        found.fill(0);
        vote(0, degree, 0, m);
        sumOver("subsets", found, n);
        for (let i = 0; i < n; i++) {
          rest[i] ^= found[i];
          guesses[start + i] ^= found[i];
        }
      }
    }
    // Beyond its radius the vote need not give a nearest codeword, so that is left to the search.
    acceptWithinReach({ ...job, complete: false }, n >> r, guesses);
  };
  return { algorithm: "majority logic", distance: n >> r, correct };
}
