import type { Request } from "./design";

/** The roots of a BCH code's generator polynomial, as exponents of α, and its designed distance. */
export interface Zeros {
  readonly zeros: number[];
  readonly distance: number;
}

/** Takes the cyclotomic cosets of c, c + 1, ... modulo n until they give the distance d, or else the dimension k. */
export function zerosFor({ n, k, d, c }: Pick<Request<unknown>, "n" | "k" | "d" | "c">, order: bigint): Zeros {
  const q = Number(order % BigInt(n));
  const degree = n - (k ?? 0);
  const taken = new Uint8Array(n);
  const zeros: number[] = [];
  let [distance, before] = [1, 0];
  for (let next = c % n; d ? distance < d : zeros.length < degree || taken[next]; next = (next + 1) % n, distance++) {
    if (!taken[next]) before = zeros.length;
    // Both factors are below 2^24, so the product is exact.
    for (let e = next; !taken[e]; e = (e * q) % n) {
      taken[e] = 1;
      zeros.push(e);
    }
    if (zeros.length === n) break;
  }
  const reached = n - zeros.length;
  if (k === undefined ? reached > 0 : reached === k) return { zeros, distance };
  const codes = `of length ${n} with c = ${c}`;
  if (d) throw new RangeError(`the BCH code ${codes} and d = ${d} has dimension ${reached}, not ${k ?? "at least 1"}`);
  const nearest = reached > 0 ? `are ${reached} and ${n - before}` : `is ${n - before}`;
  throw new RangeError(`no BCH code ${codes} has dimension ${n - degree}; the nearest ${nearest}`);
}
