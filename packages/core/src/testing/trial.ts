import { arithmeticOf } from "../arithmetic";
import type { Backend, Kernels } from "../backend/backend";
import type { RunOf, VariantOf } from "../backend/dispatch";
import { jsBackend } from "../backend/js";
import type { Kernel, KernelFactory } from "../backend/kernel";
import type { FieldSpec } from "../backend/operands";
import { BackendError, GFError } from "../errors";
import type { Field } from "../field/field";
import type { Integer } from "../toolkit/arguments";
import { Draw } from "./draw";

/** Every array that a call could have changed, whole, and any numbers that it returned. */
export type Outcome = readonly ArrayLike<Integer>[];

/** Tries the kernels of one name in one field. */
export type KernelCheck = (trial: Trial) => void;

/** What `call` returns or throws. */
export function attempt<T>(call: () => T): T | Error {
  try {
    return call();
  } catch (error) {
    return error as Error;
  }
}

/** Whether two typed arrays of one kind are equal. As bytes they compare many times faster than as arrays of any kind. */
function sameBytes(a: object, b: object): boolean {
  if (!ArrayBuffer.isView(a) || !ArrayBuffer.isView(b) || a.constructor !== b.constructor) return false;
  const [x, y] = [a, b].map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength));
  let i = 0;
  while (i < x.length && x[i] === y[i]) i++;
  return i === x.length && i === y.length;
}

/** The first way in which two outcomes differ, in words. */
export function difference(got: Outcome | Error, want: Outcome | Error): string | undefined {
  if (got instanceof Error || want instanceof Error) {
    const [a, b] = [got, want].map((outcome) => (outcome instanceof Error ? outcome.name : "a result"));
    return a === b ? undefined : `gave ${got instanceof Error ? String(got) : a} where "js" gave ${b}`;
  }
  for (const [k, expected] of want.entries()) {
    const actual = got[k];
    if (sameBytes(actual, expected)) continue;
    for (let i = 0; i < expected.length || i < actual.length; i++) {
      if (actual[i] !== expected[i]) return `gave ${actual[i]} where "js" gave ${expected[i]}, at ${i} of array ${k}`;
    }
  }
  return undefined;
}

/** One backend against "js", in one field. */
export class Trial {
  readonly field: Field;
  readonly spec: FieldSpec;
  /** For choosing cases. Operands come from the `Draw` that `compare` passes. */
  readonly draw: Draw;
  /** The cases that were compared, by kernel. */
  readonly counts: Partial<Record<keyof Kernels, number>> = {};
  readonly #backend: Backend;
  readonly #reference = jsBackend();
  readonly #offers = new Map<Backend, Map<unknown, Map<unknown, Kernel<unknown> | undefined>>>();

  constructor(backend: Backend, field: Field, seed: Integer) {
    this.field = field;
    this.spec = field.spec;
    this.draw = new Draw(arithmeticOf(field.spec), seed);
    this.#backend = backend;
  }

  /** A backend's kernel, asked for once as the registry does, so that state left by one call meets the next. */
  #offer(backend: Backend, name: keyof Kernels, variant: unknown): Kernel<unknown> | undefined {
    const entry = <K, V>(map: Map<K, V>, key: K, create: () => V): V =>
      (map.has(key) ? map : map.set(key, create())).get(key) as V;
    const byName = entry(this.#offers, backend, () => new Map<unknown, Map<unknown, Kernel<unknown> | undefined>>());
    const byVariant = entry(byName, name, () => new Map<unknown, Kernel<unknown> | undefined>());
    return entry(byVariant, variant, () => {
      const answer = (backend.kernels[name] as KernelFactory<unknown, unknown> | undefined)?.(this.spec, variant);
      return answer && "run" in answer ? answer : undefined;
    });
  }

  /**
   * Calls `call` with the backend's kernel and with that of "js", on equal draws, and throws `BackendError` unless both
   * give the same outcome or the same kind of error. A kernel that the backend declines is passed over.
   */
  compare<Name extends keyof Kernels>(
    name: Name,
    variant: VariantOf<Name>,
    description: string,
    call: (run: RunOf<Name>, draw: Draw) => Outcome,
  ): void {
    const seed = this.draw.uint32();
    const subject = this.#offer(this.#backend, name, variant);
    const reference = subject && this.#offer(this.#reference, name, variant);
    if (!subject || !reference) return;
    const [got, want] = [subject, reference].map(({ run }) =>
      attempt(() => call(run as RunOf<Name>, new Draw(this.draw.arithmetic, seed))),
    );
    // Anything else from "js" is a fault of the check, which must not pass for agreement.
    if (want instanceof Error && !(want instanceof GFError)) throw want;
    const problem = difference(got, want);
    if (problem) {
      const where = `over ${this.field.describe()} in mode "${this.spec.mode}" (${description})`;
      throw new BackendError(`the ${name} kernel of "${this.#backend.name}" ${problem}, ${where}`, {
        cause: got instanceof Error ? got : undefined,
      });
    }
    this.counts[name] = (this.counts[name] ?? 0) + 1;
  }
}
