import { GF } from "@gf/core";
import { nextPrime } from "@gf/core/integers";
import { specOf } from "@gf/core/toolkit";
import { expect, test } from "vitest";
import { i32, leave, table, task } from "../src/assembler";
import { Engine } from "../src/engine";
import { kernelsOn } from "../src/kernels";
import { MAX_MODULES, RESIDENT_BYTES } from "../src/limits";

const span = ({ data }) => ({ data, offset: 0 });
const square = {
  inputs: ["vector"],
  steps: [
    { op: "input", index: 0 },
    { op: "mul", a: 0, b: 0 },
  ],
};

/** Runs a module that reads its own table, and tells whether it had to be compiled. */
function readTable(engine, id, bytes) {
  let compiled = false;
  const define = () => {
    compiled = true;
    return { read: task(() => leave(i32.load(table(`table ${id}`, () => new Int32Array(bytes / 4).fill(id))))) };
  };
  expect(engine.frame(() => engine.load(`module ${id}`, define).read.call())).toBe(id);
  return compiled;
}

test("a long synchronous loop does not grow the memory", () => {
  const engine = new Engine();
  const F = GF(65521);
  const { run } = kernelsOn(engine).elementwise(specOf(F), square);
  const a = F.range(0, 20_000);
  run(a.size, span(a), [span(a)]);
  const before = engine.heap.u8.length;
  for (let i = 0; i < 20_000; i++) run(1 + ((i * 7919) % 3000), span(a), [span(a)]);
  expect(engine.heap.u8.length).toBe(before);
});

test("the tables of many fields stay within their budget, and earlier results survive growth", () => {
  const engine = new Engine();
  const kernels = kernelsOn(engine);
  const results = [];
  for (let p = 2 ** 18; results.length < 30;) {
    const a = GF((p = nextPrime(p)), { mode: "lookup" }).array([p - 3]);
    kernels.elementwise(specOf(a.field), square).run(1, span(a), [span(a)]);
    results.push(a);
  }
  expect(results.map((a) => a.get(0))).toEqual(Array(30).fill(9));
  expect(engine.heap.u8.length).toBeLessThan(1.5 * RESIDENT_BYTES);
});

test("a module is compiled again when its table has been dropped, and only then", () => {
  const engine = new Engine();
  const bytes = RESIDENT_BYTES / 8;
  for (let id = 1; id <= 20; id++)
    expect([readTable(engine, id, bytes), readTable(engine, 0, 4)]).toEqual([true, id === 1]);
  expect([readTable(engine, 20, bytes), readTable(engine, 1, bytes)]).toEqual([false, true]);
});

test("a table larger than the budget stays while its call is repeated", () => {
  const engine = new Engine();
  expect([1, 2, 3].map(() => readTable(engine, 7, RESIDENT_BYTES + 4096))).toEqual([true, false, false]);
});

test("old modules and tiny tables are forgotten", () => {
  const engine = new Engine();
  for (let id = 0; id <= MAX_MODULES; id++) readTable(engine, id, 4);
  expect([readTable(engine, MAX_MODULES, 4), readTable(engine, 0, 4)]).toEqual([false, true]);
  let fills = 0;
  const keep = (id) => engine.frame(() => engine.resident(`tiny ${id}`, 1, () => fills++));
  for (let id = 0; id < 10_000; id++) keep(id);
  keep(0);
  expect(fills).toBe(10_001);
});
