// Measures one row in a process of its own, so that no row inherits another's compiled code or heap.
import { onBackend, registerFor, select } from "./backends";
import { loadRows } from "./catalog";
import type { Job } from "./isolate";
import type { Absence, Figures } from "./measure/figures";
import { measureGrowth } from "./measure/growth";
import { measureMemory } from "./measure/memory";
import { measureTimed } from "./measure/timed";
import { MissingPeer } from "./row";

async function measure({ file, index, options }: Job): Promise<Figures> {
  const row = (await loadRows(file))[index];
  registerFor(row.backend);
  switch (row.kind) {
    case "timed": {
      const contest = await row.setup();
      return measureTimed(row, { ...contest, ours: onBackend(row.backend, contest.ours) }, options);
    }
    case "growth": {
      const runners = [];
      for (const size of row.sizes) runners.push(onBackend(row.backend, await row.setup(size)));
      return measureGrowth(row, runners);
    }
    case "memory": {
      const run = await row.setup();
      select(row.backend);
      return measureMemory(row, run);
    }
  }
}

function absence(error: unknown): Absence {
  if (error instanceof MissingPeer)
    return { name: "the backend of some rows", reason: error.message, cure: error.cure };
  throw error;
}

const figures = await measure(JSON.parse(process.argv[2]) as Job).catch(absence);
// A GPU device would keep the process alive.
process.send?.(figures, () => process.exit());
