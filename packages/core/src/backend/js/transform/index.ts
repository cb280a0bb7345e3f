import { arithmeticOf } from "../../../arithmetic";
import { copyElements } from "../../../arithmetic/copy";
import type { TransformKernels } from "../../kernels/transform";
import type { Span, Store } from "../../operands";
import { stockham } from "./stockham";

export const transformKernels: TransformKernels = {
  ntt(field) {
    const arithmetic = arithmeticOf(field);
    return {
      algorithm: `${field.characteristic === 2n ? "odd sizes by matrix products" : "Stockham's radix 2"}, ${arithmetic.algorithm}`,
      run(size, rows, root, out, input) {
        const transform = stockham(arithmetic, size, arithmetic.from(root));
        for (let at = 0; at < rows * size; at += size) {
          const row = transform(input.data, input.offset + at, size);
          copyElements(arithmetic.limbs, size, out.data, out.offset + at, 1, row, 0, 1);
        }
      },
    };
  },

  cyclicProduct(field) {
    const arithmetic = arithmeticOf(field);
    return {
      algorithm: `three transforms, ${arithmetic.algorithm}`,
      run(size, root, out, a, m, b, n) {
        const transform = stockham(arithmetic, size, arithmetic.from(root));
        const values = ({ data, offset }: Span, length: number): Store => transform(data, offset, length);
        const x = values(a, m).slice();
        arithmetic.mulRun(size, x, 0, x, 0, a === b && m === n ? x : values(b, n), 0);
        // Transforming twice negates the indices, and multiplies by the size.
        const y = transform(x, 0, size);
        arithmetic.scaleRun(size, y, 0, y, 0, arithmetic.inv(arithmetic.from(BigInt(size) % field.characteristic)));
        copyElements(arithmetic.limbs, 1, out.data, out.offset, 1, y, 0, 1);
        copyElements(arithmetic.limbs, size - 1, out.data, out.offset + 1, 1, y, size - 1, -1);
      },
    };
  },
};
