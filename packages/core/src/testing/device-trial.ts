import type { FieldArray } from "../array/field-array";
import { Layout, showShape } from "../array/layout";
import { wrap } from "../array/operand";
import type { Backend } from "../backend/backend";
import type { Device, DeviceKernels } from "../backend/device";
import type { KernelFactory } from "../backend/kernel";
import type { Program } from "../backend/program";
import { withBackend } from "../backend/registry";
import { toDevice } from "../device/compute";
import type { DeviceArray } from "../device/device-array";
import { deviceScope } from "../device/scope";
import { BackendError, GFError } from "../errors";
import type { Field } from "../field/field";
import type { Integer } from "../toolkit/arguments";
import { Draw, type Mix } from "./draw";
import { attempt, difference } from "./trial";

/** One computation, on the host and on a device. */
export interface DeviceCase {
  readonly description: string;
  readonly operands: readonly FieldArray[];
  readonly host: (...operands: FieldArray[]) => FieldArray;
  readonly device: (...operands: DeviceArray[]) => DeviceArray;
}

/** One device against "js", in one field. Cases are queued without waiting, as a program's calls would be. */
export class DeviceTrial {
  readonly field: Field;
  readonly draw: Draw;
  readonly #name: string;
  readonly #device: Device;
  readonly #counts: Record<string, number> = {};
  readonly #mismatches: Promise<BackendError | undefined>[] = [];

  constructor(backend: Backend, field: Field, seed: Integer) {
    this.field = field;
    this.draw = new Draw(field.arithmetic, seed);
    this.#name = backend.name;
    this.#device = backend.device as Device;
  }

  /** A drawn array, which lies at an odd offset in its store. */
  array(shape: readonly number[], mix: Mix = "edges"): FieldArray {
    const { size } = Layout.dense(shape);
    const { data, offset } = this.draw.span(size, mix);
    const whole = wrap(this.field, data, [offset + size]);
    return whole.select(`${offset}:`).reshape(shape);
  }

  /** Whether the device has this kernel for the field. */
  offers(name: keyof DeviceKernels, variant?: Program): boolean {
    const factory = this.#device.kernels[name] as KernelFactory<unknown, unknown> | undefined;
    return "run" in (factory?.(this.field.spec, variant) ?? {});
  }

  /** Queues a case of a kernel that the device offers. Its operands must come back unchanged. */
  compare(name: keyof DeviceKernels, { description, operands, host, device }: DeviceCase): void {
    const want = attempt(() => withBackend("js", () => [host(...operands), ...operands]));
    // Anything else from "js" is a fault of the check, which must not pass for agreement.
    if (want instanceof Error && !(want instanceof GFError)) throw want;
    const run = (): Promise<FieldArray[]> => {
      const copies = operands.map((a) => toDevice(a, this.#device));
      return Promise.all([device(...copies), ...copies].map((a) => a.toHost()));
    };
    const judge = (got: FieldArray[] | Error): BackendError | undefined => {
      const [actual, expected] = [got, want].map((side) => (side instanceof Error ? side : side.map((a) => [...a])));
      const problem = difference(actual, expected);
      if (!problem) return undefined;
      const shapes = operands.map(({ shape }) => showShape(shape)).join(", ");
      const where = `over ${this.field.describe()} (${description} of shapes ${shapes})`;
      const cause = got instanceof Error ? got : undefined;
      return new BackendError(`the ${name} kernel of "${this.#name}" ${problem}, ${where}`, { cause });
    };
    const got = new Promise<FieldArray[]>((resolve) => {
      // The arrays are released before their download ends, which a device must allow.
      deviceScope(() => {
        resolve(run());
      });
    });
    this.#mismatches.push(got.then(judge, judge));
    this.#counts[name] = (name in this.#counts ? this.#counts[name] : 0) + 1;
  }

  /** The number of cases by kernel, or a rejection with the first mismatch. */
  async finish(): Promise<Record<string, number>> {
    const mismatch = (await Promise.all(this.#mismatches)).find((error) => error);
    if (mismatch) throw mismatch;
    return this.#counts;
  }
}
