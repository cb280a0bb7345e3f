/** Arithmetic with carries, each giving (low, high). WGSL has no 64-bit integers and no widening product. */
export const WORD_CODE = /* wgsl */ `
  // a · b + c + d, from halves. Each t is a product of halves plus two halves, at most 2^32 - 1.
  fn mac(a: u32, b: u32, c: u32, d: u32) -> vec2u {
    let t0 = (a & 0xffffu) * (b & 0xffffu) + (c & 0xffffu) + (d & 0xffffu);
    let t1 = (a >> 16u) * (b & 0xffffu) + (t0 >> 16u) + (c >> 16u);
    let t2 = (a & 0xffffu) * (b >> 16u) + (t1 & 0xffffu) + (d >> 16u);
    return vec2u((t2 << 16u) | (t0 & 0xffffu), (a >> 16u) * (b >> 16u) + (t1 >> 16u) + (t2 >> 16u));
  }
  fn adc(a: u32, b: u32, carry: u32) -> vec2u {
    let sum = a + b + carry;
    return vec2u(sum, ((a & b) | ((a | b) & ~sum)) >> 31u);
  }
  fn sbb(a: u32, b: u32, borrow: u32) -> vec2u {
    let difference = a - b - borrow;
    return vec2u(difference, ((~a & b) | ((~a | b) & difference)) >> 31u);
  }`;

/** The inverse of an odd integer modulo 2^32, by Newton's iteration from the 3 bits in which it is its own. */
export function inverseWord(odd: bigint): number {
  const low = Number(BigInt.asIntN(32, odd));
  let inverse = low;
  for (let bits = 3; bits < 32; bits *= 2) inverse = Math.imul(inverse, 2 - Math.imul(low, inverse));
  return inverse >>> 0;
}
