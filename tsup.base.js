/** The build of a published package: ESM with types, its entries sharing one copy of each module. */
export function library(entry = { index: "src/index.ts" }) {
  return {
    entry,
    format: "esm",
    target: "es2022",
    platform: "neutral",
    splitting: true,
    clean: true,
    // Without the paths, declarations are checked against what the other packages publish.
    dts: { compilerOptions: { paths: {} } },
  };
}

/** The build of a Node program in apps/. */
export function program(entry) {
  return { entry, format: "esm", target: "node20", platform: "node", splitting: true, clean: true };
}
