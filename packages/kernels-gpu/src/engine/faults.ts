import { DivisionByZeroError, NoSolutionError } from "@gf/core";
import type { Shader } from "../shader/shader";

/** What a shader leaves in a fault word, which starts as 0. */
export const FAULT = { zeroDivisor: 1, nonSquare: 2 } as const;

/** Throws the error that a fault word stands for. */
export function checkFault(fault: number): void {
  const where = "in this device array or in one that it was computed from";
  if (fault === FAULT.zeroDivisor) throw new DivisionByZeroError(`division by zero: 0 has no inverse, ${where}`);
  if (fault === FAULT.nonSquare) throw new NoSolutionError(`an element has no square root, ${where}`);
}

/** Declares the fault word and `fail`. An earlier fault stays, as the values after it mean nothing. */
export function faultCode(binding: number): string {
  return /* wgsl */ `
    @group(0) @binding(${binding}) var<storage, read_write> fault: atomic<u32>;
    fn fail(code: u32) { if (atomicLoad(&fault) == 0u) { atomicStore(&fault, code); } }`;
}

/** Passes one fault word on to another. */
export const PASS_FAULT: Shader = {
  key: "fault",
  source: () => /* wgsl */ `
    @group(0) @binding(0) var<uniform> unused: u32;
    @group(0) @binding(1) var<storage> earlier: u32;
    ${faultCode(2)}
    @compute @workgroup_size(1) fn main() { _ = unused; fail(earlier); }`,
};
