export default { test: { globalSetup: "test/pack.ts", testTimeout: 600_000, hookTimeout: 600_000 } };
