import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { hasBrowser, launchBrowser } from "../../../scripts/browser.mjs";
import { bundle } from "./bundle";

const ISOLATED = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const policy = (text) => ({ ...ISOLATED, "Content-Security-Policy": text });
const PAGES = {
  "/plain": {},
  "/isolated": ISOLATED,
  "/strict": policy("default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:"),
  "/no-workers": policy("script-src 'self' 'wasm-unsafe-eval'"),
  "/no-wasm": policy("script-src 'self'"),
};

describe.runIf(hasBrowser("the tests of @gf/kernels-wasm in Chromium"))("in Chromium", () => {
  let browser, server;
  beforeAll(async () => {
    // The page's own script starts the work, since code that the driver evaluates is exempt from the policy.
    const script = await bundle(`
      import * as checks from "./checks";
      const [what, name] = location.hash.slice(1).split("/");
      globalThis.outcome = checks[what](name);`);
    server = createServer(({ url }, response) => {
      const isScript = url === "/main.js";
      response.writeHead(200, { "Content-Type": isScript ? "text/javascript" : "text/html", ...PAGES[url] });
      response.end(isScript ? script : '<meta charset="utf-8"><script type="module" src="/main.js"></script>');
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function visit(path) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`, { timeout: 0 });
    return page.evaluate(() => globalThis.outcome).finally(() => page.close());
  }

  it.concurrent.each(["wasm", "parallel"])(
    '"%s" gives the same bits as "js"',
    async (name) => {
      expect(await visit(`/isolated#check/${name}`)).toEqual({ unchecked: [], declined: [] });
    },
    600_000,
  );

  it("runs threads under the strictest policy that allows them", async () => {
    expect(await visit("/strict#use/parallel")).toMatchObject({ backend: "parallel", right: true });
  });

  it("runs on one thread without isolation, and names the headers that threads need", async () => {
    expect(await visit("/plain#use/wasm")).toMatchObject({ backend: "wasm", right: true });
    expect(await visit("/plain#use/parallel")).toMatch(/^BackendError.*Opener-Policy: same-origin.*require-corp/);
  });

  it("names the directive where a policy forbids workers", async () => {
    expect(await visit("/no-workers#use/parallel")).toMatch(/^BackendError.*worker-src blob:/);
  });

  it('falls back to "js", and says why, where a policy forbids WebAssembly', async () => {
    const declined = { wasm: expect.stringContaining("'wasm-unsafe-eval'") };
    expect(await visit("/no-wasm#use/wasm")).toMatchObject({ backend: "js", declined, right: true });
    expect(await visit("/no-wasm#use/parallel")).toMatch(/^BackendError.*'wasm-unsafe-eval'/);
  });
});
