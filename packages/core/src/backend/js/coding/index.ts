import type { CodingKernels } from "../../kernels/coding";
import { countDistances } from "./distances";

export const codingKernels: CodingKernels = { countDistances };
