import type { V128 } from "./expression";
import { task } from "./function";
import { assemble } from "./module";
import { i8x16, v128 } from "./simd";

let obstacle: string | null | undefined;
let relaxed: boolean | undefined;

function probe(instruction: (a: V128, b: V128) => V128): Uint8Array<ArrayBuffer> {
  const run = task((at) => {
    v128.store(at, 0, instruction(v128.load(at), v128.load(at)));
  });
  return assemble({ run }, { shared: false, place: () => 0 });
}

function findObstacle(): string | null {
  if (typeof WebAssembly !== "object") return "this runtime has no WebAssembly";
  // Typed arrays have the byte order of the machine, and WebAssembly always the same.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 0) return "this machine is big-endian";
  const bytes = probe(i8x16.swizzle);
  if (!WebAssembly.validate(bytes)) return "this runtime's WebAssembly has no SIMD";
  let problem = "compiling WebAssembly is forbidden here; a content security policy must allow 'wasm-unsafe-eval'";
  try {
    // With 8 KiB of an unnamed custom section, since Chrome before 115 compiles only 4 KiB on its main thread.
    const padded = new Uint8Array(bytes.length + 3 + 8192);
    padded.set([...bytes, 0, 0x80, 0x40]);
    new WebAssembly.Module(padded);
    problem = "there is no address space for a WebAssembly memory; raise the limit on virtual memory";
    new WebAssembly.Memory({ initial: 1 });
    return null;
  } catch (error) {
    return `${problem} (${String(error)})`;
  }
}

/** Why generated code cannot run here, or null when it can. */
export function whyUnavailable(): string | null {
  if (obstacle === undefined) obstacle = findObstacle();
  return obstacle;
}

/** Whether the `relaxed_` instructions exist. Use them only on operands for which every processor agrees. */
export function hasRelaxedSimd(): boolean {
  return (relaxed ??= WebAssembly.validate(probe(i8x16.relaxed_swizzle)));
}

/** Byte i is `entries[indices[i]]`, for indices below 16. */
export function lookup16(entries: V128, indices: V128): V128 {
  return (hasRelaxedSimd() ? i8x16.relaxed_swizzle : i8x16.swizzle)(entries, indices);
}
