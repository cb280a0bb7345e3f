import { expect, test } from "vitest";
import { GF } from "../../src";
import { big, labelled, naiveField } from "../field/naive-field";

const fields = [
  ...[33, 63, 64, 65, 96, 97, 163].map((m) => GF(2n, m)),
  // All ones is irreducible in these degrees.
  ...[36, 100].map((m) => GF(2n, m, { irreduciblePoly: 2n ** BigInt(m + 1) - 1n })),
  GF(2n, 128, { irreduciblePoly: "x^128 + x^7 + x^2 + x + 1" }),
  ...[2n ** 32n + 15n, 2n ** 64n - 59n, 2n ** 64n + 13n, 2n ** 256n - 189n, 2n ** 521n - 1n].map((p) => GF(p)),
  // Both sides of one and of two groups of digits, and of the largest prime whose coefficients are doubles.
  ...[20, 21, 32, 33, 64, 65].map((m) => GF(3n, m)),
  ...[65521n, 1048573n, 1048583n].flatMap((p) => [GF(p, 2), GF(p, 7)]),
];

test.each(labelled(fields))("%s computes on scalars and on runs as its definition says", (_, F) => {
  const { q, add, sub, mul } = naiveField(F);
  const extremes = [0n, 1n, q / 2n, q - 1n];
  const xs = [...extremes.flatMap((x) => extremes.map(() => x)), ...F.random([8], { seed: 1 }).values()];
  const ys = [...extremes.flatMap(() => extremes), ...F.random([8], { seed: 2 }).values()];
  // Views that start within their memory.
  const [a, b] = [xs, ys].map((values) => F.array([1n, ...values]).select("1:"));
  for (const [name, naive] of Object.entries({ add, sub, mul })) {
    const expected = xs.map((x, i) => naive(x, ys[i]));
    expect(xs.map((x, i) => F[name](x, ys[i]))).toEqual(expected);
    expect(big(a[name](b).values())).toEqual(expected);
    const overwritten = b.copy();
    expect(big(a[name](overwritten, { out: overwritten }).values())).toEqual(expected);
  }
  const [c, d] = ys.slice(-2);
  expect(big(a.mul(c).values())).toEqual(xs.map((x) => mul(x, c)));
  const combination = F.array([c, d]).matmul(F.array([xs, ys]));
  expect(big(combination.values())).toEqual(xs.map((x, i) => add(mul(c, x), mul(d, ys[i]))));
  for (const x of [1n, 2n, q / 2n, q - 1n, c, d]) expect(mul(F.inv(x), x)).toBe(1n);
});
