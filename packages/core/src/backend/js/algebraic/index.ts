import type { AlgebraicKernels } from "../../kernels/algebraic";
import { butterflies } from "./butterflies";
import { keyEquation } from "./key-equation";

export const algebraicKernels: AlgebraicKernels = { keyEquation, butterflies };
