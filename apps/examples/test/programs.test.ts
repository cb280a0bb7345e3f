import { expect, test } from "vitest";
import { run } from "./run";

function output(name, args) {
  const { status, stdout, stderr } = run(name, args);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout.trimEnd().split("\n");
}

test("the S-box is a permutation with the first and last rows of FIPS 197", () => {
  const lines = output("aes-sbox");
  expect(lines[0]).toBe("63 7c 77 7b f2 6b 6f c5 30 01 67 2b fe d7 ab 76");
  expect(lines[15]).toBe("8c a1 89 0d bf e6 42 68 41 99 2d 0f b0 54 bb 16");
  expect(new Set(lines.join(" ").split(" ")).size).toBe(256);
});

test("three shares give the secret, and shares differ from run to run", () => {
  const [first, second] = [1, 2].map(() => output("shamir", ["größtes Geheimnis"]));
  expect(first.at(-1)).toBe("shares 2, 4, 5 give: größtes Geheimnis");
  expect(first[0]).not.toBe(second[0]);
});

test("a QR block is repaired at the limit of its code", () => {
  const [scanned, repaired] = output("qr-block");
  expect(scanned).not.toContain("finite fields!");
  expect(repaired).toBe('repaired: "finite fields!", after 4 erasures and 3 errors');
});

test("a CCSDS frame survives a burst of 80 bytes and reports one of 81", () => {
  expect(output("ccsds-frame")).toEqual([
    "a burst of 80 bytes: recovered; errors by word: 16, 16, 16, 16, 16",
    "a burst of 81 bytes: lost; errors by word: -1, 16, 16, 16, 16",
  ]);
});

test("Golay words go wrong as often as more than three of 23 bits flip", () => {
  const rows = output("golay-ber").slice(2);
  expect(rows).toHaveLength(6);
  for (const [p, rate] of rows.map((row) => row.trim().split(/\s+/).map(Number))) {
    const want = [1, 23, 253, 1771].reduce((rest, ways, k) => rest - ways * p ** k * (1 - p) ** (23 - k), 1);
    expect(Math.abs(rate - want)).toBeLessThan(4 * Math.sqrt(want / 50_000));
  }
});

test("a shift register is recovered from 64 bits", () => {
  const [, feedback, predicted, actual] = output("lfsr-recovery").map((line) => line.slice(11));
  expect([feedback, predicted]).toEqual(["x^32 + x^22 + x^2 + x + 1", actual]);
});

test("the transform multiplies polynomials", () => {
  expect(output("ntt-product")).toEqual([
    "(3x^2 + 2x + 1)(5x + 4) = 15x^3 + 22x^2 + 13x + 4",
    "f g has degree 1000000, and at x = 12345 it equals f(x) g(x)",
  ]);
});
