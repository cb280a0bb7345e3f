export { LinearCode } from "./linear-code";
export { CyclicCode, type CyclicOptions } from "./families/cyclic";
export type { DecodeResult } from "./decoders/decode";
export type { DecodeOptions } from "./decoders/options";

export { ErasureCode, type ErasureOptions, type ShardList } from "./erasure/erasure-code";
export type { ErasureMatrix } from "./erasure/coder";
export type { DecodeStreamOptions } from "./erasure/stream/decode";
export type { EncodeStreamOptions } from "./erasure/stream/encode";
