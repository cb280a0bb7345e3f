import type { KernelCheck } from "./trial";

export const algebraicChecks: readonly KernelCheck[] = [];
