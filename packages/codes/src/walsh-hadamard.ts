/** The Walsh-Hadamard transform, in place and unscaled. The length is a power of two. */
export function walshHadamard(values: Float64Array): Float64Array {
  for (let half = 1; half < values.length; half *= 2) {
    for (let first = 0; first < values.length; first += 2 * half) {
      for (let i = first; i < first + half; i++) {
        const other = values[i + half];
        values[i + half] = values[i] - other;
        values[i] += other;
      }
    }
  }
  return values;
}
