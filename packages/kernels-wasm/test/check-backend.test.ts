import { checkBackend, sampleFields } from "@gf/core/testing";
import { expect, test } from "vitest";
import { wasm } from "../src";

test('"wasm" gives the same bits as "js"', async () => {
  const { cases } = await checkBackend(wasm(), { fields: sampleFields() });
  expect(cases.elementwise).toBeGreaterThan(0);
});
