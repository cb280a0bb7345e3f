import type { FieldSpec } from "./operands";

/** A routine that a backend offers for one field. Offering is cheap: compile on the first `run`. */
export interface Kernel<Run> {
  /** What `explain` reports. */
  readonly algorithm: string;
  /** Trusts its arguments. An element outside the field gives unspecified values, but never a hang or a trap. */
  readonly run: Run;
  /** Under `"auto"`, a call with less work than this goes to the next backend. Each kernel defines its unit. */
  readonly minWork?: number;
  /** Under `"auto"`, the work that must have been asked for in all before compiling pays. */
  readonly setupWork?: number;
}

/** A backend's refusal of a kernel, with the reason that `explain` reports. */
export interface Declined {
  readonly declined: string;
}

/** Offers a kernel for a field and a variant of the operation, or declines. */
export type KernelFactory<Run, Variant = void> = (
  field: FieldSpec,
  variant: Variant,
) => Kernel<Run> | Declined | undefined;
