import type { Block, Run } from "./block";

/** The runs that bring these columns together, in this order. */
export function runsOf(columns: readonly number[]): Run[] {
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < columns.length; end++) {
    if (columns[end] === columns[end - 1] + 1) continue;
    runs.push([columns[start], start, end - start]);
    start = end;
  }
  return runs;
}

/** The runs that bring together the columns below `count` that are not in an ascending list. */
export function runsBetween(columns: readonly number[], count: number): Run[] {
  const runs: Run[] = [];
  let from = 0;
  for (const [before, column] of [...columns, count].entries()) {
    if (column > from) runs.push([from, from - before, column - from]);
    from = column + 1;
  }
  return runs;
}

/** A copy of the columns that `runs` bring together. */
export function gather<B extends Block>(a: B, runs: readonly Run[]): B {
  const [, to, length] = runs.at(-1) ?? [0, 0, 0];
  const result = a.blank(a.rows, to + length);
  result.copyRuns(a, runs);
  return result;
}

/** Undoes {@link gather}: spreads the columns of `from` over `a`. */
export function scatter<B extends Block>(a: B, runs: readonly Run[], from: B): void {
  a.copyRuns(
    from,
    runs.map(([source, target, length]) => [target, source, length]),
  );
}

/** These columns, to be read only. They are copied only where no view holds them. */
export function pickColumns<B extends Block>(a: B, columns: readonly number[]): B {
  const runs = runsOf(columns);
  return runs.length === 1 && columns[0] % a.unit === 0
    ? a.view(0, columns[0], a.rows, columns.length)
    : gather(a, runs);
}
