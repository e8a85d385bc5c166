import { Floor } from "./pages/floor.ts";
import { expect, test } from "./support/test.ts";

test("all that a broker needs for a cross comes first, in at most 220 kB of script", async ({ page, clock: _ }) => {
  const scripts = [];
  page.on("request", (request) => request.resourceType() === "script" && scripts.push(request));
  await page.goto("/");
  await expect(page.getByRole("heading", { name: "New ticket" })).toBeVisible();
  const first = [...scripts];
  const sizes = await Promise.all(first.map((request) => request.sizes()));
  const bytes = sizes.reduce((total, { responseBodySize }) => total + responseBodySize, 0);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(220_000);

  const floor = new Floor(page);
  await floor.stage("B 500 XYZ SEP 80/85 CS");
  await floor.tap("Change ticket");
  await floor.tap("Save changes");
  await floor.tapPrimary(/^Request a market/);
  await floor.key("2", "Next", "1/4");
  await floor.tap(floor.badge("DPM"));
  await floor.establishMarket();
  await floor.tradeOtherwise({ DPM: "100" });
  await page.getByRole("link", { name: "Record", exact: true }).click();
  await expect(page.getByRole("article")).toBeVisible();
  expect(scripts.slice(first.length).map((request) => request.url())).toEqual([]);
});
