import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "tsup";

/** Imports a TypeScript module of `src/` that the package does not export. */
export async function loadSource(path) {
  const outDir = mkdtempSync(join(tmpdir(), "gf-"));
  try {
    const entry = { module: fileURLToPath(new URL(`../src/${path}`, import.meta.url)) };
    const outExtension = () => ({ js: ".mjs" });
    await build({ entry, outDir, outExtension, format: "esm", target: "es2022", config: false, silent: true });
    return await import(pathToFileURL(join(outDir, "module.mjs")).href);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
