import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export const inProject = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The parts of the page that an address can need before the machine starts. */
const AT_START = /^assets\/(links|examples|outfits|touch)-/;

export default defineConfig({
  root: inProject("web"),
  // Relative addresses let the site stand under any path.
  base: "./",
  publicDir: false,
  resolve: { alias: { "@build": inProject("build") } },
  worker: { format: "es" },
  build: {
    outDir: inProject("build/site"),
    emptyOutDir: true,
    target: "es2022",
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: {
      polyfill: false,
      // Each name in these lists weighs on the first load, so the page keeps only those that speed up a start.
      resolveDependencies: (file, needs, { hostId }) =>
        hostId.startsWith("assets/index-") && !AT_START.test(file) ? [] : needs,
    },
    rolldownOptions: {
      checks: { pluginTimings: false },
      input: { index: inProject("web/index.html"), "windfall-machine": inProject("web/element/index.ts") },
      // Other pages name the element's script, so it keeps a fixed name. It only points to files named by their content.
      preserveEntrySignatures: "strict",
      output: {
        entryFileNames: ({ name }) => (name === "index" ? "assets/[name]-[hash].js" : "[name].js"),
        // Left alone, the first load is cut up wherever a panel shares a module with it, and small files compress badly.
        codeSplitting: {
          groups: [
            // What the element's parts share with the page stands with the element, which must never load the page.
            { name: "element", test: /web[\\/](element|emulator|locales)[\\/]/, tags: ["$initial"], priority: 1 },
            { name: "index", test: (id) => !id.endsWith(".html"), tags: ["$initial"] },
            // The translations of the first load are the ones that are fetched by themselves.
            {
              name: (id, build) =>
                (build.getModuleInfo(id)?.dynamicImporters.length && /(ja|zh-Hans)\.ts$/.exec(id)?.[1]) || null,
            },
          ],
        },
      },
    },
  },
});
