// Polynomial products by the number-theoretic transform: evaluate, multiply point by point, interpolate.
import { GF, registerBackend } from "@gf/core";
import { wasm } from "@gf/kernels-wasm";
import { intt, ntt, Poly } from "@gf/poly";

registerBackend(wasm());

// 2^27 divides p - 1, so the field has the roots of unity for every size up to that.
const F = GF(2013265921);

// The transform takes coefficients from the lowest degree up, and pads them to the size.
const [a, b] = [F.array([1, 2, 3]), F.array([4, 5])];
const product = intt(ntt(a, { size: 4 }).mul(ntt(b, { size: 4 })));
console.log(`(3x^2 + 2x + 1)(5x + 4) = ${String(Poly.from(F, product, { order: "asc" }))}`);

// Poly.mul does the same by itself once the degrees are large.
const [f, g] = [1, 2].map((seed) => Poly.random(F, 500_000, { seed }));
const h = f.mul(g);
const agrees = h.evaluate(12345) === F.mul(f.evaluate(12345), g.evaluate(12345));
console.log(`f g has degree ${h.degree}, and at x = 12345 it ${agrees ? "equals" : "differs from"} f(x) g(x)`);
