/** @module @gf/poly */

export { Poly, type PolyLike } from "./poly/poly";
export type { CoefficientOrder, CoefficientsOptions, FromOptions, FromRootsOptions } from "./poly/build";
export type { EvaluateOptions } from "./poly/evaluate";
export type { DegreeFactor, PolyFactor, PolyRoot } from "./poly/factor";
export type { PolyJSON } from "./poly/json";
export type { PolyFormatOptions } from "./poly/text";

export { areCoprime, crt, egcd, gcd, lcm, prod } from "./functions/divisibility";
export { elementCharPoly, elementMinPoly } from "./functions/element";
export { convolve, interpolate } from "./functions/vectors";

export { conwayPoly, matlabPrimitivePoly, type ConwayOptions } from "./search/named";
export { irreduciblePoly, irreduciblePolys, primitivePoly, primitivePolys } from "./search/search";
export type { ListOptions, SearchOptions } from "./search/search";
export { isNormalElement, normalElement, normalElements, type ElementSearchOptions } from "./search/residues";
export { isPrimitiveElement, primitiveElement, primitiveElements } from "./search/residues";

export { intt, ntt, nttModulus, type InttOptions, type NttOptions } from "./transform/ntt";

export { berlekampMassey } from "./sequences/berlekamp-massey";
export { FibonacciLFSR, GaloisLFSR } from "./sequences/registers";
export type { LFSR, LFSROptions, StateOptions } from "./sequences/lfsr";
