// Shamir's secret sharing: any 3 of 5 shares give the secret, and 2 say nothing about it.
// gf is not constant-time, so this is for study, not for keys where timing can be observed.
import { randomBytes } from "node:crypto";
import { GF, type FieldArray } from "@gf/core";
import { solve } from "@gf/linalg";

const F = GF(256);
const THRESHOLD = 3;

/** A row of powers for each holder, so that a product evaluates polynomials at their points. */
const powers = (holders: number[]): FieldArray<number> => F.array(holders).reshape([-1, 1]).pow([0, 1, 2]);

// Each byte of the secret is the constant term of its own polynomial. The others come from the system's
// generator, since F.random is not for secrets.
const secret = new TextEncoder().encode(process.argv[2] ?? "attack at dawn");
const coefficients = F.view(randomBytes(THRESHOLD * secret.length), [THRESHOLD, secret.length]);
coefficients.select(0).assign(secret);

const shares = powers([1, 2, 3, 4, 5]).matmul(coefficients);
[...shares.rows()].forEach((share, i) => {
  console.log(`share ${i + 1}: ${Buffer.from(share.toBytes()).toString("hex")}`);
});

const present = [2, 4, 5];
const held = shares.take(
  present.map((holder) => holder - 1),
  { axis: 0 },
);
const recovered = solve(powers(present), held).select(0);
console.log(`shares ${present.join(", ")} give: ${new TextDecoder().decode(recovered.toBytes())}`);
