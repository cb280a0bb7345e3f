import { explain, GF, ShapeError, withBackend } from "@gf/core";
import { expect, test } from "vitest";
import { intt, ntt, nttModulus, Poly } from "../src";
import { CACHED_TABLE_BYTES } from "../src/limits";
import { createRing } from "../src/ring";
import { blankArray, flatOf } from "../src/ring/arrays";
import { table } from "../src/ring/tables";
import { transform } from "../src/transform/mixed-radix";
import { evaluate } from "./naive";
import { BABY_BEAR, GOLDILOCKS, TUNINGS } from "./setup";

/** X[k] by the definition. */
const term = (F, row, point) => evaluate(F, row.toReversed(), point);

const CASES = [
  [GF(2), [1]],
  [GF(9), [2, 4, 8]],
  [GF(256), [3, 15, 17, 255]],
  [GF(128), [127]],
  [GF(2, 13), [8191]],
  [GF(2, 16), [257, 771, 65535]],
  [GF(193), [32, 64, 192]],
  [GF(7681), [128, 512, 7680]],
  [BABY_BEAR, [1, 2, 16, 32, 64, 3 << 10, 1 << 16]],
  [GF(3221225473), [256]],
  [GOLDILOCKS, [8, 512, 3 * 257]],
  [GF(0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n), [4, 128]],
  [GF(12289, 2), [64]],
];

test.each(CASES.flatMap(([F, sizes]) => sizes.map((size) => [F.name, size, F])))(
  "the transform over %s of size %i follows the definition, row by row, on every backend",
  (_, size, F) => {
    const a = F.random([size > 5000 ? 1 : 3, size], { seed: size });
    const values = withBackend("wasm", () => ntt(a));
    const [root, row] = [F.primitiveRootOfUnity(size), a.select(-1).toArray()];
    for (const k of size <= 64 ? Array(size).keys() : [0, 1, 37, size >> 1, size - 1]) {
      expect(values.get(-1, k)).toBe(term(F, row, F.pow(root, k)));
    }
    expect(withBackend("js", () => ntt(a.select(0))).equals(values.select(0))).toBe(true);
    expect(intt(values).equals(a)).toBe(true);
    expect(intt(values, { scaled: false }).equals(a.times(size))).toBe(true);
  },
);

test("splitting past the largest kernel and Bluestein's product give the same values", () => {
  for (const [F, size] of [
    [BABY_BEAR, 1024],
    [BABY_BEAR, 480],
    [GF(67), 66],
    [GF(256), 255],
  ]) {
    const a = F.random([2, size], { seed: 1 });
    const [result, out] = blankArray(F, a.shape);
    transform(createRing(F, TUNINGS.blocks).elements, out, flatOf(a), size, F.primitiveRootOfUnity(size));
    expect(result.equals(ntt(a))).toBe(true);
  }
});

test("a negacyclic transform multiplies modulo x^n + 1, with Dilithium's root", () => {
  const F = GF(8380417);
  const options = { negacyclic: true, root: 1753 };
  const [a, b] = [1, 2].map((seed) => F.random(256, { seed }));
  const [f, g] = [a, b].map((x) => Poly.from(F, x, { order: "asc" }));
  expect(ntt(a, options).get(5)).toBe(term(F, a.toArray(), F.pow(1753, 11)));
  const product = intt(ntt(a, options).mul(ntt(b, options)), options);
  expect(product.equals(f.mul(g).mod("x^256 + 1").coefficients({ size: 256, order: "asc" }))).toBe(true);
  expect(a.equals(F.random(256, { seed: 1 }))).toBe(true);
});

test("size pads each row, and views, other dtypes and empty batches work", () => {
  const F = GF(17);
  expect(
    ntt(
      F.array([
        [1, 2],
        [3, 4],
      ]),
      { size: 4 },
    ).equals(
      ntt(
        F.array([
          [1, 2, 0, 0],
          [3, 4, 0, 0],
        ]),
      ),
    ),
  ).toBe(true);
  const a = F.random([4, 8], { seed: 1, dtype: "int32" });
  expect(ntt(a.T).equals(ntt(F.array(a.T.toArray())))).toBe(true);
  expect([ntt(F.zeros([0, 8])).shape, ntt(F.zeros(0), { size: 2 }).toArray()]).toEqual([
    [0, 8],
    [0, 0],
  ]);
});

test("a root whose order is not exactly the size is refused, as is a size that the field lacks", () => {
  const a = GF(17).ones(8);
  for (const root of [0, 1, 4, 3]) expect(() => ntt(a, { root })).toThrow(/order exactly 8/);
  expect(() => ntt(a, { root: 2, negacyclic: true })).toThrow(/order exactly 16/);
  expect(() => ntt(a, { size: 12 })).toThrow(/does not divide 16/);
  expect(() => ntt(a, { size: 4 })).toThrow(/at least 8/);
  expect(() => ntt(a, { scaled: true })).toThrow(/no option "scaled"/);
  expect(() => ntt(GF(17).array(1))).toThrow(ShapeError);
  expect(() => ntt([1, 2])).toThrow(/takes a field array/);
});

test("tables are kept between calls, but only up to a bound", () => {
  const ring = createRing(BABY_BEAR).elements;
  const built = [];
  const ask = (name) => table(ring, name, () => (built.push(name), ring.zeros(CACHED_TABLE_BYTES / 10)));
  for (const name of "aabca") ask(name);
  expect(built.join("")).toBe("abca");
});

test("nttModulus is the least fitting prime above the bound", () => {
  expect([nttModulus(256), nttModulus(256, 257), nttModulus(4, 4), nttModulus(1, 7)]).toEqual([257, 769, 5, 11]);
  expect(nttModulus(2 ** 32, 2n ** 64n - 2n ** 32n)).toBe(GOLDILOCKS.order);
  expect(() => nttModulus(2, 2 ** 53 - 100)).toThrow(/bigint/);
});

test("explain names the transform's backend", () => {
  expect(explain(BABY_BEAR, "ntt").backend).toBe("wasm");
  expect(explain(GF(256), "ntt").algorithm).toMatch(/odd sizes/);
});
