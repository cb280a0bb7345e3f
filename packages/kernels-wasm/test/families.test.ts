import { GF, registerBackend, withBackend } from "@gf/core";
import { primes as primesUpTo } from "@gf/core/integers";
import { expect, test } from "vitest";
import { wasm } from "../src";
import { primes } from "./fields";

registerBackend(wasm());
const onWasm = (compute) => withBackend("wasm", compute);

test("every pair of elements of every prime field of bytes", () => {
  for (const p of primesUpTo(256)) {
    const F = GF(p);
    const all = F.elements();
    const oracles = { add: (x, y) => x + y, sub: (x, y) => x + p - y, mul: (x, y) => x * y };
    for (const [op, oracle] of Object.entries(oracles)) {
      const { data } = onWasm(() => all.repeat(p)[op](all.resize([p * p])));
      expect(
        data.findIndex((z, i) => z !== oracle(Math.floor(i / p), i % p) % p),
        `${op} in GF(${p})`,
      ).toBe(-1);
    }
  }
});

test.each(primes.filter((p) => p > 256))("products of GF(%d) whose quotient is nearly whole or half", (p) => {
  const F = GF(p);
  const a = F.random([4000], { low: 1, seed: 1 });
  const targets = [1, p - 1, ...[1, 2, 3, 4, 5, 6, 7].flatMap((i) => [0, 1].map((d) => Math.floor((i * p) / 8) + d))];
  const expected = F.array(targets).resize([4000]);
  const b = withBackend("js", () => expected.div(a));
  expect(onWasm(() => a.mul(b)).equals(expected)).toBe(true);
});

test.each(primes.slice(1))("matrix products of GF(%d) whose limbs are all as large as they can be", (p) => {
  const F = GF(p);
  const half = (p - 1) / 2;
  // Of the residues next to ±p/2, those whose low limbs of 8, 12 or twice 11 bits are extreme.
  const tails = [
    [1, 0],
    [2 ** 8, 2 ** 7],
    [2 ** 12, 2 ** 11],
    [2 ** 22, 2 ** 21 - 2 ** 10],
    [2 ** 22, 2 ** 21 + 2 ** 10],
  ];
  const magnitudes = tails.flatMap(([unit, tail]) =>
    [0, 1].map((d) => Math.floor((half - tail) / unit) * unit + tail - d),
  );
  const values = F.reduce(magnitudes.flatMap((x) => [x, -x]));
  const [size, k] = [values.size, 1025];
  const a = values.repeat(k).reshape([size, k]);
  const expected = withBackend("js", () => values.outer(values).times(k));
  expect(onWasm(() => a.matmul(a.T)).equals(expected)).toBe(true);
});

test.each([[2], [8], [256], [512], [65536], [243], [251], [65521], [65537], [4294967291]])(
  "values outside GF(%d) never trap",
  (q) => {
    for (const F of q < 2 ** 20 ? [GF(q), GF(q, { mode: "lookup" })] : [GF(q)]) {
      const a = F.ones([70, 70]);
      a.data.fill(-1);
      const results = onWasm(() => [a.mul(a), a.sub(a), a.mul(1), a.pow(77), a.matmul(a), a.select("0:2").matmul(a)]);
      expect(results.map((result) => result.size)).toEqual([4900, 4900, 4900, 4900, 4900, 140]);
      const b = F.random([70, 70], { seed: 2 });
      expect(onWasm(() => b.matmul(F.identity(70)).mul(1)).equals(b)).toBe(true);
    }
  },
);
