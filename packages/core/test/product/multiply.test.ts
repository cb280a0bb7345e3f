import { expect, test } from "vitest";
import { GF, GF2 } from "../../src";
import { PACK_FROM } from "../../src/product/thresholds";
import { Draw } from "../../src/testing/draw";
import { arithmeticOf, multiply, multiplyPacked, Random } from "../../src/toolkit";

const HOWS = ["set", "add", "sub"];

/** What C's store must hold afterwards, entry by entry. */
function schoolbook(arithmetic, m, k, n, a, b, c, how) {
  const at = (x, i, j) => x.offset + i * x.rowStride + j * x.columnStride;
  const data = c.data.slice();
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      let sum = how === "set" ? arithmetic.zero : arithmetic.get(data, at(c, i, j));
      for (let l = 0; l < k; l++) {
        const term = arithmetic.mul(arithmetic.get(a.data, at(a, i, l)), arithmetic.get(b.data, at(b, l, j)));
        sum = how === "sub" ? arithmetic.sub(sum, term) : arithmetic.add(sum, term);
      }
      arithmetic.set(data, at(c, i, j), sum);
    }
  }
  return data;
}

function drawBlock(draw, rows, columns, columnStride = 1) {
  const rowStride = columns * columnStride + draw.below(3);
  return { ...draw.span(rows * rowStride), rowStride, columnStride };
}

test.each([GF(3), GF(9), GF(256), GF(2013265921), GF(2n ** 89n - 1n)].map((F) => [F.name, F]))(
  "Strassen-Winograd is the schoolbook product over %s, at every depth and on odd sizes",
  (_, F) => {
    const draw = new Draw(arithmeticOf(F), 1);
    for (let round = 0; round < 36; round++) {
      const [m, k, n] = [0, 1, 2].map(() => 1 + draw.below(22));
      const operands = [m, k, n, drawBlock(draw, m, k), drawBlock(draw, k, n), drawBlock(draw, m, n), HOWS[round % 3]];
      const want = schoolbook(draw.arithmetic, ...operands);
      multiply(F, ...operands, 2 + draw.below(5));
      expect(operands[5].data).toEqual(want);
    }
  },
);

test("Strassen-Winograd on packed bits is the kernel's product, whatever lies past the last column of A", () => {
  const random = new Random(1);
  const packed = (rows, words) => ({
    data: new Uint32Array(1 + rows * (words + 1)).map(() => random.uint32()),
    offset: 1,
    rowStride: words + 1,
  });
  for (let round = 0; round < 16; round++) {
    const [m, k, words] = [60 + random.below(240), 60 + random.below(240), 1 + random.below(10)];
    const [a, b, c] = [packed(m, Math.ceil(k / 32)), packed(k, words), packed(m, words)];
    const plain = { ...c, data: c.data.slice() };
    multiplyPacked(GF2, m, k, words, a, b, plain, round % 2 === 0, Infinity);
    multiplyPacked(GF2, m, k, words, a, b, c, round % 2 === 0, 64);
    expect(c.data).toEqual(plain.data);
  }
});

test("a product over GF(2) is the same where it is packed into bits", () => {
  const draw = new Draw(arithmeticOf(GF2), 1);
  for (let round = 0; round < 18; round++) {
    const [m, k, n] = [0, 1, 2].map(() => 22 + draw.below(50));
    const blocks = [
      [m, k],
      [k, n],
      [m, n],
    ].map((shape) => drawBlock(draw, ...shape, 1 + draw.below(2)));
    const want = schoolbook(draw.arithmetic, m, k, n, ...blocks, HOWS[round % 3]);
    multiply(GF2, m, k, n, ...blocks, HOWS[round % 3]);
    expect(blocks[2].data).toEqual(want);
  }
  // Freivalds' check, whose narrow products are not packed. A wrong product passes it once in 2^20.
  const [A, B] = [1, 2].map((seed) => GF2.random([PACK_FROM + 1, PACK_FROM + 1], { seed }));
  const X = GF2.random([PACK_FROM + 1, 20], { seed: 3 });
  expect(
    A.matmul(B)
      .matmul(X)
      .equals(A.matmul(B.matmul(X))),
  ).toBe(true);
});
