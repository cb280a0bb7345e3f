import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const reports = readdirSync(new URL("../../packaging/reports", import.meta.url));
const declared = new Set(reports.flatMap((name) => read(`../../packaging/reports/${name}`).match(/\w+/g)));

test.each(["from-galois", "from-sage"])("every name that %s points to is declared", (page) => {
  const cells = Array.from(read(`../guide/${page}.md`).matchAll(/^\|.*\|(.*)\|$/gm), ([, ours]) => ours);
  const chains = cells.flatMap((cell) => Array.from(cell.matchAll(/`(?:new )?([\w.]+)[^`]*`/g), ([, chain]) => chain));
  expect(chains.length).toBeGreaterThan(30);
  expect(chains.filter((chain) => !declared.has(chain.split(".").at(-1)))).toEqual([]);
});
