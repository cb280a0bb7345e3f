import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder, manifest, packages, root, run, tarball, tool } from "./workspace";

test.each(packages)("publint and attw find nothing wrong with %s", async (name) => {
  expect(await run(root, tool("publint"), "run", "--strict", tarball(name))).toContain("All good");
  await expect(run(root, tool("attw"), tarball(name), "--profile", "esm-only", "--quiet")).resolves.toBe("");
});

test.each([
  ["core", "minor"],
  ["poly", "patch"],
])("a changeset for %s raises only that package, by a %s version", async (changed, bump) => {
  const copy = emptyFolder();
  const manifests = packages.map((name) => `packages/${name}/package.json`);
  for (const file of ["package.json", "pnpm-workspace.yaml", ".changeset/config.json", ...manifests]) {
    cpSync(join(root, file), join(copy, file));
  }
  writeFileSync(join(copy, ".changeset/change.md"), `---\n"@gf/${changed}": ${bump}\n---\n\nA change.\n`);
  await run(copy, tool("changeset", root), "version");
  const version = (base, name) => manifest(join(base, "packages", name)).version;
  expect(packages.filter((name) => version(copy, name) !== version(root, name))).toEqual([changed]);
});
