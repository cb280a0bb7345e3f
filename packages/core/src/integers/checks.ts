import { LimitError } from "../errors";
import { checkInteger, checkOptions, type Integer, show } from "../toolkit/arguments";
import { Budget, WORK_OPTIONS, type WorkOptions } from "../toolkit/budget";
import { abs, bitLength } from "./bits";
import { MAX_BITS, MAX_LISTED, MAX_SIEVE } from "../limits";

/** `value` as a `bigint`, refusing whatever is not an integer of at least `min`. */
export function checkAtLeast(value: unknown, name: string, min: bigint): bigint {
  const n = checkInteger(value, name);
  if (n < min) throw new RangeError(`${name} must be at least ${String(min)}, got ${show(value)}`);
  return n;
}

/** `n`, if it is small enough to be tested for primality or factored. */
export function checkBits(n: bigint): bigint {
  if (BigInt.asIntN(MAX_BITS, n) === n || bitLength(abs(n)) <= MAX_BITS) return n;
  throw new LimitError(`${show(n)} is past the limit of ${MAX_BITS} bits for primality and factoring`);
}

/** The budget of a call to `caller`, whose options are those of long work and `others`. */
export function checkWork(caller: string, options: WorkOptions | undefined, ...others: string[]): Budget {
  checkOptions(options, [...others, ...WORK_OPTIONS], caller);
  return new Budget(caller, options);
}

/** Refuses a list that would be too long to hold. */
export function checkLength(length: Integer, what: string): void {
  if (length <= MAX_LISTED) return;
  throw new LimitError(`there are ${show(length)} ${what}, past the limit of ${MAX_LISTED} for a list`);
}

/** `value` as the bound of a sieve. */
export function checkSieveBound(value: unknown, name: string, min: bigint): number {
  const bound = checkAtLeast(value, name, min);
  if (bound > MAX_SIEVE) throw new LimitError(`${name} is ${show(value)}, past the limit of ${MAX_SIEVE} for a sieve`);
  return Number(bound);
}
