import { LimitError } from "@gf/core";
import { bitLength, specOf } from "@gf/core/toolkit";
import { MAX_SPHERE_WORK } from "../limits";
import type { Scheme } from "../scheme/scheme";
import type { Meter } from "../search/effort";
import { minimumDistance } from "./distance";

/** The number of words of length n within `radius` of one word. */
export function volumeOf(n: number, q: bigint, radius: number): bigint {
  if (radius * Math.min(n * bitLength(q - 1n), radius * bitLength(BigInt(n) * q)) > MAX_SPHERE_WORK) {
    throw new LimitError(
      `a sphere's radius times the bits of its volume is at most 2^32, got radius ${radius} of ${n}`,
    );
  }
  let volume = 1n;
  for (let i = 0, shell = 1n; i < radius; i++) {
    shell = (shell * (BigInt(n - i) * (q - 1n))) / BigInt(i + 1);
    volume += shell;
  }
  return volume;
}

/**
 * Whether the spheres of half the minimum distance fill the space. By the theorem of van Lint and Tietäväinen their
 * radius is at most 3, but for the zero code and the binary repetition codes. So few codes need their distance.
 */
export function isPerfect(scheme: Scheme, meter: Meter): boolean {
  const { field, n, k } = scheme;
  const q = specOf(field).order;
  if (k === 0) return true;
  if (k === 1 && q === 2n) return n % 2 === 1 && minimumDistance(scheme, meter) === n;
  if (n - k > 3 * bitLength(BigInt(n) * q)) return false;
  const radius = [0, 1, 2, 3].findIndex((r) => volumeOf(n, q, r) === q ** BigInt(n - k));
  return radius >= 0 && minimumDistance(scheme, meter) > 2 * radius;
}
