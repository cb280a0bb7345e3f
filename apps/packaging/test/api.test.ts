// reports/ holds every exported type. After a deliberate change, `pnpm api` writes them anew.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { emptyFolder, manifest, packages, root } from "./workspace";

const entries = packages.flatMap((name) => {
  const folder = join(root, "packages", name);
  return Object.entries(manifest(folder).exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => ({ name: name + path.slice(1).replace("/", "-"), folder, types: join(folder, types) }));
});

function configure({ name, folder, types }, output) {
  const compilerOptions = { strict: true, target: "es2022", module: "esnext", moduleResolution: "bundler", types: [] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: output,
        reportTempFolder: output,
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
}

let compilerState;

test.each(entries)("the exports of $name are those in its report", async (entry) => {
  const output = emptyFolder();
  const config = configure(entry, output);
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: entries.map(({ types }) => types) });
  expect(
    Extractor.invoke(config, {
      localBuild: true,
      compilerState,
      messageCallback: (message) => (message.handled = true),
    }).errorCount,
  ).toBe(0);
  const report = readFileSync(join(output, `${entry.name}.api.md`), "utf8");
  await expect(report).toMatchFileSnapshot(`../reports/${entry.name}.api.md`);
});
