/** Element `index` of an array of elements of `limbs` limbs each. */
export function readLimbs(data: BigUint64Array, index: number, limbs: number): bigint {
  const first = index * limbs;
  let x = data[first + limbs - 1];
  for (let i = first + limbs - 2; i >= first; i--) x = (x << 64n) | data[i];
  return x;
}

/** The inverse of {@link readLimbs}. */
export function writeLimbs(data: BigUint64Array, index: number, limbs: number, x: bigint): void {
  const first = index * limbs;
  data[first] = x;
  for (let i = 1; i < limbs; i++) data[first + i] = x >>= 64n;
}

/** The same memory as words of 32 bits, the lowest of each limb first. */
export function wordsOf({ buffer, byteOffset, length }: BigUint64Array): Int32Array {
  return new Int32Array(buffer, byteOffset, 2 * length);
}
