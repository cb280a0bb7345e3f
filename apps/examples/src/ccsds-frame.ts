// A CCSDS telemetry frame: five interleaved RS(255, 223) words, which together survive a burst of 80 bytes.
import { presets } from "@gf/codes";

const DEPTH = 5;
const code = presets.ccsds();
const F = code.field;

// Byte i of the frame belongs to word i mod 5, so interleaving is a transpose.
const frame = F.random(DEPTH * code.k, { seed: 1 });
const sent = code.encode(frame.reshape([code.k, DEPTH]).T).T.flatten();

for (const burst of [80, 81]) {
  const received = sent.copy();
  const hit = received.select(`300:${300 + burst}`);
  hit.add(F.random(burst, { low: 1, seed: 2 }), { out: hit });

  const { ok, message, errors } = code.tryDecode(received.reshape([code.n, DEPTH]).T);
  const outcome = ok && message.T.ravel().equals(frame) ? "recovered" : "lost";
  console.log(`a burst of ${burst} bytes: ${outcome}; errors by word: ${errors.join(", ")}`);
}
