import { THREADS } from "../shader/shader";

/** The radices whose threads compute a whole butterfly. For any other a thread computes one output. */
export type Butterfly = 2 | 4;

/** Only ever the first pass, whose twiddle factors are all 1. */
const RADIX_2 = /* wgsl */ `
  let u = fetch(source, j);
  let v = fetch(source, j + gap);
  store(sink + 2u * j, 1u, pack(add(u, v)));
  store(sink + 2u * j + 1u, 1u, pack(sub(u, v)));`;

const RADIX_4 = /* wgsl */ `
  let k = j % args.done;
  let step = k * (gap / args.done);
  let v0 = fetch(source, j);
  let v1 = product(fetch(source, j + gap), twiddle(step));
  let v2 = product(fetch(source, j + 2u * gap), twiddle(2u * step));
  let v3 = product(fetch(source, j + 3u * gap), twiddle(3u * step));
  let even = add(v0, v2);
  let odd = add(v1, v3);
  let real = sub(v0, v2);
  let turned = product(sub(v1, v3), twiddle(gap));
  let at = sink + (j - k) * 4u + k;
  store(at, 1u, pack(add(even, odd)));
  store(at + args.done, 1u, pack(add(real, turned)));
  store(at + 2u * args.done, 1u, pack(sub(even, odd)));
  store(at + 3u * args.done, 1u, pack(sub(real, turned)));`;

const ANY_RADIX = /* wgsl */ `
  let span = args.done * args.radix;
  let first = j / span * args.done + j % args.done;
  let step = j % span * (args.size / span);
  var total = fetch(source, first);
  var exponent = 0u;
  for (var t = 1u; t < args.radix; t++) {
    exponent = min(exponent + step, exponent + step - args.size);
    total = add(total, product(fetch(source, first + t * gap), twiddle(exponent)));
  }
  store(sink + j, 1u, pack(total));`;

/**
 * A pass of Stockham's transform, which needs no reordering: it joins transforms of `args.done` points into ones of
 * `args.radix` times as many. The twiddle factors are in Montgomery form, so the data never is.
 */
export function passCode(butterfly: Butterfly | undefined): string {
  return /* wgsl */ `
    fn twiddle(exponent: u32) -> E { return unpack(load_powers(exponent, 1u)); }
    fn fetch(source: u32, j: u32) -> E {
      if (j >= args.filled) { return E(); }
      return unpack(load_a(source + j, 1u));
    }
    fn run(group: u32, local: u32) {
      let thread = group * ${THREADS}u + local;
      if (thread >= args.threads) { return; }
      let gap = args.size / args.radix;
      let per_row = ${butterfly ? "gap" : "args.size"};
      let row = thread / per_row;
      let j = thread - row * per_row;
      let source = args.at_a + row * args.filled;
      let sink = args.at_out + row * args.size;
      ${butterfly === 2 ? RADIX_2 : butterfly === 4 ? RADIX_4 : ANY_RADIX}
    }`;
}
