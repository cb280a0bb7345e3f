import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasBrowser, launchBrowser } from "../../../scripts/browser.mjs";
import { describeOnGpu } from "./setup";

const home = join(import.meta.dirname, "..");

/** One module of the sources and a program, as a user's bundler would make it. */
async function bundle(program, platform) {
  const imports = `
    import { GF, deviceScope, registerBackend } from "@gf/core";
    import { checkBackend } from "@gf/core/testing";
    import { gpu } from "@gf/kernels-gpu";`;
  const { outputFiles } = await build({
    stdin: { contents: imports + program, resolveDir: home },
    tsconfig: join(home, "tsconfig.json"),
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    write: false,
  });
  return outputFiles[0].text;
}

/** What a program prints in a new Node process, which must end by itself. */
async function runInNode(program, { cwd = home, env = {} } = {}) {
  const options = { input: await bundle(program, "node"), cwd, env: { ...process.env, ...env }, timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--expose-gc", "--input-type=module"], options);
  expect(status, String(stderr)).toBe(0);
  return String(stdout).trim();
}

/** What the body of an asynchronous function returns in Chromium. */
async function runInBrowser(body, flags) {
  const script = await bundle(`globalThis.run = async () => { ${body} };`, "browser");
  const browser = await launchBrowser(flags);
  try {
    const page = await browser.newPage();
    // WebGPU needs a secure context. The page is answered here, and no request leaves the browser.
    await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "" }));
    await page.goto("http://localhost/");
    await page.addScriptTag({ type: "module", content: script });
    await page.waitForFunction(() => globalThis.run !== undefined);
    return await page.evaluate(() => globalThis.run());
  } finally {
    await browser.close();
  }
}

const REFUSAL = "gpu().then(() => 'an adapter', String)";

test("without the webgpu package, Node is told to install it", async () => {
  const message = await runInNode(`console.log(await ${REFUSAL});`, { cwd: tmpdir() });
  expect(message).toMatch(/^BackendError.*npm install webgpu/);
});

test.runIf(process.platform === "linux")("without a driver, Node is told to install one", async () => {
  const env = { VK_ICD_FILENAMES: join(home, "no-driver.json") };
  expect(await runInNode(`console.log(await ${REFUSAL});`, { env })).toMatch(/BackendError.*no adapter.*libvulkan1/);
});

await describeOnGpu("Node", () => {
  test("a script survives garbage collections, and exits by itself", async () => {
    const printed = await runInNode(`
      registerBackend(await gpu());
      let d = GF(7).array([1, 2, 3]).toDevice();
      for (let i = 0; i < 3; i++) {
        d = d.add(d.neg().neg());
        gc();
        await d.toHost();
      }
      console.log(String(await d.toHost()));`);
    expect(printed).toBe("GF([1, 2, 3], order=7)");
  });
});

describe.runIf(hasBrowser("the GPU tests in Chromium"))("Chromium", () => {
  test("runs the kernels, scopes and a lost device through navigator.gpu", async () => {
    const result = await runInBrowser(
      `
      const backend = await gpu();
      registerBackend(backend);
      const { cases } = await checkBackend(backend, { fields: [GF(256), GF(2n ** 61n - 1n)] });

      const a = GF(256).array([1, 2, 3]);
      let derived;
      const pending = deviceScope(async () => {
        const d = a.toDevice();
        await d.toHost();
        return (derived = d.mul(d)).toHost();
      });
      const outside = a.toDevice();
      const squares = (await pending).toArray();

      const device = await (await navigator.gpu.requestAdapter()).requestDevice();
      registerBackend(await gpu({ device }));
      const doomed = a.toDevice().mul(a).toHost().then(String, String);
      device.destroy();
      return { kernels: Object.keys(cases).length, squares, disposed: [derived.disposed, outside.disposed], lost: await doomed };`,
      ["--enable-unsafe-webgpu"],
    );
    expect(result).toEqual({
      kernels: 5,
      squares: [1, 4, 5],
      disposed: [true, false],
      lost: expect.stringMatching(/^BackendError.*lost/),
    });
  });

  test("without an adapter, says what to enable", async () => {
    expect(await runInBrowser(`return ${REFUSAL};`, ["--disable-gpu"])).toMatch(/BackendError.*--enable-unsafe-webgpu/);
  });
});
