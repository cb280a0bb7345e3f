import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { FieldMismatchError, GF, GF2, LimitError, ParseError } from "@gf/core";
import { nextPrime } from "@gf/core/integers";
import { afterEach, describe, expect, test, vi } from "vitest";

const BN254 = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n;
const BLS12_381 = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n;

/** A prime p for which p - 1 has two factors of over 150 bits. */
function hardPrime() {
  const product = 2n * nextPrime(3n ** 100n) * nextPrime(5n ** 70n);
  let p = product + 1n;
  while (nextPrime(p - 1n) !== p) p += product;
  return p;
}

/** Makes each look at the clock find that an hour has passed, so that any search runs out of time. */
function hurryTheClock() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 3_600_000));
}

afterEach(() => vi.restoreAllMocks());

describe("properties", () => {
  test("of an extension field", () => {
    const F = GF(3, 5);
    expect(F).toMatchObject({ name: "GF(3^5)", characteristic: 3, degree: 5, order: 243, zero: 0, one: 1 });
    expect(F).toMatchObject({ irreduciblePoly: [1, 0, 0, 0, 2, 1], primitiveElement: 3, isPrimitivePoly: true });
    expect(F).toMatchObject({ isPrimeField: false, isExtensionField: true, mode: "lookup", repr: "int" });
    expect([F.modes, String(F), F.primeSubfield === GF(3)]).toEqual([["lookup", "calculate"], "GF(3^5)", true]);
    expect(F.properties).toContain("irreduciblePoly: x^5 + 2x + 1\n  isPrimitivePoly: true\n  primitiveElement: x");
  });

  test("of a prime field on bigints", () => {
    const F = GF(7n);
    expect(F).toMatchObject({ name: "GF(7)", characteristic: 7n, degree: 1, order: 7n, zero: 0n, one: 1n });
    expect(F).toMatchObject({ irreduciblePoly: [1n, 4n], primitiveElement: 3n, isPrimitivePoly: true });
    expect(F).toMatchObject({ isPrimeField: true, isExtensionField: false, mode: "calculate", normalElement: 1n });
    expect(F.primeSubfield).toBe(F);
    expect([GF2.irreduciblePoly, GF2.primitiveElement]).toEqual([[1, 1], 1]);
  });

  test.each([
    [128, "uint8 uint16 uint32 uint64 int8 int16 int32 int64"],
    [256, "uint8 uint16 uint32 uint64 int16 int32 int64"],
    [257, "uint16 uint32 uint64 int16 int32 int64"],
    [2 ** 32, "uint32 uint64 int64"],
    [2n ** 63n, "uint64 int64"],
    [2n ** 64n, "uint64"],
    [2n ** 64n + 13n, "bigint"],
  ])("the dtypes of order %s are %s", (order, dtypes) => {
    expect(GF(order).dtypes.join(" ")).toBe(dtypes);
  });

  test("cannot be changed", () => {
    const F = GF(256);
    expect(() => (F.order = 4)).toThrow(TypeError);
    expect(() => F.dtypes.pop()).toThrow(TypeError);
    F.irreduciblePoly.pop();
    expect(F.irreduciblePoly).toHaveLength(9);
  });
});

