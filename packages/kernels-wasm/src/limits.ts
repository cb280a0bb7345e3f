/** The private scratch that a task may use, from `workspace` on. */
export const WORKSPACE_BYTES = 512 << 10;

/** Tables past this total are dropped between calls, the least recently used first. */
export const RESIDENT_BYTES = 24 << 20;

/** What a table counts beyond its size, which bounds the number of tiny ones. */
export const LEAST_RESIDENT_BYTES = 8 << 10;

/** The compiled modules that a thread keeps. */
export const MAX_MODULES = 256;

/** Addresses stay below 2^30, so signed comparisons of them are safe. */
export const MAX_MEMORY_BYTES = 1 << 30;

/** A longer element-by-element program would take longer to compile than to interpret. */
export const MAX_PROGRAM_STEPS = 512;

/** The threads of a pool, at most and by default. Only the caller copies operands, so more than eight seldom help. */
export const MAX_THREADS = 64;
export const DEFAULT_THREADS = 8;

/** A worker whose task takes longer than this is taken for dead. */
export const TASK_DEADLINE_MS = 10_000;

/**
 * The most parts of an element: 32-bit words of GF(2^m), coefficients over a small prime, or limbs of all coefficients
 * over a larger one. A product is straight-line code, which past these outgrows the cache and gains little on "js".
 */
export const MAX_WIDE_VECTORS = { words: 64, digits: 128, limbs: 48 };
