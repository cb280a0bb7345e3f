import { label } from "../catalog";
import type { Absence, PeerFigures, Result, TimedFigures } from "../measure/figures";
import { digits, duration } from "./units";

function line(name: string, figure = "", ratio = "", target = "", remark = ""): string {
  return `${name.padEnd(68)} ${figure.padStart(9)} ${ratio.padStart(8)} ${target.padStart(9)}  ${remark}`.trimEnd();
}

function verdict(reached?: boolean): string {
  if (reached === undefined) return "";
  return reached ? "reached" : "MISSED";
}

function peerLine({ name, milliseconds, ratio, target, reached }: PeerFigures, fastest: boolean): string {
  const remarks = [verdict(reached), fastest ? `fastest peer${ratio < 1 ? ", ahead of us" : ""}` : ""];
  const goal = target === undefined ? "" : `≥ ${target}`;
  return line(`      ${name}`, duration(milliseconds), digits.format(ratio), goal, remarks.filter(Boolean).join(", "));
}

function timedLines(name: string, figures: TimedFigures): string[] {
  const { milliseconds, work, checked, peers, fastestPeer, missing, note } = figures;
  const rate = work ? `${digits.format((1000 * work.count) / milliseconds)} ${work.unit}/s` : "";
  return [
    line(name, duration(milliseconds), "", "", [rate, checked ? "" : "result not compared"].filter(Boolean).join(", ")),
    ...peers.map((peer) => peerLine(peer, peer.name === fastestPeer)),
    ...missing.map((peer) => line(`      ${peer.name}`, "missing")),
    ...(note === undefined ? [] : [`      (${note})`]),
  ];
}

export function formatHeading(group: string): string {
  return `\n${line(group, "measured", "ratio", "target")}`;
}

/** A row of the table: our figure, and under it a line for each peer. */
export function formatResult(result: Result): string {
  const name = `  ${result.title} [${result.backend}]`;
  if (result.kind === "timed") return timedLines(name, result).join("\n");
  const [limit, remark] = [digits.format(result.limit), verdict(result.reached)];
  if (result.kind === "memory") return line(name, `${digits.format(result.megabytes)} MB`, "", `< ${limit} MB`, remark);
  const [small, large] = result.milliseconds.map(duration);
  return line(name, large, digits.format(result.factor), `≤ ${limit}`, `${remark}, from ${small}`);
}

export function formatSummary(
  results: readonly Result[],
  missing: readonly Absence[],
  failed: readonly string[],
): string {
  const targets = results.flatMap((result) =>
    result.kind === "timed"
      ? result.peers
          .filter(({ target }) => target !== undefined)
          .map(({ name, reached }) => ({ name: `${label(result)}, beside ${name}`, reached }))
      : [{ name: label(result), reached: result.reached }],
  );
  const missed = targets.filter(({ reached }) => !reached);
  return [
    "",
    `${targets.length - missed.length} of ${targets.length} measured targets reached.`,
    ...missed.map(({ name }) => `Missed: ${name}`),
    ...missing.map(({ name, reason, cure }) => `Missing: ${name} (${reason}). Install it with: ${cure}`),
    ...failed.map((name) => `FAILED: ${name}`),
  ].join("\n");
}
