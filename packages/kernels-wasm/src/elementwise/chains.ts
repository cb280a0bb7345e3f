import { advance, forRange, func, type Func, i32, leave, local, memory, table, when } from "../assembler";
import { type Arithmetic, toBytes } from "../families";

/** Powers and inverses of staged elements. Sizes are in bytes and multiples of `granule`; no two buffers overlap. */
export interface Chains {
  readonly granule: number;
  /** `(to, from, spare, bytes, exponent)`, where the exponent is at an address, as `encodeExponent` gives it. */
  readonly power: Func<readonly ["i32", "i32", "i32", "i32", "i32"], readonly []>;
  /** `(to, from, spare, bytes)`, where `spare` holds `bytes + granule`. Gives 1 if an element is zero. */
  readonly invert: Func<readonly ["i32", "i32", "i32", "i32"], readonly ["i32"]>;
}

/** The number of bits of an exponent ≥ 1 as a word, and then its bytes. */
export function encodeExponent(exponent: bigint, itemsize: number): Uint8Array {
  return toBytes((exponent << 32n) | BigInt(exponent.toString(2).length), itemsize + 4);
}

/** Several vectors of running products hide the latency of a narrow multiplication. */
export function granuleOf(lanes: Arithmetic): number {
  return lanes.bytes * (lanes.field.itemsize <= 8 ? 4 : 1);
}

/** Both are passes over memory of one multiplying loop, so the family's product is compiled once. */
export function chains(lanes: Arithmetic): Chains {
  const { montgomery, inversion, bytes: step } = lanes;
  const { itemsize, order, key } = lanes.field;
  const granule = granuleOf(lanes);

  const pass = func(["i32", "i32", "i32", "i32", "i32"], [], (to, a, b, bytes, stride) => {
    forRange(0, bytes, step, () => {
      lanes.store(to, 0, montgomery.mul(lanes.load(a, 0), lanes.load(b, 0)));
      for (const pointer of [to, a, b]) advance(pointer, stride);
    });
  });

  // The base is scaled by the radix, so each product by it is exact. A squaring must start from a scaled value too,
  // so the running power stays scaled until a last product by 1.
  const power: Chains["power"] = func(["i32", "i32", "i32", "i32", "i32"], [], (to, from, spare, bytes, exponent) => {
    const scaled = montgomery.radix !== 1n;
    if (scaled) {
      const radix = lanes.constant(montgomery.radix);
      forRange(0, bytes, step, (at) => {
        lanes.store(i32.add(spare, at), 0, lanes.mul(lanes.load(i32.add(from, at), 0), radix));
      });
      from.set(spare);
    }
    memory.copy(to, from, bytes);
    const bit = local(i32.sub(i32.load(exponent), 1));
    forRange(0, bit, 1, () => {
      advance(bit, -1);
      pass.call(to, to, to, bytes, step);
      when(i32.and(i32.shr_u(i32.load8_u(i32.add(exponent, i32.shr_u(bit, 3)), 4), i32.and(bit, 7)), 1), () => {
        pass.call(to, to, from, bytes, step);
      });
    });
    if (scaled) {
      const one = lanes.constant(1n);
      forRange(0, bytes, step, (at) => {
        lanes.store(i32.add(spare, at), 0, one);
      });
      pass.call(to, to, spare, bytes, step);
    }
  });

  const invert: Chains["invert"] = func(["i32", "i32", "i32", "i32"], ["i32"], (to, from, spare, bytes) => {
    const zero = local(0);
    if (inversion) {
      forRange(0, bytes, step, (at) => {
        const x = lanes.load(i32.add(from, at), 0);
        zero.set(i32.or(zero, inversion.hasZero(x)));
        lanes.store(i32.add(to, at), 0, inversion.inv(x));
      });
      leave(i32.ne(zero, 0));
      return;
    }
    // Montgomery's trick on each lane of a granule. The radix cancels between the running products and their inverses.
    const rest = local(i32.sub(bytes, granule));
    memory.copy(to, from, granule);
    pass.call(i32.add(to, granule), to, i32.add(from, granule), rest, step);
    const totals = local(i32.add(to, rest));
    forRange(totals, i32.add(totals, granule), itemsize, (element) => {
      zero.set(1);
      forRange(element, i32.add(element, itemsize), 1, (at) => {
        zero.set(i32.and(zero, i32.eqz(i32.load8_u(at))));
      });
      when(zero, () => {
        leave(1);
      });
    });
    const fermat = table(`fermat ${key}`, () => encodeExponent(order > 2n ? order - 2n : 1n, itemsize));
    power.call(i32.add(spare, rest), totals, i32.add(spare, bytes), granule, fermat);
    const [last, before] = [bytes, rest].map((end) => local(i32.sub(end, step)));
    pass.call(i32.add(spare, before), i32.add(spare, last), i32.add(from, last), rest, -step);
    pass.call(i32.add(to, last), i32.add(spare, last), i32.add(to, before), rest, -step);
    memory.copy(to, spare, granule);
    leave(0);
  });
  return { granule, power, invert };
}
