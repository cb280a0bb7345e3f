import { Random } from "@gf/core/toolkit";

/** A field as kernels see it, with schoolbook bigint arithmetic as the oracle. `modulus` is an integer in radix p. */
export function referenceField(p, m = 1, modulus = p, mode = "auto") {
  [p, modulus] = [BigInt(p), BigInt(modulus)];
  const order = p ** BigInt(m);
  const digits = (x, length) => Array.from({ length }, (_, i) => (x / p ** BigInt(i)) % p);
  const join = (list) => list.reduceRight((x, d) => x * p + (((d % p) + p) % p), 0n);
  const low = digits(modulus, m);
  const bits = (order - 1n).toString(2).length;
  const itemsize = bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8 * Math.ceil(bits / 64);
  const linear = (a, b, sign) => {
    if (p === 2n) return a ^ b;
    if (m === 1) return (a + p + sign * b) % p;
    const y = digits(b, m);
    return join(digits(a, m).map((d, i) => d + sign * y[i]));
  };
  const mul = (a, b) => {
    if (m === 1) return (a * b) % p;
    if (p === 2n) {
      let product = 0n;
      for (; b > 0n; b >>= 1n, a = a << 1n >= order ? (a << 1n) ^ modulus : a << 1n) if (b & 1n) product ^= a;
      return product;
    }
    const product = Array(2 * m).fill(0n);
    const y = digits(b, m);
    digits(a, m).forEach((d, i) => y.forEach((e, j) => (product[i + j] += d * e)));
    for (let i = 2 * m - 1; i >= m; i--) low.forEach((c, j) => (product[i - m + j] -= c * (product[i] % p)));
    return join(product.slice(0, m));
  };
  const pow = (a, e) => (e === 0n ? 1n : mul(pow(mul(a, a), e >> 1n), e & 1n ? a : 1n));
  const Store = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array }[itemsize] ?? BigUint64Array;
  const limbs = Math.ceil(itemsize / 8);
  const random = new Random(1);
  return {
    name: `GF(${p}^${m}) mod ${modulus}, ${mode}`,
    spec: {
      key: `${p} ${modulus} ${mode}`,
      characteristic: p,
      degree: m,
      order,
      modulus: digits(modulus, m + 1).reverse(),
      itemsize,
      mode,
    },
    order,
    add: (a, b) => linear(a, b, 1n),
    sub: (a, b) => linear(a, b, -1n),
    neg: (a) => linear(0n, a, -1n),
    mul,
    pow,
    inv: (a) => pow(a, order - 2n),
    /** Seeded elements from `least` up, a third of them extreme. */
    sample: (count, least = 0n) =>
      Array.from({ length: count }, () => {
        const extremes = [least, 1n, order - 1n, order - 1n, order / 2n, (order + 1n) / 2n];
        return extremes[random.below(18)] ?? least + random.belowBig(order - least);
      }),
    pack: (values) =>
      itemsize < 8
        ? Store.from(values, Number)
        : Store.from(values.flatMap((x) => Array.from({ length: limbs }, (_, i) => x >> BigInt(64 * i)))),
    unpack: (data) =>
      Array.from({ length: data.length / limbs }, (_, i) =>
        [...data.subarray(i * limbs, (i + 1) * limbs)].reduceRight((x, limb) => (x << 64n) | BigInt(limb), 0n),
      ),
  };
}
