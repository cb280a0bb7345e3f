import type { Engine } from "../engine/engine";
import { faultCode } from "../engine/faults";
import { whole, type Memory, type Window } from "../engine/memory";
import { ARGUMENT_BYTES } from "../engine/queue";
import type { Family } from "../families/family";
import { inputCode, outputCode } from "./access";
import { arithmeticCode } from "./arithmetic";
import { repeat, wordCount } from "./text";

/** The threads of every workgroup: a whole number of warps or waves on every GPU. */
export const THREADS = 64;

/** The words before the list, for the first workgroup and the named arguments. */
const HEAD_WORDS = 64;

/** WGSL with an entry point `main`, generated only when no pipeline is known by its key. */
export interface Shader {
  readonly key: string;
  source(): string;
}

/** One run of a kernel's own code, which may use the family's arithmetic and all that is declared here. */
export interface Launch {
  /** Tells this code from all other code for the family. */
  readonly name: string;
  /** Defines `fn run(group: u32, local: u32)`, which every thread of each workgroup calls. */
  readonly code: () => string;
  /** The arrays, as `load_NAME` reads them. */
  readonly inputs: Readonly<Record<string, Window>>;
  /** What `store` writes to. */
  readonly out: Window;
  /** Whether the code calls `fail`. The output must have been allocated for that. */
  readonly fallible?: boolean;
  /** Each is `args.NAME`. */
  readonly args: Readonly<Record<string, number>>;
  /** Each is `listed(i)`, and an element that begins at i is `listed_word(i)`. */
  readonly list?: readonly number[];
  readonly threads: number;
  /** About the instructions of one thread. */
  readonly work: number;
}

function sourceOf(family: Family, { code, inputs, out, fallible, args }: Launch): string {
  const names = Object.keys(inputs);
  const word = repeat(wordCount(family.field), (j) => `listed(i + ${j}u)`, ", ");
  return /* wgsl */ `
    struct Arguments {
      first_group: u32,
      ${Object.keys(args)
        .map((name) => `${name}: u32,`)
        .join(" ")}
      @align(${4 * HEAD_WORDS}) list: array<vec4u, ${(ARGUMENT_BYTES - 4 * HEAD_WORDS) / 16}>,
    }
    @group(0) @binding(0) var<uniform> args: Arguments;
    fn listed(i: u32) -> u32 { return args.list[i / 4u][i % 4u]; }
    fn listed_word(i: u32) -> W { return W(${word}); }
    ${arithmeticCode(family)}
    ${outputCode(1, out.memory.itemsize)}
    ${names.map((name, i) => inputCode(name, 2 + i, inputs[name].memory.itemsize)).join("\n")}
    ${fallible ? faultCode(2 + names.length) : ""}
    ${code()}
    @compute @workgroup_size(${THREADS})
    fn main(@builtin(workgroup_id) group: vec3u, @builtin(local_invocation_index) local: u32) {
      // The layout is derived from the code, and would lack an array that it happens not to use.
      ${[...names, ...(fallible ? ["fault"] : [])].map((name) => `_ = &${name};`).join(" ")}
      run(args.first_group + group.x, local);
    }`;
}

/** Queues a launch. Sizes, constants and exponents are arguments, so one pipeline serves them all. */
export function launch(engine: Engine, family: Family, call: Launch): void {
  const { name, inputs, out, fallible, args, list = [], threads, work } = call;
  const windows = [out, ...Object.values(inputs), ...(fallible ? [whole(out.memory.fault as Memory)] : [])];
  const key = [family.field.key, family.lanes, name, ...windows.map(({ memory }) => memory.itemsize)].join(" ");
  const named = Object.values(args);
  const words =
    list.length === 0 ? named : [...named, ...Array<number>(HEAD_WORDS - 1 - named.length).fill(0), ...list];
  const grid = { workgroups: Math.ceil(threads / THREADS), work: THREADS * work };
  engine.dispatch({ key, source: () => sourceOf(family, call) }, out.memory, windows, words, grid);
}
