import {
  BackendError,
  explain,
  getBackend,
  GF,
  listBackends,
  registerBackend,
  setBackend,
  unregisterBackend,
  withBackend,
} from "@gf/core";
import { checkBackend } from "@gf/core/testing";
import { afterEach, expect, test, vi } from "vitest";

/** A backend whose one kernel is the sum in GF(2^m) up to 32 bits. */
function xorBackend(name, { offer = {}, spoil = () => undefined, ...rest } = {}) {
  const run = vi.fn((length, out, [a]) => {
    let sum = 0;
    for (let i = 0; i < length; i++) sum ^= a.data[a.offset + i];
    out.data[out.offset] = sum;
    spoil(length, out);
  });
  const reduce = (field, reduction) =>
    field.characteristic === 2n && field.itemsize <= 4 && reduction === "sum"
      ? { algorithm: "exclusive or", run, ...offer }
      : { declined: "only sums of bits" };
  return { name, version: 1, kernels: { reduce }, run, ...rest };
}

afterEach(() => Promise.all(listBackends().slice(1).map(unregisterBackend)));

test("what a backend lacks or declines falls to the next, and explain says why", () => {
  expect(listBackends()).toEqual(["js"]);
  registerBackend(xorBackend("xor"));
  setBackend("xor");
  expect(explain(GF(256), "sum")).toEqual({ backend: "xor", algorithm: "exclusive or" });
  expect(explain(GF(7), "sum")).toMatchObject({ backend: "js", declined: { xor: "only sums of bits" } });
  expect([GF(256).array([1, 3]).sum(), GF(7).array([1, 3]).sum(), GF(256).array([2, 3]).prod()]).toEqual([2, 4, 6]);
});

test('"auto" goes by priority and size, and a name overrides both', () => {
  const [low, high] = [xorBackend("low", { priority: 1 }), xorBackend("high", { offer: { minWork: 100 } })];
  [high, low].forEach(registerBackend);
  const lengths = ({ run }) => run.mock.calls.map(([length]) => length);
  const sum = (length) => GF(256).ones(length).sum();
  [99, 100].forEach(sum);
  withBackend("high", () => sum(2));
  withBackend("js", () => sum(200));
  expect([lengths(low), lengths(high)]).toEqual([[99], [100, 2]]);
});

test("compiling waits until enough work has been asked for", () => {
  const backend = xorBackend("xor", { offer: { setupWork: 25 } });
  registerBackend(backend);
  const calls = [1, 2, 3].map(() => (GF(256).ones(10).sum(), backend.run.mock.calls.length));
  expect(calls).toEqual([0, 0, 1]);
});

test("withBackend restores the choice, and refuses a promise", () => {
  expect(withBackend("js", getBackend)).toBe("js");
  expect(() => withBackend("js", () => GF(7).inv(0))).toThrow(/division by zero/);
  expect(() => withBackend("js", () => Promise.resolve())).toThrow(/synchronous/);
  expect(getBackend()).toBe("auto");
});

test("unregistering releases a backend and gives its work to the others", async () => {
  const dispose = vi.fn();
  registerBackend(xorBackend("xor", { dispose }));
  setBackend("xor");
  await unregisterBackend("xor");
  expect([dispose.mock.calls.length, getBackend(), explain(GF(2), "sum").backend]).toEqual([1, "auto", "js"]);
  await expect(unregisterBackend("js")).rejects.toThrow(BackendError);
});

test("a wrong name, version or value is refused with the cure", () => {
  expect(() => setBackend("wasm")).toThrow(/no backend "wasm"; the registered ones are "js"/);
  expect(() => registerBackend(xorBackend("xor", { version: 2 }))).toThrow(/interface version 2/);
  expect(() => registerBackend(Promise.resolve())).toThrow(/await it first/);
});

test("checkBackend passes a right backend and leaves the registry alone", async () => {
  const { cases, declined } = await checkBackend(xorBackend("xor"), { fields: [GF(256), GF(7)] });
  expect([Object.keys(cases), declined, listBackends()]).toEqual([["reduce"], [GF(7)], ["js"]]);
});

test.each([
  ["is wrong at one length", (length, out) => length === 65 && out.data[out.offset]++],
  ["writes past its output", (_, out) => out.data[out.offset + 1]++],
  ["throws", (length) => length > 100 && [].first.second],
])("checkBackend rejects a kernel that %s", async (_, spoil) => {
  const check = checkBackend(xorBackend("xor", { spoil }), { fields: [GF(256)] });
  await expect(check).rejects.toThrow(/the reduce kernel of "xor" gave .* where "js" gave .* over GF\(2\^8\)/);
});

test("checkBackend rejects a backend that offers nothing", async () => {
  await expect(checkBackend(xorBackend("xor"), { fields: [GF(7)] })).rejects.toThrow(/offers no kernel/);
});
