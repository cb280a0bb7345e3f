import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Row } from "./row";

/** A row, and where another process finds it. */
export interface Entry {
  readonly file: string;
  readonly index: number;
  readonly row: Row;
}

/** What identifies a row, in a filter and in the data file. */
export function label({ group, title }: Pick<Row, "group" | "title">): string {
  return `${group}: ${title}`;
}

export async function loadRows(file: string): Promise<readonly Row[]> {
  const { rows } = (await import(pathToFileURL(file).href)) as { rows?: readonly Row[] };
  if (rows === undefined) throw new Error(`${file} does not export "rows"`);
  return rows;
}

/** The rows of every file in a folder, with each group's rows together. */
export async function discover(folder: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const name of readdirSync(folder).sort()) {
    if (!name.endsWith(".js")) continue;
    const file = join(folder, name);
    entries.push(...(await loadRows(file)).map((row, index) => ({ file, index, row })));
  }
  const labels = entries.map(({ row }) => label(row));
  const repeated = labels.find((text, i) => labels.indexOf(text) !== i);
  if (repeated !== undefined) throw new Error(`two rows are called "${repeated}"`);
  const groups = [...new Set(entries.map(({ row }) => row.group))];
  return groups.flatMap((group) => entries.filter(({ row }) => row.group === group));
}

/** Whether each word of the filter begins a word of the row's label or backend, so "mul" does not find "matmul". */
export function matches(row: Pick<Row, "group" | "title" | "backend">, filter: string): boolean {
  const text = `${label(row)} ${row.backend}`;
  return filter.split(/\s+/).every((word) => {
    const boundary = /^\w/.test(word) ? "\\b" : "";
    return new RegExp(boundary + word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i").test(text);
  });
}
