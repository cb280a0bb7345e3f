import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Packs every package once, into a folder that the tests share. */
export default function ({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "gf-packaging-"));
  const packages = join(import.meta.dirname, "../../../packages");
  for (const name of readdirSync(packages)) {
    execFileSync("pnpm", ["pack", "--out", join(scratch, `${name}.tgz`)], { cwd: join(packages, name) });
  }
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true });
}
