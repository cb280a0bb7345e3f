import type { Field } from "@gf/core";
import { ntt, Poly } from "@gf/poly";
import { call } from "../call";
import { BABY_BEAR, BIT, BYTE, MERSENNE_61, type NamedField } from "../fields";
import { flint } from "../peers/native";
import { type FlintTask, galois, pythonFlint } from "../peers/python";
import type { Peer, Row } from "../row";

function randomPair<E extends number | bigint>(F: Field<E>, length: number): Poly<E>[] {
  return [1, 2].map((seed) => Poly.random(F, length - 1, { seed }));
}

function bothFlints(task: FlintTask, polys: Poly[]): Peer[] {
  const operands = polys.map(({ coeffs }) => coeffs);
  return [flint, pythonFlint].map((peer) => peer(task, polys[0].field, operands));
}

function productGrowth({ name, build }: NamedField<number | bigint>): Row {
  return {
    kind: "growth",
    group: "growth",
    title: `Poly.mul, 10^5 to 10^6 coefficients, ${name}`,
    backend: "wasm",
    sizes: [1e5, 1e6],
    limit: 15,
    setup(size) {
      const [f, g] = randomPair(build(), size);
      return call(
        () => f.mul(g),
        ({ coeffs }) => coeffs,
      );
    },
  };
}

export const rows: Row[] = [
  {
    kind: "timed",
    group: "polynomials",
    title: "ntt, 2^16 elements, BabyBear",
    backend: "wasm",
    targets: { galois: 6 },
    setup() {
      const a = BABY_BEAR.build().random(2 ** 16, { seed: 1 });
      return { ours: call(() => ntt(a)), peers: [galois("ntt", a.field, [a])] };
    },
  },
  {
    kind: "timed",
    group: "polynomials",
    title: "Poly.mul, 65,536 coefficients each, BabyBear",
    backend: "wasm",
    targets: { FLINT: 4 },
    setup() {
      const [f, g] = randomPair(BABY_BEAR.build(), 65_536);
      const ours = call(
        () => f.mul(g),
        ({ coeffs }) => coeffs,
      );
      return { ours, peers: bothFlints("poly_mul", [f, g]) };
    },
  },
  {
    kind: "timed",
    group: "polynomials",
    title: "factors, degree 512, BabyBear",
    backend: "wasm",
    targets: { FLINT: 1 },
    setup() {
      const f = Poly.random(BABY_BEAR.build(), 512, { seed: 1 });
      const ours = call(
        () => f.factors(),
        (factors) => factors.map(({ factor, multiplicity }) => [multiplicity, factor.coeffs]),
      );
      return { ours, peers: bothFlints("factors", [f]) };
    },
  },
  ...[BIT, BYTE, BABY_BEAR, MERSENNE_61].map(productGrowth),
];
