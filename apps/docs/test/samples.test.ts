import { execFile } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gpu } from "@gf/kernels-gpu";
import ts from "typescript";
import { expect, test } from "vitest";
import { PROGRAMS } from "../src/playground/programs";
import { hasAdapter } from "../../../scripts/adapter.mjs";
import { samples, shownOutput, unfencedExamples } from "./samples";

// Within this package, so that the samples import the built packages as a user's program does.
const folder = join(import.meta.dirname, "../.cache/samples");
const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  types: ["node"],
  noEmit: true,
};

const adapter = await hasAdapter("the samples that use the GPU", gpu);
const runnable = samples.filter(({ code }) => adapter || !code.includes("@gf/kernels-gpu"));

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
function save(place, code, extension) {
  const path = join(folder, place.replace(/\W+/g, "-") + extension);
  writeFileSync(path, code);
  return path;
}

test("every example is found", () => {
  expect(unfencedExamples).toEqual([]);
  expect(samples.length).toBeGreaterThan(50);
});

test("every sample passes a strict type check", () => {
  const playground = Object.entries(PROGRAMS).map(([place, code]) => ({ place, code }));
  const paths = [...samples, ...playground].map(({ place, code }) => save(place, code, ".mts"));
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(paths, options));
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => folder, getNewLine: () => "\n" };
  expect(ts.formatDiagnostics(diagnostics, host)).toBe("");
});

test.concurrent.for(runnable)("$place prints what it shows", async ({ place, code }, { expect }) => {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { target: options.target, module: ts.ModuleKind.ESNext },
  });
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { stdout } = await promisify(execFile)(process.execPath, [save(place, outputText, ".mjs")], {
    cwd: folder,
    env,
  });
  expect(stdout.replace(/ +$/gm, "").trimEnd()).toBe(shownOutput(code).trimEnd());
});
