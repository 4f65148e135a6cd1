import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  build: {
    ssr: "main.ts",
    target: "node20",
    outDir: "../../build/cli",
    emptyOutDir: true,
    // Every chunk finds the other build outputs from its own address, so all must lie in the one folder.
    rolldownOptions: { output: { chunkFileNames: "[name].js" } },
  },
});
