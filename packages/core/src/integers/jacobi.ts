import { mod } from "./bits";

/** The Jacobi symbol (a / n) for odd n > 0, by quadratic reciprocity. */
export function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    const n8 = Number(n & 7n);
    for (; (a & 1n) === 0n; a >>= 1n) if (n8 === 3 || n8 === 5) sign = -sign;
    if (n8 & 2 && a & 2n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}
