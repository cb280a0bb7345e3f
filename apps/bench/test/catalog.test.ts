import { expect, it } from "vitest";
import { matches } from "../src/catalog";

const rows = [
  { group: "arrays", title: "mul, 10^6 elements, GF(2^8)", backend: "js" },
  { group: "arrays", title: "mul, 10^6 elements, BabyBear", backend: "wasm" },
  { group: "matrices", title: "matmul, 512 × 512, GF(2^8)", backend: "wasm" },
];

it.each([
  ["", [0, 1, 2]],
  ["mul", [0, 1]],
  ["babybear MUL", [1]],
  ["GF(2^8)", [0, 2]],
  ["(2^8) wasm", [2]],
  ["matri", [2]],
  [".*", []],
  ["mul ntt", []],
])("the filter %j finds the rows %j", (filter, found) => {
  expect(rows.filter((row) => matches(row, filter))).toEqual(found.map((i) => rows[i]));
});
