import { BackendError } from "@gf/core";

/** What WebGPU reports of some calls, later. It never rejects, so nobody has to wait for it. */
export type Outcome = Promise<BackendError | undefined>;

const SCOPES = {
  "out-of-memory": "the GPU is out of memory; dispose of device arrays, or work in smaller parts",
  internal: "the GPU's driver failed",
  validation: "WebGPU refused a command",
} as const;

const FILTERS = /* @__PURE__ */ Object.keys(SCOPES) as (keyof typeof SCOPES)[];

/** The first error among outcomes, which are listed with causes before their effects. */
export async function firstOf(outcomes: readonly Outcome[]): Outcome {
  return (await Promise.all(outcomes)).find((error) => error);
}

/**
 * Makes WebGPU calls, and gives their value and outcome. The error scopes are closed again before this returns,
 * so they neither catch nor leak errors where the caller shares the device.
 */
export function watch<T>(device: GPUDevice, calls: () => T): [T, Outcome] {
  for (const filter of FILTERS.toReversed()) device.pushErrorScope(filter);
  let value: T;
  let outcomes: Outcome[];
  try {
    value = calls();
  } finally {
    outcomes = FILTERS.map((filter) =>
      device.popErrorScope().then(
        (cause) => (cause ? new BackendError(`${SCOPES[filter]} (${cause.message.trim()})`, { cause }) : undefined),
        (cause: unknown) => new BackendError(`the GPU did not answer (${String(cause)})`, { cause }),
      ),
    );
  }
  return [value, firstOf(outcomes)];
}

/** A WebGPU object, which is usable at once although its creation may yet turn out to have failed. */
export class Created<T> {
  readonly value: T;
  readonly outcome: Outcome;
  failed = false;

  constructor(value: T, outcome: Outcome) {
    this.value = value;
    this.outcome = outcome.then((error) => {
      this.failed = error !== undefined;
      return error;
    });
  }
}
