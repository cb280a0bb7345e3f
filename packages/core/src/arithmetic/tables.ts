import type { FieldSpec } from "../backend/operands";
import { MAX_LOOKUP_ORDER } from "../limits";
import { Budget } from "../toolkit/budget";
import { BoundedCache } from "../toolkit/cache";
import { calculateWords } from "./calculate";
import { smallestPrimitive } from "./primitive";

/** Logarithms to the smallest primitive element g. They are shared, so never write to them. */
export interface LogTables {
  /** `log[g^i] = i` for i < q - 1, and `log[0] = 0`. */
  readonly log: Uint32Array;
  /** `exp[i] = g^i` for i < 2(q - 1), so that a sum of two logarithms needs no reduction. */
  readonly exp: Uint32Array;
  /** `zech[i] = log(1 + g^i)` for i < q - 1, or -1 where that sum is 0. Empty unless p is odd and m > 1. */
  readonly zech: Int32Array;
}

const CACHE_BYTES = 2 ** 26;
const LEAST_WEIGHT = 2 ** 16;

const lent = /* @__PURE__ */ new BoundedCache<Lease, LogTables>(CACHE_BYTES, {
  weigh: ({ log }) => Math.max(LEAST_WEIGHT, 16 * log.length),
  onEvict: (_, lease) => (lease.tables = undefined),
});

function tabulate(spec: FieldSpec): LogTables {
  const arithmetic = calculateWords(spec);
  const generator = Number(smallestPrimitive(arithmetic, new Budget("building tables")));
  const p = Number(spec.characteristic);
  const units = Number(spec.order) - 1;
  const log = new Uint32Array(units + 1);
  const exp = new Uint32Array(2 * units);
  for (let i = 0, x = 1; i < units; i++, x = arithmetic.mul(generator, x)) {
    exp[i] = exp[i + units] = x;
    log[x] = i;
  }
  const zech = new Int32Array(p > 2 && spec.degree > 1 ? units : 0);
  for (let i = 0; i < zech.length; i++) {
    const successor = exp[i] % p === p - 1 ? exp[i] + 1 - p : exp[i] + 1;
    zech[i] = successor === 0 ? -1 : log[successor];
  }
  return { log, exp, zech };
}

/** A field's claim on its tables, which a cache of bounded size takes back when it needs the room. */
export class Lease {
  tables: LogTables | undefined;
  readonly #spec: FieldSpec;
  readonly #order: number;
  #calculated = 0;

  constructor(spec: FieldSpec) {
    this.#spec = spec;
    this.#order = Number(spec.order);
  }

  /** The tables, built if need be. */
  take(): LogTables {
    this.#calculated = 0;
    return (this.tables ??= lent.get(this, () => tabulate(this.#spec)));
  }

  /**
   * The tables, once as many products have been asked for without them as building them takes.
   * So a few products never wait for a large table, and many fields used in turn never thrash the cache.
   */
  after(work: number): LogTables | undefined {
    return this.tables ?? ((this.#calculated += work) < this.#order ? undefined : this.take());
  }
}

const leases = /* @__PURE__ */ new WeakMap<FieldSpec, Lease>();

/** The lease of a field of order up to 2^20. */
export function leaseOf(spec: FieldSpec): Lease {
  let lease = leases.get(spec);
  if (lease) return lease;
  if (spec.order > MAX_LOOKUP_ORDER) throw new RangeError(`log tables serve orders up to 2^20, got ${spec.order}`);
  leases.set(spec, (lease = new Lease(spec)));
  return lease;
}

/** The log, antilog and Zech tables of a field of order up to 2^20, built on first use. */
export function logTables(spec: FieldSpec): LogTables {
  return leaseOf(spec).take();
}
