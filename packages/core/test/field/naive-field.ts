/** A field from the definition, on `bigint` coefficient lists. It shares no code with the library. */
export function naiveField(F) {
  const p = BigInt(F.characteristic);
  const m = F.degree;
  const q = p ** BigInt(m);
  const modulus = m > 1 ? F.irreduciblePoly.map(BigInt).reverse() : [0n, 1n];
  const mod = (x) => ((x % p) + p) % p;
  const split = (x) => Array.from({ length: m }, (_, i) => (BigInt(x) / p ** BigInt(i)) % p);
  const join = (digits) => digits.reduceRight((x, c) => x * p + mod(c), 0n);
  const zip = (a, b, sign) => {
    const y = split(b);
    return join(split(a).map((c, i) => c + sign * y[i]));
  };
  const add = (a, b) => zip(a, b, 1n);
  const sub = (a, b) => zip(a, b, -1n);
  const mul = (a, b) => {
    const product = new Array(2 * m - 1).fill(0n);
    const y = split(b);
    split(a).forEach((c, i) => c && y.forEach((d, j) => (product[i + j] += c * d)));
    for (let i = 2 * m - 2; i >= m; i--) {
      const leading = mod(product[i]);
      if (leading) modulus.forEach((c, j) => (product[i - m + j] -= leading * c));
    }
    return join(product.slice(0, m));
  };
  const pow = (a, e) => {
    if (e === 0n) return 1n;
    const half = pow(mul(a, a), e / 2n);
    return e % 2n ? mul(half, a) : half;
  };
  const conjugates = (a) => Array.from({ length: m }, (_, i) => pow(a, p ** BigInt(i)));
  /** 1, a, a², ... until they repeat. */
  const powers = (a) => {
    const list = [1n];
    for (let x = BigInt(a); x !== 1n; x = mul(x, a)) list.push(x);
    return list;
  };
  /** Whether the combinations of the conjugates are the whole field. */
  const isNormal = (a) => {
    let span = new Set([0n]);
    for (const conjugate of conjugates(a)) {
      const multiples = Array.from({ length: Number(p) }, (_, c) => mul(c, conjugate));
      span = new Set([...span].flatMap((x) => multiples.map((y) => add(x, y))));
    }
    return BigInt(span.size) === q;
  };
  return { p, q, split, add, sub, mul, pow, conjugates, powers, isNormal };
}

/** The elements of an array or a list, flat and as `bigint`s. */
export const big = (values) => Array.from(values, BigInt);

/** A short name for a test's title. */
export const label = (F) => `${F.name.slice(0, 24)} ${typeof F.one} ${F.mode}`;

/** Rows for `test.each`. */
export const labelled = (fields) => fields.map((F) => [label(F), F]);
