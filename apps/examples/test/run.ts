import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** Runs a built program as a user would. */
export function run(name, args = [], options = {}) {
  const program = join(import.meta.dirname, "..", "dist", `${name}.js`);
  return spawnSync(process.execPath, [...(options.flags ?? []), program, ...args], { encoding: "utf8", ...options });
}
