import { invMod } from "../integers/modular";
import { WideArithmetic } from "./arithmetic";
import { Coefficients } from "./coefficients";
import { toDigits } from "./digits";

/** GF(p^m) for odd p and order past 2^32, on `bigint` coefficients, the highest degree first. */
export class WideExtensionArithmetic extends WideArithmetic {
  readonly algorithm = "schoolbook products of coefficients";
  readonly #p = this.spec.characteristic;
  readonly #m = this.spec.degree;
  /** x^m as terms: each a distance below degree m and a coefficient. */
  readonly #tail = this.spec.modulus.flatMap((c, below) => (below > 0 && c > 0n ? [{ below, c: this.#p - c }] : []));

  #digits(x: bigint): bigint[] {
    return toDigits(x, this.#p, this.#m);
  }

  /** The element with these coefficients, which need not be reduced. */
  #element(coefficients: bigint[]): bigint {
    const p = this.#p;
    return coefficients.reduce((x, c) => x * p + (c % p), 0n);
  }

  add(a: bigint, b: bigint): bigint {
    const y = this.#digits(b);
    return this.#element(this.#digits(a).map((x, i) => x + y[i]));
  }

  sub(a: bigint, b: bigint): bigint {
    const y = this.#digits(b);
    return this.#element(this.#digits(a).map((x, i) => x + this.#p - y[i]));
  }

  mul(a: bigint, b: bigint): bigint {
    const m = this.#m;
    const [x, y] = [this.#digits(a), this.#digits(b)];
    const product = new Array<bigint>(2 * m - 1).fill(0n);
    for (let i = 0; i < m; i++) {
      if (x[i] > 0n) for (let j = 0; j < m; j++) product[i + j] += x[i] * y[j];
    }
    for (let i = 0; i < m - 1; i++) {
      const leading = product[i] % this.#p;
      if (leading > 0n) for (const { below, c } of this.#tail) product[i + below] += leading * c;
    }
    return this.#element(product.slice(m - 1));
  }

  /** Euclid's algorithm, with u = g·a and v = h·a throughout. */
  protected override invUnit(a: bigint): bigint {
    const p = this.#p;
    const trim = (f: bigint[]): bigint[] => {
      while (f[0] === 0n) f.shift();
      return f;
    };
    let [u, v] = [[...this.spec.modulus], trim(this.#digits(a))];
    let [g, h] = [this.#digits(0n), this.#digits(1n)];
    while (v.length > 1) {
      const scale = p - invMod(v[0], p);
      while (u.length >= v.length) {
        const shift = u.length - v.length;
        const c = (u[0] * scale) % p;
        for (let i = 0; i < v.length; i++) u[i] = (u[i] + c * v[i]) % p;
        for (let i = shift; i < h.length; i++) g[i - shift] = (g[i - shift] + c * h[i]) % p;
        trim(u);
      }
      [u, v, g, h] = [v, u, h, g];
    }
    const scale = v.length > 0 ? invMod(v[0], p) : 0n;
    return this.#element(h.map((c) => c * scale));
  }
}

/** The same for p < 2^20, with coefficients in doubles. Only groups of them are `bigint`s. */
export class SmallPrimeExtensionArithmetic extends WideExtensionArithmetic {
  readonly #coefficients = new Coefficients(this.spec);
  /** The digits of a group, which is below 2^52. */
  readonly #group = Math.floor(52 / Math.log2(Number(this.spec.characteristic)));
  readonly #radix = this.spec.characteristic ** BigInt(this.#group);

  override add(a: bigint, b: bigint): bigint {
    this.#split(a, b).combine(1);
    return this.#join();
  }

  override sub(a: bigint, b: bigint): bigint {
    this.#split(a, b).combine(-1);
    return this.#join();
  }

  override mul(a: bigint, b: bigint): bigint {
    this.#split(a, b).multiply();
    return this.#join();
  }

  #split(a: bigint, b: bigint): Coefficients {
    const [m, group, radix] = [this.spec.degree, this.#group, this.#radix];
    let first = 0;
    for (; first + group < m; first += group, a /= radix, b /= radix) {
      this.#coefficients.split(Number(a % radix), Number(b % radix), first, first + group);
    }
    this.#coefficients.split(Number(a), Number(b), first, m);
    return this.#coefficients;
  }

  #join(): bigint {
    const [m, group] = [this.spec.degree, this.#group];
    let first = m - 1 - ((m - 1) % group);
    let x = BigInt(this.#coefficients.join(first, m));
    for (; first > 0; first -= group) x = x * this.#radix + BigInt(this.#coefficients.join(first - group, first));
    return x;
  }
}
