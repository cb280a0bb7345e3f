import { GF, fuse, registerBackend } from "@gf/core";
import { checkBackend, sampleFields } from "@gf/core/testing";
import { beforeAll, expect, test } from "vitest";
import { gpu } from "../src";
import { BABY_BEAR, describeOnGpu, expectSame, GOLDILOCKS } from "./setup";

// Compiling is most of the time, so every kernel runs in one field of each family and width.
const FAMILIES = [
  ...[2, 2 ** 8, 2 ** 13, 2 ** 32, 251, 65521, 3 ** 2].map((q) => GF(q)),
  ...[2n ** 65n, 2n ** 128n - 159n].map((q) => GF(q)),
  BABY_BEAR,
  GOLDILOCKS,
];

await describeOnGpu("the kernels", () => {
  let backend;
  beforeAll(async () => registerBackend((backend = await gpu())));

  test.each(FAMILIES.map((F) => [F.name, F]))('every kernel agrees with "js" over %s', async (_, F) => {
    const { cases } = await checkBackend(backend, { fields: [F] });
    expect(Object.keys(cases)).toEqual(["elementwise", "power", "sqrt", "matmul", "ntt"]);
  });

  const covered = [...sampleFields(), GF(3, 20), GF(46337, 2), GF(46349, 2), GF(2n ** 768n - 825n)].filter(
    (F) => F.degree === 1 || BigInt(F.characteristic) === 2n || F.order <= 2 ** 32,
  );
  test.each(covered.map((F) => [F.name.slice(0, 40), F]))("sums and products of the extremes of %s", async (_, F) => {
    const q = BigInt(F.order);
    const extremes = [0n, 1n, 2n, q / 2n, q / 2n + 1n, q - 2n, q - 1n].map((x) => x % q);
    const y = F.array([...extremes, ...F.random([24], { seed: 1 })]);
    const x = y.reshape([-1, 1]);
    const f = fuse(F, (a, b) => a.add(b).mul(a).sub(b));
    await expectSame(f(x.toDevice(), y), f(x, y));
  });

  test("a prime of several limbs computes as bigint does", async () => {
    const p = 2n ** 255n - 19n;
    const [a, b] = [1, 2].map((seed) =>
      GF(p)
        .random([40], { seed })
        .set(seed, p - 1n),
    );
    const products = [...a].map((x, i) => (x * b.get(i)) % p);
    expect((await a.toDevice().mul(b).toHost()).toArray()).toEqual(products);
    const inverses = await a.toDevice().inv().toHost();
    expect([...inverses].map((x, i) => (x * a.get(i)) % p)).toEqual(Array(40).fill(1n));
  });

  test.each([2 ** 8, 65521, 4294967291].map((q) => GF(q)).map((F) => [F.name, F]))(
    "a dot product of 100,001 largest elements does not overflow in %s",
    async (_, F) => {
      const a = F.full([100_001], F.order - 1).toDevice();
      expect((await a.matmul(a).toHost()).item()).toBe(F.times(F.pow(F.order - 1, 2), 100_001));
    },
  );

  test("fields without a family are declined", async () => {
    const fields = [GF(3n, 21), GF(2n ** 1279n - 1n), BABY_BEAR];
    expect((await checkBackend(backend, { fields })).declined).toEqual(fields.slice(0, 2));
  });

  test("checkBackend names a device kernel that is wrong, and passes over those that are absent", async () => {
    const { device } = backend;
    const withKernels = (kernels) => ({ ...backend, device: { ...device, kernels } });
    const options = { fields: [GF(251)] };
    const { cases } = await checkBackend(withKernels({ matmul: device.kernels.matmul }), options);
    expect(Object.keys(cases)).toEqual(["matmul"]);

    const unscaled = (field) => {
      const { run } = device.kernels.ntt(field);
      return { algorithm: "wrong", run: (input, transform) => run(input, { ...transform, scale: 1n }) };
    };
    await expect(checkBackend(withKernels({ ntt: unscaled }), options)).rejects.toThrow(
      /the ntt kernel of "gpu" gave \d+ where "js" gave \d+.*GF\(251\)/,
    );
  });
});
