import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache } from "../paths";
import { MissingPeer } from "../row";

/** Runs one step of an installation and gives its output. If it fails the peer is missing, and `cure` installs it. */
export function step(command: readonly string[], cure: string): string {
  const { status, error, stdout, stderr } = spawnSync(command[0], command.slice(1), { encoding: "utf8" });
  if (status === 0) return stdout.trim();
  const lines = (error?.message ?? stdout + stderr).trim().split("\n");
  throw new MissingPeer(lines.find((text) => /error/i.test(text)) ?? lines[0], cure);
}

/** A folder of the cache, filled by `fill` unless an earlier run has completed it from the same `recipe`. */
export function installed(name: string, recipe: string, fill: (folder: string) => void): string {
  const folder = join(cache, name);
  const stamp = join(folder, "recipe");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== recipe) {
    console.error(`Setting up ${folder}`);
    mkdirSync(folder, { recursive: true });
    fill(folder);
    writeFileSync(stamp, recipe);
  }
  return folder;
}
