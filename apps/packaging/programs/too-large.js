// Asks every package for far too much, and prints what each call did and the most memory that the process held.
import { ErasureCode, HammingCode, ReedMullerCode, ReedSolomon } from "@gf/codes";
import { fromJSON, GF, GF2, parseArray } from "@gf/core";
import { primes, totatives } from "@gf/core/integers";
import { BitMatrix, kron } from "@gf/linalg";
import { ntt, Poly } from "@gf/poly";

const [BYTE, PRIME, HUGE] = [GF(256), GF(2013265921), GF(2n, 128)];
const deep = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);

const calls = {
  "a 10^6 × 10^6 array": () => BYTE.zeros([1e6, 1e6]),
  "a 10^6 × 10^6 broadcast": () => BYTE.ones([1e6, 1]).add(BYTE.ones(1e6)),
  "a 10^6 × 10^6 bit matrix": () => BitMatrix.random(1e6, 1e6),
  "a 10^6 × 10^6 Kronecker product": () => kron(BYTE.identity(1000), BYTE.identity(1000)),
  "all elements of a huge field": () => HUGE.elements(),
  "all primitive elements of a huge field": () => HUGE.primitiveElements(),
  "a field of degree 10^9": () => GF(2n, 1e9),
  "a stored field of degree 10^9": () => fromJSON({ ...BYTE.toJSON(), degree: 1e9 }),
  "a dense polynomial of degree 10^9": () => Poly.random(BYTE, 1e9),
  "the coefficients of degree 10^9": () => Poly.from(GF2, "x^1000000000 + x + 1").coeffs,
  "the factors of degree 10^9": () => Poly.from(GF2, "x^1000000000 + x + 1").factors(),
  "a huge power of a polynomial": () => Poly.from(PRIME, "x + 1").pow(10n ** 12n),
  "a transform of size 2^32": () => ntt(GF(2n ** 64n - 2n ** 32n + 1n).ones(1), { size: 2 ** 32 }),
  "deeply nested arrays": () => BYTE.array(deep(1e5)),
  "deeply nested text": () => parseArray(BYTE, "[".repeat(1e5)),
  "the primes to 10^15": () => primes(1e15),
  "the totatives of 10^15": () => totatives(1e15),
  "a Hamming code of length 2^40": () => new HammingCode(GF2, 40),
  "a Reed-Muller code of length 2^40": () => new ReedMullerCode(20, 40),
  "all words of a Reed-Solomon code": () => new ReedSolomon(255, 223).codewords(),
  "10^6 shards": () => new ErasureCode(1e6, 4),
};

const outcomes = Object.entries(calls).map(([name, call]) => {
  try {
    call();
    return [name, "a result"];
  } catch (error) {
    return [name, error.name];
  }
});
console.log(JSON.stringify({ outcomes, megabytes: process.resourceUsage().maxRSS / 1000 }));
