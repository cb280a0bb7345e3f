import type { Budget } from "../../toolkit/budget";
import { mod } from "../bits";
import { gcdBig, invModBig } from "../euclid";
import { primesBetween } from "../sieve";
import { smoothExponent } from "./smooth-exponent";

/** A point (X : Z) of a Montgomery curve, up to sign. Coordinates lie between -n and n. */
type Point = readonly [x: bigint, z: bigint];

/** The giant step of the second stage. */
const STRIDE = 2 * 3 * 5 * 7 * 11;
/** With this ratio of the bounds, the two stages take about the same time. */
const SECOND_STAGE = 100;

/**
 * One curve of Lenstra's elliptic curve method, the Montgomery curve of Suyama's parameter `sigma` > 5, with a first
 * bound of at least STRIDE / 2. Returns a divisor of odd n: 1 if no factor is met, and n if all are met at once.
 */
export function ecm(n: bigint, sigma: bigint, bound: number, budget: Budget): bigint {
  // A factor shows itself as a denominator that has no inverse.
  let divisor = 1n;
  const affine = ([x, z]: Point): bigint => {
    const inverse = invModBig(mod(z, n), n);
    if (inverse === undefined && divisor === 1n) divisor = gcdBig(z, n);
    return (x * (inverse ?? 0n)) % n;
  };
  const u = sigma * sigma - 5n;
  const v = 4n * sigma;
  /** (A + 2) / 4 for the curve By² = x³ + Ax² + x. */
  const a24 = affine([(v - u) ** 3n * (3n * u + v), 16n * u ** 3n * v]);

  const double = ([x, z]: Point): Point => {
    const plus = x + z;
    const minus = x - z;
    const square = (minus * minus) % n;
    const cross = (plus * plus - square) % n;
    return [((square + cross) * square) % n, (cross * (square + a24 * cross)) % n];
  };
  /** P + Q, given the affine x of P - Q. */
  const add = ([px, pz]: Point, [qx, qz]: Point, difference: bigint): Point => {
    const x = (px * qx - pz * qz) % n;
    const z = (px * qz - pz * qx) % n;
    return [(x * x) % n, (z * z * difference) % n];
  };
  const multiply = (x: bigint, k: bigint): bigint => {
    let low: Point = [x, 1n];
    let high = double(low);
    for (const bit of k.toString(2).slice(1)) {
      const sum = add(low, high, x);
      low = bit === "1" ? sum : double(low);
      high = bit === "1" ? double(high) : sum;
    }
    return affine(low);
  };
  const addAffine = (p: bigint, q: bigint, difference: bigint): bigint => affine(add([p, 1n], [q, 1n], difference));

  let x = affine([u ** 3n, v ** 3n]);
  for (const { product } of smoothExponent(bound)) {
    budget.check();
    x = multiply(x, product);
    if (divisor > 1n) return divisor;
  }

  // A prime q = i·STRIDE ± j kills the point modulo p when its multiples by i·STRIDE and by j have the same x there.
  const twice = multiply(x, 2n);
  const babies = [x, multiply(x, 3n)];
  for (let j = 2; 2 * j < STRIDE / 2; j++) {
    if (j % 64 === 0) budget.check();
    babies.push(addAffine(babies[j - 1], twice, babies[j - 2]));
  }
  const stride = multiply(x, BigInt(STRIDE));
  let i = Math.round(bound / STRIDE);
  let [giant, nextGiant] = [i, i + 1].map((k) => multiply(stride, BigInt(k)));
  const usedAt = new Int32Array(babies.length);
  let product = 1n;
  for (const q of primesBetween(bound + 1, SECOND_STAGE * bound)) {
    for (; q > (i + 0.5) * STRIDE; i++) {
      budget.check();
      [giant, nextGiant] = [nextGiant, addAffine(nextGiant, stride, giant)];
      if (divisor === 1n) divisor = gcdBig(product, n);
      if (divisor > 1n) return divisor;
    }
    const j = Math.abs(q - i * STRIDE) >> 1;
    if (usedAt[j] !== i) product = (product * (giant - babies[j])) % n;
    usedAt[j] = i;
  }
  return gcdBig(product, n);
}
