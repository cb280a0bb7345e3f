import type { WorkOptions } from "@gf/core";
import { Budget, checkOptions, WORK_OPTIONS } from "@gf/core/toolkit";

// Methods are chosen by their estimated steps. A step is the comparison of two limbs: about a nanosecond or less.

/** The steps of one product and sum of symbols outside a kernel. */
export const SYMBOL_STEPS = 4;

/** The steps of a call that does little else. */
export const CALL_STEPS = 100;

const STEPS_PER_CHECK = 2 ** 20;

/** The budget of a call that limits its time or watches its progress. */
export function budgetFor(task: string, options: WorkOptions | undefined): Budget | undefined {
  return options?.timeLimitMs === undefined && options?.onProgress === undefined
    ? undefined
    : new Budget(task, options);
}

/** Counts the steps of a search, and consults the budget at the first of them and then about once a millisecond. */
export class Meter {
  readonly budget: Budget | undefined;
  /** The steps so far. */
  spent = 0;
  #end = Infinity;
  #checked = -Infinity;

  constructor(budget: Budget | undefined) {
    this.budget = budget;
  }

  /** Says how many steps are thought to remain, from which the reported fraction follows. */
  expect(steps: number): this {
    this.#end = this.spent + steps;
    return this;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent - this.#checked < STEPS_PER_CHECK) return;
    this.#checked = this.spent;
    this.budget?.check(this.#end === Infinity ? undefined : Math.min(1, this.spent / this.#end));
  }
}

/** The meter of a call whose only options are those of long work. */
export function meterFor(task: string, options: WorkOptions | undefined, caller: string): Meter {
  checkOptions(options, WORK_OPTIONS, caller);
  return new Meter(budgetFor(task, options));
}

/** n choose r, in floating point. */
export function choose(n: number, r: number): number {
  if (r < 0 || r > n) return 0;
  let product = 1;
  for (let i = 1; i <= Math.min(r, n - r) && product < Infinity; i++) product = (product * (n - i + 1)) / i;
  return Math.round(product);
}

/** The subsets of at most r out of n, in floating point. */
export function chooseUpTo(n: number, r: number): number {
  let sum = 0;
  for (let i = 0, term = 1; i <= Math.min(r, n) && sum < Infinity; term = (term * (n - i)) / ++i) sum += term;
  return sum;
}

/** A number of steps, for a message. */
export function showSteps(steps: number): string {
  return steps < Infinity ? `about 2^${Math.round(Math.log2(steps))} steps` : "more than 2^1023 steps";
}
