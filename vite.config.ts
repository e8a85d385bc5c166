import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses, with screens after the #, let the build run from any folder of any static host.
  base: "./",
  // The first screen brings all that a cross needs. A browser test holds its compressed size.
  build: { outDir: "dist/web", chunkSizeWarningLimit: 900, modulePreload: { polyfill: false } },
  // Dexie's usual entry is compiled down to ES5, which is larger.
  resolve: { alias: [{ find: /^dexie$/, replacement: "dexie/dist/modern/dexie.mjs" }] },
  plugins: [
    react(),
    tailwindcss(),
    VitePWA({
      injectRegister: false,
      registerType: "prompt",
      workbox: {
        globPatterns: ["**/*.{js,css,html,svg,png,woff2}"],
        navigateFallback: null,
        clientsClaim: true,
        importScripts: ["notification-click.js"],
      },
      manifest: {
        name: "Outcry",
        short_name: "Outcry",
        description: "Cross options orders in open outcry.",
        display: "standalone",
        background_color: "#0a0e15",
        theme_color: "#121822",
        icons: [
          { src: "icon-192.png", sizes: "192x192", type: "image/png" },
          { src: "icon-512.png", sizes: "512x512", type: "image/png" },
          { src: "icon-512.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
        ],
      },
    }),
  ],
  test: {
    include: ["{shared,web,server,scripts}/**/*.test.ts"],
    // These only stop a hang. The property tests take several times longer on a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 3,
    isolate: false,
    // Most test code runs briefly, so optimising it early costs more than it saves. Later Nodes refuse the last flag.
    execArgv: [
      "--min-semi-space-size=32",
      "--max-semi-space-size=32",
      ...(process.version.startsWith("v20.") ? ["--interrupt-budget=1000000"] : []),
    ],
    // The floor server logs each person who joins, which is worth reading only when a test fails.
    silent: "passed-only",
  },
});
