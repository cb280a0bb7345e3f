import { BackendError, DeviceArray, FieldMismatchError, GF, LimitError, ShapeError } from "@gf/core";
import { fuse, registerBackend, setBackend } from "@gf/core";
import { intt, ntt } from "@gf/poly";
import { beforeAll, expect, test } from "vitest";
import { gpu } from "../src";
import { BABY_BEAR, describeOnGpu, expectRejection, expectSame, GOLDILOCKS } from "./setup";

const F = GF(251);

test("toDevice says what to register where there is no device", () => {
  expect(() => F.ones(3).toDevice()).toThrow(/registerBackend\(await gpu\(\)\)/);
});

await describeOnGpu("device arrays", () => {
  beforeAll(async () => registerBackend(await gpu()));

  test("views, other dtypes and pooled Buffers arrive as their elements", async () => {
    const a = F.random([5, 7], { seed: 1 });
    const pooled = F.view(Buffer.from([9, 8, 7, 6, 5, 4]).subarray(1));
    for (const view of [a, a.T, a.select("::-1", "1::2"), a.select(2), a.astype("int32"), F.array(3), pooled]) {
      const d = view.toDevice();
      expect([d.field, d.shape, d.ndim, d.size]).toEqual([F, view.shape, view.ndim, view.size]);
      expect((await d.toHost()).equals(view)).toBe(true);
    }
  });

  test("an array is copied at the call, in both directions", async () => {
    const a = F.array([1, 2, 3]);
    const d = a.toDevice();
    a.fill(0);
    const early = d.toHost();
    d.add(1, { out: d });
    expect([(await early).toArray(), (await d.toHost()).toArray()]).toEqual([
      [1, 2, 3],
      [2, 3, 4],
    ]);
  });

  test("elements, lists and host arrays serve as operands", async () => {
    const a = F.random([2, 3], { seed: 2 });
    const work = (x) =>
      x
        .mul("3")
        .sub([1, 2, 3])
        .add(a)
        .times([[-1], [10n ** 30n]])
        .matmul([1, 0, 2]);
    await expectSame(work(a.toDevice()), work(a));
  });

  test("exponents have any size and sign", async () => {
    const a = F.array([0, 0, 0, 5, 6, 7, 8]);
    const exponents = [0, 250, 3, -1, -250, 2n ** 128n + 1n, -(2n ** 64n)];
    await expectSame(a.toDevice().pow(exponents), a.pow(exponents));
    await expectSame(a.toDevice().pow(2n ** 64n), a.pow(2n ** 64n));
    await expectRejection(a.toDevice().pow([1, 1, -250, 1, 1, 1, 1]), "DivisionByZeroError");
  });

  test("out may be an operand, and its views see the result", async () => {
    const a = F.random([3, 3], { seed: 3 });
    const d = a.toDevice();
    const view = d.reshape([-1]);
    expect(d.matmul(d, { out: d })).toBe(d);
    d.dispose();
    await expectSame(view, a.matmul(a).ravel());
  });

  test("a fused function gives a device array if any operand is one", async () => {
    const [x, y] = [1, 2].map((seed) => F.random([9], { seed, low: 1 }));
    const f = fuse(F, (a, b, c) => a.mul(b).add(c.pow(-3)).div(b).times(5));
    const out = F.zeros(9).toDevice();
    expect(f(7, x, y.toDevice())).toBeInstanceOf(DeviceArray);
    expect(f(7, x.toDevice(), y, { out })).toBe(out);
    await expectSame(out, f(7, x, y));
  });

  test("a fused function broadcasts to operands that it does not use", async () => {
    const [column, row] = [F.array([[1], [2]]), F.array([3, 4, 5])];
    for (const fn of [(a, b) => b && a, (a, b) => b && a.inv(), (a, b) => a && b.pow(0)]) {
      const f = fuse(F, fn);
      await expectSame(f(column.toDevice(), row), f(column, row));
    }
  });

  test("an arithmetic error reaches what is derived from it, and nothing else", async () => {
    const good = F.array([1, 2, 3]).toDevice();
    const bad = good.div([1, 0, 1]);
    const fine = good.inv();
    const derived = [bad, bad.mul(0), fine.add(bad), bad.add(fine).inv(), good.matmul(bad), bad.reshape([3, 1])];
    for (const array of [...derived, bad.sqrt(), ntt(bad, { size: 5 }), bad.pow([0, 0, 0]), bad.mul(F.zeros([0, 1]))]) {
      await expectRejection(array, "DivisionByZeroError");
    }
    await expectRejection(F.array(250).toDevice().sqrt().mul(0).inv(), "NoSolutionError");
    await expectSame(fine.mul(good.inv()).inv(), F.array([1, 4, 9]));
    await expectSame(good.add(good, { out: bad }), F.array([2, 4, 6]));
  });

  test("a disposed array throws, and work queued on it completes", async () => {
    const d = F.array([1, 2]).toDevice();
    const [sum, copy] = [d.add(d), d.toHost()];
    d.dispose();
    d.dispose();
    const other = F.array([7, 7]).toDevice();
    for (const use of [() => d.neg(), () => other.add(d), () => d.reshape(2), () => other.neg({ out: d })]) {
      expect(use).toThrow(/disposed/);
    }
    await expectRejection(d, "TypeError", /disposed/);
    await expectSame(sum, F.array([2, 4]));
    expect((await copy).toArray()).toEqual([1, 2]);
  });

  test("misuse is refused at the call, with its cause", async () => {
    const a = F.ones([2, 3]);
    const d = a.toDevice();
    expect(() => d.add(GF(7).ones(3).toDevice())).toThrow(FieldMismatchError);
    expect(() => d.add([1, 2])).toThrow(ShapeError);
    expect(() => d.matmul(d)).toThrow("cannot multiply shapes [2, 3] and [2, 3]");
    expect(() => d.reshape([4])).toThrow(ShapeError);
    expect(() => d.add(251)).toThrow(RangeError);
    expect(() => d.neg({ out: a })).toThrow(/out must be a device array/);
    expect(() => d.neg({ out: d.reshape(6) })).toThrow(ShapeError);
    expect(() => d.neg({ into: d })).toThrow(/no option "into"/);
    expect(() => a.add(d)).toThrow(/toHost\(\)/);
    expect(() => setBackend("gpu")).toThrow(/toDevice\(\)/);
    expect(() =>
      F.ones([10 ** 6, 1])
        .toDevice()
        .mul(F.ones(10 ** 6)),
    ).toThrow(LimitError);
    await expectSame(d, a);
  });

  test("a kernel that the device lacks says to compute on the host", () => {
    const d = GF(3n, 21).ones(2).toDevice();
    expect(() => d.mul(d)).toThrow(BackendError);
    expect(() => d.matmul(d)).toThrow(/no matmul kernel for GF\(3\^21\).*up to 2\^32.*toHost\(\)/);
    expect(() =>
      GF(3n * 2n ** 534n + 1n)
        .ones(1)
        .toDevice()
        .sqrt(),
    ).toThrow(/2\^534 divides q - 1/);
  });

  test.each([
    [BABY_BEAR, [3, 2 ** 13], {}],
    [BABY_BEAR, [2, 100], { size: 480, negacyclic: true }],
    [GOLDILOCKS, [2, 257 * 4], {}],
    [GF(12289), [5, 512], { negacyclic: true }],
    [GF(256), [3, 255], { root: 4 }],
  ])("ntt and intt agree with the host, case %#", async (field, shape, options) => {
    const a = field.random(shape, { seed: 4 });
    await expectSame(ntt(a.toDevice(), options), ntt(a, options));
    await expectSame(intt(a.toDevice(), options), intt(a, options));
  });

  test("ntt refuses a wrong root, and a size with a large prime factor", () => {
    expect(() => ntt(F.ones(10).toDevice(), { root: 250 })).toThrow(/order exactly 10/);
    expect(() => ntt(GOLDILOCKS.ones(65537).toDevice())).toThrow(/prime factor 65537.*on the host/);
  });
});
