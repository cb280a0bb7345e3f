// Textbook algorithms on nested arrays and the field's scalars. They share no code with the package.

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

/** Elimination with its pivots on the diagonal. Row i of L·U is row `order[i]` of the matrix. */
export function diagonalLU(F, matrix, columns) {
  const U = matrix.map((row) => [...row]);
  const L = U.map(() => U.map(() => F.zero));
  const order = [...U.keys()];
  for (let j = 0; j < Math.min(U.length, columns); j++) {
    const found = U.findIndex((row, i) => i >= j && row[j] !== F.zero);
    if (found < 0) continue;
    for (const list of [U, L, order]) [list[j], list[found]] = [list[found], list[j]];
    const inverse = F.inv(U[j][j]);
    for (let i = j + 1; i < U.length; i++) {
      L[i][j] = F.mul(U[i][j], inverse);
      U[i] = U[i].map((x, t) => F.sub(x, F.mul(L[i][j], U[j][t])));
    }
  }
  L.forEach((row, i) => (row[i] = F.one));
  return { L, U, order };
}

/** The coefficients of det(x·I - A), highest first, by Berkowitz's method, which never divides. */
export function charCoefficients(F, rows) {
  const dot = (u, v) => v.reduce((sum, x, i) => F.add(sum, F.mul(u[i], x)), F.zero);
  let coefficients = [F.one];
  rows.forEach((row, k) => {
    const factor = [F.one, F.neg(row[k])];
    for (let t = 0, v = rows.slice(0, k).map((r) => r[k]); t < k; t++) {
      factor.push(F.neg(dot(row, v)));
      v = rows.slice(0, k).map((r) => dot(r, v));
    }
    coefficients = factor.map((_, d) =>
      dot(
        coefficients.map((_, i) => factor[d - i] ?? F.zero),
        coefficients,
      ),
    );
  });
  return coefficients;
}

/** The coefficients of the first dependence among I, A, A², ..., highest first. */
export function minCoefficients(F, A) {
  const n = A.shape[0];
  const powers = [F.identity(n)];
  while (powers.length <= n) powers.push(powers.at(-1).matmul(A));
  const flat = powers.map((power) => [...power.values()]);
  const { rows, pivots } = gaussJordan(F, transpose(flat, n * n), n + 1);
  return [F.one, ...pivots.map((i) => F.neg(rows[i][pivots.length])).reverse()];
}
