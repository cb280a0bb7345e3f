import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { call } from "../call";
import type { Peer } from "../row";
import type { Operand } from "../values";
import { installed, step } from "./install";

const NAME = "@ronomon/reed-solomon";
const VERSION = "6.0.0";

type Region = [buffer: Buffer, offset: number, size: number];
type Arguments = [context: Buffer, sources: number, targets: number, ...data: Region, ...parity: Region];

interface Addon {
  create: (dataShards: number, parityShards: number) => Buffer;
  encode: (...args: [...Arguments, (error: Error | undefined) => void]) => void;
}

/** A native addon, so it is built in the cache, where it cannot break an install of the workspace. */
function load(): Addon {
  const folder = installed("ronomon", `${VERSION} ${process.versions.modules}`, (into) => {
    const node = dirname(dirname(process.execPath));
    // With the headers that came with Node, node-gyp downloads none.
    const headers = existsSync(join(node, "include", "node", "node_api.h")) ? [`--nodedir=${node}`] : [];
    const install = ["npm", "install", "--prefix", into, ...headers, `${NAME}@${VERSION}`];
    step(install, `apt-get install gcc g++ make python3 && ${install.join(" ")}`);
  });
  return createRequire(join(folder, "package.json"))(NAME) as Addon;
}

/**
 * Encodes the shards in the rows of `data`. Its parity is of another code than ours, so the check is that it
 * rebuilds from that parity as many data shards as it promises.
 */
export function ronomon(data: Operand, parityShards: number): Peer {
  const [dataShards, length] = data.shape;
  const mask = (count: number): number => (1 << count) - 1;
  const all = mask(dataShards + parityShards);
  return {
    name: NAME,
    expected: data,
    start() {
      const addon = load();
      const encode = promisify(addon.encode) as (...args: Arguments) => Promise<void>;
      const context = addon.create(dataShards, parityShards);
      const [shards, parity] = [Buffer.from(data.toBytes()), Buffer.alloc(parityShards * length)];
      const compute = (targets: number): Promise<void> =>
        encode(context, all ^ targets, targets, shards, 0, shards.length, parity, 0, parity.length);
      const runner = call(
        () => compute(all ^ mask(dataShards)),
        async () => {
          shards.fill(0, 0, parityShards * length);
          await compute(mask(parityShards));
          return shards;
        },
      );
      return { ...runner, versions: { [NAME]: VERSION } };
    },
  };
}
