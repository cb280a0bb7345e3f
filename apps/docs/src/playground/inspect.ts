const MOST_ITEMS = 100;
const MOST_DEPTH = 4;

/** A value as text, much as Node shows it. What has its own `toString`, as fields and arrays do, uses that. */
export function inspect(value: unknown, depth = 0): string {
  if (typeof value === "string") return depth === 0 ? value : JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  const list = (open: string, items: string[], count: number, close: string): string =>
    `${open}${items.join(", ")}${count > items.length ? `, ... ${count - items.length} more` : ""}${close}`;
  if (depth > MOST_DEPTH) return "...";
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const items = value as unknown[];
    return list(
      "[",
      Array.from(items.slice(0, MOST_ITEMS), (item) => inspect(item, depth + 1)),
      items.length,
      "]",
    );
  }
  const own = value as { toString?: () => string };
  if (own.toString && own.toString !== Object.prototype.toString) return own.toString();
  const entries = Object.entries(value);
  const shown = entries.slice(0, MOST_ITEMS).map(([key, item]) => `${key}: ${inspect(item, depth + 1)}`);
  return list("{ ", shown, entries.length, " }");
}
