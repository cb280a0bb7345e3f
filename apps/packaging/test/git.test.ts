import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emptyFolder, projectWith, root, run } from "./workspace";

test("npm installs the repository from git, and the packages do the main job", async () => {
  // A repository of the working tree, so that changes are tried before they are committed.
  const repository = emptyFolder();
  const files = (await run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")).split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  const identity = ["-c", "user.name=gf", "-c", "user.email=gf@example.com", "-c", "commit.gpgsign=false"];
  for (const command of [["init"], ["add", "."], [...identity, "commit", "-m", "Snapshot"]]) {
    await run(repository, "git", ...command);
  }

  const project = await projectWith(`git+file://${repository}`);
  cpSync(join(root, "apps/examples/dist"), join(project, "examples"), { recursive: true });
  const output = await run(project, process.execPath, "examples/recover.js", join(root, "pnpm-lock.yaml"));
  expect(output).toMatch(/"wasm" runs on WebAssembly SIMD[^]*The file was recovered/);
});
