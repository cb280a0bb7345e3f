import { GF } from "@gf/core";

/** Fields of every family and word size, most of them of odd characteristic, where signs show. */
export const FIELDS = [
  GF(2),
  GF(3),
  GF(9),
  GF(256),
  GF(65521),
  GF(2, 16),
  GF(2013265921),
  GF(4294967291),
  GF(7n),
  GF(2n ** 64n - 2n ** 32n + 1n),
  GF(2n ** 255n - 19n),
];

/** A matrix that is dense, of low rank, sparse, or riddled with zero and repeated columns and zero rows. */
export function drawMatrix(F, m, n, random) {
  const dense = (...shape) => F.random(shape, { seed: random.uint32() });
  const kind = random.below(4);
  if (kind === 0 || m * n === 0) return dense(m, n);
  if (kind === 1) {
    const r = random.below(Math.min(m, n) + 1);
    return dense(m, r).matmul(dense(r, n));
  }
  if (kind === 2) {
    const A = F.zeros([m, n]);
    for (let t = 0; t < m + n; t++) A.set([random.below(m), random.below(n)], dense().item());
    return A;
  }
  const A = dense(m, n);
  for (let j = 0; j < n; j++) {
    if (random.below(4) === 0) A.select(":", j).assign(random.below(2) ? 0 : A.select(":", random.below(n)));
  }
  for (let i = 0; i < m; i++) if (random.below(5) === 0) A.select(i).fill(0);
  return A;
}

/** An invertible matrix whose elimination needs row exchanges. */
export function drawInvertible(F, n, random) {
  const [L, U] = [0, 1].map(() => F.random([n, n], { seed: random.uint32() }));
  for (let i = 0; i < n; i++) {
    L.select(i, `${i}:`).fill(0).set(0, 1);
    U.select(`${i}:`, i)
      .fill(0)
      .set(0, F.random([], { low: 1, seed: random.uint32() }).item());
    if (random.below(2)) L.select(i, `:${i}`).fill(0);
  }
  return L.matmul(U).flip({ axis: 0 }).copy();
}
