import { GF } from "@gf/core";
import { checkLaws, sampleFields } from "@gf/core/testing";
import { expect, test } from "vitest";

test.each(sampleFields().map((F) => [`${F.name.slice(0, 30)} ${F.mode}`, F]))("the laws hold in %s", (_, F) => {
  expect(() => checkLaws(F, { seed: 1 })).not.toThrow();
});

test("the laws fail where the modulus is reducible", () => {
  const ring = GF(2, 4, { irreduciblePoly: "x^4 + x^2 + 1", verify: false, mode: "calculate" });
  expect(() => checkLaws(ring)).toThrow();
});
