import type { FieldSpec } from "../backend/operands";
import { WordArithmetic, type Words } from "./arithmetic";
import { fromDigits } from "./digits";
import { bytesFrom, packedLength, xorBytes } from "./packed";

/** The carry-less product of two 16-bit words. With every third bit kept, a column sums to at most 6 and never spills. */
function carryless16(a: number, b: number): number {
  const a0 = a & 0x9249;
  const a1 = a & 0x2492;
  const a2 = a & 0x4924;
  const b0 = b & 0x9249;
  const b1 = b & 0x2492;
  const b2 = b & 0x4924;
  return (
    ((Math.imul(a0, b0) ^ Math.imul(a1, b2) ^ Math.imul(a2, b1)) & 0x49249249) |
    ((Math.imul(a0, b1) ^ Math.imul(a1, b0) ^ Math.imul(a2, b2)) & 0x12492492) |
    ((Math.imul(a0, b2) ^ Math.imul(a1, b1) ^ Math.imul(a2, b0)) & 0x24924924)
  );
}

/** Characteristic 2, where a sum is an exclusive or. */
abstract class XorArithmetic extends WordArithmetic {
  add(a: number, b: number): number {
    return (a ^ b) >>> 0;
  }

  sub(a: number, b: number): number {
    return (a ^ b) >>> 0;
  }

  override addRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    let t = packedLength(n, out);
    if (t > 0) xorBytes(t * out.BYTES_PER_ELEMENT, bytesFrom(out, o), bytesFrom(a, i), bytesFrom(b, j));
    for (; t < n; t++) out[o + t] = a[i + t] ^ b[j + t];
  }

  override subRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    this.addRun(n, out, o, a, i, b, j);
  }
}

/** GF(2). */
export class BitArithmetic extends XorArithmetic {
  readonly algorithm = "bitwise operations";

  mul(a: number, b: number): number {
    return a & b;
  }

  override mulRun(n: number, out: Words, o: number, a: Words, i: number, b: Words, j: number): void {
    for (let t = 0; t < n; t++) out[o + t] = a[i + t] & b[j + t];
  }

  override scaleRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    for (let t = 0; t < n; t++) out[o + t] = a[i + t] & c;
  }

  override axpyRun(n: number, out: Words, o: number, a: Words, i: number, c: number): void {
    if (c !== 0) this.addRun(n, out, o, out, o, a, i);
  }

  override dotRun(n: number, a: Words, i: number, b: Words, j: number, step: number): number {
    let sum = 0;
    for (let t = 0; t < n; t++) sum ^= a[i + t] & b[j + t * step];
    return sum;
  }
}

/** GF(2^m) for 2 ≤ m ≤ 32. */
export class BinaryArithmetic extends XorArithmetic {
  readonly algorithm = "carry-less products, reduced a byte at a time";
  readonly #degree = this.spec.degree;
  readonly #mask = -1 >>> (32 - this.spec.degree);
  /** Entry 256 k + v is v · x^(m + 8k), reduced. */
  readonly #folds: Int32Array;

  constructor(spec: FieldSpec) {
    super(spec);
    const modulus = Number(BigInt.asIntN(32, fromDigits(spec.modulus, 2n)));
    this.#folds = new Int32Array(256 * Math.ceil(spec.degree / 8));
    let power = modulus & this.#mask;
    for (let first = 0; first < this.#folds.length; first += 256) {
      for (let bit = 1; bit < 256; bit *= 2) {
        for (let v = 0; v < bit; v++) this.#folds[first + bit + v] = this.#folds[first + v] ^ power;
        power = (power << 1) ^ (-(power >>> (spec.degree - 1)) & modulus);
      }
    }
  }

  mul(a: number, b: number): number {
    const m = this.#degree;
    let low = carryless16(a, b);
    let top = low >>> m;
    if (m > 16) {
      const high = carryless16(a >>> 16, b >>> 16);
      const middle = carryless16(a ^ (a >>> 16), b ^ (b >>> 16)) ^ low ^ high;
      low ^= middle << 16;
      top = ((high ^ (middle >>> 16)) << (32 - m)) | ((low >>> 1) >>> (m - 1));
    }
    let r = low & this.#mask;
    for (let shift = 0; shift < m; shift += 8) r ^= this.#folds[32 * shift + ((top >>> shift) & 255)];
    return r >>> 0;
  }
}
