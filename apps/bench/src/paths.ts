import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

/** The folder of this package, wherever the bundler has put this module. */
export const home = dirname(createRequire(import.meta.url).resolve("@gf/bench/package.json"));

/** Where peers are installed and compiled. */
export const cache = resolve(process.env.GF_BENCH_CACHE ?? join(home, ".cache"));

/** The path of one of the programs that drive the peers. */
export function peerSource(...path: string[]): string {
  return join(home, "peers", ...path);
}
