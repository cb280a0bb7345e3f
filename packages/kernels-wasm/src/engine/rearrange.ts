import {
  type Definition,
  forRange,
  i32,
  type I32,
  i64,
  local,
  memory,
  min,
  shuffle,
  task,
  unroll,
  v128,
  type V128,
  when,
} from "../assembler";

/** Interleaving the two halves of a square of vectors, once for each doubling of its side, transposes it. */
export function transposeSquare(vectors: V128[]): V128[] {
  const side = vectors.length;
  for (let done = 1; done < side; done *= 2) {
    const before = vectors;
    vectors = unroll(side, (i) => {
      const picks = unroll(side, (lane) => ((i & 1) * side + lane - (lane & 1)) / 2 + (lane & 1) * side);
      return local(shuffle(before[i >> 1], before[(i + side) >> 1], picks));
    });
  }
  return vectors;
}

/** The task `(to, toPitch, from, fromPitch, rows, columns)`, which copies a matrix or writes its transpose. */
export function rearrange(itemsize: number, transposed: boolean): Definition {
  const side = Math.max(16 / itemsize, 1);
  const height = transposed ? side : 1;
  return task((to, toPitch, from, fromPitch, rows, columns) => {
    /** The last tile of a row or a column steps back to end with it, so nothing outside is touched. */
    const tiles = (down: number, across: number, move: (target: I32, source: I32) => void): void => {
      forRange(0, rows, down, (row) => {
        const i = local(min(row, i32.sub(rows, down)));
        forRange(0, columns, across, (column) => {
          const j = across > 1 ? local(min(column, i32.sub(columns, across))) : column;
          const at = (corner: I32, pitch: I32, [y, x]: I32[]): I32 =>
            local(i32.add(i32.add(corner, i32.mul(y, pitch)), i32.mul(x, itemsize)));
          move(at(to, toPitch, transposed ? [j, i] : [i, j]), at(from, fromPitch, [i, j]));
        });
      });
    };
    const byElements = (): void => {
      tiles(1, 1, (target, source) => {
        if (itemsize > 8) memory.copy(target, source, itemsize);
        else [i64.store8, i64.store16, i64.store32, i64.store][Math.log2(itemsize)](target, 0, i64.load(source));
      });
    };
    const byVectors = (): void => {
      tiles(height, side, (target, source) => {
        const vectors = unroll(height, (r) => local(v128.load(i32.add(source, i32.mul(fromPitch, r)))));
        transposeSquare(vectors).forEach((vector, r) => {
          v128.store(i32.add(target, i32.mul(toPitch, r)), 0, vector);
        });
      });
    };
    if (itemsize > 8) byElements();
    else when(i32.and(i32.ge_s(rows, height), i32.ge_s(columns, side)), byVectors, byElements);
  });
}
