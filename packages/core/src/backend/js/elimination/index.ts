import type { EliminationKernels } from "../../kernels/elimination";
import { eliminate } from "./eliminate";
import { packedMatmul } from "./four-russians";

export const eliminationKernels: EliminationKernels = { eliminate, packedMatmul };
