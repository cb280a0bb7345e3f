import { LimitError, type Integer } from "@gf/core";
import { ilog } from "@gf/core/integers";
import { bitLength, checkCount, checkInteger, show } from "@gf/core/toolkit";
import { volumeOf } from "./invariants/sphere";
import { MAX_BOUND_BITS } from "./limits";

// Each bound is on the number of words in a code of length n and distance d over q symbols, in Sage's order of arguments.

function checkSpace(length: unknown, alphabet: unknown): [number, bigint] {
  const n = checkCount(length, "the length n", 1);
  const q = checkInteger(alphabet, "the alphabet's size q");
  if (q < 2n) throw new RangeError(`the alphabet's size q must be at least 2, got ${show(q)}`);
  if (n * bitLength(q - 1n) > MAX_BOUND_BITS) {
    throw new LimitError(`a bound takes q^n of at most 2^22 bits, got ${show(q)}^${n}`);
  }
  return [n, q];
}

function check(length: unknown, alphabet: unknown, distance: unknown): [bigint, bigint, bigint] {
  const [n, q] = checkSpace(length, alphabet);
  return [BigInt(n), q, BigInt(checkCount(distance, "the distance d", 1, n))];
}

/** The number of words of length n within `radius` of one word. */
export function sphereVolume(n: Integer, q: Integer, radius: Integer): bigint {
  const [length, alphabet] = checkSpace(n, q);
  return volumeOf(length, alphabet, checkCount(radius, "the radius", 0, length));
}

/** No code has more than q^(n - d + 1) words. MDS codes meet it. */
export function singleton(n: Integer, q: Integer, d: Integer): bigint {
  const [length, alphabet, distance] = check(n, q, d);
  return alphabet ** (length - distance + 1n);
}

/** No code has more words than spheres of radius ⌊(d - 1) / 2⌋ fit in the space. Perfect codes meet it. */
export function hamming(n: Integer, q: Integer, d: Integer): bigint {
  const [length, alphabet, distance] = check(n, q, d);
  return alphabet ** length / sphereVolume(length, alphabet, (distance - 1n) / 2n);
}

/** No code has more than d / (d - (1 - 1/q) n) words, where that is positive. A longer code is shortened until it is. */
export function plotkin(n: Integer, q: Integer, d: Integer): bigint {
  const [length, alphabet, distance] = check(n, q, d);
  if (alphabet === 2n && length === 2n * distance + (distance % 2n)) return 4n * (distance + (distance % 2n));
  const longest = (distance * alphabet - 1n) / (alphabet - 1n);
  const kept = length < longest ? length : longest;
  return ((distance * alphabet) / (distance * alphabet - kept * (alphabet - 1n))) * alphabet ** (length - kept);
}

/** No linear code has more than q^k words, for the greatest k with ⌈d⌉ + ⌈d / q⌉ + ... + ⌈d / q^(k-1)⌉ ≤ n. */
export function griesmer(n: Integer, q: Integer, d: Integer): bigint {
  const [length, alphabet, distance] = check(n, q, d);
  let k = 0n;
  for (let term = distance, sum = term; sum <= length; sum += term, k++) term = (term + alphabet - 1n) / alphabet;
  return alphabet ** k;
}

/** Some code has at least this many words: q^n over the volume of a sphere of radius d - 1, rounded up. */
export function gilbertVarshamov(n: Integer, q: Integer, d: Integer): bigint {
  const [length, alphabet, distance] = check(n, q, d);
  return (alphabet ** length - 1n) / sphereVolume(length, alphabet, distance - 1n) + 1n;
}

/** For a prime power q, some linear code has at least this many words. It is Varshamov's form of the bound. */
export function varshamov(n: Integer, q: Integer, d: Integer): bigint {
  const [length, alphabet, distance] = check(n, q, d);
  if (distance === 1n) return alphabet ** length;
  return alphabet ** (length - 1n - ilog(sphereVolume(length - 1n, alphabet, distance - 2n), alphabet));
}
