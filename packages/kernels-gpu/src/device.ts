import type { Declined, Device, FieldSpec, Kernel, Store } from "@gf/core/backend";
import { powerKernel } from "./elementwise/power";
import { programKernel } from "./elementwise/program";
import { sqrtKernel } from "./elementwise/sqrt";
import type { Engine } from "./engine/engine";
import type { Memory } from "./engine/memory";
import { familyOf } from "./families/choose";
import type { Family } from "./families/family";
import { MAX_ELEMENT_BITS } from "./limits";
import { matmulKernel } from "./matmul/kernel";
import { nttKernel } from "./transform/kernel";

const COVERED = `the GPU computes in GF(p) and GF(2^m) of up to ${MAX_ELEMENT_BITS} bits, and in other fields of order up to 2^32`;

function bytesOf({ buffer, byteOffset, byteLength }: Store): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** The engine as core sees it, with every kernel. */
export function deviceOn(engine: Engine): Device<Memory> {
  const byFamily =
    <Run, Variant>(create: (engine: Engine, family: Family, variant: Variant) => Run | Declined, packed: boolean) =>
    (field: FieldSpec, variant: Variant): Kernel<Run> | Declined => {
      const family = familyOf(field, packed);
      if (!family) return { declined: COVERED };
      const run = create(engine, family, variant);
      return typeof run === "function" ? { algorithm: family.algorithm, run } : (run as Declined);
    };
  return {
    upload: ({ itemsize }, length, { data, offset }) =>
      engine.upload(bytesOf(data).subarray(offset * itemsize, (offset + length) * itemsize), itemsize),
    download: (memory, out) => engine.download(memory, bytesOf(out)),
    release: (memory) => {
      engine.release(memory);
    },
    kernels: {
      elementwise: byFamily(programKernel, true),
      matmul: byFamily(matmulKernel, true),
      // Neighbours take different paths through these, so a thread has one element.
      power: byFamily(powerKernel, false),
      sqrt: byFamily(sqrtKernel, false),
      ntt: byFamily(nttKernel, false),
    },
  };
}
