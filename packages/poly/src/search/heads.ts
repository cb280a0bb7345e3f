import type { Random } from "@gf/core/toolkit";
import type { Ring } from "../ring";
import { randomElement } from "../ring/random";
import { isBarrenAffine } from "./sieve";
import type { Term } from "../sparse/terms";

/** A monic polynomial without its constant term. */
export type Head = readonly Term[];

interface Place {
  degree: number;
  digit: bigint;
}

function headOf({ scalars }: Ring, places: readonly Place[]): Head {
  return places.flatMap(({ degree, digit }) => (digit > 0n ? { degree, coefficient: scalars.from(digit) } : []));
}

/** Every head of a degree, by an odometer on its coefficients. */
function* everyHead(ring: Ring, degree: number, reverse: boolean): Generator<Head, void> {
  const top = ring.spec.order - 1n;
  const [first, last, step] = reverse ? [top, 0n, -1n] : [0n, top, 1n];
  const places = Array.from({ length: degree }, (_, i) => ({ degree: degree - i, digit: i === 0 ? 1n : first }));
  // The first heads have only the lowest terms, and whole blocks of them can be passed over.
  const barren = [degree];
  while (!reverse && isBarrenAffine(ring, [...barren, barren.length])) barren.push(barren.length);
  if (barren.length > 1) places[degree - barren.length].digit = 1n;
  for (;;) {
    yield headOf(ring, places);
    let i = degree - 1;
    for (; i > 0 && places[i].digit === last; i--) places[i].digit = first;
    if (i === 0) return;
    places[i].digit += step;
  }
}

/** Every head with `count` ≥ 1 terms. The last term moves fastest, through its coefficients and then its degrees. */
function* headsWithTerms(ring: Ring, degree: number, count: number, reverse: boolean): Generator<Head, void> {
  const top = ring.spec.order - 1n;
  const [first, last, step] = reverse ? [top, 1n, -1] : [1n, top, 1];
  const places: Place[] = [{ degree, digit: 1n }];
  const degreeAt = (i: number, highest: boolean): number => (highest ? places[i - 1].degree - 1 : count - i);
  for (;;) {
    while (places.length < count) places.push({ degree: degreeAt(places.length, reverse), digit: first });
    if (
      isBarrenAffine(
        ring,
        places.map((place) => place.degree),
      )
    )
      places[count - 1].digit = last;
    else yield headOf(ring, places);
    let i = count - 1;
    for (; i > 0 && places[i].digit === last && places[i].degree === degreeAt(i, !reverse); i--) places.pop();
    if (i === 0) return;
    if (places[i].digit === last) places[i] = { degree: places[i].degree + step, digit: first };
    else places[i].digit += BigInt(step);
  }
}

/**
 * The heads of a degree with `count` terms, or with any number, in the order of their integers or its reverse.
 * Some that no constant makes irreducible are left out.
 */
export function heads(ring: Ring, degree: number, count: number | undefined, reverse: boolean): Generator<Head, void> {
  return count === undefined ? everyHead(ring, degree, reverse) : headsWithTerms(ring, degree, count, reverse);
}

/** A uniformly random head with `count` terms, or with any number. */
export function randomHead(ring: Ring, degree: number, count: number | undefined, random: Random): Head {
  const terms = [{ degree, coefficient: ring.scalars.one }];
  for (let d = degree - 1; d > 0; d--) {
    if (count !== undefined && random.below(d) >= count - terms.length) continue;
    const coefficient = randomElement(ring, random, count === undefined ? 0 : 1);
    if (coefficient !== ring.scalars.zero) terms.push({ degree: d, coefficient });
  }
  return terms;
}
