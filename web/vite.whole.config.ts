/** The builds that are one classic script each, with all that they need inside. The mode says which. */
import { defineConfig } from "vite";
import site, { inProject } from "./vite.config.ts";

const ENTRIES: Record<string, string> = {
  embed: "web/element/index.ts",
  page: "web/app/whole.ts",
  worker: "web/offline/worker.ts",
};

export default defineConfig(({ mode }) => ({
  ...site,
  define: { "process.env.NODE_ENV": '"production"' },
  build: {
    outDir: inProject("build/bundles"),
    emptyOutDir: false,
    target: "es2022",
    lib: {
      entry: inProject(ENTRIES[mode] ?? mode),
      formats: ["iife"],
      name: "Windfall",
      fileName: () => `${mode}.js`,
      cssFileName: mode,
    },
  },
}));
