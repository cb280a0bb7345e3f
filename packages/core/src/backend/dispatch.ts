import { BackendError } from "../errors";
import type { Backend, Kernels } from "./backend";
import type { Declined, Kernel, KernelFactory } from "./kernel";
import type { FieldSpec } from "./operands";
import { getBackend, priorityOf, registeredBackends } from "./registry";

/** The function that a kernel runs. */
export type RunOf<Name extends keyof Kernels> = Extract<ReturnType<Kernels[Name]>, { run: unknown }>["run"];

/** What selects among the kernels of one name, or `undefined`. */
export type VariantOf<Name extends keyof Kernels> = Parameters<Kernels[Name]>[1];

/** One backend's answer for a kernel. It is asked only when a call reaches it. */
interface Candidate {
  readonly backend: Backend;
  answer: Kernel<unknown> | Declined | undefined;
  /** The work that it could have run so far. */
  offered: number;
}

/** Candidates by kernel name and variant. Programs are held weakly, as users make them without bound. */
type Lines = Map<string, { byValue: Map<unknown, Candidate[]>; byObject: WeakMap<object, Candidate[]> }>;

let cachedFor: readonly Backend[] | undefined;
let cache = /* @__PURE__ */ new WeakMap<FieldSpec, Lines>();

function candidatesFor(field: FieldSpec, name: string, variant: unknown): Candidate[] {
  const backends = registeredBackends();
  if (cachedFor !== backends) [cachedFor, cache] = [backends, new WeakMap()];
  let lines = cache.get(field);
  if (!lines) cache.set(field, (lines = new Map() as Lines));
  let line = lines.get(name);
  if (!line) lines.set(name, (line = { byValue: new Map(), byObject: new WeakMap() }));
  const table = typeof variant === "object" ? line.byObject : line.byValue;
  let candidates = table.get(variant as object);
  if (!candidates) {
    const hosts = backends.filter(({ device }) => !device).reverse();
    hosts.sort((a, b) => priorityOf(b) - priorityOf(a));
    candidates = hosts.map((backend) => ({ backend, answer: undefined, offered: 0 }));
    table.set(variant as object, candidates);
  }
  return candidates;
}

/** The backend that runs a call, and its kernel. `onDeclined` hears of each backend that passed it on. */
export function select(
  field: FieldSpec,
  name: keyof Kernels,
  variant: unknown,
  work: number,
  onDeclined?: (backend: string, reason: string) => void,
): Candidate & { answer: Kernel<unknown> } {
  const candidates = candidatesFor(field, name, variant);
  const chosen = getBackend();
  let i = chosen === "auto" ? 0 : candidates.findIndex(({ backend }) => backend.name === chosen);
  for (; i < candidates.length; i++) {
    const candidate = candidates[i];
    const { backend } = candidate;
    candidate.answer ??= (backend.kernels[name] as KernelFactory<unknown, unknown> | undefined)?.(field, variant) ?? {
      declined: `it has no ${name} kernel for this field`,
    };
    const { answer } = candidate;
    if (!("run" in answer)) {
      onDeclined?.(backend.name, answer.declined);
      continue;
    }
    // Compiling waits until the work done without it has cost as much. A mere question counts for nothing.
    const pays =
      work === Infinity || (work >= (answer.minWork ?? 0) && (candidate.offered += work) >= (answer.setupWork ?? 0));
    if (pays || backend.name === chosen) return candidate as Candidate & { answer: Kernel<unknown> };
  }
  throw new BackendError(`no backend has the ${name} kernel for the field of order ${field.order}`);
}

/** The function that runs a kernel on the backend in effect, for a call of this much work. */
export function kernelFor<Name extends keyof Kernels>(
  field: FieldSpec,
  name: Name,
  variant: VariantOf<Name>,
  work: number,
): RunOf<Name> {
  return select(field, name, variant, work).answer.run as RunOf<Name>;
}
