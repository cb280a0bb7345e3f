import { defineConfig, type DefaultTheme, type Plugin } from "vitepress";

/** Threads need shared memory, which browsers give only to isolated pages. public/_headers asks hosts for the same. */
const isolation: Plugin = {
  name: "cross-origin-isolation",
  configureServer({ middlewares }) {
    middlewares.use((_, response, next) => {
      response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
      response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
      next();
    });
  },
};

function section(text: string, folder: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${folder}/${page}` })) };
}

const manual = [
  section("Guide", "guide", {
    start: "Get started",
    fields: "Fields",
    arrays: "Arrays",
    polynomials: "Polynomials",
    "linear-algebra": "Linear algebra",
    "linear-codes": "Linear codes",
    "reed-solomon": "Reed-Solomon and BCH",
    "erasure-coding": "Erasure coding",
    integers: "Integers",
  }),
  section("Speed", "guide", {
    backends: "Choosing a backend",
    gpu: "The GPU",
    "writing-a-backend": "Writing a backend",
    performance: "Performance",
  }),
  section("Look up", "guide", {
    "from-galois": "Coming from galois",
    "from-sage": "Coming from Sage",
    limits: "Limits",
    formats: "Stored formats",
  }),
  section("Live", "live", {
    playground: "Playground",
    explorer: "Field explorer",
    scratch: "Scratch a picture",
    race: "Backend race",
  }),
];

const entries = [
  "core",
  "core/integers",
  "poly",
  "linalg",
  "codes",
  "kernels-wasm",
  "kernels-gpu",
  "core/backend",
  "core/testing",
];
const reference = Object.fromEntries(entries.map((entry) => [`@gf.${entry.replace("/", ".")}`, `@gf/${entry}`]));

export default defineConfig({
  title: "gf",
  description: "Finite fields for TypeScript: arrays, polynomials, linear algebra and codes",
  srcExclude: ["README.md", ".cache/**"],
  head: [["link", { rel: "icon", href: "/icon.svg" }]],
  themeConfig: {
    logo: "/icon.svg",
    nav: [
      { text: "Guide", link: "/guide/start", activeMatch: "/guide/" },
      { text: "Live", link: "/live/playground", activeMatch: "/live/" },
      { text: "API", link: "/api/", activeMatch: "/api/" },
    ],
    sidebar: { "/api/": [section("API reference", "api", reference)], "/": manual },
    outline: [2, 3],
    search: { provider: "local" },
  },
  vite: {
    plugins: [isolation],
    // Found late, these would reload the page while a reader is in the playground.
    optimizeDeps: {
      include: [
        "codemirror",
        "@codemirror/lang-javascript",
        "@codemirror/language",
        "@lezer/highlight",
        "sucrase",
        "vue/jsx-dev-runtime",
      ],
    },
    worker: { format: "es" },
    build: { target: "es2022", chunkSizeWarningLimit: 2000 },
  },
});
