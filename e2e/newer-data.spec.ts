import { SAMPLE_CLASS } from "../shared/cross/model/option-class.ts";
import { putRows, storedRows } from "./support/storage.ts";
import { expect, test } from "./support/test.ts";

test("what a newer build stored is left exactly as it is, and the screen asks for an update", async ({
  page,
  floor,
}) => {
  await floor.stage();
  const { entries, summaries } = await storedRows(page);
  await putRows(page, {
    entries: [{ ...entries[0], format: 99, sequence: 2, event: { type: "Unheard" } }],
    summaries: [{ ...summaries[0], count: 2, lastHash: "newer", flags: ["unheard"] }],
    classes: [{ ...SAMPLE_CLASS, root: "VIX", unheard: 1 }],
    progress: [{ format: 99, id: "newer" }],
  });
  const before = await storedRows(page);
  await page.reload();
  await expect(page.getByRole("heading", { name: "Update Outcry to open this ticket" })).toBeVisible();
  await page.getByRole("link", { name: "New ticket and blotter" }).click();
  await expect(floor.blotter.getByRole("link")).toHaveCount(1);
  await page.getByLabel("Order in one line").fill("B 100 VIX JAN 20 C");
  await floor.tap("Stage the ticket");
  await expect(page.getByText("Class VIX was saved by a newer Outcry. Update this one")).toBeVisible();
  await page.goto("/#/training");
  await expect(page.getByText("Short lessons on the real cross screen.")).toBeVisible();
  expect({ ...(await storedRows(page)), answers: [] }).toEqual({ ...before, answers: [] });
});

test("a ticket that the first release set aside for its newer entry comes back whole", async ({ page, floor }) => {
  await floor.stage(undefined, () => page.getByLabel("Customer", { exact: true }).check());
  await floor.takeQuotes();
  await floor.establishMarket();
  await floor.proposeCross("5 1/4");
  await floor.tap("Traded otherwise");
  await page
    .getByRole("group", { name: /^Taken from the contra order/ })
    .getByLabel("MNO")
    .fill("100");
  await page.getByLabel("Reason").fill("MNO bought too");
  await floor.tap("Record the trade");
  await floor.expectEnding("Traded otherwise");
  const { entries, summaries } = await storedRows(page);
  expect(entries.at(-1).format).toBe(2);

  const [summary] = summaries;
  const cause = `Event ${entries.length} was written by a newer Outcry. Update this one.`;
  const row = { id: summary.id, name: "Ticket 1", number: 1, cause, content: { summary, entries } };
  await putRows(page, { setAside: [row] }, { summaries: [summary.id] });
  await page.reload();
  await expect(floor.split).toContainText("From the contra order: MNO 100.");
  expect(await storedRows(page)).toMatchObject({ entries, summaries, setAside: [] });

  await floor.tap("Did not trade");
  await page.getByLabel("Reason").fill("Wrong ticket");
  await floor.tap("Record that it did not trade");
  await floor.expectEnding("Did not trade");
  await floor.expectTotals(0, 0, 0, 0);
});
