import { GF, NoSolutionError, ShapeError } from "@gf/core";
import { describe, expect, test } from "vitest";
import { berlekampMassey, FibonacciLFSR, GaloisLFSR, Poly, primitivePoly } from "../src";
import { vectorOf } from "../src/ring/arrays";
import { shortestRegister } from "../src/sequences/berlekamp-massey";
import { massey } from "./naive";
import { everyTuning, listOf, MERSENNE_61, Source } from "./setup";

const FIELDS = [GF(2), GF(3), GF(9), GF(256), GF(929), MERSENNE_61];

/** One tick of each circuit: the next state. The output is the last cell. */
const CIRCUITS = [
  [
    FibonacciLFSR,
    (F, taps, state) => [state.reduce((sum, x, i) => F.add(sum, F.mul(x, taps[i])), 0), ...state.slice(0, -1)],
  ],
  [GaloisLFSR, (F, taps, state) => taps.map((tap, i) => F.add(state[i - 1] ?? 0, F.mul(tap, state.at(-1))))],
];

describe.each(FIELDS.flatMap((F) => CIRCUITS.map(([Register, tick]) => [Register.name, F.name, F, Register, tick])))(
  "%s over %s",
  (_, __, F, Register, tick) => {
    const feedback = Poly.random(F, 6, { seed: 1 }).mul("x").add(1);
    const start = F.random(7, { seed: 2 }).toArray();

    test("steps as its circuit does, forwards and back", () => {
      const register = new Register(feedback, { state: start });
      const taps = register.taps.toArray();
      const states = [start];
      while (states.length <= 40) states.push(tick(F, taps, states.at(-1)));
      const outputs = states.slice(0, 40).map((state) => state.at(-1));
      expect([...register.step(), ...register.step(0), ...register.step(39)]).toEqual(outputs);
      expect(register.state.toArray()).toEqual(states[40]);
      expect(register.step(-15).toArray()).toEqual(outputs.slice(25).reverse());
      expect(register.state.toArray()).toEqual(states[25]);
      expect(register.jump(-20).state.toArray()).toEqual(states[5]);
      expect(register.reset().jump(33n).state.toArray()).toEqual(states[33]);
      expect(register.initialState.toArray()).toEqual(start);
      for (let t = 7; t < 40; t++) expect(feedback.coeffs.dot(outputs.slice(t - 7, t + 1))).toBe(F.zero);
    });

    test("its twins, its taps and its outputs all lead to the same sequence", () => {
      const register = new Register(feedback, { state: start }).jump(3);
      const twins = [
        register.toGalois(),
        register.toFibonacci(),
        Register.fromTaps(register.taps, { state: register.state }),
      ];
      const outputs = register.step(30);
      for (const twin of [...twins, Register.fromSequence(outputs.select(":14"))]) {
        expect(twin.step(30).equals(outputs)).toBe(true);
      }
    });
  },
);

test("a primitive register has the full period, which a jump crosses at once", () => {
  const register = new GaloisLFSR(primitivePoly(GF(2), 127));
  expect(register.jump(2n ** 127n - 1n).state.equals(register.initialState)).toBe(true);
  expect(register.jump(2n ** 126n).state.equals(register.initialState)).toBe(false);
});

test("a long run is the same in one call as in several, and backwards", () => {
  const register = new FibonacciLFSR(Poly.from(GF(3), "x^9 + 2x^4 + x + 1"));
  const outputs = register.step(150_000);
  expect(register.step(-150_000).equals(outputs.flip())).toBe(true);
  expect(register.jump(131_000).step(100).equals(outputs.select("131000:131100"))).toBe(true);
});

test.each(everyTuning(FIELDS))("Berlekamp-Massey over %s, tuned for %s, equals Massey's own", (_, __, F, tuning) => {
  const source = new Source(F, tuning);
  for (const length of [0, 1, 2, 7, 20, 33, 70]) {
    const sequence = source.elements(length);
    const found = new Poly(source.ring, shortestRegister(source.ring, vectorOf(F, sequence, "sequence")));
    expect(listOf(found)).toEqual(massey(F, sequence));
  }
});

test("the bits 0000010001 have linear complexity 6, and their register reproduces them", () => {
  for (const bits of ["0000010001", "1000", "0001", "0000", ""]) {
    const sequence = GF(2).array([...bits].map(Number));
    for (const Register of [FibonacciLFSR, GaloisLFSR]) {
      expect(Register.fromSequence(sequence).step(bits.length).equals(sequence)).toBe(true);
    }
  }
  expect(berlekampMassey(GF(2).array([0, 0, 0, 0, 0, 1, 0, 0, 0, 1])).degree).toBe(6);
});

test("a failed call leaves the register as it was", () => {
  const register = FibonacciLFSR.fromTaps(GF(5).array([1, 2, 0]), { state: [1, 2, 3] });
  expect(() => register.step(-1)).toThrow(NoSolutionError);
  expect(() => register.reset([1, 2])).toThrow(ShapeError);
  expect(() => register.step(2 ** 40)).toThrow(/limit/);
  expect(() => register.state.fill(0)).toThrow(/read-only/);
  expect([register.order, register.state.toArray(), String(register)]).toEqual([
    3,
    [1, 2, 3],
    "FibonacciLFSR(3x^2 + 4x + 1, GF(5))",
  ]);
  expect(() => new GaloisLFSR(Poly.from(GF(5), "x^2 + 2"))).toThrow(/constant term 1, got x\^2 \+ 2/);
  expect(() => new GaloisLFSR("x + 1")).toThrow(/takes a Poly/);
});
