function rotate(x: number, bits: number): number {
  return (x << bits) | (x >>> (32 - bits));
}

/** Yann Collet's XXH32. Unlike a CRC it is not linear, so data that holds checksums of itself cannot cancel it. */
export function xxh32(bytes: Uint8Array, seed = 0): number {
  // Local, so that a bundler cannot turn them into variables, which halves the speed.
  const P1 = 0x9e3779b1 | 0;
  const P2 = 0x85ebca77 | 0;
  const P3 = 0xc2b2ae3d | 0;
  const P4 = 0x27d4eb2f;
  const P5 = 0x165667b1;
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let hash = (seed + P5) | 0;
  let i = 0;
  if (length >= 16) {
    let a = (seed + P1 + P2) | 0;
    let b = (seed + P2) | 0;
    let c = seed | 0;
    let d = (seed - P1) | 0;
    for (; i + 16 <= length; i += 16) {
      a = Math.imul(rotate((a + Math.imul(view.getInt32(i, true), P2)) | 0, 13), P1);
      b = Math.imul(rotate((b + Math.imul(view.getInt32(i + 4, true), P2)) | 0, 13), P1);
      c = Math.imul(rotate((c + Math.imul(view.getInt32(i + 8, true), P2)) | 0, 13), P1);
      d = Math.imul(rotate((d + Math.imul(view.getInt32(i + 12, true), P2)) | 0, 13), P1);
    }
    hash = (rotate(a, 1) + rotate(b, 7) + rotate(c, 12) + rotate(d, 18)) | 0;
  }
  hash = (hash + length) | 0;
  for (; i + 4 <= length; i += 4) hash = Math.imul(rotate(hash + Math.imul(view.getInt32(i, true), P3), 17), P4);
  for (; i < length; i++) hash = Math.imul(rotate(hash + Math.imul(bytes[i], P5), 11), P1);
  hash = Math.imul(hash ^ (hash >>> 15), P2);
  hash = Math.imul(hash ^ (hash >>> 13), P3);
  return (hash ^ (hash >>> 16)) >>> 0;
}
