import { type Field, type FieldArray, registerBackend } from "@gf/core";
import { wasmThreads } from "@gf/kernels-wasm";
import { own } from "../backends";
import { call } from "../call";
import { BABY_BEAR, BINARY_16, BYTE, type NamedField, PRIME_16 } from "../fields";
import { randomArrays } from "../inputs";
import { flint, m4rie } from "../peers/native";
import { galois, pythonFlint } from "../peers/python";
import type { Peer, Row, TimedRow } from "../row";

function specialists(F: Field<number>, operands: FieldArray<number>[]): Peer[] {
  if (F.characteristic === 2) return [m4rie("matmul", F, operands)];
  return [flint("matmul", F, operands), pythonFlint("matmul", F, operands)];
}

function matmul({ name, build }: NamedField, targets: TimedRow["targets"]): Row {
  return {
    kind: "timed",
    group: "matrices",
    title: `matmul, 512 × 512, ${name}`,
    backend: "wasm",
    targets,
    setup() {
      const F = build();
      const [a, b] = randomArrays(F, [512, 512], 2);
      // Where its sums would pass 64 bits, galois multiplies Python integers for several seconds.
      const general = { ...galois("matmul", F, [a, b]), once: 512 * F.characteristic ** 2 > 2 ** 63 };
      return { ours: call(() => a.matmul(b)), peers: [...specialists(F, [a, b]), general] };
    },
  };
}

export const rows: Row[] = [
  matmul(BYTE, { M4RIE: 0.7, galois: 30 }),
  matmul(BABY_BEAR, { FLINT: 1.5 }),
  matmul(PRIME_16, { FLINT: 3 }),
  matmul(BINARY_16, {}),
  {
    kind: "timed",
    group: "matrices",
    title: "matmul, 1024 × 1024, BabyBear, on 2 threads",
    backend: "parallel",
    targets: { "ours, 1 thread": 1.5 },
    allRounds: true,
    async setup() {
      registerBackend(await wasmThreads({ threads: 2 }));
      const [a, b] = randomArrays(BABY_BEAR.build(), [1024, 1024], 2);
      const [ours, alone] = [0, 1].map(() => call(() => a.matmul(b)));
      return { ours, peers: [own("ours, 1 thread", "wasm", alone)] };
    },
  },
  {
    kind: "growth",
    group: "growth",
    title: "matmul, 100 × 100 to 1000 × 1000, BabyBear",
    backend: "wasm",
    sizes: [100, 1000],
    limit: 1000,
    setup(size) {
      const [a, b] = randomArrays(BABY_BEAR.build(), [size, size], 2);
      return call(() => a.matmul(b));
    },
  },
  {
    kind: "memory",
    group: "memory",
    title: "matmul, 2000 × 2000, BabyBear, beyond its arrays",
    backend: "wasm",
    // Twice its operands, of 16 MB each.
    limit: 64,
    setup() {
      const [a, b, out] = randomArrays(BABY_BEAR.build(), [2000, 2000], 3);
      return () => a.matmul(b, { out });
    },
  },
];
