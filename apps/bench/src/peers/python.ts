import { readFileSync } from "node:fs";
import { join } from "node:path";
import { peerSource } from "../paths";
import type { Peer } from "../row";
import type { Operand } from "../values";
import { external, type Task } from "./external";
import { installed, step } from "./install";

/** What a peer needs to know of a field. A `Field` has it all. */
export interface FieldDescription {
  readonly characteristic: number | bigint;
  readonly degree: number;
  readonly irreduciblePoly: readonly (number | bigint)[];
}

/** The interpreter of a virtual environment that has galois and python-flint. */
export function python(): string {
  const requirements = peerSource("python", "requirements.txt");
  const interpreter = (folder: string): string =>
    join(folder, process.platform === "win32" ? "Scripts" : "bin", "python");
  return interpreter(
    installed("venv", readFileSync(requirements, "utf8"), (folder) => {
      step(["python3", "-m", "venv", folder], "apt-get install python3-venv");
      const install = [interpreter(folder), "-m", "pip", "install", "-r", requirements];
      step(install, install.join(" "));
    }),
  );
}

function script(name: string, file: string, task: Task): Peer {
  return { name, start: () => external([python(), peerSource("python", file)], task) };
}

/** The modulus of an extension field, as an integer in radix p. */
export function modulusOf({ characteristic, irreduciblePoly }: FieldDescription): bigint {
  return irreduciblePoly.reduce<bigint>((x, coefficient) => x * BigInt(characteristic) + BigInt(coefficient), 0n);
}

/** galois on a task of peers/python/run_galois.py. The tasks on codes take n and k as `parameters`. */
export function galois(
  task: "mul" | "inv" | "matmul" | "matrix_inv" | "row_reduce" | "ntt" | "rs_encode" | "rs_decode" | "bch_decode",
  field: FieldDescription,
  operands: readonly Operand[],
  parameters: readonly number[] = [],
): Peer {
  const description = [field.characteristic, field.degree, field.degree > 1 ? modulusOf(field) : 0];
  return script("galois", "run_galois.py", { name: task, parameters: [...description, ...parameters], operands });
}

/** The tasks that both builds of FLINT do, over a prime field. Coefficients run from the highest degree down. */
export type FlintTask = "matmul" | "matrix_inv" | "poly_mul" | "factors";

/** python-flint, which brings a newer FLINT than Debian has. */
export function pythonFlint(task: FlintTask, field: FieldDescription, operands: readonly Operand[]): Peer {
  return script("python-flint", "run_flint.py", { name: task, parameters: [field.characteristic], operands });
}
