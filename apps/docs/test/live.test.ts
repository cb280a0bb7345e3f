import { readdirSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import results from "../../bench/results.json";
import { hasBrowser, launchBrowser } from "../../../scripts/browser.mjs";
import { PROGRAMS } from "../src/playground/programs";

const site = join(import.meta.dirname, "..");
const MARKUP = '<img src="none" onerror="document.title = 1">';

describe.runIf(hasBrowser("the tests of the live pages"))("in Chromium", () => {
  let server, browser, page, errors;

  beforeAll(async () => {
    const headers = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
    const build = { outDir: ".vitepress/dist" };
    server = await preview({ root: site, configFile: false, build, preview: { headers, host: "127.0.0.1", port: 0 } });
    browser = await launchBrowser(["--enable-unsafe-webgpu"]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  beforeEach(async () => {
    page = await browser.newPage({ baseURL: server.resolvedUrls.local[0] });
    page.setDefaultTimeout(100_000);
    errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
  });
  afterEach(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });

  const button = (name) => page.getByRole("button", { name, exact: true });
  const output = () => page.locator('[role="log"][aria-busy="false"]').innerText();
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });

  async function play(program) {
    await page.getByLabel("Program").fill(program);
    await button("Run").click();
  }

  test("the playground runs each example", async () => {
    await page.goto("live/playground.html");
    await eventually(output).toContain("GF([1, x, x^2], order=2^8)");
    for (const name of Object.keys(PROGRAMS).slice(1)) {
      await page.getByLabel("Example").selectOption(name);
      expect([(await output()).length > 0, await page.locator(".live .error").count()]).toEqual([true, 0]);
    }
    expect(await output()).toMatch(/^100000n\n\{ backend: "wasm"/);
  });

  test("the playground stops an endless loop, shows errors, and keeps markup as text", async () => {
    await page.goto("live/playground.html");
    await play("for (;;) console.log(1);");
    await page.getByText("Further output is not shown.").waitFor();
    await button("Stop").click();
    expect(await output()).toMatch(/Stopped\.$/);
    await play(`import { GF } from "@gf/core"; console.log('${MARKUP}'); GF(6);`);
    expect((await output()).split("\n")).toEqual([MARKUP, expect.stringContaining("no field of order 6")]);
    expect(await page.locator(".live img").count()).toBe(0);
  });

  test("the explorer reads entries, and explains a bad field as text", async () => {
    await page.goto("live/explorer.html");
    await page.getByLabel("Order").fill("7");
    const table = page.getByLabel("a · b");
    const { width } = await table.boundingBox();
    await table.hover({ position: { x: (5.5 * width) / 7, y: (3.5 * width) / 7 } });
    expect(await page.getByRole("status").innerText()).toBe("3 · 5 = 1");
    await page.getByLabel("Order").fill("16");
    await page.getByLabel("Modulus").fill("x^4 + 1");
    expect(await page.getByRole("alert").innerText()).toContain("reducible");
    await page.getByLabel("Order").fill(MARKUP);
    expect(await page.getByRole("alert").innerText()).toContain(MARKUP);
  });

  test("Reed-Solomon repairs scratches that Golay cannot", async () => {
    await page.goto("live/scratch.html");
    const verdicts = () => page.locator("figcaption div").allInnerTexts();
    await page.locator("canvas.medium").scrollIntoViewIfNeeded();
    const { x, y, width, height } = await page.locator("canvas.medium").boundingBox();
    for (const level of [0.2, 0.5, 0.8]) {
      await page.mouse.move(x + 2, y + level * height);
      await page.mouse.down();
      await page.mouse.move(x + width - 2, y + level * height);
      await page.mouse.up();
    }
    await eventually(() => page.getByRole("status").innerText()).toMatch(/^6\.\d% scratched/);
    expect(await verdicts()).toEqual([
      expect.stringMatching(/^Wrong pixels/),
      expect.any(String),
      "Every pixel is right",
    ]);
    await button("Clear").click();
    await eventually(verdicts).toEqual(Array(3).fill("Every pixel is right"));
  });

  test("every backend finishes the race with the same results", async () => {
    await page.goto("live/race.html");
    await button("Start the race").click();
    await button("Start the race").waitFor();
    const laps = (await page.locator(".bar").allInnerTexts()).map((lap) => lap.replace(/\s+[\d.]+ [µnm]?s$/, ""));
    expect(laps).toEqual(Array(4).fill(["js", "wasm", "parallel", "gpu"]).flat());
  });

  test("the performance page draws every row of the data file", async () => {
    await page.goto("guide/performance.html");
    expect(await page.locator(".bars").count()).toBe(results.rows.length);
  });

  test("the search finds a function of the reference", async () => {
    await page.goto("index.html");
    await page.getByLabel("Search").click();
    await page.getByRole("searchbox").fill("berlekampMassey");
    await eventually(() => page.locator('.result[href*="api/"]').count()).toBeGreaterThan(0);
  });

  test("no page is wider than a phone", async () => {
    await page.setViewportSize({ width: 375, height: 700 });
    const pages = ["guide", "live"].flatMap((folder) =>
      readdirSync(join(site, folder)).map((name) => `${folder}/${name}`),
    );
    const wide = [];
    for (const name of pages) {
      await page.goto(name.replace(".md", ".html"));
      if (name.startsWith("live")) await page.locator(".live").waitFor();
      if ((await page.evaluate("document.documentElement.scrollWidth")) > 375) wide.push(name);
    }
    expect(wide).toEqual([]);
  });
});
