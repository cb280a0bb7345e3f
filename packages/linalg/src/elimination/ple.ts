import type { Block, Steps } from "../blocks/block";
import { pickColumns } from "../blocks/columns";
import { solveLower, splitPoint, splitRows } from "./triangular";

/** Eliminates a panel, or gives nothing to have it split. It must take a block of one `unit`. */
export type PanelRule<B extends Block> = (panel: B) => Steps | undefined;

/** Repeats the row exchanges of an elimination on another block. */
export function exchangeRows(x: Block, swaps: readonly number[]): void {
  swaps.forEach((other, i) => {
    if (other !== i) x.swapRows(i, other);
  });
}

/** Undoes them. */
export function undoExchanges(x: Block, swaps: readonly number[]): void {
  for (let i = swaps.length - 1; i >= 0; i--) if (swaps[i] !== i) x.swapRows(i, swaps[i]);
}

/** x ← L⁻¹·P·x: does to the rows of `x` what the elimination did to those of `a`. */
export function replay<B extends Block>(a: B, { pivots, swaps }: Steps, x: B): void {
  if (pivots.length === 0 || x.columns === 0) return;
  exchangeRows(x, swaps);
  const [triangle, multipliers] = splitRows(pickColumns(a, pivots), pivots.length);
  const [top, bottom] = splitRows(x, pivots.length);
  solveLower(triangle, top);
  bottom.multiply(multipliers, top, "sub");
}

/**
 * Factors P·A = L·E in place, where E is a row echelon form with leading ones. Each pivot's column holds a column of L
 * from the pivot down, and E is the rest. The result is that of the `eliminate` kernel on the whole matrix, but nearly
 * all the work is matrix products: eliminate the left columns, replay that on the right, and go on below the pivots.
 */
export function eliminate<B extends Block>(a: B, rule: PanelRule<B> = (panel) => panel.eliminatePanel()): Steps {
  const pivots: number[] = [];
  const swaps: number[] = [];
  // A loop and not a second recursive call, since a very wide matrix is split many times.
  for (let column = 0; column < a.columns && pivots.length < a.rows;) {
    const row = pivots.length;
    const rest = a.view(row, column);
    const whole = rest.isPanel() ? rule(rest) : undefined;
    const left = whole ? rest : rest.view(0, 0, rest.rows, leftWidth(rest));
    const steps = whole ?? eliminate(left, rule);
    replay(left, steps, rest.view(0, left.columns));
    if (row > 0) exchangeRows(a.view(row, 0, rest.rows, column), steps.swaps);
    for (const pivot of steps.pivots) pivots.push(column + pivot);
    for (const swap of steps.swaps) swaps.push(row + swap);
    column += left.columns;
  }
  return { pivots, swaps };
}

function leftWidth({ columns, sizes, unit }: Block): number {
  return Math.min(splitPoint(columns, columns > sizes.panel ? sizes.panel : unit), sizes.widest);
}
