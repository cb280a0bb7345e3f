import { describe, expect, it } from "vitest";
import { wasm } from "../../src";
import { anyOdd, operands, polynomials, residues } from "./rings";

const { kernels } = wasm();

const INPUTS = [0, 1].map((index) => ({ op: "input", index }));
const binary = (op, second = "vector") => ({ inputs: ["vector", second], steps: [...INPUTS, { op, a: 0, b: 1 }] });
const span = (R, values) => ({ data: R.pack(values), offset: 0 });

function run(R, program, ...inputs) {
  const out = span(R, inputs[0]);
  const spans = inputs.map((values) => span(R, values));
  kernels.elementwise(R.spec, program).run(inputs[0].length, out, spans);
  return R.unpack(out.data);
}

function dot(R, length, a, b) {
  const out = span(R, [1n]);
  kernels.reduce(R.spec, "dot").run(length, out, [a, b]);
  return R.unpack(out.data)[0];
}

function checkProducts(R, count = 60) {
  const [a, b] = operands(R, count);
  const products = a.map((x, i) => R.mul(x, b[i]));
  expect(run(R, binary("mul"), a, b), R.name).toEqual(products);
  return { a, b, products };
}

function checkAll(R, count) {
  const { a, b, products } = checkProducts(R, count);
  for (const op of ["add", "sub"]) {
    expect(run(R, binary(op), a, b), `${op} in ${R.name}`).toEqual(a.map((x, i) => R[op](x, b[i])));
  }
  for (const s of [R.order - 1n, ...b.slice(-2)]) {
    const some = a.filter((_, i) => i % 5 === 0);
    expect(run(R, binary("mul", "scalar"), some, [s]), R.name).toEqual(some.map((x) => R.mul(x, s)));
  }
  expect(dot(R, a.length, span(R, a), span(R, b)), R.name).toBe(products.reduce(R.add));
}

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** The least, the greatest and some other odd number of this many bits. */
const oddOf = (bits) => [(1n << BigInt(bits - 1)) + 1n, (1n << BigInt(bits)) - 1n, anyOdd(bits)];

describe("binary polynomials", () => {
  const moduli = (m) => [0x87n, 2n ** BigInt(m) - 1n, 2n ** BigInt(m - 1) + 1n, undefined];

  it.each([17, 31, 32, 33, 63, 64, 65, 96, 97, 128, 129])("of degree %i, modulo sparse and dense ones", (m) => {
    for (const tail of moduli(m)) checkAll(polynomials(2, m, tail));
  });

  it("multiply on both sides of every word count", () => {
    for (const words of [...range(5, 19), 32, 63]) {
      checkProducts(polynomials(2, 32 * words), 8);
      checkProducts(polynomials(2, 32 * words + 1, 0x425n), 8);
    }
    checkProducts(polynomials(2, 2048), 8);
  });
});

describe("integers of one word", () => {
  it("multiply at every length", () => {
    for (const bits of range(33, 64)) for (const n of oddOf(bits)) checkProducts(residues(n), 400);
  });

  it.each([33, 44, 45, 50, 51, 61, 63, 64])("of %i bits", (bits) => {
    for (const n of oddOf(bits)) checkAll(residues(n), 400);
  });

  it("multiply where the quotient by the reciprocal falls short", () => {
    const [n, a, b] = [0x80000000ae4ecf4bn, 0x80000000ae4ecf22n, 0x7f96b2a5d5fba694n];
    expect(run(residues(n), binary("mul"), [a], [b])).toEqual([(a * b) % n]);
  });

  it("modulo the Goldilocks prime", () => {
    checkAll(residues(2n ** 64n - 2n ** 32n + 1n), 5000);
  });
});

describe("integers in limbs", () => {
  it("multiply on both sides of every limb count", () => {
    for (const limbs of [...range(3, 19), 32]) {
      for (const bits of [29 * limbs, 29 * limbs + 1]) for (const n of oddOf(bits)) checkProducts(residues(n));
    }
  });

  it("multiply wherever the top bit lies in a limb", () => {
    for (const bits of range(65, 94)) checkProducts(residues(anyOdd(bits)), 300);
  });

  it.each([65, 86, 87, 88, 128, 129, 255, 256, 261, 262, 521, 522])("of %i bits", (bits) => {
    for (const n of oddOf(bits)) checkAll(residues(n));
  });

  it("of the most bits", () => {
    checkAll(residues(anyOdd(1392)));
  });
});

describe("polynomials over odd primes", () => {
  // By rows: each item size; both sides of one group of digits and of Karatsuba's cutoff; the largest primes that fit
  // a lane and the next; coefficients on both sides of one, two and three limbs.
  // prettier-ignore
  const shapes = [
    [3, 2], [3, 5], [3, 6], [251, 2], [257, 2], [7, 11], [7, 12],
    [3, 16], [3, 17], [3, 19], [3, 20], [3, 21], [3, 40], [3, 41], [1289, 3], [1291, 3],
    [18919, 2], [18947, 2], [8461, 10], [8467, 10], [65521, 2], [65537, 2],
    [2013265921, 4], [4294967291, 5], [2n ** 32n + 15n, 2], [2n ** 61n - 1n, 2], [2n ** 64n - 59n, 3], [2n ** 64n + 13n, 2],
    [2n ** 255n - 19n, 2],
  ];

  it.each(shapes)("%i to the power %i", (p, m) => {
    // A tail of ones gives x^m the largest coefficients.
    checkAll(polynomials(p, m, (BigInt(p) ** BigInt(m) - 1n) / (BigInt(p) - 1n)), 30);
    checkProducts(polynomials(p, m), 30);
  });

  it("of the highest degrees", () => {
    checkProducts(polynomials(3, 128, 3n ** 6n + 2n), 4);
    checkProducts(polynomials(4294967291, 48, 4294967292), 4);
  });
});

