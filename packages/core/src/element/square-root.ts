import type { Arithmetic, Raw } from "../arithmetic/arithmetic";
import { NoSolutionError } from "../errors";
import { splitTwos } from "../integers/bits";
import { jacobi } from "../integers/jacobi";
import { MAX_BABY_STEPS } from "../limits";
import { show } from "../toolkit/arguments";
import { Budget } from "../toolkit/budget";
import { pohligHellman } from "./logarithm/pohlig-hellman";
import { perField } from "./per-field";
import { evaluate, type Plan } from "./plan";
import { tablesFor } from "./tables";

/** Whether an element is a square, by Euler's criterion or, where that is slower, by reciprocity. */
export const squareTest = /* @__PURE__ */ perField((F: Arithmetic): Plan<boolean> => {
  const { characteristic, degree, order } = F.spec;
  if (characteristic === 2n) return { finish: () => true };
  if (degree === 1 && F.limbs > 1) return { finish: (x) => jacobi(BigInt(x), order) >= 0 };
  return { exponent: order / 2n, finish: (_, power) => power <= 1 };
});

/** In an extension, all of the prime field may be squares. */
function findNonSquare(F: Arithmetic): Raw {
  let t = F.spec.degree > 1 ? F.spec.characteristic : 1n;
  while (evaluate(F, squareTest(F), F.from(t)) && t < F.spec.order - 1n) t++;
  return F.from(t);
}

function evenBits(x: number): number {
  x &= 0x55555555;
  x = (x | (x >> 1)) & 0x33333333;
  x = (x | (x >> 2)) & 0x0f0f0f0f;
  x = (x | (x >> 4)) & 0x00ff00ff;
  return (x | (x >> 8)) & 0xffff;
}

function wideEvenBits(x: bigint): bigint {
  return x && BigInt(evenBits(Number(x & 0xffffffffn))) | (wideEvenBits(x >> 32n) << 16n);
}

/** In characteristic 2 every element is e(x)² + x·o(x)², where e and o have its even and its odd coefficients. */
function byHalves(F: Arithmetic): Plan<Raw> {
  const rootOfX = F.spec.degree > 1 ? F.pow(F.from(2), F.spec.order / 2n) : F.zero;
  return {
    finish: (x) =>
      typeof x === "number"
        ? F.add(evenBits(x), F.mul(evenBits(x >>> 1), rootOfX))
        : F.add(wideEvenBits(x), F.mul(wideEvenBits(x >> 1n), rootOfX)),
  };
}

/** The smaller of ±root, or the error for an x that has none. */
function smaller(F: Arithmetic, x: Raw, root: Raw | undefined): Raw {
  if (root === undefined) throw new NoSolutionError(`${show(x)} has no square root in this field; test with isSquare`);
  const other = F.neg(root);
  return other < root ? other : root;
}

/**
 * Tonelli's method. With q - 1 = 2^s · odd, x^((odd + 1) / 2) is a root of x · x^odd, and x^odd lies in the subgroup of
 * order 2^s. Its root comes from a logarithm there, in about s log s products and not Shanks's s² / 4.
 */
function byTonelli(F: Arithmetic): Plan<Raw> {
  const { twos, odd } = splitTwos(F.spec.order - 1n);
  const generator = twos > 1 ? F.pow(findNonSquare(F), odd) : F.one;
  const primes = new Array<bigint>(twos - 1).fill(2n);
  const logarithm = pohligHellman(F, F.inv(F.mul(generator, generator)), primes, MAX_BABY_STEPS);
  const budget = new Budget("a square root");
  return {
    exponent: odd / 2n,
    finish(x, power) {
      if (x === F.zero) return x;
      const root = F.mul(x, power);
      const e = logarithm(F.mul(root, power), budget);
      return smaller(F, x, e === undefined ? e : F.mul(root, F.pow(generator, e)));
    },
  };
}

const calculated = /* @__PURE__ */ perField((F: Arithmetic) =>
  (F.spec.characteristic === 2n ? byHalves : byTonelli)(F),
);

/** An element's smaller square root, or `NoSolutionError`, prepared for `count` elements. */
export function squareRoot(F: Arithmetic, count: number): Plan<Raw> {
  const tables = F.spec.characteristic === 2n ? undefined : tablesFor(F, count);
  if (!tables) return calculated(F);
  const { log, exp } = tables;
  return { finish: (x) => x && smaller(F, x, log[Number(x)] & 1 ? undefined : exp[log[Number(x)] >> 1]) };
}
