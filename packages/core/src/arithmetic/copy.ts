/** The typed arrays that hold integers. */
export type TypedArray =
  Uint8Array | Uint16Array | Uint32Array | BigUint64Array | Int8Array | Int16Array | Int32Array | BigInt64Array;

type Loop = (n: number, to: TypedArray, o: number, toStep: number, from: TypedArray, i: number, step: number) => void;

// One loop for each width, since a loop that has met more than four kinds of array runs ten times slower.
const copy8: Loop = (n, to, o, toStep, from, i, step) => {
  for (; n > 0; n--, o += toStep, i += step) to[o] = from[i];
};
const copy16: Loop = (n, to, o, toStep, from, i, step) => {
  for (; n > 0; n--, o += toStep, i += step) to[o] = from[i];
};
const copy32: Loop = (n, to, o, toStep, from, i, step) => {
  for (; n > 0; n--, o += toStep, i += step) to[o] = from[i];
};
const copy64: Loop = (n, to, o, toStep, from, i, step) => {
  for (; n > 0; n--, o += toStep, i += step) to[o] = from[i];
};
const widen: Loop = (n, to, o, toStep, from, i, step) => {
  for (; n > 0; n--, o += toStep, i += step) to[o] = BigInt(from[i]);
};
const convert: Loop = (n, to, o, toStep, from, i, step) => {
  for (; n > 0; n--, o += toStep, i += step) to[o] = Number(from[i]);
};

/** From this length the engine's own copy beats a loop. */
const BULK = 48;

/**
 * Copies n elements of `limbs` entries each from `from[i + t · step]` to `to[o + t · toStep]`.
 * The arrays may differ in type. The two runs must not overlap.
 */
export function copyElements(
  limbs: number,
  n: number,
  to: TypedArray,
  o: number,
  toStep: number,
  from: TypedArray,
  i: number,
  step: number,
): void {
  const width = to.BYTES_PER_ELEMENT;
  const fromWidth = from.BYTES_PER_ELEMENT;
  if ((width === 8) !== (fromWidth === 8)) {
    (width === 8 ? widen : convert)(n, to, o, toStep, from, i, step);
  } else if (toStep === 1 && step === 1 && n * limbs >= BULK) {
    (to as Uint8Array).set((from as Uint8Array).subarray(i * limbs, (i + n) * limbs), o * limbs);
  } else if (toStep === 1 && step === 0 && limbs === 1 && n >= BULK) {
    (to as Uint8Array).fill(from[i] as number, o, o + n);
  } else if (width === 8) {
    for (let k = 0; k < limbs; k++) copy64(n, to, o * limbs + k, toStep * limbs, from, i * limbs + k, step * limbs);
  } else {
    const loop = width !== fromWidth ? convert : width === 1 ? copy8 : width === 2 ? copy16 : copy32;
    loop(n, to, o, toStep, from, i, step);
  }
}
