import type { KernelCheck } from "./trial";

export const transformChecks: readonly KernelCheck[] = [];
