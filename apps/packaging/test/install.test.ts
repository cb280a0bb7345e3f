import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packages, programs, projectWith, root, run, tarball, tool } from "./workspace";

const ALL_RIGHT = ["js", "wasm", "parallel"].map((ran) => ({ ran, wrong: [] }));

describe("the tarballs, installed together by npm,", () => {
  let project;
  beforeAll(async () => {
    project = await projectWith(...packages.map(tarball));
    cpSync(programs, project, { recursive: true });
  });

  test("bring nothing else", () => {
    expect(readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["@gf"]);
  });

  test("do the main job", async () => {
    cpSync(join(root, "apps/examples/dist"), join(project, "examples"), { recursive: true });
    const output = await run(project, process.execPath, "examples/recover.js", tarball("core"));
    expect(output).toMatch(/"wasm" runs on WebAssembly SIMD[^]*The file was recovered/);
  });

  test("load from every entry, by import and by require", async () => {
    const entries = [...packages, ...["integers", "backend", "testing", "toolkit"].map((entry) => `core/${entry}`)];
    for (const entry of entries) {
      const script = `import("@gf/${entry}").then((m) => console.log(m === require("@gf/${entry}")))`;
      expect(await run(project, process.execPath, "--no-warnings", "--input-type=commonjs", "-e", script)).toBe(
        "true\n",
      );
    }
  });

  test("have declarations that pass a strict project's check, with no types of Node or WebGPU", async () => {
    const imports = [...packages, "core/integers", "core/backend", "core/testing", "core/toolkit"];
    writeFileSync(
      join(project, "types.ts"),
      imports.map((name, i) => `export * as p${i} from "@gf/${name}";\n`).join(""),
    );
    const flags = "--noEmit --strict --module nodenext --target es2022 --skipLibCheck false".split(" ");
    expect(await run(project, tool("tsc", root), ...flags, "types.ts")).toBe("");
  });

  test("refuse what is far too large with a LimitError, in little memory", async () => {
    const output = await run(project, process.execPath, "--max-old-space-size=64", "too-large.js");
    const { outcomes, megabytes } = JSON.parse(output);
    expect(outcomes.filter(([, outcome]) => outcome !== "LimitError")).toEqual([]);
    expect(megabytes).toBeLessThan(200);
  });

  test.each([
    ["Node.js/22", ["node@22"]],
    ["Node.js/24", ["node@24"]],
    ["Bun", ["bun"]],
    ["Deno", ["deno", "run", "--allow-all"]],
  ])("work on %s", async (agent, runtime) => {
    const output = await run(project, "npx", "--yes", ...runtime, "script.js");
    expect(output).toContain(`${JSON.stringify(ALL_RIGHT)}\n${agent}`);
  });
});

test("@gf/core installs and works alone", async () => {
  const project = await projectWith(tarball("core"));
  const script = 'import { GF } from "@gf/core"; console.log(GF(256).array([0x80]).mul(2))';
  expect(readdirSync(join(project, "node_modules/@gf"))).toEqual(["core"]);
  expect(await run(project, process.execPath, "--input-type=module", "-e", script)).toBe("GF([29], order=2^8)\n");
});
