import { addWord, degreeOf } from "../moduli/binary-ring";
import { WideArithmetic } from "./arithmetic";
import { CarrylessMultiplier } from "./carryless";
import { fromDigits } from "./digits";
import { wordsOf, writeLimbs } from "./limbs";

type Limbs = BigUint64Array;

/** GF(2^m) for m > 32. Runs never make a `bigint`. */
export class WideBinaryArithmetic extends WideArithmetic {
  readonly algorithm = "windowed carry-less products of words";
  readonly #modulus = fromDigits(this.spec.modulus, 2n);
  readonly #stride = 2 * this.limbs;
  readonly #scalar = this.allocate(1);
  readonly #scalarWords = wordsOf(this.#scalar);
  #built: CarrylessMultiplier | undefined;

  get #multiplier(): CarrylessMultiplier {
    return (this.#built ??= new CarrylessMultiplier(this.#modulus, this.spec.degree));
  }

  /** The multiplier, with c as its factor. */
  #times(c: bigint): CarrylessMultiplier {
    this.set(this.#scalar, 0, c);
    this.#multiplier.prepare(this.#scalarWords, 0);
    return this.#multiplier;
  }

  add(a: bigint, b: bigint): bigint {
    return a ^ b;
  }

  sub(a: bigint, b: bigint): bigint {
    return a ^ b;
  }

  mul(a: bigint, b: bigint): bigint {
    const multiplier = this.#times(a);
    if (b !== a) this.set(this.#scalar, 0, b);
    multiplier.multiply(this.#scalarWords, 0, this.#scalarWords, 0, 0);
    return this.get(this.#scalar, 0);
  }

  override addRun(n: number, out: Limbs, o: number, a: Limbs, i: number, b: Limbs, j: number): void {
    const [to, x, y, s] = [wordsOf(out), wordsOf(a), wordsOf(b), this.#stride];
    for (let t = 0; t < n * s; t++) to[o * s + t] = x[i * s + t] ^ y[j * s + t];
  }

  override subRun(n: number, out: Limbs, o: number, a: Limbs, i: number, b: Limbs, j: number): void {
    this.addRun(n, out, o, a, i, b, j);
  }

  override mulRun(n: number, out: Limbs, o: number, a: Limbs, i: number, b: Limbs, j: number): void {
    const [to, x, y, s, multiplier] = [wordsOf(out), wordsOf(a), wordsOf(b), this.#stride, this.#multiplier];
    for (let t = 0; t < n; t++) {
      multiplier.prepare(x, (i + t) * s);
      multiplier.multiply(to, (o + t) * s, y, (j + t) * s, 0);
    }
  }

  override scaleRun(n: number, out: Limbs, o: number, a: Limbs, i: number, c: bigint, keep: 0 | -1 = 0): void {
    const [to, x, s, multiplier] = [wordsOf(out), wordsOf(a), this.#stride, this.#times(c)];
    for (let t = 0; t < n; t++) multiplier.multiply(to, (o + t) * s, x, (i + t) * s, keep);
  }

  override axpyRun(n: number, out: Limbs, o: number, a: Limbs, i: number, c: bigint): void {
    this.scaleRun(n, out, o, a, i, c, -1);
  }

  /** Euclid's algorithm, with u = g·a and v = h·a throughout. */
  protected override invUnit(a: bigint): bigint {
    const m = this.spec.degree;
    const size = this.limbs + 1;
    const limbs = new BigUint64Array(4 * size);
    const words = wordsOf(limbs);
    let [u, v, g, h] = [a, this.#modulus, 1n, 0n].map((x, i) => {
      writeLimbs(limbs, i, size, x);
      return words.subarray(2 * size * i, 2 * size * (i + 1));
    });
    let uDegree = degreeOf(u, m);
    for (let vDegree = m; uDegree > 0; uDegree = degreeOf(u, uDegree)) {
      if (uDegree < vDegree) [u, v, g, h, uDegree, vDegree] = [v, u, h, g, vDegree, uDegree];
      const shift = uDegree - vDegree;
      for (let i = 0; 32 * i <= vDegree; i++) addWord(u, v[i], 32 * i + shift);
      // The degrees of h and u add up to at most m.
      for (let i = 0; 32 * i <= m - uDegree; i++) addWord(g, h[i], 32 * i + shift);
    }
    this.#scalarWords.set(g.subarray(0, this.#stride));
    return this.get(this.#scalar, 0);
  }
}
