import type { FieldArray } from "@gf/core";
import { BitMatrix, charPoly, inv, minPoly, rank, rowReduce } from "@gf/linalg";
import { call } from "../call";
import { BABY_BEAR, BYTE } from "../fields";
import { randomArrays } from "../inputs";
import { flint, m4ri, m4rie } from "../peers/native";
import { galois, pythonFlint } from "../peers/python";
import type { Row } from "../row";

const timed = { kind: "timed", group: "matrices", backend: "wasm" } as const;
const growth = { kind: "growth", group: "growth", backend: "wasm", limit: 1000 } as const;
const memory = { kind: "memory", group: "memory", backend: "wasm" } as const;

const randomBits = (n: number, seed = 1): BitMatrix => BitMatrix.random(n, n, { seed });
const unpacked = (matrix: BitMatrix): FieldArray<number> => matrix.toFieldArray();

export const rows: Row[] = [
  {
    ...timed,
    title: "inv, 512 × 512, BabyBear",
    targets: { FLINT: 2 },
    setup() {
      const F = BABY_BEAR.build();
      const [a] = randomArrays(F, [512, 512], 1);
      const peers = [flint, pythonFlint, galois].map((peer) => peer("matrix_inv", F, [a]));
      return { ours: call(() => inv(a)), peers };
    },
  },
  // A square matrix reduces to the identity, or nearly. The wide one has a result worth comparing.
  ...[512, 1024].map((columns): Row => ({
    ...timed,
    title: `rowReduce, 512 × ${columns}, GF(2^8)`,
    targets: columns === 512 ? { M4RIE: 0.5 } : undefined,
    setup() {
      const F = BYTE.build();
      const [a] = randomArrays(F, [512, columns], 1);
      return { ours: call(() => rowReduce(a)), peers: [m4rie, galois].map((peer) => peer("row_reduce", F, [a])) };
    },
  })),
  {
    ...timed,
    title: "BitMatrix matmul, 4096 × 4096",
    targets: { M4RI: 0.7 },
    setup() {
      const [a, b] = [randomBits(4096, 1), randomBits(4096, 2)];
      return { ours: call(() => a.matmul(b), unpacked), peers: [m4ri("matmul", [a, b].map(unpacked))] };
    },
  },
  {
    ...timed,
    title: "BitMatrix rowReduce, 4096 × 4096",
    targets: { M4RI: 0.5 },
    setup() {
      const a = randomBits(4096);
      return { ours: call(() => rowReduce(a), unpacked), peers: [m4ri("row_reduce", [unpacked(a)])] };
    },
  },
  {
    ...growth,
    title: "inv, 100 × 100 to 1000 × 1000, BabyBear",
    sizes: [100, 1000],
    setup(size) {
      const [a] = randomArrays(BABY_BEAR.build(), [size, size], 1);
      return call(() => inv(a));
    },
  },
  {
    ...growth,
    title: "BitMatrix rank, 1000 × 1000 to 10,000 × 10,000",
    sizes: [1000, 10_000],
    setup(size) {
      const a = randomBits(size);
      return call(() => rank(a));
    },
  },
  {
    ...growth,
    title: "charPoly, 60 × 60 to 600 × 600, BabyBear",
    sizes: [60, 600],
    setup(size) {
      const [a] = randomArrays(BABY_BEAR.build(), [size, size], 1);
      return call(() => charPoly(a).coeffs);
    },
  },
  {
    ...growth,
    title: "minPoly of one long cycle and many short, 40 × 40 to 400 × 400, BabyBear",
    sizes: [40, 400],
    setup(size) {
      // Half of it is the identity, which costs the usual methods a fourth power of the size.
      const F = BABY_BEAR.build();
      const a = F.identity(size);
      a.select(`:${size / 2}`, `:${size / 2}`).assign(randomArrays(F, [size / 2, size / 2], 1)[0]);
      return call(() => minPoly(a).coeffs);
    },
  },
  {
    ...memory,
    title: "inv, 2000 × 2000, BabyBear, with its result",
    // The result and twice the operand, of 16 MB each.
    limit: 48,
    setup() {
      const [a] = randomArrays(BABY_BEAR.build(), [2000, 2000], 1);
      return () => inv(a);
    },
  },
  {
    ...memory,
    title: "BitMatrix rank, 30,000 × 30,000, with the matrix",
    limit: 400,
    setup: () => () => rank(randomBits(30_000)),
  },
];
