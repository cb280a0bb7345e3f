import { Random } from "@gf/core/toolkit";

export function randomBytes(length, seed) {
  const random = new Random(seed);
  return new Uint8Array(length).map(() => random.below(256));
}

/** `count` different integers below `bound`, ascending. */
export function choose(random, bound, count) {
  const chosen = new Set<number>();
  while (chosen.size < count) chosen.add(random.below(bound));
  return [...chosen].sort((a, b) => a - b);
}

export const without = (shards, lost) => {
  const gone = new Set(lost);
  return shards.map((shard, i) => (gone.has(i) ? null : shard));
};

/** Shards as text, which compares far faster than typed arrays do. */
export const hex = (bytes) => (Array.isArray(bytes) ? bytes.map(hex) : bytes && Buffer.from(bytes).toString("hex"));

/** The parity by the definitions of the two matrices, in arithmetic of its own. */
export function parityByDefinition(data, parityShards, matrix) {
  const k = data.length;
  const [modulus, order, Symbols] = k + parityShards > 256 ? [0x1002d, 65536, Uint16Array] : [0x11d, 256, Uint8Array];
  const [exp, log] = [[], []];
  for (let i = 0, x = 1; i < order - 1; i++, x = 2 * x >= order ? (2 * x) ^ modulus : 2 * x) [exp[i], log[x]] = [x, i];
  const mul = (a, b) => a && b && exp[(log[a] + log[b]) % (order - 1)];
  const div = (a, b) => mul(a, exp[(order - 1 - log[b]) % (order - 1)]);
  const others = (x, j) => data.reduce((product, _, l) => (l === j ? product : mul(product, x ^ l)), 1);
  const own = data.map((_, j) => others(j, j));
  const rows = data.map((shard) => new Symbols(shard.slice().buffer));
  return Array.from({ length: parityShards }, (_, i) => {
    const all = others(k + i, -1);
    const sums = new Symbols(rows[0].length);
    rows.forEach((row, j) => {
      const entry = div(matrix === "cauchy" ? 1 : div(all, own[j]), (k + i) ^ j);
      row.forEach((x, column) => (sums[column] ^= mul(entry, x)));
    });
    return new Uint8Array(sums.buffer);
  });
}
