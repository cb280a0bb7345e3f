import type { KernelCheck } from "./trial";

export const eliminationChecks: readonly KernelCheck[] = [];
