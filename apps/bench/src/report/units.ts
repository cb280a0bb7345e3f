// The docs write their figures with these too, so nothing here may need Node.
export const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${digits.format(milliseconds / 1000)} s`;
  if (milliseconds >= 1) return `${digits.format(milliseconds)} ms`;
  if (milliseconds >= 1e-3) return `${digits.format(milliseconds * 1e3)} µs`;
  return `${digits.format(milliseconds * 1e6)} ns`;
}
