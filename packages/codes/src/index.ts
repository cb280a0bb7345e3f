export { LinearCode } from "./linear-code";
export { CyclicCode, type CyclicOptions } from "./families/cyclic";
export type { DecodeResult } from "./decoders/decode";
export type { DecodeOptions } from "./decoders/options";
