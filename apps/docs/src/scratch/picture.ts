/** 124 · 96 bytes divide into the messages of all three codes. */
export const [WIDTH, HEIGHT] = [124, 96];

/** A pixel is one byte, with three bits of red, three of green and two of blue. */
export const PALETTE = Array.from({ length: 256 }, (_, byte) => [
  (byte >> 5) * 36,
  ((byte >> 2) & 7) * 36,
  (byte & 3) * 85,
]);

function colourAt(x: number, y: number): [red: number, green: number, blue: number] {
  const ridge = (height: number, period: number, phase: number): boolean =>
    y > height + 7 * Math.sin(x / period + phase);
  if (ridge(82, 19, 1)) return [0, 2, 0];
  if (ridge(68, 13, 4)) return [1, 4, 1];
  if (y > 34 + Math.abs(((x + 8) % 70) - 35) * 0.9) return y < 43 ? [6, 6, 3] : [2, 2, 2];
  if (Math.hypot(x - 62, y - 26) < 13) return [7, 6, 0];
  return [1 + Math.floor(y / 14), 3 + Math.floor(y / 22), 3];
}

/** Mountains under a sun, row by row. */
export function drawPicture(): Uint8Array {
  return Uint8Array.from({ length: WIDTH * HEIGHT }, (_, i) => {
    const [red, green, blue] = colourAt(i % WIDTH, Math.floor(i / WIDTH));
    return (red << 5) | (green << 2) | blue;
  });
}
