import { i32, type I32, i32x4, local, v128, type V128, when } from "../assembler";
import { type Arithmetic, assign, hold } from "../families/arithmetic";
import type { Value } from "../families/family";
import { HOW } from "./product";

/** Stores a finished value of A·B at `address`, or adds it to or subtracts it from what is there. */
export function accumulate(lanes: Arithmetic, how: I32, address: I32, value: Value): void {
  const result = hold(value);
  when(how, () => {
    if (lanes.field.characteristic > 2n) {
      when(i32.eq(how, HOW.sub), () => {
        assign(result, lanes.neg(result));
      });
    }
    assign(result, lanes.add(lanes.load(address, 0), result));
  });
  lanes.store(address, 0, result);
}

/** All ones if `condition` is not zero, and otherwise zero, such as what {@link addBits} keeps of C. */
export function keepMask(condition: I32): V128 {
  return local(i32x4.splat(i32.sub(0, i32.ne(condition, 0))));
}

/** {@link accumulate} in characteristic 2, without a branch. */
export function addBits(address: I32, offset: number, value: V128, keep: V128): void {
  v128.store(address, offset, v128.xor(value, v128.and(v128.load(address, offset), keep)));
}
