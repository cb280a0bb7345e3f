import { i32, type I32, when } from "../assembler";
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
