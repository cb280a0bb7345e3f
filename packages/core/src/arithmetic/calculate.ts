import type { FieldSpec } from "../backend/operands";
import type { Arithmetic, WordArithmetic } from "./arithmetic";
import { BinaryArithmetic, BitArithmetic } from "./binary";
import { ExtensionArithmetic } from "./extension";
import { Prime32Arithmetic, PrimeArithmetic } from "./prime";
import { WideBinaryArithmetic } from "./wide-binary";
import { SmallPrimeExtensionArithmetic, WideExtensionArithmetic } from "./wide-extension";
import { WidePrimeArithmetic } from "./wide-prime";

/** The arithmetic without log tables of a field of order up to 2^32. */
export function calculateWords(spec: FieldSpec): WordArithmetic {
  if (spec.characteristic === 2n) return spec.degree === 1 ? new BitArithmetic(spec) : new BinaryArithmetic(spec);
  if (spec.degree > 1) return new ExtensionArithmetic(spec);
  return spec.order < 2 ** 31 ? new PrimeArithmetic(spec) : new Prime32Arithmetic(spec);
}

/** The arithmetic without log tables of any field. */
export function calculate(spec: FieldSpec): Arithmetic {
  if (spec.itemsize <= 4) return calculateWords(spec);
  if (spec.degree === 1) return new WidePrimeArithmetic(spec);
  if (spec.characteristic === 2n) return new WideBinaryArithmetic(spec);
  return spec.characteristic < 2 ** 20 ? new SmallPrimeExtensionArithmetic(spec) : new WideExtensionArithmetic(spec);
}
