import { join } from "node:path";
import { build } from "esbuild";

/** A script that imports from the sources, bundled for browsers and minified as an application's would be. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: join(import.meta.dirname, "../../../tsconfig.base.json"),
    bundle: true,
    minify: true,
    keepNames: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return outputFiles[0].text;
}
