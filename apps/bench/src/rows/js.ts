// What a page gets where WebAssembly is forbidden. These rows have no targets.
import { call } from "../call";
import { BABY_BEAR, BINARY_16, BYTE, PRIME_16, type NamedField } from "../fields";
import { randomArrays } from "../inputs";
import { galois } from "../peers/python";
import type { Row } from "../row";

const common = { kind: "timed", group: "plain JavaScript", backend: "js" } as const;

function inv({ name, build }: NamedField): Row {
  return {
    ...common,
    title: `inv, 10^5 elements, ${name}, without WebAssembly`,
    setup() {
      const F = build();
      const [a, out] = [F.random([1e5], { low: 1, seed: 1 }), F.zeros([1e5])];
      return { ours: call(() => a.inv({ out })), peers: [galois("inv", F, [a])] };
    },
  };
}

function matmul({ name, build }: NamedField): Row {
  return {
    ...common,
    title: `matmul, 256 × 256, ${name}, without WebAssembly`,
    setup() {
      const F = build();
      const [a, b] = randomArrays(F, [256, 256], 2);
      return { ours: call(() => a.matmul(b)), peers: [galois("matmul", F, [a, b])] };
    },
  };
}

export const rows: Row[] = [inv(BYTE), inv(BABY_BEAR), matmul(BYTE), matmul(BINARY_16), matmul(PRIME_16)];
