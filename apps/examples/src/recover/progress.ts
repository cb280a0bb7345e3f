const WIDTH = 30;

/** A bar on a terminal, and nothing where the output is a file or the size is unknown. */
export class ProgressBar {
  readonly #total: number;
  #percent = -1;

  constructor(total: number) {
    this.#total = process.stderr.isTTY ? total : 0;
  }

  show(done: number): void {
    const percent = Math.min(100, Math.floor((100 * done) / this.#total));
    if (this.#total === 0 || percent === this.#percent) return;
    this.#percent = percent;
    process.stderr.write(`\r[${"#".repeat((WIDTH * percent) / 100).padEnd(WIDTH)}] ${percent}%`);
  }

  clear(): void {
    if (this.#percent >= 0) process.stderr.write("\r\x1b[K");
  }
}
