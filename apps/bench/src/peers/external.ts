import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Runner } from "../row";
import { elementCount, type Operand, unpack } from "../values";
import { Dialogue } from "./dialogue";

/** A job for one of the programs in peers/. */
export interface Task {
  readonly name: string;
  readonly parameters: readonly (number | bigint)[];
  readonly operands: readonly Operand[];
}

/** Rows, columns and bytes an element, each in 32 bits, and then the elements. All are little-endian. */
function serialise(operand: Operand): Uint8Array {
  const bytes = operand.toBytes();
  const count = elementCount(operand);
  const columns = operand.shape.at(-1) ?? 1;
  const header = Buffer.alloc(12);
  [count / columns, columns, bytes.length / count].forEach((x, i) => header.writeUInt32LE(x, 4 * i));
  return Buffer.concat([header, bytes]);
}

/**
 * Starts `command FOLDER TASK PARAMETER...`, which finds its operands in FOLDER as the files 0, 1 and so on, and
 * then answers these requests:
 *
 * - `versions`: a JSON object.
 * - a count: the nanoseconds that so many calls take, by its own clock.
 * - `result`: writes the last call's result to FOLDER/result, and answers with the bytes that an element takes.
 */
export async function external(command: readonly string[], { name, parameters, operands }: Task): Promise<Runner> {
  const folder = mkdtempSync(join(tmpdir(), "gf-bench-"));
  process.once("exit", () => {
    rmSync(folder, { recursive: true, force: true });
  });
  for (const [i, operand] of operands.entries()) writeFileSync(join(folder, String(i)), serialise(operand));
  const dialogue = new Dialogue([...command, folder, name, ...parameters.map(String)]);
  return {
    versions: JSON.parse(await dialogue.ask("versions")) as Record<string, string>,
    time: (calls) => dialogue.askTime(String(calls)),
    async result() {
      const width = Number(await dialogue.ask("result"));
      return unpack(readFileSync(join(folder, "result")), width);
    },
    close() {
      dialogue.close();
    },
  };
}
