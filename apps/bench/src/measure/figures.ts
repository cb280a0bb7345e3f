import type { Row, TimedRow } from "../row";

export interface PeerFigures {
  name: string;
  /** Another way through gf itself. */
  own: boolean;
  milliseconds: number;
  /** Its time divided by ours: above 1 we are ahead. */
  ratio: number;
  target?: number;
  reached?: boolean;
}

export interface Absence {
  name: string;
  reason: string;
  cure: string;
}

export interface TimedFigures {
  kind: "timed";
  milliseconds: number;
  peers: PeerFigures[];
  /** The name of the quickest peer that is not our own. */
  fastestPeer?: string;
  missing: Absence[];
  /** Whether our result was compared with anything. */
  checked: boolean;
  versions: Record<string, string>;
  work?: TimedRow["work"];
  note?: string;
}

export interface GrowthFigures {
  kind: "growth";
  sizes: readonly number[];
  milliseconds: number[];
  factor: number;
  limit: number;
  reached: boolean;
}

export interface MemoryFigures {
  kind: "memory";
  megabytes: number;
  limit: number;
  reached: boolean;
}

export type Figures = TimedFigures | GrowthFigures | MemoryFigures;

/** A measured row, as the data file holds it. */
export type Result = Pick<Row, "group" | "title" | "backend"> & Figures;
