import type { Backend } from "../backend/backend";
import { checkBackendShape, withOnlyBackend } from "../backend/registry";
import { BackendError } from "../errors";
import { checkField, type Field } from "../field/field";
import { checkOptions, show, type Integer } from "../toolkit/arguments";
import type { SeedOptions } from "../toolkit/random";
import { algebraicChecks } from "./algebraic";
import { arithmeticChecks } from "./arithmetic";
import { codingChecks } from "./coding";
import { checkDevice } from "./device";
import { eliminationChecks } from "./elimination";
import { sampleFields } from "./fields";
import { checkLaws } from "./laws";
import { transformChecks } from "./transform";
import { Trial } from "./trial";

/** The options of {@link checkBackend}. */
export interface CheckOptions extends SeedOptions {
  /** The default is {@link sampleFields}. */
  fields?: readonly Field[];
}

/** What {@link checkBackend} compared. */
export interface CheckReport {
  /** The number of cases of each kernel. One that the backend never offered is absent. */
  cases: Record<string, number>;
  /** The fields for which it offered no kernel. */
  declined: Field[];
}

function checkHost(backend: Backend, field: Field, seed: Integer): Record<string, number> {
  const trial = new Trial(backend, field, seed);
  for (const checks of [arithmeticChecks, transformChecks, eliminationChecks, codingChecks, algebraicChecks]) {
    for (const check of checks) check(trial);
  }
  withOnlyBackend(backend, () => {
    checkLaws(field, { seed });
  });
  return trial.counts;
}

/**
 * Compares every kernel that a backend offers with "js": at lengths around lane and block sizes, on extreme operands,
 * at odd offsets and strides, and into dirty and overlapping outputs. Then it tries the field laws.
 * It rejects with a `BackendError` for the first mismatch, and also if there was nothing to compare.
 *
 * @example
 * ```ts
 * import { GF } from "@gf/core";
 * import { checkBackend } from "@gf/core/testing";
 * import { wasm } from "@gf/kernels-wasm";
 *
 * const { cases } = await checkBackend(wasm(), { fields: [GF(256)] });
 * console.log(cases.matmul > 0); // → true
 * ```
 */
export async function checkBackend(backend: Backend, options: CheckOptions = {}): Promise<CheckReport> {
  checkBackendShape(backend);
  checkOptions(options, ["fields", "seed"], "checkBackend");
  const { fields = sampleFields(), seed = 0 } = options;
  if (!(fields instanceof Array)) throw new TypeError(`fields must be a list of fields, got ${show(fields)}`);
  const report: CheckReport = { cases: {}, declined: [] };
  for (const field of fields) {
    checkField(field, "checkBackend");
    const counts = Object.entries(await (backend.device ? checkDevice : checkHost)(backend, field, seed));
    if (counts.length === 0) report.declined.push(field);
    for (const [name, count] of counts) report.cases[name] = (name in report.cases ? report.cases[name] : 0) + count;
  }
  if (report.declined.length === fields.length) {
    throw new BackendError(`"${backend.name}" offers no kernel for any of the ${fields.length} fields that were tried`);
  }
  return report;
}
