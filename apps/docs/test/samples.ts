import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

const root = join(import.meta.dirname, "../../..");
const GENERATED = /^(node_modules|dist|api|reports|tarballs|test|\..*)$/;

function* filesUnder(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (GENERATED.test(entry.name)) continue;
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
    else yield join(folder, entry.name);
  }
}

/** The lines after `// →`, and the lines `//   ...` that continue them. */
export function shownOutput(code) {
  const shown = code.matchAll(/\/\/ →(?: (.*))?((?:\n[ \t]*\/\/(?: {3}.*)?$)*)/gm);
  return Array.from(shown, ([, first = "", rest]) => first + rest.replace(/\n[ \t]*\/\/ {0,3}/g, "\n")).join("\n");
}

/** Every block of TypeScript in the site, in a README or in the doc comments of a package. */
export const samples = [...filesUnder(root)].flatMap((path) => {
  const file = relative(root, path);
  if (!/^apps.docs.*\.md$|README\.md$|^packages.*\.ts$/.test(file)) return [];
  const whole = readFileSync(path, "utf8");
  const text = file.endsWith(".ts") ? whole.replace(/^ *\*(?: |$)/gm, "") : whole;
  return Array.from(text.matchAll(/^```ts.*\n([^]*?)^```/gm), ({ 1: code, index }) => ({
    place: `${file}:${text.slice(0, index).split("\n").length}`,
    code,
  }));
});

/** Doc comments whose example is not a block that the tests would find. */
export const unfencedExamples = [...filesUnder(join(root, "packages"))].filter(
  (path) => path.endsWith(".ts") && /@example(?!.*\n *\* ```ts)/.test(readFileSync(path, "utf8")),
);
