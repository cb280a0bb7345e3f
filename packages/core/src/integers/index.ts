/** @module @gf/core/integers */

export type { Integer } from "../toolkit/arguments";
export type { Progress, WorkOptions } from "../toolkit/budget";
export type { SeedOptions } from "../toolkit/random";
export { crt } from "./crt";
export { areCoprime, egcd, gcd, lcm, prod } from "./divisibility";
export type { PrimeFactor } from "./factor/factor";
export { factors, pollardP1, pollardRho, trialDivision } from "./factoring";
export { mersenneExponents, mersennePrimes } from "./mersenne";
export { invMod, powMod } from "./modular";
export { carmichaelLambda, divisors, divisorSigma, eulerPhi, mobius, totatives } from "./multiplicative";
export { isPerfectPower, perfectPower } from "./powers";
export { isComposite, isPrime } from "./primality";
export { kthPrime, nextPrime, prevPrime, primes, randomPrime } from "./primes";
export { isCyclic, isPrimitiveRoot, primitiveRoot, primitiveRoots, type RootRangeOptions } from "./primitive-roots";
export { fermatTest, millerRabinTest, type ProbablePrimeOptions } from "./probable-primes";
export type { Widest } from "./result";
export { ilog, iroot, isqrt } from "./roots";
export { isPowersmooth, isPrimePower, isSmooth, isSquareFree } from "./smoothness";
export { jacobiSymbol, kroneckerSymbol, legendreSymbol } from "./symbols";
