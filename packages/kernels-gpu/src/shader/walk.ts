import type { Axis } from "../engine/split";

/** Axes as {@link walkCode} reads them from the list. */
export function listAxes(axes: readonly Axis[]): number[] {
  return axes.flatMap(({ length, strides }) => [length, ...strides]);
}

/** The arguments `at_NAME`: where each array begins in its window. */
export function offsetArguments(names: readonly string[], offsets: readonly number[]): Record<string, number> {
  return Object.fromEntries(names.map((name, i) => [`at_${name}`, offsets[i]]));
}

/** Statements that declare `at_NAME`, each array's index at a position of the `args.rank` axes that lead the list. */
export function walkCode(position: string, names: readonly string[]): string {
  return /* wgsl */ `
    ${names.map((name) => `var at_${name} = args.at_${name};`).join(" ")}
    var rest = ${position};
    for (var axis = 0u; axis < args.rank; axis++) {
      let entry = axis * ${names.length + 1}u;
      let index = rest % listed(entry);
      rest /= listed(entry);
      ${names.map((name, i) => `at_${name} += index * listed(entry + ${i + 1}u);`).join(" ")}
    }`;
}
