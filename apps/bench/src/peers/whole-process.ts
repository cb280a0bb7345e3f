import { execFileSync } from "node:child_process";
import { call } from "../call";
import { home } from "../paths";
import type { Runner } from "../row";
import { PEER_ENVIRONMENT } from "./dialogue";

/** Times a program from its start to its exit. It prints its result as a JSON array. */
export function wholeProcess([program, ...args]: readonly string[]): Runner {
  return call(
    () => execFileSync(program, args, { cwd: home, env: PEER_ENVIRONMENT, encoding: "utf8" }),
    (printed) => JSON.parse(printed) as number[],
  );
}
