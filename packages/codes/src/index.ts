/** @module @gf/codes */

export { LinearCode, type Positions } from "./linear-code";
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
export {
  GolayCode,
  type GolayOptions,
  type PackedDecodeOptions,
  type PackedDecodeResult,
} from "./families/golay/golay";
export type { SoftInput } from "./families/golay/input";
export { HammingCode } from "./families/hamming";
export { QuadraticResidueCode } from "./families/quadratic-residue";
export { ReedMullerCode } from "./families/reed-muller/reed-muller";
export { RepetitionCode } from "./families/repetition";
export { InformationSetDecoder, SyndromeDecoder, type Decoder, type InformationSetOptions } from "./decoders/decoder";
export { findPermutation, permutationAutomorphisms, type PermutationGroup } from "./symmetry/permutations";
export * as bounds from "./bounds";
export * as channels from "./channels";
