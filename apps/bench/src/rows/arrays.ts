import { fuse } from "@gf/core";
import { own } from "../backends";
import { call } from "../call";
import * as fields from "../fields";
import type { NamedField } from "../fields";
import { randomArrays } from "../inputs";
import { nobleProducts } from "../peers/npm";
import { galois } from "../peers/python";
import type { Row, TimedRow } from "../row";

const group = "arrays";

/** The product of 10^`exponent` pairs into `out`, with the same call allocating beside it. */
function mul<E extends number | bigint>(
  { name, build }: NamedField<E>,
  exponent: number,
  targets: TimedRow["targets"],
  backend: Row["backend"] = "wasm",
): Row {
  return {
    kind: "timed",
    group,
    title: `mul, 10^${exponent} elements, ${name}${backend === "js" ? ", without WebAssembly" : ""}`,
    backend,
    targets,
    setup() {
      const F = build();
      const [a, b, out] = randomArrays(F, [10 ** exponent], 3);
      const allocating = call(() => a.mul(b));
      const peers = [own("ours, allocating", backend, allocating), galois("mul", F, [a, b])];
      if (typeof F.order === "bigint" && F.isPrimeField) peers.push(nobleProducts(F.order, a, b));
      return { ours: call(() => a.mul(b, { out })), peers };
    },
  };
}

export const rows: Row[] = [
  mul(fields.BYTE, 6, { galois: 4 }),
  mul(fields.BINARY_16, 6, { galois: 2 }),
  mul(fields.BINARY_32, 6, { galois: 5 }),
  mul(fields.TERNARY_5, 6, { galois: 2 }),
  mul(fields.PRIME_16, 6, { galois: 6 }),
  mul(fields.BABY_BEAR, 6, { galois: 1.5 }),
  mul(fields.GOLDILOCKS, 5, { galois: 30 }),
  mul(fields.CURVE_25519, 5, { galois: 4, "@noble/curves": 1.5 }),
  mul(fields.BN254, 5, { "@noble/curves": 1.5 }),
  mul(fields.BLS12_381, 5, { "@noble/curves": 1.5 }),
  mul(fields.BINARY_128, 4, { galois: 100 }),
  mul(fields.BYTE, 6, { galois: 1.5 }, "js"),
  {
    kind: "timed",
    group,
    title: "inv, 10^5 elements, BabyBear",
    backend: "wasm",
    targets: { galois: 15 },
    setup() {
      const F = fields.BABY_BEAR.build();
      const [a, out] = [F.random([1e5], { low: 1, seed: 1 }), F.zeros([1e5])];
      const allocating = call(() => a.inv());
      return {
        ours: call(() => a.inv({ out })),
        peers: [own("ours, allocating", "wasm", allocating), galois("inv", F, [a])],
      };
    },
  },
  {
    kind: "timed",
    group,
    title: "fuse of a*x + y*z, 10^6 elements, BabyBear",
    backend: "wasm",
    targets: { "ours, three calls": 1.3 },
    setup() {
      const F = fields.BABY_BEAR.build();
      const [a, x, y, z, out, ax, yz] = randomArrays(F, [1e6], 7);
      const fused = fuse(F, (a, x, y, z) => a.mul(x).add(y.mul(z)));
      const unfused = call(() => a.mul(x, { out: ax }).add(y.mul(z, { out: yz }), { out: ax }));
      return { ours: call(() => fused(a, x, y, z, { out })), peers: [own("ours, three calls", "wasm", unfused)] };
    },
  },
  {
    kind: "growth",
    group: "growth",
    title: "mul, 10^7 to 10^8 elements, BabyBear",
    backend: "wasm",
    // Both are past the caches. From 10^6, which fits them, even a plain copy grows far more than tenfold.
    sizes: [1e7, 1e8],
    limit: 15,
    setup(size) {
      const [a, b, out] = randomArrays(fields.BABY_BEAR.build(), [size], 3);
      return call(() => a.mul(b, { out }));
    },
  },
  ...[6, 7].map((exponent): Row => ({
    kind: "memory",
    group: "memory",
    title: `mul, 10^${exponent} elements, BabyBear, beyond its arrays`,
    backend: "wasm",
    limit: 4,
    setup() {
      const F = fields.BABY_BEAR.build();
      const [a, b, out] = randomArrays(F, [10 ** exponent], 3);
      // Compiling the kernel is a cost of the process, not of the call.
      F.ones([1000]).mul(F.ones([1000]));
      return () => a.mul(b, { out });
    },
  })),
  {
    kind: "memory",
    group: "memory",
    title: "an array of 10^8 elements, GF(2^8)",
    backend: "js",
    limit: 104,
    setup() {
      const F = fields.BYTE.build();
      return () => F.ones([1e8]);
    },
  },
];
