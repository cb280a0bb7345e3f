// Primitive and normal elements of GF(q)[x] / (f), as polynomials. Unlike a `Field`, this serves any q, prime or not.
import { GF, type Integer, type SeedOptions, type WorkOptions } from "@gf/core";
import {
  arithmeticOf,
  Budget,
  checkChoice,
  checkOptions,
  Random,
  smallestNormal,
  WORK_OPTIONS,
} from "@gf/core/toolkit";
import { groupPrimes, isIrreducible } from "../factor/irreducible";
import { checkPoly } from "../poly/input";
import { Poly, type PolyLike } from "../poly/poly";
import { summarize } from "../poly/text";
import { denseOf } from "../sparse/body";

/** The options of `primitiveElement` and `normalElement`. */
export interface ElementSearchOptions extends WorkOptions, SeedOptions {
  /** The element with the least integer (`"min"`), with the greatest, or a random one. */
  method?: "min" | "max" | "random";
}

type Kind = "primitive" | "normal";

/** The residues modulo an irreducible polynomial, with the test for one kind of them. */
class Residues<E extends Integer> {
  /** How many there are. */
  readonly order: bigint;
  readonly #modulus: Poly<E>;
  readonly #q: bigint;
  budget: Budget;
  /** The powers that a primitive element must not be a root of unity for, if that is the kind. */
  readonly #cofactors: readonly bigint[] | undefined;

  constructor(kind: Kind, modulus: Poly<E>, caller: string, options: WorkOptions | undefined, ...others: string[]) {
    checkOptions(options, [...others, ...WORK_OPTIONS], caller);
    const { ring, body, degree } = (this.#modulus = checkPoly(modulus, caller).monic());
    this.budget = new Budget(caller, options);
    const primes = kind === "primitive" && degree > 0 ? groupPrimes(ring, degree, this.budget) : undefined;
    if (!isIrreducible(ring, denseOf(ring, body), this.budget)) {
      throw new RangeError(
        `${caller} takes an irreducible polynomial, and ${summarize(ring, body, 0)} is reducible or constant`,
      );
    }
    this.#q = ring.spec.order;
    this.order = this.#q ** BigInt(degree);
    this.#cofactors = primes?.map((prime) => (this.order - 1n) / prime);
  }

  /** The least candidate. Unless the degree is 1, no constant is of either kind. */
  get first(): bigint {
    const { degree, field } = this.#modulus;
    if (degree > 1) return this.#q;
    // Nothing in the prime field generates an extension.
    return this.#cofactors && field.degree > 1 ? BigInt(field.characteristic) : 1n;
  }

  /** The residue with this integer, if it is of the kind. */
  accepted(n: bigint): Poly<E> | undefined {
    const g = Poly.fromInt(this.#modulus.field, n);
    return this.accepts(g) ? g : undefined;
  }

  accepts(like: PolyLike<E>): boolean {
    const g = Poly.from(this.#modulus.field, like);
    if (g.degree >= this.#modulus.degree) {
      throw new RangeError(`an element has a degree below ${this.#modulus.degree}, got degree ${g.degree}`);
    }
    return g.degree >= 0 && (this.#cofactors?.every((e) => !this.#pow(g, e).equals(1)) ?? this.#spans(g));
  }

  #pow(g: Poly<E>, e: bigint): Poly<E> {
    this.budget.check();
    return g.powMod(e, this.#modulus);
  }

  /** Whether the conjugates of g are independent, by elimination on their leading terms. */
  #spans(g: Poly<E>): boolean {
    const basis = new Map<number, Poly<E>>();
    for (; basis.size < this.#modulus.degree; g = this.#pow(g, this.#q)) {
      for (let row = basis.get(g.degree); row; row = basis.get(g.degree)) g = g.sub(row.scale(g.leadingCoeff));
      if (g.degree < 0) return false;
      basis.set(g.degree, g.monic());
    }
    return true;
  }
}

function find<E extends Integer>(kind: Kind, modulus: Poly<E>, options?: ElementSearchOptions): Poly<E> {
  const residues = new Residues(kind, modulus, `${kind}Element`, options, "method", "seed");
  const method = checkChoice(options?.method ?? "min", "method", ["min", "max", "random"]);
  const { field, degree } = modulus;
  if (kind === "normal" && method === "min" && field.isPrimeField) {
    // A sparse modulus can put the least far beyond counting, and a field finds it without.
    const extension = GF(BigInt(field.order), degree, { irreduciblePoly: modulus.monic(), verify: false });
    return Poly.fromInt(field, smallestNormal(arithmeticOf(extension), residues.budget));
  }
  const random = new Random(options?.seed);
  const { first, order } = residues;
  for (let i = 0n; ; i++) {
    const n = method === "min" ? first + i : method === "max" ? order - 1n - i : random.belowBig(order);
    const found = residues.accepted(n);
    if (found) return found;
  }
}

function list<E extends Integer>(kind: Kind, modulus: Poly<E>, options?: WorkOptions): IterableIterator<Poly<E>> {
  const residues = new Residues(kind, modulus, `${kind}Elements`, options);
  return (function* () {
    residues.budget = new Budget(`${kind}Elements`, options);
    for (let n = residues.first; n < residues.order; n++) {
      const found = residues.accepted(n);
      if (!found) continue;
      yield found;
      residues.budget = new Budget(`${kind}Elements`, options);
    }
  })();
}

/**
 * A generator of the units modulo an irreducible polynomial, by default the one with the least integer.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { Poly, primitiveElement } from "@gf/poly";
 *
 * console.log(primitiveElement(Poly.fromInt(GF(2), 0x11b))); // → Poly(x + 1, GF(2))
 * ```
 */
export function primitiveElement<E extends Integer>(modulus: Poly<E>, options?: ElementSearchOptions): Poly<E> {
  return find("primitive", modulus, options);
}

/** Every generator of the units modulo an irreducible polynomial, ascending. The time limit holds for each element. */
export function primitiveElements<E extends Integer>(
  modulus: Poly<E>,
  options?: WorkOptions,
): IterableIterator<Poly<E>> {
  return list("primitive", modulus, options);
}

/** Whether the powers of g are all the units modulo an irreducible polynomial of a higher degree. */
export function isPrimitiveElement<E extends Integer>(
  g: PolyLike<E>,
  modulus: Poly<E>,
  options?: WorkOptions,
): boolean {
  return new Residues("primitive", modulus, "isPrimitiveElement", options).accepts(g);
}

/** A residue g for which g, g^q, g^(q^2), ... are a basis modulo an irreducible polynomial over GF(q), by default the least. */
export function normalElement<E extends Integer>(modulus: Poly<E>, options?: ElementSearchOptions): Poly<E> {
  return find("normal", modulus, options);
}

/** Every normal element modulo an irreducible polynomial, ascending. The time limit holds for each element. */
export function normalElements<E extends Integer>(modulus: Poly<E>, options?: WorkOptions): IterableIterator<Poly<E>> {
  return list("normal", modulus, options);
}

/** Whether g, g^q, g^(q^2), ... are a basis modulo an irreducible polynomial over GF(q) of a higher degree. */
export function isNormalElement<E extends Integer>(g: PolyLike<E>, modulus: Poly<E>, options?: WorkOptions): boolean {
  return new Residues("normal", modulus, "isNormalElement", options).accepts(g);
}
