import { ascii, type Code, flatten, sized, TYPE_CODES, unsigned, vector } from "./encoding";
import type { I32 } from "./expression";
import { type Definition, encodeBody, type Linker } from "./function";

/** The address of the running thread's private scratch: the global `env.workspace`, which every module imports. */
export const workspace: I32 = { type: "i32", code: [0x23, 0] };

export interface ModuleOptions {
  /** Whether the imported `env.memory` is shared between threads. */
  readonly shared: boolean;
  /** Puts a table in that memory, and gives its address. */
  readonly place: Linker["place"];
}

/** The binary of a module with these exports and every function that they call. */
export function assemble(exports: Record<string, Definition>, options: ModuleOptions): Uint8Array<ArrayBuffer> {
  const functions: Definition[] = [];
  const linker: Linker = {
    indexOf: (f) => (functions.includes(f) ? functions.indexOf(f) : functions.push(f) - 1),
    place: options.place,
  };
  const exported = Object.entries(exports).map(([name, f]) => [ascii(name), 0, unsigned(linker.indexOf(f))]);
  const bodies: Code[] = [];
  // Tracing a body appends the functions that it calls.
  for (const f of functions) bodies.push(encodeBody(f, linker));

  const signatures = functions.map((f) => [
    0x60,
    [f.params, f.results].map((types) => vector(types.map((type) => TYPE_CODES[type]))),
  ]);
  const imports = [
    [ascii("env"), ascii("memory"), 2, options.shared ? [3, 0, unsigned(0x10000)] : [0, 0]],
    [ascii("env"), ascii("workspace"), 3, TYPE_CODES.i32, 0],
  ];
  const section = (id: number, items: readonly Code[]): Code => [id, sized(vector(items))];
  return new Uint8Array(
    flatten([
      [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(1, signatures),
      section(2, imports),
      section(3, [...functions.keys()].map(unsigned)),
      section(7, exported),
      section(10, bodies),
    ]),
  );
}
