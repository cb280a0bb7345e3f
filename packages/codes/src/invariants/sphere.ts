import { specOf } from "@gf/core/toolkit";
import type { Scheme } from "../scheme/scheme";
import type { Meter } from "../search/effort";
import { minimumDistance } from "./distance";

/** The number of words of length n within each distance of one word, from 0 to n. */
export function* sphereVolumes(n: number, q: bigint): Generator<bigint> {
  for (let radius = 0, shell = 1n, volume = 0n; radius <= n; radius++) {
    yield (volume += shell);
    shell = (shell * BigInt(n - radius) * (q - 1n)) / BigInt(radius + 1);
  }
}

/** Whether the spheres of half the minimum distance fill the space. */
export function isPerfect(scheme: Scheme, meter: Meter): boolean {
  const { field, n, k } = scheme;
  const q = specOf(field).order;
  const cosets = q ** BigInt(n - k);
  let radius = 0;
  // Only one radius can fit, and for nearly every code none does, which settles it without the distance.
  for (const volume of sphereVolumes(n, q)) {
    if (volume >= cosets) return volume === cosets && (k === 0 || minimumDistance(scheme, meter) > 2 * radius);
    meter.spend(500 + 16 * radius++);
  }
  return false;
}
