export { LinearCode } from "./linear-code";
export { CyclicCode, type CyclicOptions } from "./families/cyclic";
export type { DecodeResult } from "./decoders/decode";
export type { DecodeOptions } from "./decoders/options";

export { BCH, type BCHOptions } from "./algebraic/bch";
export type { DecodeBytesOptions } from "./algebraic/bytes";
export type { RootOptions } from "./algebraic/design";
export { GeneralizedReedSolomon, type GeneralizedReedSolomonOptions } from "./algebraic/generalized";
export { ReedSolomon, type ReedSolomonOptions } from "./algebraic/reed-solomon";
export type { CCSDSCode } from "./presets/ccsds";
export { presets, type CCSDSOptions } from "./presets/presets";

export { ErasureCode, type ErasureOptions, type ShardList } from "./erasure/erasure-code";
export type { ErasureMatrix } from "./erasure/coder";
export type { DecodeStreamOptions } from "./erasure/stream/decode";
export type { EncodeStreamOptions } from "./erasure/stream/encode";
