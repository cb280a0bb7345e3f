import { type Contest, MissingPeer, type Peer, type Runner, type TimedRow } from "../row";
import { checkSame } from "../values";
import type { Absence, PeerFigures, TimedFigures } from "./figures";
import { race, SCHEDULE, type Schedule } from "./race";

export interface TimedOptions {
  /** Leaves out every peer that is not our own. */
  readonly oursOnly?: boolean;
  /** Peers that an earlier row found missing, which are not tried again. */
  readonly missing?: readonly Absence[];
  readonly schedule?: Schedule;
}

interface Started extends Peer {
  readonly runner: Runner;
}

function checkTargets({ targets = {} }: TimedRow, peers: readonly Peer[]): void {
  const names = peers.map((peer) => peer.name);
  const stray = Object.keys(targets).find((name) => !names.includes(name));
  if (stray !== undefined) throw new Error(`there is a target for "${stray}", but the peers are: ${names.join("; ")}`);
}

async function start(peer: Peer, known: readonly Absence[]): Promise<Started | Absence> {
  try {
    return known.find(({ name }) => name === peer.name) ?? { ...peer, runner: await peer.start() };
  } catch (error) {
    if (error instanceof MissingPeer) return { name: peer.name, reason: error.message, cure: error.cure };
    throw error;
  }
}

async function checkResults({ ours, expected }: Contest, peers: readonly Started[]): Promise<void> {
  const result = await ours.result();
  if (expected !== undefined) checkSame(result, expected, ["ours", "expected"]);
  for (const peer of peers) {
    const reference = peer.expected === undefined ? "ours" : "expected";
    checkSame(peer.expected ?? result, await peer.runner.result(), [reference, peer.name]);
  }
}

function compare({ name, own = false }: Peer, milliseconds: number, ours: number, target?: number): PeerFigures {
  const ratio = milliseconds / ours;
  return { name, own, milliseconds, ratio, ...(target !== undefined && { target, reached: ratio >= target }) };
}

/** Times the sides of a row in turn. It throws if they computed different results. */
export async function measureTimed(row: TimedRow, contest: Contest, options: TimedOptions = {}): Promise<TimedFigures> {
  const { ours, peers = [], expected, note } = contest;
  checkTargets(row, peers);
  const started: Started[] = [];
  const missing: Absence[] = [];
  try {
    for (const peer of peers.filter(({ own = false }) => own || !options.oursOnly)) {
      const outcome = await start(peer, options.missing ?? []);
      if ("runner" in outcome) started.push(outcome);
      else missing.push(outcome);
    }
    const schedule = options.schedule ?? (row.allRounds ? { ...SCHEDULE, budget: Infinity } : SCHEDULE);
    const [milliseconds, ...times] = await race([{ runner: ours }, ...started], schedule);
    await checkResults(contest, started);

    const figures = started.map((peer, i) => compare(peer, times[i], milliseconds, row.targets?.[peer.name]));
    const others = figures.filter(({ own }) => !own).sort((a, b) => a.ratio - b.ratio);
    return {
      kind: "timed",
      milliseconds,
      peers: figures,
      fastestPeer: others.at(0)?.name,
      missing,
      checked: expected !== undefined || started.some((peer) => peer.expected === undefined),
      versions: Object.fromEntries(started.flatMap(({ runner }) => Object.entries(runner.versions ?? {}))),
      work: row.work,
      note,
    };
  } finally {
    for (const runner of [ours, ...started.map((peer) => peer.runner)]) runner.close?.();
  }
}
