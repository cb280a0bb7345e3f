import { DecodingError, LimitError, registerBackend, ShapeError, withBackend } from "@gf/core";
import { Random } from "@gf/core/toolkit";
import { wasm } from "@gf/kernels-wasm";
import { describe, expect, test } from "vitest";
import { ErasureCode } from "../../src";
import { Coder, indices } from "../../src/erasure/coder";
import { PLAN_CACHE_BYTES } from "../../src/limits";
import sample from "../samples/erasure.json";
import { choose, hex, parityByDefinition, randomBytes, without } from "./shards";

registerBackend(wasm());

describe.each(["vandermonde", "cauchy"] as const)("the %s matrix", (matrix) => {
  test("has the published parity rows for 4 + 2", () => {
    const identity = indices(0, 4).map((i) => new Uint8Array(4).fill(1, i, i + 1));
    const rows = new ErasureCode(4, 2, { matrix }).encode(identity).map((row) => row.join(" "));
    expect(rows).toEqual(matrix === "cauchy" ? ["71 167 122 186", "167 71 186 122"] : ["27 28 18 20", "28 27 20 18"]);
  });

  // prettier-ignore
  test.each([[1, 1], [1, 255], [255, 1], [10, 4], [128, 128], [100, 57], [256, 1], [1, 256], [200, 57], [300, 213], [40, 500]])(
    "%i + %i follows its definition and survives any losses, on every backend",
    (k, m) => {
      const random = new Random(k);
      for (const backend of ["js", "wasm"]) {
        withBackend(backend, () => {
          const code = new ErasureCode(k, m, { matrix });
          const shards = code.split(randomBytes(34 * k - 1, m));
          expect(hex(shards.slice(k))).toEqual(hex(parityByDefinition(shards.slice(0, k), m, matrix)));
          for (const lost of [indices(0, m), indices(k, k + m), choose(random, k + m, m), choose(random, k + m, 1)]) {
            expect(hex(code.reconstruct(without(shards, lost)))).toEqual(hex(shards));
          }
        });
      }
    },
  );

  test("rebuilds every pattern of losses of 5 + 4, by a matrix and by the FFT alike", () => {
    const shards = new ErasureCode(5, 4, { matrix }).split(randomBytes(40, 1));
    for (const coder of [0, 0.01, Infinity].map((networkCost) => new Coder(5, 9, matrix, networkCost))) {
      for (let mask = 1; mask < 512; mask++) {
        const lost = indices(0, 9).filter((i) => (mask >> i) & 1);
        if (lost.length > 4) continue;
        const rebuilt = lost.map(() => new Uint8Array(8).fill(7));
        coder.rebuild(without(shards, lost), lost, rebuilt);
        expect(hex(rebuilt)).toEqual(hex(lost.map((i) => shards[i])));
      }
    }
  });

  test("keeps its stored parity over GF(2^16)", () => {
    const bytes = new Uint8Array(1101).map((_, i) => (i * i + 7 * i) % 251);
    expect(hex(new ErasureCode(280, 24, { matrix }).split(bytes).slice(280)).join("")).toBe(sample.wideParity[matrix]);
  });

  // prettier-ignore
  test.each([[10, 4], [3, 9], [280, 20]])("%i + %i locates damage in up to half its spare shards", (k, m) => {
    const code = new ErasureCode(k, m, { matrix });
    const random = new Random(m);
    const shards = code.split(randomBytes(k * 300, 2));
    for (let trial = 0; trial < 20; trial++) {
      const lost = choose(random, k + m, trial % 3);
      const radius = (m - lost.length) >> 1;
      const damaged = choose(random, k + m, trial < 10 ? radius : random.below(radius)).filter((i) => !lost.includes(i));
      const given = without(shards.map((shard) => shard.slice()), lost);
      for (const i of damaged) {
        if (random.below(2)) given[i].set(randomBytes(300, i));
        else given[i][random.below(300)] ^= 1 + random.below(255);
      }
      expect(code.locateCorruption(given)).toEqual(damaged);
      expect(code.verify(given)).toBe(damaged.length + lost.length === 0);
    }
  });
});

test("all 65,536 shards work, with half of them lost", () => {
  const code = new ErasureCode(32768, 32768);
  const bytes = randomBytes(65536, 3);
  const damaged = without(code.split(bytes), choose(new Random(1), 65536, 32768));
  expect(hex(code.join(damaged, bytes.length))).toBe(hex(bytes));
});

test("split keeps its stored padding", () => {
  expect(hex(new ErasureCode(3, 2).split(new TextEncoder().encode(sample.text)))).toEqual(sample.split);
});

test.each([5, 300])("lengths at the edges of %i shards come back, with and without losses", (k) => {
  const code = new ErasureCode(k, 2);
  for (const length of [0, 1, k - 1, k, k + 1, 2 * k - 1, 2 * k, 2 * k + 1, 7 * k + 3]) {
    const bytes = randomBytes(length, length);
    const shards = code.split(bytes);
    expect(shards[0].length).toBe(code.shardLength(length));
    expect([code.verify(shards), code.locateCorruption(shards)]).toEqual([true, []]);
    for (const lost of [[], [0, k - 1], [1, 2], [k - 2, k]]) {
      expect(hex(code.join(without(shards, lost), length))).toBe(hex(bytes));
    }
  }
});

