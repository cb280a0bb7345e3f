import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** A fault in what the user named. Its message is all that they need. */
export class InputError extends Error {
  override name = "InputError";
}

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** A file or a pipe, open for reading only. */
export class InputFile {
  /** 0 for a pipe. */
  readonly size: number;
  readonly #path: string;
  readonly #descriptor: number;

  constructor(path: string) {
    this.#path = path;
    this.#descriptor = this.#attempt(() => openSync(path, "r"));
    this.size = fstatSync(this.#descriptor).size;
  }

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      throw new InputError(`Cannot read ${this.#path}: ${CAUSES[code] ?? message}.`);
    }
  }

  /** Reads until the block is full or the file ends, and gives the number of bytes. */
  fill(block: Uint8Array): number {
    let filled = 0;
    for (let count = 1; count > 0 && filled < block.length; filled += count) {
      count = this.#attempt(() => readSync(this.#descriptor, block, filled, block.length - filled, null));
    }
    return filled;
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}
