/** Writes what `src/integers/bit-reader.ts` reads. */
export class BitWriter {
  #bits = "";

  flag(value) {
    this.#bits += value ? "1" : "0";
  }

  count(n) {
    const digits = (n + 1).toString(2);
    this.#bits += "0".repeat(digits.length - 1) + digits;
  }

  integer(n, writeLength = (length) => this.count(length)) {
    const digits = (n + 1n).toString(2).slice(1);
    writeLength(digits.length);
    this.#bits += digits;
  }

  toBase64() {
    const bytes = this.#bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
    return Buffer.from(bytes).toString("base64");
  }
}
