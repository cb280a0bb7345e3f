import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, machine, totalmem, type } from "node:os";
import { label } from "../catalog";
import type { Result } from "../measure/figures";

const FORMAT = 1;

export interface Machine {
  cpu: string;
  cores: number;
  gibibytes: number;
  system: string;
  node: string;
}

/** A result and the day on which it was measured. */
export type SavedRow = Result & { date: string };

/** The contents of results.json. */
export interface DataFile {
  format: number;
  /** The day of the latest run. */
  date: string;
  machine: Machine;
  versions: Record<string, string>;
  rows: SavedRow[];
}

export function thisMachine(): Machine {
  return {
    cpu: cpus().at(0)?.model.trim() ?? "unknown",
    cores: availableParallelism(),
    gibibytes: Math.round(totalmem() / 2 ** 30),
    system: `${type()} ${machine()}`,
    node: process.versions.node,
  };
}

/** The rows saved so far. It refuses a file that rows measured on `machine` do not belong in. */
export function readRows(path: string, machine: Machine): SavedRow[] {
  if (!existsSync(path)) return [];
  const refusal = (reason: string): Error => new Error(`${path} ${reason}; a run without a filter replaces it`);
  let saved: Partial<DataFile> | null;
  try {
    saved = JSON.parse(readFileSync(path, "utf8")) as Partial<DataFile> | null;
  } catch {
    throw refusal("cannot be read as JSON");
  }
  if (saved?.format !== FORMAT || !saved.rows) throw refusal(`is not of format ${FORMAT}`);
  const there = JSON.stringify(saved.machine);
  if (there !== JSON.stringify(machine)) throw refusal(`was measured on another machine, ${there}`);
  return saved.rows;
}

interface Update {
  readonly machine: Machine;
  /** The labels of all rows that exist. A saved row that is not among them is dropped. */
  readonly order: readonly string[];
  readonly earlier: readonly SavedRow[];
  readonly results: readonly Result[];
}

/** Writes the new results, and the earlier rows that they do not replace. */
export function writeRows(path: string, { machine, order, earlier, results }: Update): void {
  const date = new Date().toISOString().slice(0, 10);
  const all = [...earlier, ...results.map((result) => ({ ...result, date }))];
  const latest = new Map(all.map((row) => [label(row), row]));
  const versions = Object.fromEntries(all.flatMap((row) => (row.kind === "timed" ? Object.entries(row.versions) : [])));
  const file: DataFile = {
    format: FORMAT,
    date,
    machine,
    versions,
    rows: order.flatMap((key) => latest.get(key) ?? []),
  };
  writeFileSync(`${path}.partial`, `${JSON.stringify(file, null, 2)}\n`);
  renameSync(`${path}.partial`, path);
}
