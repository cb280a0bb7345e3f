// The benchmark's data file as charts. They are drawn when the site is built.
import type { VNode } from "vue";
import results from "../../../bench/results.json";
import type { PeerFigures } from "../../../bench/src/measure/figures";
import type { DataFile, SavedRow } from "../../../bench/src/report/data-file";
import { digits, duration } from "../../../bench/src/report/units";
import { Bar } from "../Bar";

const { date, machine, versions, rows } = results as unknown as DataFile;

/** Ratios lie on a logarithmic track from 1/10 to 1000. */
function place(ratio: number): number {
  return Math.min(1, Math.max(0, (Math.log10(ratio) + 1) / 4));
}

function peerBar({ name, milliseconds, ratio, target, reached }: PeerFigures): VNode {
  const label = target === undefined ? name : `${name} (target ${target}${reached ? "" : ", missed"})`;
  const figure = `${duration(milliseconds)}, ${digits.format(ratio)}×`;
  return (
    <Bar
      label={label}
      figure={figure}
      from={place(1)}
      to={place(ratio)}
      mark={target && place(target)}
      behind={ratio < 1}
    />
  );
}

function chart(row: SavedRow): VNode {
  const title = `${row.title}${row.backend === "wasm" ? "" : ` on "${row.backend}"`}`;
  if (row.kind !== "timed") {
    const [value, unit] = row.kind === "growth" ? [row.factor, "×"] : [row.megabytes, " MB"];
    const scale = 1.25 * Math.max(value, row.limit);
    const label = `limit ${digits.format(row.limit)}${unit}${row.reached ? "" : ", missed"}`;
    return (
      <div class="bars">
        <div class="title">{title}</div>
        <Bar
          label={label}
          figure={digits.format(value) + unit}
          to={value / scale}
          mark={row.limit / scale}
          behind={!row.reached}
        />
      </div>
    );
  }
  const rate = row.work && `${digits.format((1000 * row.work.count) / row.milliseconds)} ${row.work.unit} a second`;
  return (
    <div class="bars">
      <div class="title">
        <span>{title}</span>
        <span class="figure">{duration(row.milliseconds)}</span>
      </div>
      {row.peers.map(peerBar)}
      {[rate, row.note].map((remark) => remark && <div class="bar-note">{remark}</div>)}
    </div>
  );
}

/** The rows of one group of the benchmark. */
export function Group({ name }: { name: string }): VNode {
  return <div data-group={name}>{rows.filter(({ group }) => group === name).map(chart)}</div>;
}
Group.props = ["name"];

/** Where and when the figures were measured, and beside what. */
export function Setting(): VNode {
  const peers = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return (
    <p>
      {`Measured on ${date} with Node ${machine.node}, on ${machine.cores} cores (${machine.cpu}, ${machine.system}), `}
      {`beside ${peers.join(", ")}.`}
    </p>
  );
}
