import { TO_MARKET } from "../shared/cross/testing/pit.ts";
import { Desk } from "./pages/desk.ts";
import { printedPages, saved } from "./support/files.ts";
import { faultsIn } from "./support/look.ts";
import { openStored } from "./support/stored-cross.ts";
import { expect, test } from "./support/test.ts";

test("a dispute is settled across the broker's tablet and the official's", async ({
  page,
  proposed: floor,
  browser,
  baseURL,
}) => {
  await floor.tradeOtherwise({ Firm: "200", DPM: "140", JKL: "160" });
  await floor.tap("Open the receipt");
  const broker = new Desk(page);
  await broker.turnTo("Review or dispute");
  await broker.openDispute("JKL", "I was owed 180 and got 160");
  const complaint = await broker.saveCaseFile();

  const profile = await browser.newContext({ baseURL, colorScheme: "dark" });
  const official = new Desk(await profile.newPage());
  await official.page.goto("/");
  await official.openCaseFile(complaint.replace('"size": 500', '"size": 900'));
  await expect(official.page.getByRole("alert")).toContainText("Event 4 was changed after it was recorded.");
  await official.openCaseFile(complaint);
  await expect(official.findings).toContainText(/JKL is 20 short \(\$10,500\).*before the book/);
  await official.rule("Adjust", "The book comes first", "jkl");
  await expect(official.dispute.getByRole("alert")).toHaveText("jkl is a party to this cross, and cannot rule on it.");
  expect(await faultsIn(official.page)).toEqual([]);
  await official.rule("Adjust", "The book comes first", "OFA");
  await expect(official.dispute).toContainText("OFA adjusted the trade");
  await expect(official.page.locator(":focus")).toContainText("Dispute 1 · The split");
  const ruling = await official.saveCaseFile();

  await official.turnTo("Report");
  await expect(official.page.getByRole("table", { name: "Before and after" })).toContainText(
    /JKL180160\$84,000180\$94,500\+20/,
  );
  expect(await printedPages(official.page)).toBe(1);
  await official.turnTo("Replay");
  await official.page.getByRole("link", { name: /Market in: / }).click();
  await expect(official.page.getByRole("region", { name: "Timeline" })).toContainText("Event 8 of 12 · 09:00:00.000");
  await expect(official.page.locator("h1")).toHaveCount(1);
  await official.turnTo("What if");
  await official.page.getByRole("switch", { name: "The firm is the DPM" }).click();
  await expect(official.page.getByRole("figure", { name: /Totals/ }).first()).toHaveText(
    "other customers200Firm total180DPM20Crowd600",
  );
  expect(await faultsIn(official.page)).toEqual([]);
  await official.page.getByRole("link", { name: "Practice this" }).first().click();
  await expect(official.page.getByRole("button", { name: "Check" })).toBeVisible();

  await broker.openCaseFile(ruling);
  await expect(broker.dispute).toContainText("Trade adjusted");
  await broker.turnTo("Floor");
  await expect(floor.blotter).toContainText("Firm 200 to 160, DPM 140 to 160, JKL 160 to 180");
  await page.getByRole("link", { name: /^#1 / }).click();
  await floor.tap("Open the receipt");
  await expect(page.getByRole("article")).toContainText("This trade was adjusted by OFA");
  await expect(page.getByRole("article").getByRole("definition").filter({ hasText: "OFA" })).toHaveCount(0);
  await broker.turnTo("Review");
  expect(await faultsIn(page)).toEqual([]);
  expect(await saved(page, "Export as FIX")).toContain("\u000132=180\u0001");

  // Both devices now add to the same history, so neither can take the other's.
  await page.getByRole("link", { name: /^#1 / }).click();
  await page.getByRole("button", { name: "Open another dispute" }).click();
  await page.getByLabel("Who is disputing").selectOption("DPM");
  await page.getByLabel("The claim").fill("One");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "Dispute 2" })).toBeVisible();
  await official.openCaseFile(ruling);
  await official.page.getByRole("button", { name: "Open another dispute" }).click();
  await official.page.getByLabel("Who is disputing").selectOption("ABC");
  await official.page.getByLabel("The claim").fill("Another");
  await official.page.keyboard.press("Enter");
  await expect(official.page.getByRole("region", { name: "Dispute 2" })).toBeVisible();
  await broker.openCaseFile(await official.saveCaseFile());
  await expect(page.getByRole("alert")).toContainText("parts from this device's at event 13");
  await profile.close();
});

test("a hasty cross is reviewed, put right from What if, and the ruling reversed", async ({ page, floor, clock }) => {
  const desk = new Desk(page);
  const tap = (name) => page.getByRole("button", { name, exact: true }).click();
  await openStored(floor, TO_MARKET);
  await floor.pick("5 1/8");
  await floor.proposeCross("5 1/8");
  await clock.setSeconds(page, 1);
  await floor.execute();
  await floor.tap("Open the receipt");
  await desk.turnTo("Review or dispute");
  await expect(desk.findings).toContainText(/Crowd not heard.*given 1 second.*house rule/);
  await expect(page.getByRole("region", { name: "What was traded" })).toContainText(/1,000 at 5.*Market.*09:00:01/);

  await desk.turnTo("What if");
  await tap("Add ABC");
  await page.getByLabel("Another badge").fill("zed");
  await tap("Add");
  await page.getByRole("group", { name: "ZED" }).getByLabel("Size").fill("500");
  await tap("ZED earlier");
  await desk.turnTo("Replay");
  await desk.turnTo("What if");
  await tap("Use in the ruling");
  await page.getByLabel("Official", { exact: true }).fill("OFA");
  await page.getByLabel("What is to be reviewed").fill("The crowd had no time");
  await tap("Open the review");
  await expect(desk.dispute).toContainText("OFA opens a review on their own motion");
  await page.reload();
  await desk.dispute.getByLabel("Reasons").fill("ZED spoke first");
  await tap("Record the ruling");
  await expect(desk.findings).toContainText(
    "OFA adjusted this trade: Firm from 1,000 to 400, ABC from 0 to 100 and ZED from 0 to 500.",
  );
  await expect(desk.findings).toContainText("Settled: adjusted by OFA");

  await tap("Reverse the ruling");
  await page.getByLabel("Official", { exact: true }).fill("OFB");
  await page.getByLabel("Reasons").fill("ZED was not in the pit");
  await tap("Record the reversal");
  await tap("Add a statement");
  await page.getByLabel("Who says this").selectOption("ABC");
  await page.getByLabel("What happened").fill("I never heard it");
  await tap("Record the statement");
  await expect(desk.dispute).toContainText(/Open for 0 s.*OFB reversed that ruling.*ABC says/);
  await desk.rule("Nullify", "Nobody was asked", "OFB");
  await tap("Nullify the trade");
  await expect(desk.findings).toContainText("OFB nullified this trade");
});