test("damage is found in the last byte of long shards, and in shards that differ from block to block", () => {
  const code = new ErasureCode(2, 4);
  const shards = code.split(randomBytes(400_002, 4));
  shards[5][200_000] ^= 1;
  expect([code.verify(shards), code.locateCorruption(shards)]).toEqual([false, [5]]);
  shards[0][70_000] ^= 1;
  expect(code.locateCorruption(shards)).toEqual([0, 5]);
  shards[1][3] ^= 1;
  expect(() => code.locateCorruption(shards)).toThrow(/more than 2 of the 6 shards/);
});

test("one parity shard detects damage and cannot locate it", () => {
  const code = new ErasureCode(3, 1);
  const shards = code.split(randomBytes(9, 5));
  shards[1][0] ^= 1;
  expect(() => code.locateCorruption(shards)).toThrow(DecodingError);
});

test("only the shards asked for are rebuilt, and the list given stays as it was", () => {
  const code = new ErasureCode(4, 3);
  const shards = code.split(randomBytes(40, 6));
  const given = without(shards, [0, 2, 5]);
  const result = code.reconstruct(given, { only: Uint8Array.of(5, 1, 0, 5) });
  expect(hex(result)).toEqual(hex(without(shards, [2])));
  expect(result[1]).toBe(shards[1]);
  expect(given).toEqual(without(shards, [0, 2, 5]));
});

test.each([4, 260])("%i shards at any offset of one Buffer work, and the bytes around them stay", (k) => {
  const code = new ErasureCode(k, 2);
  const want = code.split(randomBytes(6 * k, 7));
  const pool = Buffer.alloc(7 * (k + 2) + 1, 0xee);
  const views = want.map((_, i) => pool.subarray(7 * i + 1, 7 * i + 7));
  for (let i = 0; i < k; i++) views[i].set(want[i]);
  const out = views.slice(k);
  expect(code.encode(views.slice(0, k), { out })).toBe(out);
  expect(hex(pool)).toBe(`ee${hex(want).join("ee")}ee`);
  expect(code.verify(views)).toBe(true);
  expect(hex(code.reconstruct(without(views, [0, 1])))).toEqual(hex(want));
});

test("out may overlap the data, and not itself", () => {
  const code = new ErasureCode(3, 2);
  for (const starts of [
    [0, 20_000],
    [5, 10_010],
    [39_999, 29_999],
  ]) {
    const pool = randomBytes(50_000, 8);
    const at = (start) => pool.subarray(start, start + 10_000);
    const data = [0, 10_000, 20_000].map(at);
    const want = hex(code.encode(data));
    expect(hex(code.encode(data, { out: starts.map(at) }))).toEqual(want);
    expect(() => code.encode(data, { out: [30_000, 39_999].map(at) })).toThrow(/overlap each other/);
  }
});

test("the plans that a code remembers are bounded", () => {
  const coder = new Coder(30, 34, "cauchy");
  const random = new Random(9);
  for (let i = 0; i < 6000; i++) {
    const lost = choose(random, 34, 4);
    coder.plan(
      indices(0, 34).filter((j) => !lost.includes(j)),
      lost,
    );
  }
  expect(coder.plans.size).toBeGreaterThan(1000);
  expect(coder.plans.size).toBeLessThan(PLAN_CACHE_BYTES / 2048);
});

test("bad input is refused with its counts, and no shard changes", () => {
  const code = new ErasureCode(4, 2);
  const shards = code.split(randomBytes(40, 10));
  const before = hex(shards);
  const data = shards.slice(0, 4);
  const refusals = [
    [() => code.reconstruct(without(shards, [0, 1, 2])), DecodingError, "3 of 6 are there, and 4 are needed"],
    [() => code.join(without(shards, [0, 1, 5]), 40), DecodingError, "too few shards"],
    [() => code.locateCorruption(without(shards, [0, 1, 5])), DecodingError, "too few shards"],
    [() => code.locateCorruption(without(shards, [4, 5])), DecodingError, "nothing can be checked"],
    [() => code.reconstruct(shards.slice(1)), ShapeError, "expected 6 shards, got 5; put null"],
    [() => code.verify(shards.with(2, new Uint8Array(9))), ShapeError, "shard 0 has 10 bytes and shard 2 has 9"],
    [() => code.encode(shards), ShapeError, "expected 4 data shards, got 6"],
    [() => code.encode(without(data, [1])), TypeError, "data shard 1 is missing"],
    [() => code.encode(data.with(0, new Uint16Array(5))), TypeError, "must be a Uint8Array"],
    [() => code.encode(data, { out: [shards[4], new Uint8Array(3)] }), ShapeError, "one length"],
    [() => code.encode(data, { out: [new Uint8Array(3), new Uint8Array(3)] }), ShapeError, "the 10 bytes"],
    [() => code.encode(data, { into: [] }), TypeError, "its options are out"],
    [() => code.reconstruct(shards, { only: [6] }), RangeError, "from 0 to 5"],
    [() => code.join(shards, 41), RangeError, "from 0 to 40"],
    [() => code.join(shards), TypeError, "the length of the data"],
    [() => code.split("text"), TypeError, "takes bytes"],
    [() => new ErasureCode(0, 2), RangeError, "at least 1"],
    [() => new ErasureCode(4, 2, { matrix: "plain" }), RangeError, "vandermonde"],
    [() => new ErasureCode(65536, 1), LimitError, "at most 65536 shards"],
    [() => new ErasureCode(1, 65535).split(new Uint8Array(2 ** 20)), LimitError, "use encodeStream"],
    [() => new ErasureCode(1, 256).encode([new Uint8Array(3)]), ShapeError, "must be even"],
  ];
  for (const [call, kind, message] of refusals) {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  }
  expect(hex(shards)).toEqual(before);
});
