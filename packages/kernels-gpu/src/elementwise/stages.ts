import { operandsOf, type Step } from "@gf/core/backend";

/** One shader's share of a program. All numbers are positions of steps. */
export interface Stage {
  /** The step whose value it stores. An `inv` has a stage to itself. */
  readonly target: number;
  /** What it computes, in order. */
  readonly steps: readonly number[];
  /** The inputs and earlier targets that it reads. */
  readonly reads: readonly number[];
}

/**
 * Cuts a program into stages of at most `maxSteps` ≥ 1 steps that read at most `maxReads` ≥ 2 arrays. Most programs are
 * one stage. A value is stored only when a step would otherwise pass a limit, and then its largest operand goes first.
 */
export function stagesOf(steps: readonly Step[], maxSteps: number, maxReads: number): Stage[] {
  const stages: Stage[] = [];
  /** For each step whose value is not in memory, the stage that would put it there. */
  const pending = new Map<number, Stage>();
  const store = (s: number): void => {
    const stage = pending.get(s);
    if (stage) stages.push(stage);
    pending.delete(s);
  };
  const join = (target: number, operands: readonly number[]): Stage => {
    const inner = new Set(operands.flatMap((s) => pending.get(s)?.steps ?? []));
    const reads = new Set(operands.flatMap((s) => pending.get(s)?.reads ?? s));
    return { target, steps: [...inner, target], reads: [...reads].filter((s) => !inner.has(s)) };
  };
  const weight = (s: number): number => pending.get(s)?.steps.length ?? 0;

  for (const [s, step] of steps.entries()) {
    if (step.op === "input") continue;
    const operands = operandsOf(step).sort((a, b) => weight(b) - weight(a));
    let stage = join(s, operands);
    for (const operand of operands) {
      if (step.op !== "inv" && stage.steps.length <= maxSteps && stage.reads.length <= maxReads) break;
      store(operand);
      stage = join(s, operands);
    }
    pending.set(s, { ...stage, steps: stage.steps.toSorted((a, b) => a - b) });
    if (step.op === "inv") store(s);
  }
  store(steps.length - 1);
  return stages;
}
