// Installs the workspace where it is not up to date, and builds the packages named on the command line.
// It needs only Node and npm, and shows a step's output only when the step fails.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

const root = join(import.meta.dirname, "..");
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined);
const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
};

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, env, shell: true, encoding: "utf8" });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n"${command}" failed.`);
  process.exit(1);
}

if (read("pnpm-lock.yaml") !== read("node_modules/.pnpm/lock.yaml")) {
  console.error("Installing the workspace...");
  const { packageManager } = JSON.parse(read("package.json"));
  run(`npx --yes ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`);
}
const filters = process.argv.slice(2).map((name) => `--filter="${name}"`);
if (filters.length > 0) run(`turbo run build ${filters.join(" ")}`);
