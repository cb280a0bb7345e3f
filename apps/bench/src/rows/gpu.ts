import { BackendError, deviceScope, registerBackend, type DeviceArray, type Field, type FieldArray } from "@gf/core";
import { gpu } from "@gf/kernels-gpu";
import { ntt } from "@gf/poly";
import { own } from "../backends";
import { call } from "../call";
import { BABY_BEAR, BN254, BYTE, GOLDILOCKS } from "../fields";
import { MissingPeer, type Row, type Runner } from "../row";

/** One computation, on the host and on the device. */
interface Work {
  readonly host: (...operands: FieldArray[]) => FieldArray;
  readonly device: (...operands: DeviceArray[]) => DeviceArray;
}

const MUL: Work = { host: (a, b) => a.mul(b), device: (a, b) => a.mul(b) };
const MATMUL: Work = { host: (a, b) => a.matmul(b), device: (a, b) => a.matmul(b) };
const NTT: Work = { host: (a) => ntt(a), device: (a) => ntt(a) };

/** Registers the backend, and gives the note that names its adapter. */
async function connect(): Promise<string> {
  try {
    const backend = await gpu();
    registerBackend(backend);
    const { name, isSoftware } = backend.adapter;
    return `adapter: ${name}${isSoftware ? ", which runs on the CPU and says nothing of a GPU's speed" : ""}`;
  } catch (error) {
    if (!(error instanceof BackendError)) throw error;
    throw new MissingPeer("no WebGPU adapter", "a GPU's driver, or SwiftShader as in the guide to the GPU");
  }
}

/** Queues all calls of a round, as a program would, and then waits once. */
function resident({ device }: Work, operands: readonly FieldArray[]): Runner {
  const arrays = operands.map((a) => a.toDevice());
  // The queue keeps its order, so one element comes back only when the work before it is done.
  const marker = arrays[0].field.zeros(1).toDevice();
  let last = device(...arrays);
  return {
    async time(calls) {
      const start = performance.now();
      for (let i = 0; i < calls; i++) {
        last.dispose();
        last = device(...arrays);
      }
      await marker.toHost();
      return performance.now() - start;
    },
    result: () => last.toHost(),
  };
}

function transferring({ device }: Work, operands: readonly FieldArray[]): Runner {
  return call(() => deviceScope(() => device(...operands.map((a) => a.toDevice())).toHost()));
}

function pair(title: string, field: { name: string; build: () => Field }, work: Work, shapes: number[][]): Row[] {
  return Object.entries({ "on the device": resident, "with transfers": transferring }).map(([how, runner]) => ({
    kind: "timed",
    group: "gpu",
    title: `${title}, ${field.name}, ${how}`,
    backend: "gpu",
    async setup() {
      const note = await connect();
      const operands = shapes.map((shape, seed) => field.build().random(shape, { seed }));
      const host = call(() => work.host(...operands));
      return { ours: runner(work, operands), peers: [own('our "wasm"', "wasm", host)], note };
    },
  }));
}

// prettier-ignore
export const rows: Row[] = [
  ...pair("mul, 10^6 elements", BYTE, MUL, [[1e6], [1e6]]),
  ...pair("mul, 10^6 elements", BABY_BEAR, MUL, [[1e6], [1e6]]),
  ...pair("mul, 10^5 elements", GOLDILOCKS, MUL, [[1e5], [1e5]]),
  ...pair("mul, 10^5 elements", BN254, MUL, [[1e5], [1e5]]),
  ...pair("matmul, 512 × 512", BYTE, MATMUL, [[512, 512], [512, 512]]),
  ...pair("matmul, 512 × 512", BABY_BEAR, MATMUL, [[512, 512], [512, 512]]),
  ...pair("parity of 10 + 4 shards of 1 MiB", BYTE, MATMUL, [[4, 10], [10, 2 ** 20]]),
  ...pair("ntt, 16 × 2^16", BABY_BEAR, NTT, [[16, 2 ** 16]]),
];
