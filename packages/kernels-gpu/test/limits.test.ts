import { deviceScope, fuse, GF, LimitError, registerBackend } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { intt, ntt } from "@gf/poly";
import { beforeAll, describe, expect, test } from "vitest";
import { gpu } from "../src";
import { BABY_BEAR, describeOnGpu, expectSame, plainDevice, registerWith } from "./setup";

/** Distinct elements, made faster than random ones. */
function counting(length) {
  const data = new Uint32Array(length);
  for (let i = 0; i < length; i++) data[i] = i + 1;
  return GF(2, 32).view(data);
}

await describeOnGpu("limits", () => {
  describe("of a device with WebGPU's defaults", () => {
    let limits;
    beforeAll(async () => {
      const device = await plainDevice();
      limits = device.limits;
      registerBackend(await gpu({ device }));
    });

    test.each([0, 1])("65,535 workgroups and %i elements more", (more) => {
      const a = counting(64 * limits.maxComputeWorkgroupsPerDimension + more);
      return deviceScope(() => expectSame(a.toDevice().add(5), a.add(5)));
    });

    test("a stack of more products than workgroups", () => {
      const a = BABY_BEAR.random([limits.maxComputeWorkgroupsPerDimension + 1, 1, 1], { seed: 1 });
      return deviceScope(() => expectSame(a.toDevice().matmul(a), a.mul(a)));
    });

    test.each([0, 1])("the largest binding and %i elements more", (more) => {
      const a = counting(limits.maxStorageBufferBindingSize / 4 + more);
      return deviceScope(() => expectSame(a.toDevice().add(5), a.add(5)));
    });

    test("an array past the largest buffer is refused", () => {
      const column = BABY_BEAR.ones([limits.maxBufferSize / 2 ** 16 + 1, 1]).toDevice();
      expect(() => column.add(BABY_BEAR.ones(2 ** 14))).toThrow(LimitError);
      expect(() => column.matmul(BABY_BEAR.ones([1, 2 ** 14]))).toThrow(`${limits.maxBufferSize} bytes; work in parts`);
    });
  });

  describe.each([
    [GF(2, 8), 255],
    [GF(7681), 60],
    [GF(2n ** 64n + 13n), 28],
  ])("lowered, in field %#", (F, size) => {
    const random = (shape, seed = 1) => F.random(shape, { seed, low: 1 });
    const bindingBytes = 600 * Math.max(4, random([]).itemsize);
    beforeAll(async () => {
      await registerWith({
        bindingBytes,
        bindings: 4,
        workgroups: 2,
        depth: 20,
        programWork: 1,
        submissionWork: 2 ** 20,
      });
    });

    test.each([
      [[9001], [9001]],
      [[3, 4999], [4999]],
      [[1501, 1], [7]],
      [
        [11, 1, 601],
        [5, 1],
      ],
    ])("a quotient of %j and %j is split", (left, right) => {
      const [a, b] = [random(left), random(right, 2)];
      return expectSame(a.toDevice().div(b), a.div(b));
    });

    test("a zero is found in the last part", async () => {
      await expect(random([9001]).set(-1, 0).toDevice().inv().toHost()).rejects.toThrow(/division by zero/);
    });

    test.each([
      [
        [3, 5],
        [5, 2503],
      ],
      [
        [2, 2501],
        [2501, 2],
      ],
      [
        [1001, 3],
        [3, 2],
      ],
      [
        [53, 47],
        [47, 51],
      ],
      [
        [9, 1, 7, 5],
        [13, 5, 9],
      ],
    ])("a product of %j and %j is split", (left, right) => {
      const [a, b] = [random(left), random(right, 2)];
      return expectSame(a.toDevice().matmul(b), a.matmul(b));
    });

    test("a batch of transforms is split between rows", async () => {
      const a = random([83, size - 1]);
      await expectSame(intt(a.toDevice(), { size }), intt(a, { size }));
    });
  });

  test("a transform whose row is past the largest binding is refused", async () => {
    await registerWith({ bindingBytes: 4096 });
    const a = BABY_BEAR.random([3, 1024], { seed: 1 });
    await expectSame(ntt(a.toDevice()), ntt(a));
    expect(() => ntt(a.toDevice(), { size: 2048 })).toThrow(/row of 2048 elements.*on the host/);
  });

  test("programs with more steps and inputs than a shader takes are cut", async () => {
    await registerWith({ bindings: 4, programWork: 1 });
    const F = GF(65521);
    const operands = [[6], [], [5, 1], [6], [5, 6], [1], [6]].map((shape, seed) => F.random(shape, { seed, low: 1 }));
    for (let seed = 0; seed < 3; seed++) {
      const random = new Random(seed);
      const f = fuse(F, (a, b, c, d, e, g, h) => {
        const values = [a, b, c, d, e, g, h.inv()];
        const pick = () => values[random.below(values.length)];
        for (let i = 0; i < 24; i++) {
          values.push(i % 9 === 8 ? pick().pow(i).sub(i) : pick()[random.below(2) ? "add" : "mul"](pick()));
        }
        return values
          .slice(7)
          .reduce((x, y) => x.sub(y))
          .div(a);
      });
      await expectSame(f(...operands.map((a) => a.toDevice())), f(...operands));
    }
  });
});
