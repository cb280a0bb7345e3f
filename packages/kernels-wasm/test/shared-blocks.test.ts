import { GF, registerBackend, unregisterBackend, withBackend } from "@gf/core";
import { expect, test } from "vitest";
import { wasmThreads } from "../src";

test.each([2, 5])(
  "%i threads that share staged blocks, over several rounds, give the right product",
  async (threads) => {
    registerBackend(await wasmThreads({ threads }));
    const F = GF(2013265921);
    const [a, b, v] = [
      F.random([1300, 520], { seed: 1 }),
      F.random([1100, 520], { seed: 2 }).T,
      F.random(1100, { seed: 3 }),
    ];
    const product = withBackend("parallel", () => a.matmul(b));
    await unregisterBackend("parallel");
    // Freivalds's check, on "js": a wrong product passes with a probability of 1 / p.
    expect(product.matmul(v).equals(a.matmul(b.matmul(v)))).toBe(true);
  },
);
