import type { Network } from "../backend/kernels/algebraic";
import type { Span } from "../backend/operands";
import { costOf, drawMatrix, lengthsUpTo } from "./arithmetic";
import type { Draw, Mix } from "./draw";
import type { KernelCheck } from "./trial";

/** Syndromes that a decoder meets: of no error, of as many as it corrects, of one more, and of noise. */
function drawWord(draw: Draw, length: number, syndromes: Span, points: Span, word: number): number {
  const { arithmetic } = draw;
  const erased = draw.pick([0, 0, 1, length, draw.below(length + 1)]);
  const radius = (length - erased) >> 1;
  const errors = draw.pick([-1, 0, radius, radius, radius + 1, draw.below(radius + 1)]);
  if (errors < 0) return erased;
  const sums = Array.from({ length }, () => arithmetic.zero);
  for (let j = 0; j < erased + errors; j++) {
    const point = j < erased ? arithmetic.get(points.data, points.offset + word * (length + 1) + j) : draw.element();
    for (let i = 0, term = draw.element(); i < length; i++, term = arithmetic.mul(term, point)) {
      sums[i] = arithmetic.add(sums[i], term);
    }
  }
  sums.forEach((sum, i) => {
    arithmetic.set(syndromes.data, syndromes.offset + word * length + i, sum);
  });
  return erased;
}

const keyEquation: KernelCheck = (trial) => {
  const work = 2 ** 15 / costOf(trial);
  const shapes = lengthsUpTo(Math.min(128, Math.sqrt(work))).map((length) => [
    Math.ceil(Math.min(9, work / 4 / length ** 2)),
    length,
  ]);
  for (const [count, length] of [...shapes, [Math.ceil(work / 24), 4]]) {
    const mix = trial.draw.pick<Mix>(["edges", "edges", "largest"]);
    trial.compare("keyEquation", undefined, `${count} words of ${length} syndromes`, (run, draw) => {
      const [syndromes, locators] = [draw.span(count * length, mix), draw.span(count * (length + 1))];
      const degrees = new Int32Array(count + 1).fill(7);
      for (let word = 0; word < count; word++) degrees[word] = drawWord(draw, length, syndromes, locators, word);
      run(count, length, syndromes, locators, degrees);
      return [degrees, locators.data, syndromes.data];
    });
  }
};

function drawNetwork(draw: Draw, rows: number, length: number, mix: Mix): Network {
  const steps = Array.from({ length }, () => {
    if (rows === 1 || draw.below(5) === 0) {
      const first = draw.below(rows);
      return [0, first, first, 1 + draw.below(rows - first)];
    }
    const count = 1 + draw.below(rows >> 1);
    const low = draw.below(rows - 2 * count + 1);
    const high = low + count + draw.below(rows - low - 2 * count + 1);
    return [draw.below(3), ...(draw.below(2) ? [low, high] : [high, low]), count];
  });
  const some = (): Int32Array =>
    Int32Array.from({ length: rows }, (_, i) => rows - 1 - i).filter((row) => row === 0 || draw.below(4) > 0);
  return {
    rows,
    inputs: some(),
    outputs: some(),
    steps: new Int32Array(steps.flat()),
    factors: draw.elements(length, mix),
  };
}

const butterflies: KernelCheck = (trial) => {
  const work = 2 ** 17 / costOf(trial);
  const shapes = lengthsUpTo(Math.min(64, work / 64)).map((width) => [width, 1 + trial.draw.below(9), 8]);
  shapes.push([Math.ceil(work / 12), 4, 6], [2, Math.ceil(work / 64), 12], [3, 5, Math.ceil(work / 64)], [5, 3, 0]);
  for (const [width, rows, length] of shapes) {
    const mix = trial.draw.pick<Mix>(["edges", "edges", "largest"]);
    trial.compare("butterflies", undefined, `${length} steps on ${rows} rows of ${width}`, (run, draw) => {
      const network = drawNetwork(draw, rows, length, mix);
      const [from, to] = [network.inputs, network.outputs].map((list) => drawMatrix(draw, list.length, width, mix));
      run(width, network, from[0], to[0]);
      return [...to[1], ...from[1], network.steps, network.factors];
    });
  }
};

export const algebraicChecks: readonly KernelCheck[] = [keyEquation, butterflies];
