// Schoolbook algorithms on lists of coefficients from the highest degree down. They use only a field's scalars.

export function trim(a) {
  const first = a.findIndex((c) => c > 0);
  return first < 0 ? [] : a.slice(first);
}

export function add(F, a, b) {
  if (a.length < b.length) return add(F, b, a);
  const skip = a.length - b.length;
  return trim(a.map((c, i) => (i < skip ? c : F.add(c, b[i - skip]))));
}

export const scale = (F, a, c) => trim(a.map((x) => F.mul(x, c)));
export const sub = (F, a, b) => add(F, a, scale(F, b, F.neg(1)));

export function mul(F, a, b) {
  const out = Array(Math.max(0, a.length + b.length - 1)).fill(F.zero);
  a.forEach((x, i) => b.forEach((y, j) => (out[i + j] = F.add(out[i + j], F.mul(x, y)))));
  return trim(out);
}

export function divmod(F, a, b) {
  const [rest, quotient, inverse] = [[...a], [], F.inv(b[0])];
  for (let i = 0; i + b.length <= a.length; i++) {
    quotient.push(F.mul(rest[i], inverse));
    b.forEach((c, j) => (rest[i + j] = F.sub(rest[i + j], F.mul(quotient[i], c))));
  }
  return [trim(quotient), trim(rest)];
}

export function egcd(F, a, b) {
  let [u, v] = [
    [a, [F.one], []],
    [b, [], [F.one]],
  ];
  while (v[0].length > 0) {
    const [quotient] = divmod(F, u[0], v[0]);
    [u, v] = [v, u.map((x, i) => sub(F, x, mul(F, quotient, v[i])))];
  }
  return u.map((x) => scale(F, x, u[0].length > 0 ? F.inv(u[0][0]) : 1));
}

export const evaluate = (F, a, x) => a.reduce((value, c) => F.add(F.mul(value, x), c), F.zero);
export const compose = (F, a, g) => a.reduce((value, c) => add(F, mul(F, value, g), trim([c])), []);

/** The determinant of the Sylvester matrix, by elimination. */
export function resultant(F, a, b) {
  const size = a.length + b.length - 2;
  const shifts = (f, count) =>
    Array.from({ length: count }, (_, i) => Array.from({ length: size }, (_, j) => f[j - i] ?? F.zero));
  const rows = [...shifts(a, b.length - 1), ...shifts(b, a.length - 1)];
  let det = F.one;
  for (let j = 0; j < size; j++) {
    const pivot = rows.findIndex((row, i) => i >= j && row[j] > 0);
    if (pivot < 0) return F.zero;
    [rows[j], rows[pivot]] = [rows[pivot], rows[j]];
    det = F.mul(pivot === j ? det : F.neg(det), rows[j][j]);
    for (let i = j + 1; i < size; i++) {
      const factor = F.div(rows[i][j], rows[j][j]);
      rows[i] = rows[i].map((x, k) => F.sub(x, F.mul(factor, rows[j][k])));
    }
  }
  return det;
}

/** Massey's algorithm as he published it. It gives the characteristic polynomial. */
export function massey(F, sequence) {
  let [c, b, length, gap, last] = [[F.one], [F.one], 0, 1, F.one];
  sequence.forEach((_, n) => {
    const d = c.reduce((sum, x, i) => F.add(sum, F.mul(x, sequence[n - i] ?? 0)), F.zero);
    const factor = F.div(d, last);
    const next = Array.from({ length: n + 2 }, (_, i) => F.sub(c[i] ?? 0, F.mul(factor, b[i - gap] ?? 0)));
    if (d > 0 && 2 * length <= n) [b, length, gap, last] = [c, n + 1 - length, 0, d];
    [c, gap] = [next, gap + 1];
  });
  return c.slice(0, length + 1);
}
