import { func, type Func, i32, i32x4, leave, local, unroll, v128, type V128, when, workspace } from "../../assembler";

export type Vectors = readonly V128[];

/** Evaluates each vector once. */
export function locals(vectors: Vectors): V128[] {
  return vectors.map((v) => local(v));
}

/** `body` as a function with this many results, so that a module holds its code once. Its lists keep their lengths. */
export function outline<Args extends Vectors[]>(
  results: number,
  body: (...args: Args) => Vectors,
): (...args: Args) => Vectors {
  const types = (count: number): "v128"[] => unroll(count, () => "v128");
  let shared: Func<"v128"[], "v128"[]> | undefined;
  return (...args) => {
    const lengths = args.map((list) => list.length);
    shared ??= func(types(args.flat().length), types(results), (...params) => {
      leave(...body(...(lengths.map((length): Vectors => params.splice(0, length)) as Args)));
    });
    return shared.call(...args.flat());
  };
}

/** Consecutive lists of `length` items. */
export function chunks<T>(items: readonly T[], length: number): T[][] {
  return unroll(items.length / length, (i) => items.slice(i * length, (i + 1) * length));
}

/**
 * The parts of the `length` bits from bit `start` on of a number in words of `width` bits, each moved to its place.
 * The parts share no bit. Bits above `length` are left in. A negative start shifts the number up.
 */
export function bitField(
  shape: Pick<typeof i32x4, "shl" | "shr_u">,
  words: Vectors,
  width: number,
  start: number,
  length: number,
): V128[] {
  return words.flatMap((word, i) => {
    const shift = i * width - start;
    if (shift <= -width || shift >= length) return [];
    return shift === 0 ? word : shift > 0 ? shape.shl(word, shift) : shape.shr_u(word, -shift);
  });
}

/** The exclusive or of the vectors, which is 0 for none. */
export function xorAll(vectors: Vectors): V128 {
  return vectors.length > 0 ? vectors.reduce((sum, v) => v128.xor(sum, v)) : i32x4.const(0);
}

/** Applies an instruction place by place. Where `b` has ended, `a` stays. */
export function zip(a: Vectors, b: Vectors, instruction: (x: V128, y: V128) => V128): V128[] {
  return a.map((x, i) => (i < b.length ? instruction(x, b[i]) : x));
}

export function zeros(count: number): V128[] {
  return unroll(count, () => i32x4.const(0));
}

/**
 * Evaluates a vector before the code that follows. V8 orders a block breadth first, which starts every product of a
 * long formula at once and spills most of them. A use in a branch that is never taken ends the block.
 */
export function settle(vector: V128): V128 {
  const held = local(vector);
  when(i32.eqz(workspace), () => {
    v128.store(0, 0, held);
  });
  return held;
}
