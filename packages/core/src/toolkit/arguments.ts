/** An integer of either type. A `number` must be a safe integer. */
export type Integer = number | bigint;

const SHOWN_CHARACTERS = 60;

/** A short description of any value, for an error message. */
export function show(value: unknown): string {
  const shorten = (text: string): string =>
    text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS - 20)}...${text.slice(-17)}` : text;
  switch (typeof value) {
    case "string":
      return JSON.stringify(shorten(value));
    case "bigint":
      // Decimal digits of a huge value cost more than the call that is being refused.
      return BigInt.asIntN(4096, value) === value
        ? shorten(String(value))
        : `an integer of about ${4 * value.toString(16).length} bits`;
    case "function":
      return "a function";
    case "object": {
      if (value === null) return "null";
      if (Array.isArray(value)) return `an array of length ${value.length}`;
      const name = (value as { constructor?: { name?: string } }).constructor?.name?.replace(/^_+/, "");
      return name && name !== "Object" ? `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}` : "an object";
    }
    default:
      return String(value);
  }
}

/** Whether `like` is a JS array or a typed array. */
export function isList(like: unknown): like is ArrayLike<unknown> {
  return Array.isArray(like) || (ArrayBuffer.isView(like) && "length" in like);
}

/** Refuses options that are not an object, or that have a key outside `known`. */
export function checkOptions(options: unknown, known: readonly string[], caller: string): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options) || ArrayBuffer.isView(options)) {
    throw new TypeError(`${caller} takes its options as an object { ${known.join(", ")} }, got ${show(options)}`);
  }
  for (const key in options) {
    if (!known.includes(key)) {
      throw new TypeError(`${caller} has no option ${show(key)}; its options are ${known.join(", ")}`);
    }
  }
}

/** `value` as a `bigint`, refusing whatever is not exactly an integer. */
export function checkInteger(value: unknown, name: string): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value !== "number") throw new TypeError(`${name} must be an integer, got ${show(value)}`);
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw new RangeError(
    Number.isInteger(value)
      ? `${name} is ${value}, a number past 2^53 that may have been rounded; pass a bigint`
      : `${name} must be an integer, got ${value}`,
  );
}

/** `value` as a `number`, refusing whatever is not an integer from `min` to `max`. */
export function checkCount(value: unknown, name: string, min = 0, max: number = Number.MAX_SAFE_INTEGER): number {
  const count = Number.isSafeInteger(value) ? (value as number) : Number(checkInteger(value, name));
  if (count >= min && count <= max) return count + 0;
  const range = max === Number.MAX_SAFE_INTEGER && count < min ? `at least ${min}` : `from ${min} to ${max}`;
  throw new RangeError(`${name} must be ${range}, got ${show(value)}`);
}

/** `value` if it is one of `choices`. */
export function checkChoice<const T extends string>(value: unknown, name: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const message = `${name} must be one of ${choices.map(show).join(", ")}, got ${show(value)}`;
  throw typeof value === "string" ? new RangeError(message) : new TypeError(message);
}

/** `value` if it is a boolean, and `fallback` if it was left out. */
export function checkFlag(value: unknown, name: string, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  if (typeof value === "boolean") return value;
  throw new TypeError(`${name} must be true or false, got ${show(value)}`);
}
