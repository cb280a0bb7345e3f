import { fromDigits } from "../arithmetic/digits";
import { bitLength } from "../integers/bits";
import type { FieldSpec } from "../backend/operands";
import { BoundedCache } from "../toolkit/cache";

/** Kernels hang on a spec, so fields that differ only in how they print share theirs. */
const specs = /* @__PURE__ */ new BoundedCache<string, FieldSpec>(64);

/** What names a field up to equality. */
export function identityOf(p: bigint, modulus: readonly bigint[]): string {
  return `${p.toString(32)}:${fromDigits(modulus, p).toString(32)}`;
}

/** The description of GF(p)[x] / (modulus). */
export function specOf(characteristic: bigint, modulus: readonly bigint[], mode: FieldSpec["mode"]): FieldSpec {
  const key = `${identityOf(characteristic, modulus)}:${mode}`;
  return specs.get(key, () => {
    const degree = modulus.length - 1;
    const order = characteristic ** BigInt(degree);
    const bits = bitLength(order - 1n);
    const itemsize = bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8 * Math.ceil(bits / 64);
    return Object.freeze({ key, characteristic, degree, order, modulus: Object.freeze([...modulus]), itemsize, mode });
  });
}
