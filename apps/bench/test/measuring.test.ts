import { describe, expect, it } from "vitest";
import { call } from "../src/call";
import { measureGrowth } from "../src/measure/growth";
import { race } from "../src/measure/race";
import { measureTimed } from "../src/measure/timed";
import { Dialogue } from "../src/peers/dialogue";
import { step } from "../src/peers/install";
import { formatResult, formatSummary } from "../src/report/table";

const schedule = { warmUp: 0, sample: 0, rounds: 3, budget: 100 };

/** A side on a made-up clock, so that nothing here depends on real time. */
const side = (milliseconds, result = [1, 2, 3]) => ({ time: (calls) => calls * milliseconds, result: () => result });
const peer = (name, runner, more = {}) => ({ name, start: () => runner, ...more });
const measure = (contest, targets = {}, options = {}) => measureTimed({ targets }, contest, { schedule, ...options });

describe("comparing results", () => {
  it("fails on one differing element, and closes the peer", async () => {
    let closed = false;
    const wrong = { ...side(1, [1, 2, 4]), close: () => (closed = true) };
    await expect(measure({ ours: side(1), peers: [peer("A", side(1)), peer("B", wrong)] })).rejects.toThrow(
      "results differ in element 2: 3 (ours) and 4 (B)",
    );
    expect(closed).toBe(true);
  });

  it("fails on a shorter result, an empty one, and one that is not the expected", async () => {
    await expect(measure({ ours: side(1), peers: [peer("A", side(1, [1, 2]))] })).rejects.toThrow("in length");
    await expect(measure({ ours: side(1, []), peers: [peer("A", side(1, []))] })).rejects.toThrow("computed nothing");
    await expect(measure({ ours: side(1), expected: [1, 0, 3] })).rejects.toThrow("element 1");
    await expect(measure({ ours: side(1), peers: [peer("A", side(1), { expected: 7 })] })).rejects.toThrow("(A)");
  });

  it("compares by value across types and widths, to the last bit", async () => {
    const bytes = new Uint8Array(BigUint64Array.of(5n, 2n ** 63n + 1n).buffer);
    const ours = side(1, { shape: [2], toBytes: () => bytes });
    expect((await measure({ ours, expected: [Uint8Array.of(5), 2n ** 63n + 1n] })).checked).toBe(true);
    await expect(measure({ ours, expected: [5, 2 ** 63] })).rejects.toThrow("element 1");
  });

  it("awaits an asynchronous side, and says when there was nothing to compare with", async () => {
    const ours = call(async () => 7);
    expect(await measure({ ours, expected: 7, note: "an adapter" })).toMatchObject({
      checked: true,
      note: "an adapter",
    });
    expect((await measure({ ours })).checked).toBe(false);
  });
});

describe("timing", () => {
  it("alternates, takes the best, and spares slow sides", async () => {
    let order = "";
    const logged = (name, times) => ({
      time() {
        order += name;
        return times.shift();
      },
    });
    const entrants = [
      { runner: logged("a", [50, 4, 2, 3]) },
      { runner: logged("b", [900, 60, 70]) },
      { runner: logged("c", [5000]), once: true },
    ];
    expect(await race(entrants, schedule)).toEqual([2, 60, 5000]);
    expect(order).toBe("abc" + "ab" + "ab" + "a");
  });

  it("judges each target, and names the fastest peer also where it is ahead", async () => {
    const peers = [peer("A", side(8)), peer("B", side(1)), peer("ours too", side(0.5), { own: true })];
    const figures = await measure({ ours: side(2), peers }, { A: 4, B: 0.6 });
    const result = { group: "g", title: "t", backend: "js", ...figures };
    expect(formatResult(result)).toMatch(
      /A +8 ms +4 +≥ 4 +reached\n +B +1 ms +0.5 +≥ 0.6 +MISSED, fastest peer, ahead/,
    );
    expect(formatSummary([result], [], [])).toContain("1 of 2 measured targets reached.\nMissed: g: t, beside B");
  });

  it("refuses a target that names no peer", async () => {
    await expect(measure({ ours: side(1), peers: [peer("A", side(1))] }, { a: 1 })).rejects.toThrow('target for "a"');
  });

  it("keeps only our own sides when asked to", async () => {
    const peers = [peer("A", side(1, [0])), peer("ours too", side(1), { own: true })];
    const figures = await measure({ ours: side(1), peers }, {}, { oursOnly: true });
    expect(figures.peers.map(({ name }) => name)).toEqual(["ours too"]);
  });

  it("holds growth to its limit", async () => {
    const grow = (large) => measureGrowth({ sizes: [1, 10], limit: 15 }, [side(2), side(large)], schedule);
    expect(await grow(30)).toMatchObject({ factor: 15, reached: true });
    expect(await grow(32)).toMatchObject({ factor: 16, reached: false });
  });
});

describe("peers that do not run", () => {
  it("reports a missing one with its cure, and measures the rest", async () => {
    const absent = { name: "A", start: () => step(["gf-no-such-program"], "install A") };
    const { missing, peers } = await measure({ ours: side(1), peers: [absent, peer("B", side(3))] }, { A: 1 });
    expect(missing).toMatchObject([{ name: "A", cure: "install A" }]);
    expect(peers).toMatchObject([{ name: "B", ratio: 3 }]);
  });

  it("fails, and does not hang, on a process that dies or talks nonsense", async () => {
    const node = (code) => new Dialogue([process.execPath, "-e", code]);
    await expect(node("process.exit(1)").askTime("1")).rejects.toThrow("failed");
    await expect(node("console.log('soon')").askTime("1")).rejects.toThrow('"soon" instead of a time');
  });
});
