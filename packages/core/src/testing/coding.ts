import type { KernelCheck } from "./trial";

export const codingChecks: readonly KernelCheck[] = [];
