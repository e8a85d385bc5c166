import { defineConfig } from "vite";

// Node loads a few large files much faster than hundreds of small ones, so the command is bundled. Each subcommand's
// code is still in files of its own. Packages stay outside, but for two that come as hundreds of modules,
// the socket client that only the demo uses, and the encoder of QR codes.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: ["kysely", "zod", "ws", "uqr"] },
  build: {
    ssr: "server/main.ts",
    target: "node20",
    license: { fileName: "THIRD-PARTY.md" },
    rolldownOptions: { output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" } },
  },
});
