// A linear feedback shift register of 32 bits is no cipher: 64 bits of its output give away all the rest.
import { GF2 } from "@gf/core";
import { FibonacciLFSR, Poly } from "@gf/poly";

const feedback = Poly.from(GF2, "x^32 + x^22 + x^2 + x + 1");
const secret = new FibonacciLFSR(feedback, { state: GF2.random(32, { seed: 1 }) });

const observed = secret.step(64);
const copy = FibonacciLFSR.fromSequence(observed);
console.log(`observed:  ${[...observed].join("")}`);
console.log(`feedback:  ${String(copy.feedbackPoly)}`);

// The copy starts where the observation did. Both now jump a billion steps ahead.
copy.jump(observed.size + 1e9);
secret.jump(1e9);
console.log(`predicted: ${[...copy.step(64)].join("")}`);
console.log(`actual:    ${[...secret.step(64)].join("")}`);
