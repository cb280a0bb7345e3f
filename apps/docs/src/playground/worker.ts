// Runs a reader's program against the real packages.
import * as codes from "@gf/codes";
import * as core from "@gf/core";
import * as integers from "@gf/core/integers";
import * as testing from "@gf/core/testing";
import * as gpu from "@gf/kernels-gpu";
import * as wasm from "@gf/kernels-wasm";
import * as linalg from "@gf/linalg";
import * as poly from "@gf/poly";
import { transform } from "sucrase";
import { inspect } from "./inspect";

export interface Line {
  text: string;
  error: boolean;
}

const MODULES = new Map(
  Object.entries({
    "@gf/core": core,
    "@gf/core/integers": integers,
    "@gf/core/testing": testing,
    "@gf/poly": poly,
    "@gf/linalg": linalg,
    "@gf/codes": codes,
    "@gf/kernels-wasm": wasm,
    "@gf/kernels-gpu": gpu,
  }),
);

/** An endless loop that prints must not flood the page, or its Stop button would not answer. */
const [MOST_LINES, MOST_CHARACTERS] = [500, 20_000];
let printed = 0;

function print(error: boolean, ...values: unknown[]): void {
  if (++printed > MOST_LINES) return;
  const text =
    printed === MOST_LINES ? "Further output is not shown." : values.map((value) => inspect(value)).join(" ");
  postMessage({
    text: text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}...` : text,
    error,
  } satisfies Line);
}

function require(name: string): unknown {
  if (MODULES.has(name)) return MODULES.get(name);
  throw new Error(`there is no module "${name}" here, only ${[...MODULES.keys()].join(", ")}`);
}

async function run(source: string): Promise<void> {
  const { code } = transform(source, { transforms: ["typescript", "imports"] });
  const module = new Blob([`export default async (require, exports) => {${code}\n}`], { type: "text/javascript" });
  const loaded = (await import(/* @vite-ignore */ URL.createObjectURL(module))) as {
    default: (load: typeof require, exports: object) => Promise<void>;
  };
  await loaded.default(require, {});
}

function fail(error: unknown): void {
  printed = Math.min(printed, MOST_LINES - 2);
  print(true, error);
}

console.log = console.info = print.bind(null, false);
console.error = console.warn = print.bind(null, true);
onunhandledrejection = ({ reason }) => {
  fail(reason);
};
onmessage = async ({ data }: MessageEvent<string>) => {
  await run(data).catch(fail);
  postMessage(null);
};
