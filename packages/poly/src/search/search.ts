import { NoSolutionError, type Field, type Integer, type SeedOptions, type WorkOptions } from "@gf/core";
import { Budget, checkChoice, checkCount, checkFlag, checkOptions, Random, WORK_OPTIONS } from "@gf/core/toolkit";
import { isIrreducible, isPrimitive } from "../factor";
import { checkedRing } from "../poly/build";
import { Poly } from "../poly/poly";
import type { Dense, Ring } from "../ring";
import { randomElement } from "../ring/random";
import { denseOf } from "../sparse/body";
import { heads, randomHead, type Head } from "./heads";
import { leastConstant } from "./sieve";
import { checkSearchDegree } from "../limits";

/** The options of `irreduciblePoly` and `primitivePoly`. */
export interface SearchOptions extends WorkOptions, SeedOptions {
  /** The number of nonzero terms, or `"min"` for the fewest possible. The default is any. */
  terms?: number | "min";
  /** The polynomial with the least integer (`"min"`), with the greatest, or a random one. */
  method?: "min" | "max" | "random";
}

/** The options of `irreduciblePolys` and `primitivePolys`. The time limit holds for each polynomial. */
export interface ListOptions extends WorkOptions {
  /** The number of nonzero terms, or `"min"` for the fewest possible. The default is any. */
  terms?: number | "min";
  /** Whether to start from the greatest integer. */
  reverse?: boolean;
}

type Kind = "irreducible" | "primitive";

/** The monic polynomials of one kind and degree. */
class Search {
  readonly ring: Ring;
  readonly degree: number;
  /** The numbers of terms to try, until one has a polynomial. `undefined` is any. */
  readonly termCounts: readonly (number | undefined)[];
  budget: Budget;
  readonly #primitive: boolean;

  constructor(kind: Kind, field: Field, degree: number, options: ListOptions | SearchOptions, caller: string) {
    this.ring = checkedRing(field, caller);
    this.degree = checkSearchDegree(checkCount(degree, "degree", 1), caller);
    const { terms } = options;
    if (typeof terms === "string") checkChoice(terms, "terms", ["min"]);
    this.termCounts =
      terms === "min"
        ? Array.from({ length: this.degree + 1 }, (_, i) => i + 1)
        : [terms === undefined ? terms : checkCount(terms, "terms", 1, this.degree + 1)];
    this.budget = new Budget(caller, options);
    this.#primitive = kind === "primitive";
  }

