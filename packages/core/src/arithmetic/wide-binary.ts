import { WideArithmetic } from "./arithmetic";
import { fromDigits } from "./digits";
import { bitLength } from "../integers/bits";

/** The carry-less products of x with each polynomial of `bits` bits. */
function multiples(x: bigint, bits: number): bigint[] {
  const table = [0n, x];
  for (let v = 2; v < 1 << bits; v++) table.push(v & 1 ? table[v - 1] ^ x : table[v >> 1] << 1n);
  return table;
}

/** GF(2^m) for m > 32. */
export class WideBinaryArithmetic extends WideArithmetic {
  readonly algorithm = "windowed carry-less products of bigints";
  readonly #degree = BigInt(this.spec.degree);
  readonly #modulus = fromDigits(this.spec.modulus, 2n);
  #cancellers: bigint[] | undefined;

  add(a: bigint, b: bigint): bigint {
    return a ^ b;
  }

  sub(a: bigint, b: bigint): bigint {
    return a ^ b;
  }

  /** Entry v is the multiple of the modulus that has v above bit m. */
  #tabulateCancellers(): bigint[] {
    const table = new Array<bigint>(256).fill(0n);
    for (const multiple of multiples(this.#modulus, 8)) table[Number(multiple >> this.#degree)] = multiple;
    return table;
  }

  mul(a: bigint, b: bigint): bigint {
    const cancellers = (this.#cancellers ??= this.#tabulateCancellers());
    const table = multiples(a, 4);
    const hex = b.toString(16);
    let r = 0n;
    for (let i = 0; i < hex.length; i++) {
      const code = hex.charCodeAt(i);
      r = (r << 4n) ^ table[code > 57 ? code - 87 : code - 48];
      // Each digit adds at most 4 bits above bit m, so every second one needs a reduction.
      if ((hex.length - i) & 1) r ^= cancellers[Number(r >> this.#degree) & 255];
    }
    return r;
  }

  protected override invUnit(a: bigint): bigint {
    let [u, v, g, h] = [a, this.#modulus, 1n, 0n];
    let [uBits, vBits] = [bitLength(u), this.spec.degree + 1];
    while (uBits > 1) {
      if (uBits < vBits) [u, v, g, h, uBits, vBits] = [v, u, h, g, vBits, uBits];
      const shift = BigInt(uBits - vBits);
      u ^= v << shift;
      g ^= h << shift;
      while (uBits > 0 && u >> BigInt(uBits - 1) === 0n) uBits--;
    }
    return g;
  }
}
