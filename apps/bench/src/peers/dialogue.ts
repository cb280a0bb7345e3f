import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";

/** Peers get one thread, as we do, and OpenBLAS chooses its own kernel, since a forced one slows NumPy. */
export const PEER_ENVIRONMENT = {
  ...process.env,
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  NUMBA_NUM_THREADS: "1",
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
};

/** A long-lived process that answers each line with a line. */
export class Dialogue {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string, undefined>;
  #failure = "it ended without an answer";

  constructor(readonly command: readonly string[]) {
    this.#child = spawn(command[0], command.slice(1), { env: PEER_ENVIRONMENT, stdio: ["pipe", "pipe", "inherit"] });
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    for (const source of [this.#child, this.#child.stdin]) {
      source.on("error", ({ message }: Error) => (this.#failure = message));
    }
  }

  async ask(request: string): Promise<string> {
    this.#child.stdin.write(`${request}\n`);
    const { value } = await this.#lines.next();
    if (value === undefined) throw new Error(`${this.command.join(" ")} failed: ${this.#failure}`);
    return value;
  }

  /** Asks for a timing, which comes in nanoseconds, and gives it in milliseconds. */
  async askTime(request: string): Promise<number> {
    const answer = await this.ask(request);
    if (!/^\d+$/.test(answer)) throw new Error(`${this.command.join(" ")} gave "${answer}" instead of a time`);
    return Number(answer) / 1e6;
  }

  /** Ends its input, on which it exits. */
  close(): void {
    this.#child.stdin.end();
  }
}
