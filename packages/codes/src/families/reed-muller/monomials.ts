// A point of GF(2)^m is an integer whose bit i is the variable i, and a monomial is the integer of its variables.

/** The monomials of degree at most r: by degree, and then in lexicographic order of their variables. */
export function monomialsUpTo(r: number, m: number): number[] {
  const monomials: number[] = [];
  const extend = (monomial: number, first: number, missing: number): void => {
    if (missing === 0) monomials.push(monomial);
    else for (let i = first; i + missing <= m; i++) extend(monomial | (1 << i), i + 1, missing - 1);
  };
  for (let degree = 0; degree <= r; degree++) extend(0, 0, degree);
  return monomials;
}

/**
 * Replaces each entry of each row of n bits by the sum over its subsets or its supersets. Over subsets it turns the
 * coefficients of a polynomial into its values, and back.
 */
export function sumOver(which: "subsets" | "supersets", bits: Uint8Array, n: number): Uint8Array {
  for (let half = 1; half < n; half *= 2) {
    const [to, from] = which === "subsets" ? [half, 0] : [0, half];
    for (let block = 0; block < bits.length; block += 2 * half) {
      for (let i = block; i < block + half; i++) bits[i + to] ^= bits[i + from];
    }
  }
  return bits;
}
