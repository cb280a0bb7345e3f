import type { Integer, WorkOptions } from "@gf/core";
import { Budget, checkCount, checkOptions, fromRaw, WORK_OPTIONS } from "@gf/core/toolkit";
import { Modulus } from "../divide/modulus";
import * as factoring from "../factor";
import { gcd } from "../gcd/euclid";
import type { Dense } from "../ring";
import { derivative } from "../ring/derivative";
import { monic } from "../sparse/arithmetic";
import { denseOf, isSparse, type Body } from "../sparse/body";
import { Poly } from "./poly";

/** A monic divisor and how often it divides. */
export interface PolyFactor<E extends Integer = Integer> {
  factor: Poly<E>;
  multiplicity: number;
}

/** The product of all irreducible factors of one degree. */
export interface DegreeFactor<E extends Integer = Integer> {
  factor: Poly<E>;
  degree: number;
}

/** A root and how often it is one. */
export interface PolyRoot<E extends Integer = Integer> {
  root: E;
  multiplicity: number;
}

/** The budget of a call that has only the options of long work. */
export function budgetFor(caller: string, options: WorkOptions | undefined): Budget {
  checkOptions(options, WORK_OPTIONS, caller);
  const budget = new Budget(caller, options);
  budget.check();
  return budget;
}

/** What factoring works on: the monic multiple, written out. */
function monicDense({ ring, body }: Poly): Dense {
  return denseOf(ring, monic(ring, body));
}

/** A test that no proper multiple of x passes, so that such an f is never written out. */
export function passes(f: Poly, test: typeof factoring.isIrreducible, budget: Budget): boolean {
  return (f.degree <= 1 || f.coefficient(0) > 0) && test(f.ring, monicDense(f), budget);
}

function checkNonzero(f: Poly, caller: string): void {
  if (f.degree < 0) throw new RangeError(`${caller} takes a polynomial other than zero, which everything divides`);
}

/** f as x^zeros times the rest, so that a high power of x is never written out. */
function withoutZeros(f: Poly): [zeros: number, rest: Dense] {
  const { ring, body } = f;
  if (!isSparse(body)) return [0, monicDense(f)];
  const zeros = body.terms[body.terms.length - 1].degree;
  const terms = body.terms.map(({ degree, coefficient }) => ({ degree: degree - zeros, coefficient }));
  const rest: Body = { length: body.length - zeros, terms };
  return [zeros, ring.monic(denseOf(ring, rest))];
}

function sorted<E extends Integer>({ ring }: Poly<E>, powers: factoring.Power[]): PolyFactor<E>[] {
  powers.sort((a, b) => ring.compare(a.factor, b.factor));
  return powers.map(({ factor, multiplicity }) => ({ factor: new Poly<E>(ring, factor), multiplicity }));
}

export function factors<E extends Integer>(f: Poly<E>, options?: WorkOptions): PolyFactor<E>[] {
  checkNonzero(f, "factors");
  const [zeros, rest] = withoutZeros(f);
  const powers = factoring.irreducibleFactors(f.ring, rest, budgetFor("factors", options));
  return sorted(f, zeros > 0 ? [...powers, { factor: f.ring.x, multiplicity: zeros }] : powers);
}

export function roots<E extends Integer>(f: Poly<E>, options?: WorkOptions): PolyRoot<E>[] {
  checkNonzero(f, "roots");
  const [zeros, rest] = withoutZeros(f);
  const found = factoring.rootsOf(f.ring, rest, budgetFor("roots", options));
  if (zeros > 0) found.push({ root: f.ring.scalars.zero, multiplicity: zeros });
  found.sort((a, b) => (a.root < b.root ? -1 : 1));
  return found.map(({ root, multiplicity }) => ({ root: fromRaw(f.field, root), multiplicity }));
}

export function squareFreeFactors<E extends Integer>(f: Poly<E>, options?: WorkOptions): PolyFactor<E>[] {
  checkNonzero(f, "squareFreeFactors");
  const { ring } = f;
  const [zeros, rest] = withoutZeros(f);
  const powers = factoring.squareFreeFactors(ring, rest, budgetFor("squareFreeFactors", options));
  const alike = powers.find(({ multiplicity }) => multiplicity === zeros);
  if (alike) alike.factor = ring.shift(alike.factor, 1);
  else if (zeros > 0) powers.push({ factor: ring.x, multiplicity: zeros });
  return sorted(f, powers);
}

export function distinctDegreeFactors<E extends Integer>(f: Poly<E>, options?: WorkOptions): DegreeFactor<E>[] {
  const budget = budgetFor("distinctDegreeFactors", options);
  const { ring } = f;
  const monicF = monicDense(f);
  if (gcd(ring, monicF, derivative(ring, monicF), budget).length !== 1) {
    throw new RangeError("distinctDegreeFactors takes a square-free polynomial, such as squareFreeFactors gives");
  }
  const groups = factoring.distinctDegreeFactors(ring, monicF, budget);
  return groups.map(({ factor, degree }) => ({ factor: new Poly<E>(ring, factor), degree }));
}

export function equalDegreeFactors<E extends Integer>(f: Poly<E>, d: number, options?: WorkOptions): Poly<E>[] {
  checkNonzero(f, "equalDegreeFactors");
  const { ring } = f;
  const degree = checkCount(d, "degree", 1);
  const budget = budgetFor("equalDegreeFactors", options);
  if (f.degree === 0) return [];
  const modulus = new Modulus(ring, monicDense(f), budget);
  const xq = modulus.pow(modulus.x, ring.spec.order);
  if (f.degree % degree !== 0 || !factoring.hasOnlyDegree(modulus, xq, degree)) {
    throw new RangeError(
      `equalDegreeFactors takes a product of distinct irreducible polynomials of degree ${degree}, such as distinctDegreeFactors gives`,
    );
  }
  const found = factoring.equalDegreeFactors(ring, { factor: modulus.f, degree, xq }, budget);
  return found.sort((a, b) => ring.compare(a, b)).map((factor) => new Poly<E>(ring, factor));
}
