import { expect, test } from "vitest";
import { Engine, Staging } from "../src/engine";

const engine = new Engine();
const STORES = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array, 24: BigUint64Array };
const noise = (length, seed) => new Uint8Array(length).map((_, i) => Math.imul(i + seed, 0x9e3779b1) >>> 24);

const layouts = {
  dense: (rows, columns) => [columns, 1],
  padded: (rows, columns) => [columns + 5, 1],
  distant: (rows, columns) => [columns + 600, 1],
  upright: (rows) => [1, rows],
  "upright and padded": (rows) => [1, rows + 3],
  sparse: (rows, columns) => [2 * columns, 2],
};

test.each([1, 2, 4, 8, 24])("a block of %d-byte elements moves both ways and touches nothing else", (size) => {
  const staging = new Staging(engine, size);
  const shapes = [[1, 1], [1, 700], [700, 1], [3, 250], [33, 47], [300, 70]]; // prettier-ignore
  for (const [rows, columns] of shapes) {
    for (const [name, layout] of Object.entries(layouts)) {
      for (const transposed of [false, true]) {
        const [rowStride, columnStride] = layout(rows + 1, columns);
        const outside = noise((2 + (rows + 1) * rowStride + columns * columnStride) * size, 1);
        const matrix = { data: new STORES[size](outside.buffer), offset: 2, rowStride, columnStride };
        const pitch = ((transposed ? rows : columns) + (rows % 2)) * size;
        const length = pitch * (transposed ? columns : rows) + 64;
        engine.frame(() => {
          const address = engine.allocate(length);
          const inside = engine.heap.u8.subarray(address, address + length);
          for (const way of ["writeBlock", "readBlock"]) {
            inside.set(noise(length, way.length));
            const [wantInside, wantOutside] = [inside.slice(), outside.slice()];
            for (let entry = 0; entry < rows * columns; entry++) {
              const [i, j] = [Math.floor(entry / columns), entry % columns];
              const there = (2 + (i + 1) * rowStride + j * columnStride) * size;
              const here = transposed ? j * pitch + i * size : i * pitch + j * size;
              for (let byte = 0; byte < size; byte++) {
                if (way === "writeBlock") wantInside[here + byte] = outside[there + byte];
                else wantOutside[there + byte] = inside[here + byte];
              }
            }
            staging[way](matrix, { row: 1, column: 0, rows, columns, address, pitch, transposed });
            const differences = [Buffer.compare(inside, wantInside), Buffer.compare(outside, wantOutside)];
            expect(differences, `${way} ${rows} × ${columns}, ${name}, transposed: ${transposed}`).toEqual([0, 0]);
          }
        });
      }
    }
  }
});
