import { advance, type Definition, forRange, func, i32, type I32, i64, local, loopWhile } from "../assembler";
import { task, v128, workspace } from "../assembler";
import { transposeSquare } from "../engine/rearrange";
import type { Arithmetic, Value } from "../families";

/** The tasks of a transform. Every distance and width is in bytes. */
export type Passes = "scale" | "multiply" | "first" | "second";

/** Calls `body(k, r)` for every `step`-th k below `count`, where r is k with its bits reversed. */
function forReversed(count: I32, step: number, body: (k: I32, r: I32) => void): void {
  const r = local(0);
  const last = local(i32.div_u(count, step));
  forRange(0, last, 1, (i) => {
    body(i32.mul(i, step), r);
    r.set(i32.xor(r, i32.sub(last, i32.shr_u(last, i32.add(i32.ctz(i32.add(i, 1)), 1)))));
  });
}

function copy(to: I32, from: I32, bytes: I32): void {
  const [target, source] = [local(to), local(from)];
  forRange(0, bytes, 16, (at) => {
    v128.store(i32.add(target, at), 0, v128.load(i32.add(source, at), 0));
  });
}

/**
 * The four-step transform of a row that is seen as a matrix: transforms of the columns, a transposition, twiddle
 * factors, and transforms of the columns again. A task takes a strip of columns through the workspace, where it stays
 * in the cache. All lanes of a butterfly share a factor, so no family needs to move elements between lanes.
 */
export function compilePasses(lanes: Arithmetic): Record<Passes, Definition> {
  const { itemsize } = lanes.field;
  const { scaling, bytes: step } = lanes;

  /** Transforms the `height` rows of the workspace, and leaves them in bit-reversed order. */
  const columns = func(["i32", "i32", "i32"], [], (height, strip, factors) => {
    const end = local(i32.add(workspace, i32.mul(height, strip)));
    const half = local(i32.shr_u(i32.mul(height, strip), 1));
    const butterflies = (start: I32, times: (y: Value) => Value): void => {
      forRange(start, i32.add(start, half), step, (low) => {
        const high = local(i32.add(low, half));
        const y = times(lanes.load(high, 0));
        const x = lanes.load(low, 0);
        lanes.store(low, 0, lanes.add(x, y));
        lanes.store(high, 0, lanes.sub(x, y));
      });
    };
    loopWhile(i32.ge_u(half, strip), () => {
      butterflies(workspace, (y) => y);
      const [next, block] = [local(factors), local(i32.shl(half, 1))];
      forRange(i32.add(workspace, block), end, block, (start) => {
        advance(next, itemsize);
        const factor = scaling.prepare(lanes.splat(next, 0));
        butterflies(start, (y) => scaling.mul(y, factor));
      });
      half.set(i32.shr_u(half, 1));
    });
  });
  const row = (index: I32, strip: I32): I32 => i32.add(workspace, i32.mul(index, strip));

  return {
    scale: task((to, from, bytes, by) => {
      const factor = scaling.prepare(lanes.splat(by, 0));
      forRange(0, bytes, step, (at) => {
        lanes.store(i32.add(to, at), 0, scaling.mul(lanes.load(i32.add(from, at), 0), factor));
      });
    }),

    multiply: task((a, b, bytes) => {
      forRange(0, bytes, step, (at) => {
        lanes.store(i32.add(a, at), 0, lanes.mul(lanes.load(i32.add(a, at), 0), lanes.load(i32.add(b, at), 0)));
      });
    }),

    first: task((to, from, height, pitch, strip, factors) => {
      forRange(0, height, 1, (i) => {
        copy(row(i, strip), i32.add(from, i32.mul(i, pitch)), strip);
      });
      columns.call(height, strip, factors);
      const side = Math.max(1, Math.floor(16 / itemsize));
      const [across, down] = [local(i32.mul(height, itemsize)), local(i32.mul(i32.div_u(height, side), strip))];
      forRange(0, strip, side * itemsize, (column) => {
        forReversed(height, side, (k, r) => {
          const source = local(i32.add(row(r, strip), column));
          const target = local(i32.add(to, i32.add(i32.mul(column, height), i32.mul(k, itemsize))));
          if (side === 1) {
            forRange(0, itemsize, 8, (at) => {
              i64.store(i32.add(target, at), 0, i64.load(i32.add(source, at), 0));
            });
            return;
          }
          let order = [0];
          while (order.length < side) order = [0, 1].flatMap((bit) => order.map((i) => 2 * i + bit));
          transposeSquare(order.map((i) => local(v128.load(i32.add(source, i32.mul(down, i)), 0)))).forEach(
            (vector, i) => {
              v128.store(i32.add(target, i32.mul(across, i)), 0, vector);
            },
          );
        });
      });
    }),

    // Row i takes the factors start · ratios^i, which are kept as running products past the rows.
    second: task((at, height, pitch, strip, factors, ratios, start) => {
      const running = local(row(height, strip));
      forRange(0, strip, step, (j) => {
        lanes.store(i32.add(running, j), 0, lanes.splat(start, 0));
      });
      forRange(0, height, 1, (i) => {
        const [source, target] = [local(i32.add(at, i32.mul(i, pitch))), local(row(i, strip))];
        forRange(0, strip, step, (j) => {
          const factor = lanes.load(i32.add(running, j), 0);
          lanes.store(i32.add(target, j), 0, lanes.mul(lanes.load(i32.add(source, j), 0), factor));
          lanes.store(i32.add(running, j), 0, lanes.mul(lanes.load(i32.add(ratios, j), 0), factor));
        });
      });
      columns.call(height, strip, factors);
      forReversed(height, 1, (k, r) => {
        copy(i32.add(at, i32.mul(k, pitch)), row(r, strip), strip);
      });
    }),
  };
}
