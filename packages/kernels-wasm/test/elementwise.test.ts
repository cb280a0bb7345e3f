import { DivisionByZeroError, fuse, GF, registerBackend, withBackend } from "@gf/core";
import { describe, expect, it, vi } from "vitest";
import { wasm } from "../src";
import { MAX_PROGRAM_STEPS } from "../src/limits";
import { fields } from "./fields";

const { kernels } = wasm();

/** A program from its inputs ("v" or "s" each) and the steps after them, such as `["mul", 0, 1]`. */
function program(kinds, ...steps) {
  return {
    inputs: [...kinds].map((kind) => (kind === "v" ? "vector" : "scalar")),
    steps: [
      ...[...kinds].map((_, index) => ({ op: "input", index })),
      ...steps.map(([op, a, b]) =>
        op === "constant"
          ? { op, value: a }
          : op === "pow"
            ? { op, a, exponent: b }
            : b === undefined
              ? { op, a }
              : { op, a, b },
      ),
    ],
  };
}

function run(F, code, length, inputs) {
  const out = F.pack(Array(length + 2).fill(1n));
  const spans = inputs.map((values) => ({ data: F.pack([0n, ...values]), offset: 1 }));
  kernels.elementwise(F.spec, code).run(length, { data: out, offset: 1 }, spans);
  return F.unpack(out);
}

function check(F, code, length, least = 0n) {
  const inputs = code.inputs.map((kind) => F.sample(kind === "vector" ? length : 1, least));
  const expected = Array.from({ length }, (_, i) => {
    const values = [];
    for (const { op, index, value, a, b, exponent } of code.steps) {
      if (op === "input") values.push(inputs[index][i] ?? inputs[index][0]);
      else values.push(value ?? F[op](values[a], exponent ?? values[b]));
    }
    return values.at(-1);
  });
  expect(run(F, code, length, inputs).join()).toBe([1n, ...expected, 1n].join());
}

describe.each(fields)("$name", (F) => {
  it("adds, subtracts, negates and multiplies vectors and scalars", () => {
    for (const op of ["add", "sub", "mul"]) {
      for (const kinds of ["vv", "vs", "sv", "ss"]) check(F, program(kinds, [op, 0, 1]), 133);
    }
    check(F, program("v", ["neg", 0]), 33);
    for (const length of [1, 1025]) check(F, program("vv", ["mul", 0, 1]), length);
  });

  it("shares one reduction between products", () => {
    check(F, program("vvvv", ["mul", 0, 1], ["mul", 2, 3], ["sub", 4, 5], ["mul", 0, 3], ["sub", 7, 6]), 200);
    check(F, program("vvs", ["mul", 0, 1], ["mul", 0, 2], ["add", 3, 4], ["add", 5, 3]), 50);
  });

  it("inverts and raises to powers between other steps", () => {
    const top = F.order - 1n;
    for (const length of [1, 150]) check(F, program("v", ["inv", 0]), length, 1n);
    for (const e of [1n, top, top / 2n || 1n]) check(F, program("v", ["pow", 0, e]), 20);
    check(F, program("vs", ["inv", 1], ["mul", 0, 2]), 20, 1n);
    const mixed = [
      ["add", 0, 1],
      ["mul", 0, 1],
      ["inv", 3],
      ["constant", top],
      ["pow", 2, top],
      ["mul", 4, 5],
    ];
    check(F, program("vv", ...mixed, ["add", 6, 7], ["sub", 8, 2]), 70, 1n);
  });

  it("refuses to invert zero wherever it is", () => {
    for (const at of [0, 37, 33_000]) {
      const values = Array(33_001).fill(1n).with(at, 0n);
      expect(() => run(F, program("v", ["inv", 0]), 33_001, [values])).toThrow(DivisionByZeroError);
    }
  });

  it("reduces to sums, products and dot products", () => {
    for (const length of [1, 17, 2100 / F.spec.itemsize]) {
      const [a, b] = [F.sample(length, 1n), F.sample(length)];
      const products = a.map((x, i) => F.mul(x, b[i]));
      const expected = { sum: a.reduce(F.add), prod: a.reduce(F.mul), dot: products.reduce(F.add) };
      for (const [reduction, value] of Object.entries(expected)) {
        const out = F.pack([1n, 1n, 1n]);
        const inputs = (reduction === "dot" ? [a, b] : [a]).map((x) => ({ data: F.pack(x), offset: 0 }));
        kernels.reduce(F.spec, reduction).run(length, { data: out, offset: 1 }, inputs);
        expect(F.unpack(out)).toEqual([1n, value, 1n]);
      }
    }
  });
});

it("raises to powers of any size in any order, though they share their code", () => {
  const F = GF(2n ** 521n - 1n);
  const a = F.random([1000], { seed: 1 });
  registerBackend(wasm());
  const [, powers] = withBackend("wasm", () => [a.select(":2").pow(-(2n ** 520n)), a.pow(-3)]);
  expect(powers.equals(withBackend("js", () => a.mul(a).mul(a).inv()))).toBe(true);
});

it.each([[65536], [243], [251], [65521], [4294967291]])("compiles its longest program over GF(%d)", (q) => {
  const F = GF(q);
  const step = (x, y, i) => (i % 2 ? x.sub(y) : x.mul(x).add(y.mul(x)));
  const long = fuse(F, (x, y) =>
    Array.from({ length: MAX_PROGRAM_STEPS / 2 - 2 }).reduce((z, _, i) => step(z, y, i), x),
  );
  const [a, b] = [1, 2].map((seed) => F.random([50], { seed }));
  const backend = wasm();
  const elementwise = vi.spyOn(backend.kernels, "elementwise");
  registerBackend(backend);
  const [ours, reference] = ["wasm", "js"].map((name) => withBackend(name, () => long(a, b)));
  expect(elementwise.mock.results[0].value).toHaveProperty("run");
  expect(ours.equals(reference)).toBe(true);
});