describe("long sums and extreme operands", () => {
  const rings = [
    ...[32, 64, 128, 163].map((m) => polynomials(2, m)),
    ...[44, 64, 87, 256, 522].map((bits) => residues(2n ** BigInt(bits) - 1n)),
    ...[3, 251, 10909, 4294967291, 2n ** 64n - 59n].map((p) => polynomials(p, 3)),
  ].map((R) => [R.name.slice(0, 40), R]);

  /** x + x + ... */
  const times = (R, x, count) => (count === 0 ? 0n : R.add(times(R, R.add(x, x), count >> 1), count & 1 ? x : 0n));
  const filled = (R, length, x) => {
    const one = R.pack([x]);
    return new one.constructor(length * one.length).map((_, i) => one[i % one.length]);
  };

  it.each(rings)("%s in a dot product of length 100,000", (_, R) => {
    const top = R.order - 1n;
    const a = { data: filled(R, 100_000, top), offset: 0 };
    expect(dot(R, 100_000, a, a)).toBe(times(R, R.mul(top, top), 100_000));
  });

  it.each(rings)("%s in a matrix product", (_, R) => {
    const [m, k, n, top] = [17, 1031, 9, R.order - 1n];
    const matrix = (rows, columns) => ({
      data: filled(R, rows * columns, top),
      offset: 0,
      rowStride: columns,
      columnStride: 1,
    });
    const c = matrix(m, n);
    kernels.matmul(R.spec).run(m, k, n, matrix(m, k), matrix(k, n), c, "sub");
    expect(R.unpack(c.data)).toEqual(Array(m * n).fill(R.sub(top, times(R, R.mul(top, top), k))));
  });

  it.each(rings)("%s in a matrix product of several panels, by Freivalds' test", (_, R) => {
    const [m, k, n] = [17, 256, 301];
    const pool = operands(R, 12)[0].slice(-13);
    const entries = (length, seed) => Array.from({ length }, (_, i) => (i * i + seed * (i >> 3)) % pool.length);
    const [a, b, v] = [entries(m * k, 1), entries(k * n, 2), entries(n, 3)];
    const packed = pool.map((x) => R.pack([x]));
    const matrix = (picks, columns) => {
      const data = filled(R, picks.length, 0n);
      picks.forEach((pick, i) => data.set(packed[pick], i * packed[0].length));
      return { data, offset: 0, rowStride: columns, columnStride: 1 };
    };
    const c = matrix(entries(m * n, 4), n);
    kernels.matmul(R.spec).run(m, k, n, matrix(a, k), matrix(b, n), c, "set");
    // Dot products are checked above.
    const apply = ({ data }, rows, columns, vector) =>
      range(0, rows - 1).map((i) => dot(R, columns, { data, offset: i * columns }, vector));
    const vector = matrix(v, 1);
    expect(apply(c, m, n, vector)).toEqual(apply(matrix(a, k), m, k, span(R, apply(matrix(b, n), k, n, vector))));
  });

  it.each(rings)("%s, given bits that are no element, does not trap", (_, R) => {
    const junk = { data: filled(R, 9, 256n ** BigInt(R.spec.itemsize) - 1n), offset: 0 };
    expect(() => kernels.elementwise(R.spec, binary("mul")).run(9, junk, [junk, junk])).not.toThrow();
  });
});

it("leaves to other backends the fields whose code would be too long", () => {
  for (const R of [polynomials(2, 2049), residues(anyOdd(1393)), polynomials(3, 129), polynomials(4294967291, 49)]) {
    expect(kernels.matmul(R.spec)).toHaveProperty("declined");
  }
});

it("compiles the longest program that it accepts", () => {
  /** b - a·b - a·b - ... */
  const program = (terms) => ({
    inputs: ["vector", "vector"],
    steps: [
      ...INPUTS,
      ...range(1, terms).flatMap((i) => [
        { op: "mul", a: 0, b: 1 },
        { op: "sub", a: 2 * i - 1, b: 2 * i },
      ]),
    ],
  });
  for (const R of [residues(anyOdd(64)), residues(anyOdd(255)), residues(anyOdd(1392)), polynomials(2, 2048)]) {
    const terms = range(1, 256).findLast((n) => "run" in kernels.elementwise(R.spec, program(n)));
    const [a, b] = operands(R, 1).map((list) => list.at(-1));
    expect(run(R, program(terms), [a], [b])).toEqual([Array(terms).fill(R.mul(a, b)).reduce(R.sub, b)]);
  }
});
