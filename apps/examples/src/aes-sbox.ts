// The S-box of AES: the inverse in GF(2^8), followed by an affine map of its bits.
import { GF, GF2, stack } from "@gf/core";

const F = GF(256, { irreduciblePoly: "x^8 + x^4 + x^3 + x + 1" });

// x^254 is 1 / x, and leaves 0 as it is.
const bits = F.elements().pow(254).vector();
const row = GF2.array([1, 1, 1, 1, 1, 0, 0, 0]);
const circulant = stack<number>(Array.from({ length: 8 }, (_, i) => row.roll(i)));
const sbox = F.fromVector(bits.matmul(circulant.T)).add(0x63);

for (const line of sbox.reshape([16, 16]).rows()) {
  console.log(Array.from(line, (byte) => byte.toString(16).padStart(2, "0")).join(" "));
}
