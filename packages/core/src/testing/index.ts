/** @module @gf/core/testing */

export { checkBackend, type CheckOptions, type CheckReport } from "./check-backend";
export { sampleFields } from "./fields";
export { checkLaws, type LawOptions } from "./laws";
