import {
  advance,
  type Definition,
  forRange,
  func,
  i32,
  i8x16,
  local,
  task,
  unroll,
  v128,
  workspace,
} from "../assembler";

/** The rows of B that one pass over C takes. With more, V8 loads early and runs out of registers. */
export const PASS = 32;

/**
 * C += A·B on a strip of B and C that is `vectors` wide, by the Method of Four Russians: all sums of `bits` rows of B are
 * tabulated, and as many bits of a row of A then pick one. B has whole passes. The inner loops are functions of their own,
 * so that their optimised code takes over in the middle of a task.
 */
export function stripTask(vectors: number, bits: 4 | 8): Definition {
  const entry = 16 * vectors;
  const size = entry << bits;

  const tabulate = func(["i32", "i32"], [], (b, pitch) => {
    forRange(workspace, i32.add(workspace, (PASS / bits) * size), size, (table) => {
      unroll(vectors, (v) => {
        v128.store(table, 16 * v, i8x16.const(0));
      });
      const known = local(entry);
      forRange(0, bits, 1, () => {
        const row = unroll(vectors, (v) => local(v128.load(b, 16 * v)));
        forRange(table, i32.add(table, known), entry, (from) => {
          const to = local(i32.add(from, known));
          row.forEach((x, v) => {
            v128.store(to, 16 * v, v128.xor(x, v128.load(from, 16 * v)));
          });
        });
        advance(known, known);
        advance(b, pitch);
      });
    });
  });

  const addSums = func(["i32", "i32", "i32", "i32", "i32"], [], (m, a, aPitch, c, pitch) => {
    const tables = local(workspace);
    forRange(0, m, 1, () => {
      const sums = unroll(vectors, (v) => local(v128.load(c, 16 * v)));
      unroll(PASS / bits, (t) => {
        const byte = i32.load8_u(a, (t * bits) >> 3);
        const index = bits === 8 ? byte : t & 1 ? i32.shr_u(byte, 4) : i32.and(byte, 15);
        const at = local(i32.add(tables, i32.mul(index, entry)));
        sums.forEach((sum, v) => {
          sum.set(v128.xor(sum, v128.load(at, t * size + 16 * v)));
        });
      });
      sums.forEach((sum, v) => {
        v128.store(c, 16 * v, sum);
      });
      advance(a, aPitch);
      advance(c, pitch);
    });
  });

  return task((m, aBytes, a, aPitch, b, c, pitch) => {
    forRange(a, i32.add(a, aBytes), PASS / 8, (column) => {
      tabulate.call(b, pitch);
      addSums.call(m, column, aPitch, c, pitch);
      advance(b, i32.mul(pitch, PASS));
    });
  });
}
