import { checkInteger, type Integer } from "./arguments";

/** The option of every random choice. */
export interface SeedOptions {
  /** Makes the result the same on every backend, platform and release. */
  seed?: Integer;
}

function splitMix(state: bigint): bigint {
  let z = BigInt.asUintN(64, state);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

const GOLDEN_GAMMA = 0x9e3779b97f4a7c15n;

/**
 * Blackman and Vigna's xoshiro128**, seeded by SplitMix64. It is not for keys.
 * Users store seeds, so what each method draws must never change.
 */
export class Random {
  readonly #state = new Int32Array(4);

  constructor(seed?: Integer) {
    if (seed === undefined) {
      crypto.getRandomValues(this.#state);
      return;
    }
    const whole = checkInteger(seed, "seed");
    let folded = BigInt.asUintN(64, whole);
    for (let rest = whole >> 64n; rest !== 0n && rest !== -1n; rest >>= 64n) {
      folded = splitMix(folded) ^ BigInt.asUintN(64, rest);
    }
    for (const half of [0, 1]) {
      const word = splitMix(folded + BigInt(half + 1) * GOLDEN_GAMMA);
      this.#state.set([Number(word & 0xffffffffn), Number(word >> 32n)], 2 * half);
    }
  }

  /** 32 uniform bits. */
  uint32(): number {
    const s = this.#state;
    const scaled = Math.imul(s[1], 5);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
  }

  /** A uniform number in [0, 1), of 53 bits. */
  float(): number {
    return ((this.uint32() >>> 5) * 2 ** 26 + (this.uint32() >>> 6)) / 2 ** 53;
  }

  /** A uniform integer in [0, bound), for 1 ≤ bound ≤ 2^32. */
  below(bound: number): number {
    if (bound <= 1) return 0;
    const excess = Math.clz32(bound - 1);
    for (;;) {
      const x = this.uint32() >>> excess;
      if (x < bound) return x;
    }
  }

  /** A uniform integer in [0, bound). It draws what `below` draws wherever both apply. */
  belowBig(bound: bigint): bigint {
    if (bound <= 0x100000000n) return BigInt(this.below(Number(bound)));
    const bits = (bound - 1n).toString(2).length;
    for (;;) {
      let x = BigInt(this.uint32() >>> (-bits & 31));
      for (let drawn = 32; drawn < bits; drawn += 32) x = (x << 32n) | BigInt(this.uint32());
      if (x < bound) return x;
    }
  }
}
