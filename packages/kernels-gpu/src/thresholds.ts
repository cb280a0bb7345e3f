/** Where work is split. Tests lower these, so that small arrays reach every branch. */
export interface Thresholds {
  /** The bytes of one array. */
  readonly bufferBytes: number;
  /** The bytes of an array that one dispatch sees. */
  readonly bindingBytes: number;
  /** The storage buffers of one shader. */
  readonly bindings: number;
  /** The workgroups of one dispatch. */
  readonly workgroups: number;
  /** About the instructions of one submission: a driver resets a device that is busy for some seconds. */
  readonly submissionWork: number;
  /** The terms of a matrix product's sums in one dispatch. */
  readonly depth: number;
  /** About the instructions of a fused shader, as compiling takes more than linear time. */
  readonly programWork: number;
}

/** The thresholds of a device with these limits. */
export function thresholdsOf(limits: GPUSupportedLimits): Thresholds {
  return {
    bufferBytes: limits.maxBufferSize,
    // Shader compilers compute byte offsets in 32 bits, some of them signed.
    bindingBytes: Math.min(limits.maxStorageBufferBindingSize, 2 ** 31 - 4),
    bindings: Math.min(limits.maxStorageBuffersPerShaderStage, 16),
    workgroups: limits.maxComputeWorkgroupsPerDimension,
    submissionWork: 2 ** 34,
    depth: 2 ** 12,
    programWork: 2 ** 12,
  };
}
