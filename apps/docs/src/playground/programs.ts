/** What the editor can start from. */
export const PROGRAMS: Record<string, string> = {
  Arrays: `import { GF } from "@gf/core";
import { inv } from "@gf/linalg";

const F = GF(256);
const A = F.vandermonde(2, 3, 3);
console.log(A);
console.log(inv(A).matmul(A));
console.log(A.select(1).toString({ repr: "poly" }));
`,
  Polynomials: `import { GF } from "@gf/core";
import { Poly } from "@gf/poly";

const f = Poly.from(GF(2), "x^23 + 1");
for (const { factor } of f.factors()) console.log(factor);
`,
  Codes: `import { GolayCode, ReedSolomon } from "@gf/codes";
import { GF } from "@gf/core";

const golay = new GolayCode(GF(3));
console.log(golay, golay.weightDistribution());

const rs = new ReedSolomon(15, 9);
const word = rs.encode([1, 2, 3, 4, 5, 6, 7, 8, 9]);
console.log(rs.decode(word.put([0, 4, 12], 0)));
`,
  "Large fields": `import { explain, GF, registerBackend } from "@gf/core";
import { wasm } from "@gf/kernels-wasm";

registerBackend(wasm());
const F = GF(2n ** 255n - 19n);
const a = F.random(100_000, { low: 1, seed: 1 });
console.log(a.mul(a.inv()).sum());
console.log(explain(F, "mul"));
`,
};
