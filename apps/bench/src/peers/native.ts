import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { peerSource } from "../paths";
import type { Peer } from "../row";
import type { Operand } from "../values";
import { external, type Task } from "./external";
import { installed, step } from "./install";
import { type FieldDescription, type FlintTask, modulusOf } from "./python";

/** For each program of peers/c/: the library's name, its Debian package, and what to link. */
const LIBRARIES = {
  flint: { name: "FLINT", debian: "libflint-dev", link: ["-lflint", "-lgmp"] },
  m4ri: { name: "M4RI", debian: "libm4ri-dev", link: ["-lm4ri", "-lm"] },
  m4rie: { name: "M4RIE", debian: "libm4rie-dev", link: ["-lm4rie", "-lm4ri", "-lm"] },
  isal: { name: "ISA-L", debian: "libisal-dev", link: ["-lisal"] },
  fec: { name: "libfec", debian: "libfec-dev", link: ["-lfec", "-lm"] },
};

/** Most of these libraries cannot tell their version, so the package manager is asked. */
function packageVersion(debian: string): string {
  const { status, stdout } = spawnSync("dpkg-query", ["-W", "-f=${Version}", debian], { encoding: "utf8" });
  return status === 0 ? stdout : "unknown";
}

function native(program: keyof typeof LIBRARIES, task: Task, name = LIBRARIES[program].name): Peer {
  const { name: library, debian, link } = LIBRARIES[program];
  return {
    name,
    async start() {
      const version = packageVersion(debian);
      const [source, header] = [peerSource("c", `${program}.c`), peerSource("c", "serve.h")];
      const recipe = [version, readFileSync(source, "utf8"), readFileSync(header, "utf8")].join("\n");
      const folder = installed(program, recipe, (into) => {
        step(["cc", "-O2", source, "-o", join(into, "peer"), ...link], `apt-get install gcc ${debian}`);
      });
      return { ...(await external([join(folder, "peer")], task)), versions: { [library]: version } };
    },
  };
}

export function flint(task: FlintTask, field: FieldDescription, operands: readonly Operand[]): Peer {
  return native("flint", { name: task, parameters: [field.characteristic], operands });
}

/** Matrices over GF(2), given with a byte for each entry. */
export function m4ri(task: "matmul" | "row_reduce", operands: readonly Operand[]): Peer {
  return native("m4ri", { name: task, parameters: [], operands });
}

/** Matrices over GF(2^m), for m up to 16. */
export function m4rie(task: "matmul" | "row_reduce", field: FieldDescription, operands: readonly Operand[]): Peer {
  return native("m4rie", { name: task, parameters: [modulusOf(field)], operands });
}

/** The parity of the shards in the rows of `data`, by the "vandermonde" matrix. Only x86 has the SSE path. */
export function isal(path: "SSE" | "best", data: Operand, parityShards: number): Peer {
  return native("isal", { name: path, parameters: [parityShards], operands: [data] }, `ISA-L, ${path} path`);
}

/** A Reed-Solomon code over GF(2^8) with α = 2 and first root α, on a word in each row. Decoding gives the messages. */
export function libfec(task: "encode" | "decode", field: FieldDescription, words: Operand, n: number, k: number): Peer {
  return native("fec", { name: task, parameters: [modulusOf(field), n, k], operands: [words] });
}
