import type { FieldSpec } from "@gf/core/backend";
import { type Address, i32x4, unroll, v128, type V128 } from "../../assembler";
import { fourRussiansProduct } from "../../matmul/four-russians";
import { WIDE } from "../../thresholds";
import { completeFamily } from "../arithmetic";
import type { Family, Montgomery } from "../family";
import { panelProduct } from "./product";
import { locals, outline, type Vectors, zeros } from "./vectors";

type Binary = (a: Vectors, b: Vectors) => Vectors;

/** A sum of up to `terms` products, in `sumWidth` vectors that start as zeros, of operands of `width` vectors. */
export interface Sums {
  readonly width: number;
  readonly terms: number;
  readonly sumWidth: number;
  readonly mulAdd: (sum: Vectors, a: Vectors, b: Vectors) => Vectors;
  readonly reduce: (sum: Vectors) => Vectors;
}

/** Sums of products of values in another form, which pays where each is used many times. */
export interface Panel extends Sums {
  readonly expand?: (value: Vectors) => Vectors;
}

/** A field's arithmetic on lists of vectors, in which each element has one lane of every vector. Operands are locals. */
export interface Scheme extends Sums {
  readonly algorithm: string;
  readonly lanes: 2 | 4;
  /** From the words of the elements' integers, each as wide as a lane and the lowest first, and back. */
  readonly decode: (words: Vectors) => Vectors;
  readonly encode: (value: Vectors) => Vectors;
  readonly add: Binary;
  readonly sub: Binary;
  readonly mul: Binary;
  readonly montgomery?: Montgomery<Vectors>;
  readonly scaling?: { readonly width: number; readonly prepare: (s: Vectors) => Vectors; readonly mul: Binary };
  readonly panel?: Panel;
}

/** Gives a scheme its loads and stores, and puts its long operations in functions. */
export function familyOf(field: FieldSpec, scheme: Scheme): Family<Vectors> {
  const { itemsize, characteristic, degree } = field;
  const { algorithm, lanes, width, terms, sumWidth, montgomery, scaling } = scheme;
  const laneBytes = 16 / lanes;
  const wordBytes = Math.min(itemsize, laneBytes);
  const words = itemsize / wordBytes;
  const bits = (8 * wordBytes) as 8 | 16 | 32 | 64;
  const spacing = laneBytes / wordBytes;

  const share = <Args extends Vectors[]>(
    long: boolean,
    results: number,
    body: (...args: Args) => Vectors,
  ): typeof body => (long ? outline(results, body) : body);
  /** Whether even a load or a sum is long, since it converts a radix or has many coefficients. */
  const hasDigits = characteristic > 2n && degree > 1;
  const long = width > 1;
  const decode = share(hasDigits, width, scheme.decode);
  const encode = share(hasDigits, words, (value: Vectors) =>
    [...scheme.encode(value), ...zeros(words)].slice(0, words),
  );
  const [add, sub] = [scheme.add, scheme.sub].map((body) => share(hasDigits, width, body));
  const mul = share(long, width, scheme.mul);

  const gather = (address: Address, offset: number, pitch: number): Vectors => {
    const word = (at: number): V128 => {
      if (pitch === laneBytes) return v128.load(address, at);
      if (pitch === 0 && spacing === 1) return v128[`load${bits}_splat`](address, at);
      let v = i32x4.const(0);
      for (let lane = 0; lane < lanes; lane++)
        v = v128[`load${bits}_lane`](address, at + lane * pitch, v, lane * spacing);
      return v;
    };
    return decode(locals(unroll(words, (i) => word(offset + i * wordBytes))));
  };
  const family: Family<Vectors> = {
    algorithm,
    lanes,
    weight: 1 + width / 4,
    load: (address, offset) => gather(address, offset, itemsize),
    splat: (address, offset) => gather(address, offset, 0),
    store(address, offset, value) {
      locals(encode(value)).forEach((word, i) => {
        if (itemsize === laneBytes) v128.store(address, offset, word);
        else {
          for (let lane = 0; lane < lanes; lane++) {
            v128[`store${bits}_lane`](address, offset + lane * itemsize + i * wordBytes, word, lane * spacing);
          }
        }
      });
    },
    add,
    sub,
    neg: (a) => sub(zeros(width), a),
    mul,
    delayed: {
      terms,
      zero: () => zeros(sumWidth),
      mulAdd: share(long, sumWidth, scheme.mulAdd),
      reduce: share(long, width, scheme.reduce),
    },
    montgomery,
    scaling: scaling && { prepare: share(long, scaling.width, scaling.prepare), mul: share(long, width, scaling.mul) },
    product(m, _, n) {
      if (characteristic === 2n)
        return itemsize <= 16 && m >= WIDE.tableRows ? fourRussiansProduct(field, n) : undefined;
      const pays = Math.min(m, Math.ceil(n / lanes)) >= WIDE.panelSide;
      return pays ? panelProduct(completeFamily(field, family), scheme.panel ?? scheme) : undefined;
    },
  };
  return family;
}
