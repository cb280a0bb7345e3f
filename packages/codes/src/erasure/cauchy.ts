import type { Field } from "@gf/core";
import { logTables, type Matrix, type Network } from "@gf/core/backend";
import { arithmeticOf, kernelFor, multiply, specOf, type Arithmetic } from "@gf/core/toolkit";
import { AdditiveFft } from "./additive-fft";

/**
 * The map from rows c_p at the points `sources` to the rows w_x Σ_p c_p / (w_p (x - p)) at the points `targets`.
 * Both lists ascend, and they share no point.
 */
export interface Cauchy {
  readonly sources: readonly number[];
  readonly targets: readonly number[];
  /** The logarithm of w at every point. */
  readonly weights: Int32Array;
}

/** A linear map of rows, ready to run. */
export interface Plan {
  /** The memory that it holds. */
  readonly bytes: number;
  run(width: number, from: Matrix, to: Matrix): void;
}

/** The first point of each coset of 2^level points that has one of these. */
function cosetsOf(points: readonly number[], level: number): number[] {
  return points.map((point) => (point >> level) << level).filter((first, i, all) => i === 0 || first !== all[i - 1]);
}

/** The products of a row that a network with transforms of 2^level points takes. */
function productsAt({ sources, targets }: Cauchy, level: number): number {
  const [from, to] = [cosetsOf(sources, level), cosetsOf(targets, level)];
  const shared = from.length + to.length - new Set([...from, ...to]).size;
  const passes = ((from.length + to.length + shared) * level) / 2 + from.length * to.length - shared;
  return passes * 2 ** level + sources.length + targets.length;
}

/** Whether a range holds any of the points. */
function occupancy(points: readonly number[], bound: number): (first: number, count: number) => boolean {
  const below = new Int32Array(bound + 1);
  for (const point of points) below[point + 1] = 1;
  for (let i = 0; i < bound; i++) below[i + 1] += below[i];
  return (first, count) => below[Math.min(first + count, bound)] > below[Math.min(first, bound)];
}

/** Interpolates on each coset that has sources, sums into each coset that has targets, and evaluates there. */
function cauchyNetwork(field: Field, { sources, targets, weights }: Cauchy, level: number): Network {
  const { exp, log } = logTables(specOf(field));
  const fft = new AdditiveFft(arithmeticOf(field) as Arithmetic<number>);
  const [from, to] = [cosetsOf(sources, level), cosetsOf(targets, level)];
  const rowsOf = (points: readonly number[], cosets: number[], skipped: number): number[] => {
    let i = 0;
    return points.map((point) => {
      if (point >> level > cosets[i] >> level) i++;
      return ((skipped + i) << level) + point - cosets[i];
    });
  };
  const [inputs, outputs] = [rowsOf(sources, from, 0), rowsOf(targets, to, from.length)];
  const [given, wanted] = [sources, targets].map((points) => occupancy(points, weights.length));

  for (const [i, point] of sources.entries()) fft.scale(inputs[i], exp[log.length - 1 - weights[point]]);
  for (const [i, first] of from.entries()) fft.transform("coefficients", i << level, first, level, given);
  for (const [j, first] of to.entries()) {
    const row = (from.length + j) << level;
    for (const [i, other] of from.entries()) fft.addCauchySum(row, i << level, level, first ^ other);
    fft.transform("values", row, first, level, wanted);
  }
  for (const [j, point] of targets.entries()) fft.scale(outputs[j], exp[weights[point]]);
  return fft.finish((from.length + to.length) << level, inputs, outputs);
}

function byNetwork(field: Field, network: Network): Plan {
  const { steps, factors, inputs, outputs } = network;
  return {
    bytes: steps.byteLength + factors.byteLength + inputs.byteLength + outputs.byteLength,
    run(width, from, to) {
      kernelFor(specOf(field), "butterflies", undefined, width * factors.length)(width, network, from, to);
    },
  };
}

function byMatrix(field: Field, { sources, targets, weights }: Cauchy): Plan {
  const { exp, log } = logTables(specOf(field));
  const units = log.length - 1;
  const data = arithmeticOf(field).allocate(targets.length * sources.length);
  let i = 0;
  for (const x of targets) {
    for (const p of sources) data[i++] = exp[(weights[x] + 2 * units - weights[p] - log[x ^ p]) % units];
  }
  const matrix = { data, offset: 0, rowStride: sources.length, columnStride: 1 };
  return {
    bytes: data.byteLength,
    run(width, from, to) {
      multiply(field, targets.length, sources.length, width, matrix, from, to, "set");
    },
  };
}

/** The cheaper of the matrix and the best network, where a network's product costs `networkCost` of a matrix's. */
export function planCauchy(field: Field, cauchy: Cauchy, networkCost: number): Plan {
  let best = { level: 0, cost: cauchy.sources.length * cauchy.targets.length };
  for (let level = 1; 2 ** (level - 1) < cauchy.weights.length; level++) {
    const cost = networkCost * productsAt(cauchy, level);
    if (cost < best.cost) best = { level, cost };
  }
  return best.level === 0 ? byMatrix(field, cauchy) : byNetwork(field, cauchyNetwork(field, cauchy, best.level));
}
