import type { Backend } from "../backend/backend";
import { BackendError } from "../errors";
import type { Field } from "../field/field";
import type { Integer } from "../toolkit/arguments";

/** Compares a device backend with "js" in one field, and counts the cases by kernel. */
export function checkDevice(backend: Backend, field: Field, seed: Integer): Promise<Record<string, number>> {
  return Promise.reject(new BackendError(`cannot check the device of "${backend.name}" over ${field.name} (${seed})`));
}