describe("options", () => {
  test("GF(256) is not the field of AES, and GF(343) not the integers modulo 343", () => {
    expect([GF(256).mul(0x80, 2), GF(256, { irreduciblePoly: 0x11b }).mul(0x80, 2)]).toEqual([0x1d, 0x1b]);
    expect([GF(343).add(6, 1), GF(343).mul(7, 49)]).toEqual([0, 52]);
  });

  test("every way to write a modulus gives the same field", () => {
    const AES = GF(2, 8, { irreduciblePoly: 0x11b });
    const list = [1, 0, 0, 0, 1, 1, 0, 1, 1];
    const forms = [0x11bn, "0x11B", "x^8 + x^4 + x^3 + x + 1", "1+z+z**3+z⁴+z^8", list, [0, ...list]];
    for (const irreduciblePoly of [...forms, Uint8Array.from(list), GF2.array(list), { coeffs: GF2.array(list) }]) {
      expect(GF(256, { irreduciblePoly })).toBe(AES);
    }
    expect([AES.primitiveElement, AES.isPrimitivePoly]).toEqual([3, false]);
    expect(GF(49, { irreduciblePoly: "x^2 - 3" }).irreduciblePoly).toEqual([1, 0, 4]);
  });

  test("a given primitive element is the base of logarithms and of roots of unity", () => {
    const F = GF(7, { primitiveElement: 5 });
    expect([F.log(5), F.primitiveRootOfUnity(3), F.element("α^2"), F.irreduciblePoly]).toEqual([1, 4, 4, [1, 2]]);
    expect(GF(16, { primitiveElement: "x^2" }).log(2)).toBe(8);
    expect(GF(7, { irreduciblePoly: "x - 2" }).isPrimitivePoly).toBe(false);
  });

  test("a field is cached by all of them", () => {
    expect(GF(256)).toBe(GF(2, 8));
    expect(GF(2)).toBe(GF2);
    expect(GF(256, { irreduciblePoly: 0x11d, mode: "auto" })).toBe(GF(256));
    const variants = [{ mode: "calculate" }, { repr: "poly" }, { variable: "z" }, { primitiveElement: 4 }];
    const siblings = [GF(256), GF(256n), ...variants.map((options) => GF(256, options))];
    expect(new Set(siblings).size).toBe(6);
    expect(siblings.every((F) => F.equals(GF(256)))).toBe(true);
    expect(GF(256).with({ repr: "poly" })).toBe(GF(256, { repr: "poly" }));
    expect(GF(256, { primitiveElement: 4, repr: "power" }).with({ mode: "calculate" })).toMatchObject({
      primitiveElement: 4,
      repr: "power",
      mode: "calculate",
    });
    expect(GF(256).repr).toBe("int");
  });

  test("equal fields mix, and others do not", () => {
    expect(
      GF(7n)
        .array([3])
        .add(GF(7, { primitiveElement: 5 }).array([5]))
        .toArray(),
    ).toEqual([1n]);
    const AES = GF(256, { irreduciblePoly: 0x11b });
    expect([AES, GF(257), 256, undefined].some((other) => GF(256).equals(other))).toBe(false);
    expect(() => GF(256).ones(1).add(AES.ones(1))).toThrow(FieldMismatchError);
  });

  test("a field that was not verified never stands in for one that must be", () => {
    for (const options of [{ irreduciblePoly: "x^4 + 1" }, { primitiveElement: 8 }]) {
      expect(GF(16, { ...options, verify: false }).order).toBe(16);
      expect(() => GF(16, options)).toThrow(RangeError);
    }
    expect(() => GF(16, { irreduciblePoly: "x^4 + 1", verify: false }).primitiveElement).toThrow(/reducible/);
  });
});

test.each([
  [[6], RangeError, /no field of order 6/],
  [[1], RangeError, /no field of order 1/],
  [[0], RangeError, /no field/],
  [[-8], RangeError, /no field/],
  [[6, 2], RangeError, /no field of order 6\^2/],
  [[4, 2], RangeError, /write GF\(2, 4\)/],
  [[2, 0], RangeError, /degree must be at least 1/],
  [[2.5], RangeError, /integer/],
  [[NaN], RangeError, /integer/],
  [["256"], TypeError, /integer/],
  [[], TypeError, /integer/],
  [[2 ** 61 - 1], RangeError, /bigint/],
  [[2, 33], RangeError, /GF\(2n, 33\)/],
  [[4294967311], RangeError, /GF\(4294967311n\)/],
  [[2n, 8193], LimitError, /2\^8192/],
  [[3n, 10 ** 15], LimitError, /2\^8192/],
  [[1n << 10_000_000n], LimitError, /2\^8192/],
  [[16, { irreduciblePoly: "x^4 + x^2 + x + 1" }], RangeError, /reducible/],
  [[2, 16, { irreduciblePoly: "x^16 + 1" }], RangeError, /reducible/],
  [[16, { irreduciblePoly: "x^3 + x + 1" }], RangeError, /degree 4/],
  [[16, { irreduciblePoly: "x^999999999999 + 1" }], RangeError, /degree of at most 4/],
  [[9, { irreduciblePoly: "2x^2 + 2" }], RangeError, /monic/],
  [[9, { irreduciblePoly: [1, 0, 4] }], RangeError, /coefficient 4/],
  [[9, { irreduciblePoly: "x^2 + 4" }], ParseError, /coefficient 4/],
  [[9, { irreduciblePoly: -10 }], RangeError, /negative/],
  [[9, { irreduciblePoly: GF(5).array([1, 0, 1]) }], FieldMismatchError, /GF\(3\)/],
  [[9, { irreduciblePoly: "x^2 +" }], ParseError, /expected a term/],
  [[7, { primitiveElement: 2 }], RangeError, /not primitive/],
  [[7, { primitiveElement: 0 }], RangeError, /not primitive/],
  [[7, { primitiveElement: 10 }], RangeError, /element of GF\(7\), got 10/],
  [[2, 21, { mode: "lookup" }], RangeError, /up to order 2\^20/],
  [[7, { mode: "jit" }], RangeError, /"auto", "lookup", "calculate"/],
  [[7, { repr: "hex" }], RangeError, /"int", "poly", "power"/],
  [[7, { variable: "x y" }], RangeError, /one letter/],
  [[7, { verify: 0 }], TypeError, /true or false/],
  [[7, { irreducible_poly: 3 }], TypeError, /irreduciblePoly, primitiveElement/],
  [[7, null], TypeError, /object/],
  [[7, { mode: "lookup" }, { repr: "poly" }], TypeError, /one object/],
])("GF refuses case %#, with the reason", (args, type, reason) => {
  expect(() => GF(...args)).toThrow(type);
  expect(() => GF(...args)).toThrow(reason);
});

