import { copyElements } from "../arithmetic/copy";
import type { PackedMatrix, RowMajorMatrix } from "../backend/kernels/elimination";
import { costOf, lengthsUpTo } from "./arithmetic";
import type { Draw } from "./draw";
import type { KernelCheck } from "./trial";

const KINDS = ["dense", "largest", "sparse", "repeating"] as const;

/** A matrix with gaps between its rows. Zeros force row exchanges, and repeated columns have no pivot. */
function drawPanel(draw: Draw, m: number, n: number, kind: (typeof KINDS)[number]): RowMajorMatrix {
  const { arithmetic } = draw;
  const rowStride = n + draw.below(3);
  const { data, offset } = draw.span(m * rowStride, kind === "largest" ? kind : "edges");
  for (let at = offset; kind === "sparse" && at < offset + m * rowStride; at++) {
    if (draw.below(m) > 1) arithmetic.set(data, at, arithmetic.zero);
  }
  for (let j = 1; kind === "repeating" && j < n; j += 1 + draw.below(4)) {
    copyElements(arithmetic.limbs, m, data, offset + j, rowStride, data, offset + draw.below(j), rowStride);
  }
  return { data, offset, rowStride };
}

const eliminate: KernelCheck = (trial) => {
  const work = 2 ** 16 / costOf(trial);
  const edges = lengthsUpTo(Math.min(32, Math.cbrt(work)));
  const shapes = Array.from({ length: 12 }, () => [trial.draw.pick(edges), trial.draw.pick(edges)]);
  const long = Math.ceil(work / 9);
  shapes.push([1, 1], [long, 3], [3, long], [edges[edges.length - 1], edges[edges.length - 2]]);
  for (const [i, [m, n]] of shapes.entries()) {
    for (const kind of ["dense", KINDS[1 + (i % 3)]] as const) {
      trial.compare("eliminate", undefined, `${kind}, ${m} × ${n}`, (run, draw) => {
        const a = drawPanel(draw, m, n, kind);
        const [pivots, swaps] = [new Int32Array(Math.min(m, n)), new Int32Array(Math.min(m, n))];
        const rank = run(m, n, a, pivots, swaps);
        return [[rank], pivots.subarray(0, rank), swaps.subarray(0, rank), a.data];
      });
    }
  }
};

/** Random bits, also in the gaps and past the last column, in a view that is itself offset. */
function drawPacked(draw: Draw, rows: number, words: number): PackedMatrix {
  const [offset, rowStride] = [draw.below(4), words + draw.below(3)];
  const data = new Uint32Array(2 + offset + rows * rowStride).map(() => draw.uint32());
  return { data: data.subarray(1), offset, rowStride };
}

const packedMatmul: KernelCheck = (trial) => {
  if (trial.spec.order !== 2n) return;
  const { draw: choose } = trial;
  const shapes = lengthsUpTo(256).flatMap((m) =>
    [0, 1].map(() => [m, choose.pick(lengthsUpTo(128)), choose.pick(lengthsUpTo(32))]),
  );
  shapes.push([4099, 45, 17], [8200, 520, 1], [3, 4130, 5], [2, 1030, 270], [260, 70, 530]);
  for (const [m, k, words] of shapes) {
    const add = choose.below(2) === 1;
    trial.compare("packedMatmul", undefined, `${add ? "add" : "set"}, ${m} × ${k} × ${words} words`, (run, draw) => {
      const [a, b, c] = [
        drawPacked(draw, m, Math.ceil(k / 32)),
        drawPacked(draw, k, words),
        drawPacked(draw, m, words),
      ];
      run(m, k, words, a, b, c, add);
      return [c.data, a.data, b.data];
    });
  }
};

export const eliminationChecks: readonly KernelCheck[] = [eliminate, packedMatmul];
