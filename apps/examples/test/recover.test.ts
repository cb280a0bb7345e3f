import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GF } from "@gf/core";
import { afterAll, expect, test } from "vitest";
import { BLOCK_BYTES } from "../src/recover/round-trip";
import { run } from "./run";

const folder = mkdtempSync(join(tmpdir(), "gf-recover-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(length) {
  const bytes = GF(256).random(length, { seed: length }).toBytes();
  const path = join(folder, `${length} bytes`);
  writeFileSync(path, bytes);
  return { path, digest: createHash("sha256").update(bytes).digest("hex") };
}

test.each([0, 1, 9, 10, 11, BLOCK_BYTES, BLOCK_BYTES + 1])(
  "a file of %i bytes is recovered and left alone",
  (length) => {
    const { path, digest } = file(length);
    const { status, stdout, stderr } = run("recover", [path]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout.match(/\b[\da-f]{64}\b/g)).toEqual([digest, digest, digest]);
    expect(stdout).toContain('"wasm" runs on WebAssembly SIMD');
    expect(createHash("sha256").update(readFileSync(path)).digest("hex")).toBe(digest);
  },
);

test("a missing file, a folder and a second file each get one line", () => {
  const cases = [
    [[join(folder, "missing")], "there is no such file"],
    [[folder], "it is a folder"],
    [["a", "b"], "Expected one file"],
  ];
  for (const [args, cause] of cases) {
    const { status, stdout, stderr } = run("recover", args);
    expect([status, stdout, stderr.trim().split("\n")]).toEqual([2, "", [expect.stringContaining(cause)]]);
  }
});

test("a wrong recovery fails the run", () => {
  const sabotage = `
    import { ErasureCode } from "${new URL("../node_modules/@gf/codes/dist/index.js", import.meta.url)}";
    const { reconstruct } = ErasureCode.prototype;
    ErasureCode.prototype.reconstruct = function (shards) { return reconstruct.call(this, shards).reverse(); };`;
  const { status, stdout } = run("recover", [file(100).path], {
    flags: ["--import", `data:text/javascript,${encodeURIComponent(sabotage)}`],
  });
  expect([status, stdout]).toEqual([1, expect.stringContaining("differ")]);
});