describe("large fields", () => {
  test("are built, compared and stored without factoring q - 1", () => {
    const orders = [2400610585866217n, BN254, BLS12_381, hardPrime()];
    hurryTheClock();
    for (const F of orders.map((q) => GF(q))) {
      expect(F.mul(F.inv(12345), 12345)).toBe(1n);
      expect(F.equals(F.with({ repr: "poly" }))).toBe(true);
      expect(F.toJSON().degree).toBe(1);
    }
  });

  test("have the expected defaults", () => {
    expect([BN254, BLS12_381, 2n ** 255n - 19n].map((p) => GF(p).primitiveElement)).toEqual([5n, 7n, 2n]);
    expect(GF(2n, 128).mul(1n << 127n, 2)).toBe(0x87n);
    expect(GF(2n ** 61n - 1n, 2).irreduciblePoly).toEqual([1n, 0n, 1n]);
  });

  test("know the root of a Conway polynomial as primitive without factoring", () => {
    hurryTheClock();
    expect(GF(3n, 263)).toMatchObject({ primitiveElement: 3n, isPrimitivePoly: true });
    expect(GF(7n, 251, { primitiveElement: "x" }).element("α")).toBe(7n);
  });

  test("name the cure where factoring or proving takes too long", () => {
    const p = hardPrime();
    const F = GF(p);
    expect(() => F.findPrimitiveElement({ timeLimitMs: 10 })).toThrow(LimitError);
    hurryTheClock();
    expect(() => F.primitiveElement).toThrow(/primitiveElement.*findPrimitiveElement\({ timeLimitMs }\)/);
    expect(() => F.multiplicativeOrder(2)).toThrow(/factors of q - 1.*timeLimitMs/);
    expect(GF(p, { primitiveElement: 3, verify: false }).primitiveElement).toBe(3n);
    expect(F.pow(F.sqrt(F.mul(p / 3n, p / 3n)), 2)).toBe(F.pow(p / 3n, 2));
    expect(F.primitiveRootsOfUnity(2).toArray()).toEqual([p - 1n]);
    expect(() => GF(3n, 1000)).toThrow(/irreduciblePoly option/);
    expect(() => GF(2n, 127, { irreduciblePoly: "x^127 + x^63 + 1" })).toThrow(/verify: false/);
  });
});

test("a loop over 10,000 fields does not keep growing", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  let p = 1000;
  const usedAfter = (count) => {
    for (let i = 0; i < count; i++) {
      const F = GF((p = nextPrime(p)));
      const a = F.array([2, 3]);
      F.log(F.sqrt(a.div(a).dot([1, 3])));
    }
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = usedAfter(2000);
  expect(usedAfter(8000) - before).toBeLessThan(2_000_000);
  expect(GF(2)).toBe(GF2);
});
