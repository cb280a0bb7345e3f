// Something from every package of mathematics, large enough for threads to share.
import { ErasureCode, GolayCode, ReedSolomon } from "@gf/codes";
import { explain, GF, GF2, withBackend } from "@gf/core";
import { factors } from "@gf/core/integers";
import { inv } from "@gf/linalg";
import { Poly } from "@gf/poly";

function work() {
  const F = GF(2013265921);
  const a = F.random([200, 200], { seed: 1 });
  const [f, g] = [1, 2].map((seed) => Poly.random(F, 5000, { seed }));
  const rs = new ReedSolomon(255, 223);
  const message = rs.field.random(223, { seed: 1 });
  const erasure = new ErasureCode(10, 4);
  const bytes = GF(256).random(1e6, { seed: 1 });
  const shards = erasure.split(bytes.toBytes()).map((shard, i) => (i < 4 ? null : shard));
  const wide = GF(2n ** 255n - 19n).random(100, { seed: 1, low: 1 });
  return {
    aes: GF(256, { irreduciblePoly: 0x11b }).array([0x57]).mul(0x83).item() === 0xc1,
    factors: factors(2 ** 32 + 1)[0].factor === 641,
    inverse: inv(a).matmul(a).equals(F.identity(200)),
    product: f.mul(g).div(g).equals(f),
    wide: wide.inv().mul(wide).eq(1).all(),
    reedSolomon: rs.decode(rs.encode(message).put([3, 99], 0)).equals(message),
    erasure: bytes.equals(erasure.join(erasure.reconstruct(shards), 1e6)),
    golay: new GolayCode(GF2).weightDistribution()[8] === 759n,
  };
}

/** Who multiplies matrices when this backend is chosen, and which results were wrong. */
export function report(backend) {
  return withBackend(backend, () => ({
    ran: explain(GF(2013265921), "matmul").backend,
    wrong: Object.entries(work()).flatMap(([name, right]) => (right ? [] : [name])),
  }));
}
