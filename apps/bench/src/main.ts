import { join } from "node:path";
import { parseArgs } from "node:util";
import { discover, type Entry, label, matches } from "./catalog";
import { measureAlone } from "./isolate";
import type { Absence, Result } from "./measure/figures";
import { home } from "./paths";
import { readRows, thisMachine, writeRows } from "./report/data-file";
import { formatHeading, formatResult, formatSummary } from "./report/table";

const USAGE = `Usage: pnpm bench [WORD...] [--ours] [--list] [--save]

  WORD...  only the rows that have all these words
  --ours   without the peers, for quick tuning
  --list   name the rows and run nothing
  --save   put the rows of a filtered run into results.json; a full run writes it anyway`;

const DATA_FILE = join(home, "results.json");

/** Prints each row as it is measured. */
async function run(entries: readonly Entry[], oursOnly: boolean): Promise<Result[]> {
  const results: Result[] = [];
  const failed: string[] = [];
  const missing = new Map<string, Absence>();
  for (const [i, entry] of entries.entries()) {
    if (i === 0 || entries[i - 1].row.group !== entry.row.group) console.log(formatHeading(entry.row.group));
    const result = await measureAlone(entry, { oursOnly, missing: [...missing.values()] });
    if (result && "cure" in result) {
      console.log(`  ${entry.row.title}: skipped`);
      missing.set(result.name, result);
      continue;
    }
    console.log(result ? formatResult(result) : `  ${entry.row.title}: FAILED`);
    if (result) results.push(result);
    else failed.push(label(entry.row));
    if (result?.kind === "timed") for (const absence of result.missing) missing.set(absence.name, absence);
  }
  console.log(formatSummary(results, [...missing.values()], failed));
  if (failed.length > 0) process.exitCode = 1;
  return results;
}

async function main(): Promise<void> {
  const flag = { type: "boolean", default: false } as const;
  const options = { ours: flag, list: flag, save: flag, help: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return;
  }
  if (values.ours && values.save) throw new Error("--save needs the peers' times, so it does not go with --ours");

  const filter = positionals.join(" ");
  const catalog = await discover(join(home, "dist", "rows"));
  const entries = catalog.filter(({ row }) => matches(row, filter));
  if (entries.length === 0) throw new Error(`no row matches "${filter}"; --list names them all`);
  if (values.list) {
    for (const { row } of entries) console.log(`${label(row)} [${row.backend}]`);
    return;
  }

  const machine = thisMachine();
  const everything = filter === "" && !values.ours;
  // Read first, so that a file that cannot be added to is refused before the measuring.
  const earlier = values.save && !everything ? readRows(DATA_FILE, machine) : [];
  const results = await run(entries, values.ours);
  if ((everything || values.save) && results.length > 0) {
    const order = catalog.map(({ row }) => label(row));
    writeRows(DATA_FILE, { machine, order, earlier, results });
    console.log(`Wrote ${DATA_FILE}`);
  }
}

try {
  await main();
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
