export const range = (start, stop) => Array.from({ length: stop - start }, (_, i) => start + i);

export function naiveGcd(a, b) {
  while (b) [a, b] = [b, a % b];
  return a;
}

export function naiveFactors(n) {
  const found = [];
  for (let factor = 2; n > 1; factor = factor * factor > n ? n : factor + 1) {
    let multiplicity = 0;
    for (; n % factor === 0; n /= factor) multiplicity++;
    if (multiplicity) found.push({ factor, multiplicity });
  }
  return found;
}

export const naiveIsPrime = (n) => n > 1 && naiveFactors(n)[0].factor === n;
