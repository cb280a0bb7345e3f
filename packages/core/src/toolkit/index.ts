/**
 * What the other gf packages build on, and not meant for programs. Nothing here checks its arguments unless its name
 * says so. The packages are versioned one by one, so it must stay compatible all the same.
 */

export { arithmeticOf as arithmeticOfSpec } from "../arithmetic";
export type { Arithmetic, Raw } from "../arithmetic/arithmetic";
export { copyElements } from "../arithmetic/copy";
export { fromDigits, toDigits } from "../arithmetic/digits";
export { bitLength } from "../integers/bits";
export { checkIndex, showShape } from "../array/layout";
export { toBooleans } from "../array/storage";
export {
  allocate,
  asArray,
  checkFieldArray,
  copyToStore,
  isFieldArray,
  matrixOf,
  readOnly,
  spanOf,
  wrap,
} from "../array/operand";
export { checkSameField } from "../array/storage";
export { kernelFor } from "../backend/dispatch";
export { isDeviceArray, transformOnDevice } from "../device/compute";
export { MAX_TRANSFORM_BYTES } from "../backend/kernels/transform";
export { smallestNormal } from "../element/normal";
export { checkField } from "../field/field";
export { fieldFromJSON, integerFromJSON, integerToJSON, readStored, type IntegerJSON } from "../field/json";
export { checkBytes } from "../io/bytes";
export { conwayPolynomial } from "../moduli/conway";
export { factorGroupOrder } from "../moduli/group-order";
export { packBits, unpackBits } from "../product/bits";
export { multiply, multiplyPacked } from "../product/multiply";
export { parseErrorAt } from "../text/place";
export { formatTerms, parseTerms, type Term } from "../text/terms";
export { checkChoice, checkCount, checkFlag, checkInteger, checkOptions, isList, show } from "./arguments";
export { Budget, WORK_OPTIONS } from "./budget";
export { BoundedCache } from "./cache";
export { arithmeticOf, compute, fromRaw, specOf, toRaw } from "./kernels";
export { Random } from "./random";
