/** What Rabin's test needs of the ring GF(p)[x] / (f), whose residues have the type `R`. */
export interface QuotientRing<R> {
  /** The residue x. */
  readonly x: R;
  /** a^p. It may use `a` up. */
  frobenius(a: R): R;
  /** The degree of gcd(a - x, f), which is that of f exactly when a = x. */
  sharedDegree(a: R): number;
}
