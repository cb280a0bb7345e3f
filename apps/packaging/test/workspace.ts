import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { inject } from "vitest";

export const root = join(import.meta.dirname, "../../..");
export const programs = join(import.meta.dirname, "../programs");
export const packages = readdirSync(join(root, "packages"));

export const manifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
export const tarball = (name) => join(inject("scratch"), `${name}.tgz`);
export const tool = (name, home = join(import.meta.dirname, "..")) => join(home, "node_modules/.bin", name);

/** A user's environment: without what pnpm and turbo set for their scripts, and without the workspace's tools. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|turbo_hash|node_path$|node_env$)/i.test(key),
  ),
);
env.PATH = env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(delimiter);

/** Gives a command's output, and rejects with all of it if the command fails. */
export async function run(cwd, command, ...args) {
  try {
    const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
    return stdout + stderr;
  } catch (cause) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

/** An empty folder outside the checkout. */
export const emptyFolder = () => mkdtempSync(join(inject("scratch"), "project-"));

/** A new project in which npm has installed these. */
export async function projectWith(...specifiers) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(folder, "npm", "install", "--no-audit", "--no-fund", ...specifiers);
  return folder;
}
