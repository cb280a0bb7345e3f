/** `fn load_NAME(i, count)`, which gives `count` elements from index i on in the lanes of a W, and 0 in the others. */
function loadCode(name: string, itemsize: number, word = (at: string): string => `${name}[${at}]`): string {
  if (itemsize >= 4) return `fn load_${name}(i: u32, count: u32) -> W { return ${name}[i]; }`;
  const [lanes, bits] = [4 / itemsize, 8 * itemsize];
  return /* wgsl */ `
    fn load_${name}(i: u32, count: u32) -> W {
      let at = i / ${lanes}u;
      let shift = i % ${lanes}u * ${bits}u;
      var w = ${word("at")} >> shift;
      if (shift + count * ${bits}u > 32u) { w |= ${word("at + 1u")} << (32u - shift); }
      return w & (0xffffffffu >> (32u - count * ${bits}u));
    }`;
}

/** Declares an array to read, with its `load_NAME`. */
export function inputCode(name: string, binding: number, itemsize: number): string {
  return `@group(0) @binding(${binding}) var<storage> ${name}: array<W>;\n${loadCode(name, itemsize)}`;
}

/** Declares the array `out`, with `load_out` and `fn store(i, count, w)`, which writes just `count` elements. */
export function outputCode(binding: number, itemsize: number): string {
  const declaration = `@group(0) @binding(${binding}) var<storage, read_write> out`;
  if (itemsize >= 4) {
    return /* wgsl */ `
      ${declaration}: array<W>;
      ${loadCode("out", itemsize)}
      fn store(i: u32, count: u32, w: W) { out[i] = w; }`;
  }
  const [lanes, bits] = [4 / itemsize, 8 * itemsize];
  // A row may end inside a word, whose other lanes belong to another thread.
  return /* wgsl */ `
    ${declaration}: array<atomic<u32>>;
    ${loadCode("out", itemsize, (at) => `atomicLoad(&out[${at}])`)}
    fn store_lanes(at: u32, mask: u32, w: u32) {
      atomicAnd(&out[at], ~mask);
      atomicOr(&out[at], w & mask);
    }
    fn store(i: u32, count: u32, w: W) {
      let at = i / ${lanes}u;
      let shift = i % ${lanes}u * ${bits}u;
      let mask = 0xffffffffu >> (32u - count * ${bits}u);
      if ((mask << shift) == 0xffffffffu) { atomicStore(&out[at], w); return; }
      store_lanes(at, mask << shift, w << shift);
      if (shift + count * ${bits}u > 32u) { store_lanes(at + 1u, mask >> (32u - shift), w >> (32u - shift)); }
    }`;
}
