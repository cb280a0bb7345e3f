import { join } from "node:path";

const packages = join(import.meta.dirname, "packages");

/** Tests run on the sources of every package, so that they need no build in between. */
export default {
  resolve: {
    alias: [
      { find: /^@gf\/core\/(.+)$/, replacement: `${packages}/core/src/$1/index.ts` },
      { find: /^@gf\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
};
