// Textbook algorithms on nested arrays and the field's scalars. They share no code with the package.

export const rowsOf = (A) => A.toArray();
export const transpose = (rows, columns) => Array.from({ length: columns }, (_, j) => rows.map((row) => row[j]));

/** Gauss-Jordan elimination in the first `ncols` columns. */
export function gaussJordan(F, matrix, ncols) {
  const rows = matrix.map((row) => [...row]);
  const pivots = [];
  let det = F.one;
  for (let j = 0; j < ncols; j++) {
    const r = pivots.length;
    const found = rows.findIndex((row, i) => i >= r && row[j] !== F.zero);
    if (found < 0) {
      det = F.zero;
      continue;
    }
    [rows[r], rows[found]] = [rows[found], rows[r]];
    det = F.mul(found === r ? det : F.neg(det), rows[r][j]);
    const inverse = F.inv(rows[r][j]);
    rows[r] = rows[r].map((x) => F.mul(x, inverse));
    rows.forEach((row, i) => {
      if (i !== r && row[j] !== F.zero) rows[i] = row.map((x, t) => F.sub(x, F.mul(row[j], rows[r][t])));
    });
    pivots.push(j);
  }
  return { rows, pivots, det };
}

export function rowBasis(F, matrix, columns) {
  const { rows, pivots } = gaussJordan(F, matrix, columns);
  return rows.slice(0, pivots.length);
}

export function nullBasis(F, matrix, columns) {
  const { rows, pivots } = gaussJordan(F, matrix, columns);
  const all = [...Array(columns).keys()];
  const vectorOf = (free) =>
    all.map((j) => (j === free ? F.one : pivots.includes(j) ? F.neg(rows[pivots.indexOf(j)][free]) : F.zero));
  return rowBasis(F, all.filter((j) => !pivots.includes(j)).map(vectorOf), columns);
}
