import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { preview } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { hasBrowser, launchBrowser } from "../../../scripts/browser.mjs";
import { packages, programs, projectWith, run, tarball, tool } from "./workspace";

let project;
let buildLog;
beforeAll(async () => {
  project = await projectWith(...packages.map(tarball));
  cpSync(programs, project, { recursive: true });
  buildLog = await run(project, tool("vite"), "build");
});

async function gzippedSize(contents, external = []) {
  const options = { stdin: { contents, resolveDir: project }, bundle: true, minify: true, format: "esm", write: false };
  const { outputFiles } = await build({ ...options, external });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

test("GF with its arrays and the Conway polynomials is under 60 kB, minified and gzipped", async () => {
  expect(await gzippedSize('export { GF } from "@gf/core"')).toBeLessThan(60_000);
});

test("@gf/kernels-wasm is under 35 kB, minified and gzipped", async () => {
  expect(await gzippedSize('export * from "@gf/kernels-wasm"', ["@gf/core"])).toBeLessThan(35_000);
});

test("Vite, with no configuration, makes one script and meets no module of Node", () => {
  expect(readdirSync(join(project, "dist/assets"))).toEqual([expect.stringMatching(/\.js$/)]);
  expect(buildLog).not.toMatch(/externalized|warn/i);
});

describe.runIf(hasBrowser("the tests of a Vite build"))("that build in Chromium", () => {
  const ISOLATED = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

  async function outcome(headers) {
    const server = await preview({
      root: project,
      configFile: false,
      preview: { headers, host: "127.0.0.1", port: 0 },
    });
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(server.resolvedUrls.local[0]);
      return await page.evaluate(() => globalThis.outcome);
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  }

  test("runs on threads", async () => {
    const reports = ["js", "wasm", "parallel"].map((ran) => ({ ran, wrong: [] }));
    expect(await outcome(ISOLATED)).toEqual({ reports, gpu: "function" });
  });

  test("gives the same results where a content security policy forbids WebAssembly", async () => {
    const { reports } = await outcome({ ...ISOLATED, "Content-Security-Policy": "script-src 'self'" });
    expect(reports.slice(0, 2)).toEqual(Array(2).fill({ ran: "js", wrong: [] }));
  });
});
