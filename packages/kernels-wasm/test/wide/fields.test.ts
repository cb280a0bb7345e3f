import { GF } from "@gf/core";
import { checkBackend } from "@gf/core/testing";
import { expect, it } from "vitest";
import { wasm } from "../../src";

// Those that `sampleFields` lacks.
const fields = {
  "GF(2^100), whose modulus is dense": () => GF(2n, 100, { irreduciblePoly: 2n ** 101n - 1n }),
  "GF(2^571)": () => GF(2n, 571),
  "the field of 2^44 - 17": () => GF(2n ** 44n - 17n),
  "the scalar field of BLS12-381": () => GF(0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n),
  "the base field of BLS12-381": () =>
    GF(0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaabn),
  "the quadratic extension of Goldilocks": () => GF(2n ** 64n - 2n ** 32n + 1n, 2),
};

it.each(Object.keys(fields))('%s gives the same bits as "js"', async (name) => {
  const { cases } = await checkBackend(wasm(), { fields: [fields[name]()] });
  expect(cases.matmul).toBeGreaterThan(0);
});
