import { build } from "vite";
import { STORE_CONTRACT } from "../shared/cross/testing/store-contract.ts";
import { expect, test } from "./support/test.ts";

test("the device keeps the store contract, on real IndexedDB", async ({ page }) => {
  const lib = { entry: "e2e/support/contract-in-browser.ts", formats: ["iife"], name: "contract" };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { lib, write: false },
  });
  await page.goto("/");
  await page.evaluate(output[0].code);
  for (const name of Object.keys(STORE_CONTRACT)) {
    await expect(
      page.evaluate((name) => window.keepsContract(name), name),
      name,
    ).resolves.toBeUndefined();
  }
});
