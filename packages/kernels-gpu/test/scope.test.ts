import { deviceScope, GF, registerBackend } from "@gf/core";
import { setImmediate as pause } from "node:timers/promises";
import { beforeAll, expect, test } from "vitest";
import { gpu } from "../src";
import { describeOnGpu, expectSame } from "./setup";

const a = GF(7).array([1, 2, 3]);
const disposed = (...arrays) => arrays.map((array) => array.disposed);

await describeOnGpu("deviceScope", () => {
  beforeAll(async () => registerBackend(await gpu()));

  test("frees what was made inside once the promise settles, and nothing else", async () => {
    const before = a.toDevice();
    let inside;
    const pending = deviceScope(() => (inside = before.mul(before)).toHost());
    const meanwhile = a.toDevice();
    expect(inside.disposed).toBe(false);
    expect((await pending).toArray()).toEqual([1, 4, 2]);
    expect(disposed(before, inside, meanwhile)).toEqual([false, true, false]);
  });

  test("scopes that overlap in time each keep their own arrays, across awaits", async () => {
    const made = [];
    const work = (turns) =>
      deviceScope(async () => {
        await pause();
        const d = a.toDevice();
        for (let i = 0; i < turns; i++) await d.toHost();
        made.push(d, d.add(turns));
        return made.at(-1).toHost();
      });
    const results = await Promise.all([work(1), work(3)]);
    expect(results.map((r) => r.toArray())).toEqual([
      [2, 3, 4],
      [4, 5, 6],
    ]);
    expect(disposed(...made)).toEqual([true, true, true, true]);
  });

  test("frees on a throw and on a rejection, which pass through", async () => {
    const made = [];
    const fail = () => {
      made.push(a.toDevice());
      throw new Error("mine");
    };
    expect(() => deviceScope(fail)).toThrow("mine");
    await expect(deviceScope(() => pause().then(fail))).rejects.toThrow("mine");
    expect(disposed(...made)).toEqual([true, true]);
  });

  test("returned arrays pass to the scope outside", async () => {
    let temporary, inner;
    const { kept } = deviceScope(() => {
      inner = deviceScope(() => [(temporary = a.toDevice()).neg(), temporary.reshape([3, 1])]);
      expect(disposed(temporary, ...inner)).toEqual([true, false, false]);
      return { kept: inner[1] };
    });
    expect(disposed(...inner)).toEqual([true, false]);
    await expectSame(kept, a.reshape([3, 1]));
  });

  test("an out from outside stays outside", async () => {
    const out = a.toDevice();
    deviceScope(() => void a.toDevice().add(1, { out }));
    await expectSame(out, a.add(1));
  });

  test("refuses what is no function", () => {
    expect(() => deviceScope(Promise.resolve())).toThrow("deviceScope takes a function, got a Promise");
  });
});
