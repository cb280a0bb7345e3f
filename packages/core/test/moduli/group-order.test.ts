import { describe, expect, it } from "vitest";
import { LimitError } from "../../src/errors";
import { isPrime } from "../../src/integers";
import { knownPrimes } from "../../src/integers/factor/known";
import { factorGroupOrder } from "../../src/moduli/group-order";
import { Budget } from "../../src/toolkit/budget";
import { range } from "../integers/naive";

const CURVE_FIELDS = {
  "BN254, base": 0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47n,
  "BN254, scalar": 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n,
  "BLS12-381, base":
    0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaabn,
  "BLS12-381, scalar": 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n,
  "secp256k1, base": 2n ** 256n - 2n ** 32n - 977n,
  "secp256k1, scalar": 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n,
  "P-256, base": 2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n,
  "P-256, scalar": 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n,
  "P-521, base": 2n ** 521n - 1n,
  "Curve25519, base": 2n ** 255n - 19n,
  "Curve25519, scalar": 2n ** 252n + 27742317777372353535851937790883648493n,
};
const BINARY_DEGREES = [...range(1, 257), 283, 320, 384, 409, 448, 512, 521, 571, 576, 640, 768, 1024, 2048];

/** A budget of work and not of time: a search for one large factor would use it up. */
function shortBudget() {
  let checks = 0;
  return {
    check() {
      if (++checks > 5000) throw new Error("a factor had to be searched for");
    },
  };
}

function expectFactored(p, m) {
  const found = factorGroupOrder(p, m, shortBudget());
  expect(found.reduce((n, f) => n * f.factor ** BigInt(f.multiplicity), 1n)).toBe(p ** BigInt(m) - 1n);
  expect(found.every(({ factor }, i) => isPrime(factor) && (i === 0 || found[i - 1].factor < factor))).toBe(true);
}

describe("the order of the multiplicative group", () => {
  it.each(Object.entries(CURVE_FIELDS))("is factored without a search for %s", (_, p) => {
    expect(isPrime(p)).toBe(true);
    expectFactored(p, 1);
  });

  it("is factored without a search for the common binary fields", () => {
    for (const m of BINARY_DEGREES) expectFactored(2n, m);
  });

  it("uses every shipped prime", () => {
    const orders = [...Object.values(CURVE_FIELDS), ...BINARY_DEGREES.map((m) => 2n ** BigInt(m))].map((q) => q - 1n);
    expect(knownPrimes().filter((p) => !isPrime(p) || orders.every((order) => order % p))).toEqual([]);
  });

  it("remembers nothing of a search that was stopped", () => {
    expect(() => factorGroupOrder(109987n, 4, new Budget("test", { onProgress: () => false }))).toThrow(LimitError);
    expectFactored(109987n, 4);
  });
});
