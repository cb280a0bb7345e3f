import { execFile } from "node:child_process";
import { expect, test } from "vitest";
import { bundle } from "./bundle";

// A bundle in its own process runs several times as fast as the test runner's modules, and beside the other.
test.concurrent.each(["wasm", "parallel"])(
  '"%s" gives the same bits as "js"',
  async (name) => {
    const script = await bundle(
      `import { check } from "./checks"; console.log(JSON.stringify(await check("${name}")));`,
    );
    const output = await new Promise((resolve, reject) => {
      const done = (error, stdout, stderr) => (error ? reject(new Error(stderr.slice(-2000))) : resolve(stdout));
      execFile(process.execPath, ["--input-type=module"], done).stdin.end(script);
    });
    expect(JSON.parse(output)).toEqual({ unchecked: [], declined: [] });
  },
  600_000,
);
