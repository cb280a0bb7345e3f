import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { readRows, thisMachine, writeRows } from "../src/report/data-file";

const folder = mkdtempSync(join(tmpdir(), "gf-bench-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

const machine = thisMachine();
const row = (title, milliseconds, versions = {}) => ({ group: "g", title, kind: "timed", milliseconds, versions });

it("replaces only the rows that were measured again, and drops those that no longer exist", () => {
  const path = join(folder, "merged.json");
  const save = (order, results) => writeRows(path, { machine, order, earlier: readRows(path, machine), results });
  save(["g: a", "g: b", "g: old"], [row("a", 1, { A: "1" }), row("b", 2, { B: "1" }), row("old", 3)]);
  save(["g: a", "g: new", "g: b"], [row("new", 4), row("a", 5, { A: "2" })]);

  const saved = JSON.parse(readFileSync(path, "utf8"));
  expect(saved).toMatchObject({ format: 1, machine, rows: [row("a", 5), row("new", 4), row("b", 2)] });
  expect(saved.versions).toEqual({ A: "2", B: "1" });
  expect(saved.date).toMatch(/^\d{4}-\d\d-\d\d$/);
});

it("refuses to add to another machine's file or a damaged one", () => {
  const path = join(folder, "foreign.json");
  writeRows(path, { machine: { ...machine, cpu: "other" }, order: ["g: a"], earlier: [], results: [row("a", 1)] });
  expect(() => readRows(path, machine)).toThrow("another machine");
  writeFileSync(path, "{");
  expect(() => readRows(path, machine)).toThrow("cannot be read as JSON");
  writeFileSync(path, "null");
  expect(() => readRows(path, machine)).toThrow("not of format 1");
});