  #build(head: Head, c: bigint): Dense {
    const { ring } = this;
    return denseOf(ring, {
      length: this.degree + 1,
      terms: [...head, { degree: 0, coefficient: ring.scalars.from(c) }],
    });
  }

  #test(head: Head, c: bigint, primitive = this.#primitive): Dense | undefined {
    this.budget.check();
    const f = this.#build(head, c);
    return (primitive ? isPrimitive : isIrreducible)(this.ring, f, this.budget) ? f : undefined;
  }

  /** The least constant to try in degree 1. None in the prime field generates an extension. */
  #leastLinear(terms: number | undefined): bigint {
    const { characteristic, degree } = this.ring.spec;
    return this.#primitive && degree > 1 ? characteristic : terms ? 1n : 0n;
  }

  /** Each candidate in turn: the polynomial if it is of the kind, and `undefined` if not. */
  *attempts(terms: number | undefined, reverse: boolean): Generator<Dense | undefined, void> {
    const { ring, degree } = this;
    const q = ring.spec.order;
    if (terms === 1) {
      if (degree === 1 && !this.#primitive) yield ring.x;
      return;
    }
    // Over GF(2), an even number of terms has the root 1.
    if (q === 2n && degree > 1 && terms !== undefined && terms % 2 === 0) return;
    for (const head of heads(ring, degree, terms && terms - 1, reverse)) {
      this.budget.check();
      const irreducible = (c: bigint): boolean => this.#test(head, c, false) !== undefined;
      const least = degree > 1 ? leastConstant(ring, head, this.#primitive, irreducible) : this.#leastLinear(terms);
      for (let i = least; i < q; i++) yield this.#test(head, reverse ? q - 1n + least - i : i);
    }
  }

  /** A uniformly random one. Candidates are also tried in turn, only to learn if there is none. */
  random(terms: number | undefined, random: Random): Dense | undefined {
    const { ring, degree } = this;
    if (terms === 1) return this.first(terms, false);
    const inTurn = this.attempts(terms, false);
    for (let exists = terms === undefined; ;) {
      const head = randomHead(ring, degree, terms && terms - 1, random);
      const found = this.#test(head, BigInt(randomElement(ring, random, terms ? 1 : 0)));
      if (found) return found;
      if (exists) continue;
      const { done, value } = inTurn.next();
      if (done) return undefined;
      exists = value !== undefined;
    }
  }

  first(terms: number | undefined, reverse: boolean): Dense | undefined {
    for (const found of this.attempts(terms, reverse)) if (found) return found;
    return undefined;
  }
}

function find<E extends Integer>(kind: Kind, field: Field<E>, degree: number, options: SearchOptions = {}): Poly<E> {
  const caller = `${kind}Poly`;
  checkOptions(options, ["terms", "method", "seed", ...WORK_OPTIONS], caller);
  const method = checkChoice(options.method ?? "min", "method", ["min", "max", "random"]);
  const search = new Search(kind, field, degree, options, caller);
  const random = new Random(options.seed);
  for (const terms of search.termCounts) {
    const found = method === "random" ? search.random(terms, random) : search.first(terms, method === "max");
    if (found) return new Poly(search.ring, found);
  }
  throw new NoSolutionError(`no ${kind} polynomial of degree ${degree} over ${field.name} has ${options.terms} terms`);
}

function list<E extends Integer>(
  kind: Kind,
  field: Field<E>,
  degree: number,
  options: ListOptions = {},
): IterableIterator<Poly<E>> {
  const caller = `${kind}Polys`;
  checkOptions(options, ["terms", "reverse", ...WORK_OPTIONS], caller);
  const reverse = checkFlag(options.reverse, "reverse", false);
  const search = new Search(kind, field, degree, options, caller);
  // Apart from the checks above, which must not wait for the first `next`.
  function* generate(): Generator<Poly<E>, void> {
    search.budget = new Budget(caller, options);
    for (const terms of search.termCounts) {
      let any = false;
      for (const found of search.attempts(terms, reverse)) {
        if (!found) continue;
        any = true;
        yield new Poly(search.ring, found);
        search.budget = new Budget(caller, options);
      }
      if (any) return;
    }
  }
  return generate();
}

/**
 * A monic irreducible polynomial, by default the one with the least integer.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { irreduciblePoly } from "@gf/poly";
 *
 * console.log(irreduciblePoly(GF(2), 128, { terms: "min" })); // → Poly(x^128 + x^7 + x^2 + x + 1, GF(2))
 * ```
 */
export function irreduciblePoly<E extends Integer>(field: Field<E>, degree: number, options?: SearchOptions): Poly<E> {
  return find("irreducible", field, degree, options);
}

/** A monic primitive polynomial, by default the one with the least integer. The search factors q^degree - 1. */
export function primitivePoly<E extends Integer>(field: Field<E>, degree: number, options?: SearchOptions): Poly<E> {
  return find("primitive", field, degree, options);
}

/** Every monic irreducible polynomial of a degree, ascending by their integers. Each is found when it is asked for. */
export function irreduciblePolys<E extends Integer>(
  field: Field<E>,
  degree: number,
  options?: ListOptions,
): IterableIterator<Poly<E>> {
  return list("irreducible", field, degree, options);
}

/** Every monic primitive polynomial of a degree, ascending by their integers. Each is found when it is asked for. */
export function primitivePolys<E extends Integer>(
  field: Field<E>,
  degree: number,
  options?: ListOptions,
): IterableIterator<Poly<E>> {
  return list("primitive", field, degree, options);
}
