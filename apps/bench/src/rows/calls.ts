import { call } from "../call";
import { BYTE, CURVE_25519 } from "../fields";
import { randomArrays } from "../inputs";
import { nobleProducts, zxingProducts } from "../peers/npm";
import { galois, python } from "../peers/python";
import { wholeProcess } from "../peers/whole-process";
import type { Row } from "../row";
import { flatten } from "../values";

const group = "small calls";
const PRODUCTS = 1e4;

const OUR_SCRIPT = `
  import { GF, registerBackend } from "@gf/core";
  import { wasm } from "@gf/kernels-wasm";
  registerBackend(wasm());
  console.log(JSON.stringify(GF(256).array([128, 87]).mul([2, 131]).toArray()));`;

const GALOIS_SCRIPT = "import galois; F = galois.GF(256); print((F([128, 87]) * F([2, 131])).tolist())";

export const rows: Row[] = [
  {
    kind: "timed",
    group,
    title: "F.mul on 10^4 pairs of scalars, GF(2^8)",
    backend: "wasm",
    targets: { "@zxing/library": 0.8 },
    work: { count: PRODUCTS, unit: "products" },
    setup() {
      const F = BYTE.build();
      const [xs, ys, out] = randomArrays(F, [PRODUCTS], 3).map((array) => array.toBytes());
      const ours = call(() => {
        for (let i = 0; i < out.length; i++) out[i] = F.mul(xs[i], ys[i]);
        return out;
      });
      return { ours, peers: [zxingProducts(xs, ys)] };
    },
  },
  {
    kind: "timed",
    group,
    title: "F.mul on 10^4 pairs of scalars, GF(2^255 - 19)",
    backend: "wasm",
    targets: { "@noble/curves": 0.8 },
    work: { count: PRODUCTS, unit: "products" },
    setup() {
      const F = CURVE_25519.build();
      const [a, b] = randomArrays(F, [PRODUCTS], 2);
      const [xs, ys] = [a, b].map((array) => Array.from(flatten(array), BigInt));
      const out = xs.slice();
      const ours = call(() => {
        for (let i = 0; i < out.length; i++) out[i] = F.mul(xs[i], ys[i]);
        return out;
      });
      return { ours, peers: [nobleProducts(F.order, a, b)] };
    },
  },
  {
    kind: "timed",
    group,
    title: "mul, 16 elements, GF(2^8), allocating",
    backend: "wasm",
    targets: { galois: 20 },
    setup() {
      const F = BYTE.build();
      const [a, b] = randomArrays(F, [16], 2);
      return { ours: call(() => a.mul(b)), peers: [galois("mul", F, [a, b])] };
    },
  },
  {
    kind: "timed",
    group,
    title: "start-up: a new process, import, GF(256), one product",
    backend: "wasm",
    targets: { galois: 15 },
    setup: () => ({
      ours: wholeProcess([process.execPath, "--input-type=module", "-e", OUR_SCRIPT]),
      peers: [{ name: "galois", start: () => wholeProcess([python(), "-c", GALOIS_SCRIPT]) }],
    }),
  },
];
