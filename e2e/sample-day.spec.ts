import { Desk } from "./pages/desk.ts";
import { faultsIn } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

test("from a first visit, an official is at a sample dispute in two taps, and nothing real is touched", async ({
  page,
}) => {
  await page.addInitScript(() => addEventListener("pointerdown", () => (window.taps = (window.taps ?? 0) + 1), true));
  await page.goto("/");
  const desk = new Desk(page);
  await desk.turnTo("Review");
  await desk.turnTo("Settle a sample dispute");
  await expect(desk.dispute).toContainText("I was owed 180 and got 160");
  expect(await page.evaluate(() => window.taps)).toBe(2);
  const banner = page.getByRole("complementary", { name: "Sample day" });
  await expect(banner).toContainText("Invented crosses");
  expect(await faultsIn(page)).toEqual([]);

  const reasons = "The book comes first";
  await desk.rule("Adjust", reasons, "OFC");
  await desk.turnTo("Report");
  await expect(page.getByRole("main")).toContainText(reasons);
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save the case file" }).click();
  expect((await saving).suggestedFilename()).toMatch(/^sample-/);

  await banner.getByRole("button", { name: "Start afresh" }).click();
  await desk.turnTo("Findings");
  await expect(desk.dispute.getByLabel("Reasons")).toHaveValue("");
  await desk.dispute.getByLabel("Reasons").fill(reasons);
  expect(await page.evaluate(() => JSON.stringify([{ ...sessionStorage }, { ...localStorage }]))).not.toContain(
    reasons,
  );
  await page.reload();
  await expect(desk.dispute).toContainText("I was owed 180 and got 160");

  await desk.turnTo("All crosses");
  await expect(page.getByText(/^\d\d crosses$/)).toBeVisible();
  const links = await page.locator("main a").evaluateAll((all) => all.map(({ hash }) => hash));
  expect(links.filter((hash) => !hash.startsWith("#/review/sample"))).toEqual(["#/review"]);
  await desk.turnTo("Patterns");
  await expect(page.getByRole("main")).toContainText("KVZ");
  await desk.turnTo("Leave the sample");
  await expect(page.getByText("0 crosses", { exact: true })).toBeVisible();
});
