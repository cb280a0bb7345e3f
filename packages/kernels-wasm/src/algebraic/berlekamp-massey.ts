import { advance, type Definition, forRange, func, i32, type I32, leave, local, type Local } from "../assembler";
import { memory, table, task, unroll, when } from "../assembler";
import { type Arithmetic, assign, hold } from "../families";
import { loadOf, storeOf } from "../families/packed";

// A register holds Λ, which is σ reversed, and Δ = Λ·S, whose coefficient i is the discrepancy at step i. So a step
// needs no dot product, and ω is there at the end. It is four spans: zeros, Δ, zeros, Λ. Reading from inside the zeros
// multiplies by a power of x.

/** Three registers, and a vector for an inverse. A span holds `length + 1` elements in whole vectors. */
export function scratchBytes(lanes: Arithmetic, span: number): number {
  return 12 * span + lanes.bytes;
}

/** The task `(count, length, syndromes, locators, degrees, scratch, span)`, on rows as the kernel has them. */
export function berlekampMasseyTask(lanes: Arithmetic): Definition {
  const { scaling, field } = lanes;
  const { itemsize } = field;
  const bytesOf = (elements: I32): I32 => i32.mul(elements, itemsize);
  const width = Math.min(itemsize, 4);
  const [load, store] = [loadOf(width), storeOf(width)];
  const words = (address: I32): I32[] => unroll(itemsize / width, (i) => load(address, i * width));

  /** to = b·now - d·before, on the first bytes of Δ and of Λ. The elements b and d are given by their addresses. */
  const combine = func(Array<"i32">(8).fill("i32"), [], (to, now, before, b, d, deltaBytes, bytes, span) => {
    const [x, y] = [b, d].map((at) => scaling.prepare(lanes.splat(at, 0)));
    forRange(0, 2, 1, () => {
      forRange(0, deltaBytes, lanes.bytes, (at) => {
        const [p, q] = [now, before].map((register) => lanes.load(i32.add(register, at), 0));
        lanes.store(i32.add(to, at), 0, lanes.sub(scaling.mul(p, x), scaling.mul(q, y)));
      });
      for (const register of [to, now, before]) advance(register, i32.shl(span, 1));
      deltaBytes.set(bytes);
    });
  });

  /** Writes the inverse of the element at `from` to the vector at `to`. */
  const invert = func(["i32", "i32"], [], (to, from) => {
    const x = lanes.splat(from, 0);
    const power = hold(lanes.inversion?.inv(x) ?? x);
    const bits = (field.order - 2n).toString(2).slice(1);
    if (!lanes.inversion && bits) {
      const exponent = table(`bits of q - 2 ${field.key}`, () => Uint8Array.from(bits, Number));
      forRange(exponent, exponent + bits.length, 1, (bit) => {
        assign(power, lanes.mul(power, power));
        when(i32.load8_u(bit), () => {
          assign(power, lanes.mul(power, x));
        });
      });
    }
    lanes.store(to, 0, power);
  });

  /** Copies elements in reverse order. */
  const reverse = func(["i32", "i32", "i32"], [], (to, from, count) => {
    forRange(from, i32.add(from, bytesOf(count)), itemsize, (at) => {
      advance(count, -1);
      words(at).forEach((word, i) => {
        store(i32.add(to, bytesOf(count)), i * width, word);
      });
    });
  });

  const solve = func(Array<"i32">(6).fill("i32"), ["i32"], (length, syndromes, locators, erased, scratch, span) => {
    const [now, before, spare] = [1, 5, 9].map((spans) => local(i32.add(scratch, i32.mul(span, spans))));
    const lambda = (register: I32): I32 => i32.add(register, i32.shl(span, 1));
    const swap = (a: Local<"i32">, b: Local<"i32">): void => {
      const held = local(a);
      a.set(b);
      b.set(held);
    };
    const [rowBytes, degree] = [local(bytesOf(length)), local(erased)];
    const step = (from: I32, b: I32, d: I32, deltaBytes: I32 = rowBytes): void => {
      combine.call(spare, now, from, b, d, deltaBytes, bytesOf(i32.add(degree, 1)), span);
      swap(now, spare);
    };
    const one = table(`element 1 ${itemsize}`, () => Uint8Array.from({ length: itemsize }, (_, i) => Number(i === 0)));
    const inverse = local(i32.add(scratch, i32.mul(span, 12)));
    memory.fill(scratch, 0, i32.mul(span, 12));
    memory.copy(now, syndromes, rowBytes);
    i32.store8(lambda(now), 0, 1);
    forRange(locators, i32.add(locators, bytesOf(erased)), itemsize, (point) => {
      step(i32.sub(now, itemsize), i32.const(one), point);
    });
    memory.copy(before, now, i32.mul(span, 3));
    memory.fill(syndromes, 0, rowBytes);
    memory.fill(locators, 0, i32.add(rowBytes, itemsize));

    // The discrepancy at which Λ last grew stays in `before`. At first it is Λ's constant term, 1.
    const [last, shift] = [local(lambda(before)), local(0)];
    forRange(erased, length, 1, (i) => {
      const discrepancy = local(i32.add(now, bytesOf(i)));
      advance(shift, itemsize);
      when(
        words(discrepancy).reduce((a, b) => i32.or(a, b)),
        () => {
          const grows = local(i32.le_s(i32.shl(degree, 1), i32.add(i, erased)));
          when(grows, () => {
            degree.set(i32.sub(i32.add(i32.add(i, 1), erased), degree));
            when(i32.gt_s(i32.shl(degree, 1), i32.add(length, erased)), () => {
              leave(-1);
            });
          });
          step(i32.sub(before, shift), last, discrepancy);
          when(grows, () => {
            swap(before, spare);
            last.set(discrepancy);
            shift.set(0);
          });
        },
      );
    });

    // Each step has multiplied the register by an element, and their product is Λ's constant term.
    invert.call(inverse, lambda(now));
    step(now, inverse, scratch, bytesOf(degree));
    reverse.call(syndromes, now, degree);
    reverse.call(locators, lambda(now), i32.add(degree, 1));
    leave(degree);
  });

  return task((count, length, syndromes, locators, degrees, scratch, span) => {
    forRange(degrees, i32.add(degrees, i32.shl(count, 2)), 4, (degree) => {
      i32.store(degree, 0, solve.call(length, syndromes, locators, i32.load(degree), scratch, span)[0]);
      advance(syndromes, bytesOf(length));
      advance(locators, bytesOf(i32.add(length, 1)));
    });
  });
}
