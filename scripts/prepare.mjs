// npm runs this when it installs the repository from git, and then packs what was built. pnpm runs it after every
// install, where there is nothing to do.
import { execFileSync } from "node:child_process";
import { basename, join } from "node:path";

if (!basename(process.env.npm_execpath ?? "").includes("pnpm")) {
  execFileSync(process.execPath, [join(import.meta.dirname, "setup.mjs"), "./packages/*"], { stdio: "inherit" });
}
