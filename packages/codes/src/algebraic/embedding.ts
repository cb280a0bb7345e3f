import { LimitError, type Field } from "@gf/core";
import { arithmeticOf, specOf, toDigits, toRaw, type Arithmetic, type Raw } from "@gf/core/toolkit";
import { MAX_EMBEDDED_ORDER } from "../limits";
import { blankBatch, type Batch } from "../scheme/batch";

/** How a code's alphabet lies in the field of its roots. */
export interface Embedding {
  readonly subfield: Field;
  /** The same words over the larger field, to be read only. */
  lift(words: Batch): Batch;
  /** The symbol that an element of the larger field is, if it is one. */
  lower(x: Raw): Raw | undefined;
}

/** A field in itself. */
export function sameField(field: Field): Embedding {
  return { subfield: field, lift: (words) => words, lower: (x) => x };
}

function liftBy(subfield: Field, field: Field, image: (x: Raw) => Raw): Embedding["lift"] {
  const [small, large] = [arithmeticOf(subfield), arithmeticOf(field)];
  return ({ data, count, length }) => {
    const lifted = blankBatch(field, count, length);
    for (let i = 0; i < count * length; i++) large.set(lifted.data, i, image(small.get(data, i)));
    return lifted;
  };
}

/** The prime field is the integers below p in every field. */
function primeEmbedding(subfield: Field, field: Field): Embedding {
  const [small, large] = [arithmeticOf(subfield), arithmeticOf(field)];
  const largest = large.from(small.spec.order - 1n);
  const alike = small.spec.itemsize === large.spec.itemsize;
  return {
    subfield,
    lift: alike ? (words) => words : liftBy(subfield, field, (x) => large.from(x)),
    lower: (x) => (x <= largest ? small.from(x) : undefined),
  };
}

function horner(arithmetic: Arithmetic, coefficients: readonly bigint[], x: Raw): Raw {
  return coefficients.reduce(
    (sum: Raw, c) => arithmetic.add(arithmetic.mul(sum, x), arithmetic.from(c)),
    arithmetic.zero,
  );
}

/**
 * The subfield's x goes to the first root of its modulus among the powers of g^((Q - 1) / (q - 1)).
 * For Conway polynomials that is the first power, as in Sage and GAP.
 */
function tabledEmbedding(subfield: Field, field: Field): Embedding {
  const { order, characteristic, degree, modulus } = specOf(subfield);
  if (order > MAX_EMBEDDED_ORDER) {
    throw new LimitError(
      `an alphabet inside a larger field is prime or has at most 2^16 symbols, got ${subfield.name}`,
    );
  }
  const large = arithmeticOf(field);
  const generator = toRaw(field, field.primitiveRootOfUnity(order - 1n));
  let root = generator;
  while (horner(large, modulus, root) !== large.zero) root = large.mul(root, generator);
  const images = Array.from({ length: Number(order) }, (_, x) =>
    horner(large, toDigits(BigInt(x), characteristic, degree), root),
  );
  const symbols = new Map(images.map((image, x) => [image, x]));
  return { subfield, lift: liftBy(subfield, field, (x) => images[x as number]), lower: (x) => symbols.get(x) };
}

/** The embedding of a subfield: a field of the same characteristic whose degree divides that of `field`. */
export function embed(subfield: Field, field: Field): Embedding {
  if (subfield.equals(field)) return sameField(subfield);
  return subfield.isPrimeField ? primeEmbedding(subfield, field) : tabledEmbedding(subfield, field);
}
