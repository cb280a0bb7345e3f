import type { ReadonlyFieldArray } from "../array/field-array";
import { broadcastShapes, sameShape, showShape } from "../array/layout";
import { toIntegers } from "../array/nested";
import { allocate, asArray, spanOf, wrap } from "../array/operand";
import { productShape } from "../array/products";
import { checkSameField } from "../array/storage";
import type { Device, DeviceKernels, DeviceOperand, DeviceTransform } from "../backend/device";
import type { KernelFactory } from "../backend/kernel";
import { powerOperation, type Operation } from "../backend/operations";
import type { Program } from "../backend/program";
import { registeredBackends } from "../backend/registry";
import { BackendError, ShapeError } from "../errors";
import type { Field } from "../field/field";
import { show, type Integer } from "../toolkit/arguments";
import { DeviceArray } from "./device-array";

type RunOf<Name extends keyof DeviceKernels> = Extract<ReturnType<DeviceKernels[Name]>, { run: unknown }>["run"];

/** Whether `like` is a device array, disposed of or not. */
export function isDeviceArray(like: unknown): like is DeviceArray {
  return like instanceof DeviceArray;
}

/** Copies an array to a device, by default that of the backend registered last. */
export function toDevice<E extends Integer>(
  a: ReadonlyFieldArray<E>,
  device = registeredBackends().findLast((backend) => backend.device)?.device,
): DeviceArray<E> {
  if (!device) throw new BackendError("there is no device; call registerBackend(await gpu()), from @gf/kernels-gpu");
  return new DeviceArray(a.field, a.shape, {
    device,
    memory: device.upload(a.field.spec, a.size, spanOf(a)),
    users: 0,
  });
}

function kernelOf<Name extends keyof DeviceKernels>(
  device: Device,
  field: Field,
  name: Name,
  variant?: Program,
): RunOf<Name> {
  const answer = (device.kernels[name] as KernelFactory<unknown, unknown> | undefined)?.(field.spec, variant);
  if (answer && "run" in answer) return answer.run as RunOf<Name>;
  const reason = answer ? `: ${answer.declined}` : "";
  throw new BackendError(
    `the device has no ${name} kernel for ${field.name}${reason}; compute on the host, after toHost()`,
  );
}

/** Checks a call, of which some operand is on a device, copies the others there, and keeps what `run` returns. */
function launch<E extends Integer>(
  field: Field<E>,
  likes: readonly unknown[],
  out: DeviceArray<E> | undefined,
  shapeOf: (shapes: (readonly number[])[]) => readonly number[],
  run: (device: Device, shape: readonly number[], inputs: DeviceOperand[]) => unknown,
): DeviceArray<E> {
  if (out !== undefined && !isDeviceArray(out)) throw new TypeError(`out must be a device array, got ${show(out)}`);
  const residents = [...likes, out].filter(isDeviceArray);
  const { device } = residents[0].holding;
  for (const a of residents) {
    checkSameField(field, a.field);
    if (a.holding.device !== device)
      throw new BackendError("the arrays are on different devices; move one by toHost()");
  }
  const operands = likes.map((like) => (isDeviceArray(like) ? like : asArray(field, like)));
  const shape = shapeOf(operands.map((a) => a.shape));
  if (out && !sameShape(out.shape, shape)) {
    throw new ShapeError(`out has shape ${showShape(out.shape)}, and the result ${showShape(shape)}`);
  }
  const copies: DeviceArray[] = [];
  try {
    const inputs = operands.map((a) => {
      const resident = isDeviceArray(a) ? a : copies[copies.push(toDevice(a, device)) - 1];
      return { memory: resident.holding.memory, shape: resident.shape };
    });
    const memory = run(device, shape, inputs);
    if (!out) return new DeviceArray(field, shape, { device, memory, users: 0 }, residents);
    // Kernels never write in place, so the array and its views move to the new memory.
    device.release(out.holding.memory);
    out.holding.memory = memory;
    return out;
  } finally {
    for (const copy of copies) copy.dispose();
  }
}

export function mapOnDevice<E extends Integer>(
  name: "elementwise" | "power" | "sqrt",
  program: Program | undefined,
  field: Field<E>,
  likes: readonly unknown[],
  out?: DeviceArray<E>,
): DeviceArray<E> {
  return launch(
    field,
    likes,
    out,
    (shapes) => shapes.reduce(broadcastShapes),
    (device, shape, inputs) => kernelOf(device, field, name, program)(shape, inputs),
  );
}

export function applyOnDevice<E extends Integer>(
  operation: Operation,
  field: Field<E>,
  likes: readonly unknown[],
  out?: DeviceArray<E>,
): DeviceArray<E> {
  return mapOnDevice("elementwise", operation.program(), field, likes, out);
}

export function powOnDevice<E extends Integer>(a: DeviceArray<E>, like: unknown, out?: DeviceArray<E>): DeviceArray<E> {
  const { field } = a;
  const { order } = field.spec;
  const { layout, values } = toIntegers(like, "an exponent");
  if (layout.shape.length === 0) return applyOnDevice(powerOperation(BigInt(values[0]), order), field, [a], out);
  /** The power by the exponents of one sign, with 0 for the others. */
  const part = (sign: bigint, target?: DeviceArray<E>): DeviceArray<E> => {
    const exponents = allocate(field, layout.shape);
    values.forEach((value, i) => {
      const e = sign * BigInt(value);
      if (e > 0n) field.codec.write(exponents, i, ((e - 1n) % (order - 1n)) + 1n);
    });
    return mapOnDevice("power", undefined, field, [a, wrap(field, exponents, layout.shape)], target);
  };
  if (values.every((e) => e >= 0)) return part(1n, out);
  const parts = [part(1n), part(-1n)];
  try {
    return parts[0].div(parts[1], { out });
  } finally {
    for (const power of parts) power.dispose();
  }
}

export function matmulOnDevice<E extends Integer>(a: DeviceArray<E>, b: unknown, out?: DeviceArray<E>): DeviceArray<E> {
  return launch(
    a.field,
    [a, b],
    out,
    ([left, right]) => productShape(left, right),
    (device, _, [left, right]) =>
      kernelOf(device, a.field, "matmul")(
        broadcastShapes(left.shape.slice(0, -2), right.shape.slice(0, -2)),
        left.shape.length > 1 ? left : { ...left, shape: [1, ...left.shape] },
        right.shape.length > 1 ? right : { ...right, shape: [...right.shape, 1] },
      ),
  );
}

/** Transforms the last axis of a device array, which must have one. The transform is not checked. */
export function transformOnDevice<E extends Integer>(a: DeviceArray<E>, transform: DeviceTransform): DeviceArray<E> {
  return launch(
    a.field,
    [a],
    undefined,
    ([shape]) => shape.with(-1, transform.size),
    (device, _, [input]) => kernelOf(device, a.field, "ntt")(input, transform),
  );
}
