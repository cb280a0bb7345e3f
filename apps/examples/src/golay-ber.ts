// The bit error rate of the perfect binary Golay code, on a channel that flips each bit with probability p.
import { channels, GolayCode } from "@gf/codes";
import { GF2 } from "@gf/core";

const code = new GolayCode(GF2, { extended: false });
const messages = GF2.random([50_000, code.k], { seed: 1 });
const words = code.encode(messages);

console.log(`${String(code)}\n     p  wrong words  wrong bits`);
for (const p of [0.1, 0.07, 0.05, 0.03, 0.02, 0.01]) {
  // A perfect code has a codeword near every word, so decoding never fails: it can only be wrong.
  const wrong = code.decode(channels.symmetric(words, p, { seed: 2 })).ne(messages);
  const wordRate = wrong.any({ axis: 1 }).countNonzero() / messages.shape[0];
  const bitRate = wrong.countNonzero() / wrong.size;
  const bar = "#".repeat(Math.max(0, 8 * (5.5 + Math.log10(bitRate))));
  console.log(
    `${p.toFixed(2).padStart(6)}  ${wordRate.toExponential(2).padStart(11)}  ${bitRate.toExponential(2).padStart(10)}  ${bar}`,
  );
}
