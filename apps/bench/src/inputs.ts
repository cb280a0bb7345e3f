import type { Field, FieldArray } from "@gf/core";

/** `count` different random arrays of one shape, the same in every run. */
export function randomArrays<E extends number | bigint>(F: Field<E>, shape: number[], count: number): FieldArray<E>[] {
  return Array.from({ length: count }, (_, i) => F.random(shape, { seed: i + 1 }));
}
