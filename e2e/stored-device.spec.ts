import { fixture } from "../shared/base/testing/fixture.ts";
import { SUMMARY_VERSION, summarize } from "../shared/cross/record/summary.ts";
import { disputed } from "../shared/cross/testing/disputed.ts";
import { Floor } from "./pages/floor.ts";
import { saved } from "./support/files.ts";
import { putRows, storedRows } from "./support/storage.ts";
import { expect, test } from "./support/test.ts";

/** Runs in the page. Dexie numbers IndexedDB's versions in tens, so its version 1 is 10 here. */
function putStores({ name, version, stores }) {
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    for (const { name, keyPath, indexes, rows } of stores) {
      const store = opening.result.createObjectStore(name, { keyPath });
      for (const { name, keyPath, unique } of indexes) store.createIndex(name, keyPath, { unique });
      for (const row of rows) store.add(row);
    }
  };
  return new Promise((resolve, reject) => {
    opening.onsuccess = () => resolve(opening.result.close());
    opening.onerror = () => reject(opening.error);
  });
}

test("what the first release stored on a device opens whole, and work goes on from it", async ({ page, clock: _ }) => {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("/blank");
  await page.evaluate(putStores, JSON.parse(fixture("device-stores.json")));

  const floor = new Floor(page);
  await page.goto("/#/settings/backup");
  const { items } = JSON.parse(await saved(page, "Save a backup"));
  expect(items).toMatchObject(JSON.parse(fixture("device-backup.json")).items);
  await page.goto("/#/review");
  await page.getByLabel("Ticket, series, party, price or time").fill("sep 80 call @5¼");
  await expect(page.getByRole("list", { name: "Crosses" })).toContainText(/#1 .* at 5 1\/4 Traded \d\d:\d\d:\d\d/);
  expect((await storedRows(page)).summaries.map(({ version }) => version)).toEqual([SUMMARY_VERSION, SUMMARY_VERSION]);
  await page.goto("/#/training");
  await expect(page.getByText("1 of 17 lessons done.")).toBeVisible();
  await page.goto("/#/blotter/2026-12-21");
  await expect(page.getByText("Set aside: Ticket 3.")).toBeVisible();
  await floor.blotter.getByRole("link", { name: /^#1 .*Executed/ }).click();
  await floor.expectTotals(200, 160, 160, 480);
  await floor.stage();
  await expect(page.getByRole("heading", { name: "Ticket 4" })).toBeVisible();
});

test("the desk lists in review order across its batches, with what an earlier build's tab wrote", async ({
  page,
  floor,
}) => {
  await floor.stage();
  const [staged] = (await storedRows(page)).summaries;
  const { record } = await disputed();
  const { version, urgency, disputedAt, trades, ...old } = summarize(record);
  const others = Array.from({ length: 400 }, (_, index) => ({
    ...staged,
    id: `s${index}`,
    number: index + 2,
    live: 0,
  }));
  others[5].urgency = 1;
  await putRows(page, { entries: record.entries, summaries: [{ ...old, flags: [] }, ...others] });
  await page.goto("/#/review");
  await expect(page.getByText("402 crosses", { exact: true })).toBeVisible();
  const rows = page.getByRole("list", { name: "Crosses" }).getByRole("link");
  await expect(rows.first()).toContainText(/^#1 .* Open dispute · 0 s/);
  expect((await rows.allTextContents()).slice(1, 4).map((text) => text.split(" ")[0])).toEqual(["#7", "#401", "#400"]);
});
