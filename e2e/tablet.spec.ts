import { propose, TO_MARKET } from "../shared/cross/testing/pit.ts";
import { Floor } from "./pages/floor.ts";
import { staticHost } from "./support/static-host.ts";
import { failWrites } from "./support/storage.ts";
import { openStored } from "./support/stored-cross.ts";
import { expect, test } from "./support/test.ts";

const executions = async (floor) => (await floor.events()).filter({ hasText: "Executed" });

test("a cross and a shared link work over plain HTTP from another machine", async ({ page, address, clock: _ }) => {
  await page.goto(address.replace("127.0.0.1", "floor.test"));
  expect(await page.evaluate(() => [isSecureContext, typeof crypto.randomUUID])).toEqual([false, "undefined"]);
  const floor = new Floor(page);
  await floor.toProposal();
  await floor.execute();
  await page.getByRole("link", { name: "Calculator", exact: true }).click();
  await floor.tap("Share");
  await expect(page.getByLabel("Link")).toHaveValue(/floor\.test.*#\/calculator\/1\./);
});

test("offline, a cross is saved and listed at once", async ({ page, floor, context }) => {
  await expect(floor.button("Stage the ticket")).toBeVisible();
  await context.setOffline(true);
  await floor.toProposal();
  await floor.execute();
  await page.getByRole("link", { name: "Floor" }).click();
  await expect(floor.blotter).toContainText("Executed");
});

test("a write that throws once is retried, and executes once", async ({ page, proposed: floor }) => {
  await failWrites(page, 1, "UnknownError");
  await floor.execute();
  await expect(await executions(floor)).toHaveCount(1);
});

test("a write that keeps failing says so, and keeps the split on screen", async ({ page, proposed: floor }) => {
  await floor.tap(floor.badge("DPM"));
  await failWrites(page, 2, "QuotaExceededError");
  await floor.tap("Pass");
  await expect(page.getByRole("alert")).toContainText("DPM's pass. Not saved");
  await floor.noteUnderlying("80.05");
  await expect(page.getByRole("alert")).toContainText("Waiting behind it: The underlying at 80.05.");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText(/DPM's pass. Not saved.*The underlying at 80.05/);
  await floor.expectTotals(200, 200, 0, 600);
  await floor.tap("Discard");
  await expect(page.getByRole("alert")).toBeHidden();
  await expect(floor.market).toContainText("80.05");
  await expect(await floor.events()).toContainText(["Underlying at 80.05"]);
  await page.goBack();
  await failWrites(page, 2, "QuotaExceededError");
  await floor.tapPrimary(/^Execute/);
  await expect(page.getByRole("alert")).toContainText("Not saved: this device's storage is full");
  await expect(page.getByRole("banner")).toContainText("Not saved");
  await floor.expectTotals(200, 160, 160, 480);
  await floor.tap("Try again");
  await floor.expectEnding("Executed");
  await expect(page.getByRole("banner")).toContainText("Saved on this device");
  await expect(await executions(floor)).toHaveCount(1);
});

test("staging asks the browser to keep the records", async ({ page, floor }) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => {
      window.wasAsked = true;
    };
  });
  await floor.stage();
  expect(await page.evaluate(() => window.wasAsked)).toBe(true);
});

test("a tablet that slept past the deadline wakes to a lapsed market", async ({ page, proposed: floor, clock }) => {
  await clock.setSeconds(page, 10);
  await expect(floor.market.getByRole("timer")).toHaveText("0:50");
  await clock.setSeconds(page, 80);
  await expect(page.getByRole("alert")).toContainText("Lapsed at 09:01:00");
});

test("a clock set back ends the market, even to a time after the last event", async ({
  page,
  proposed: floor,
  clock,
}) => {
  await clock.setSeconds(page, 40);
  await expect(floor.market.getByRole("timer")).toHaveText("0:20");
  // The watch on the markets looks five times a second. Let it look once at this time.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 250)));
  await clock.setSeconds(page, 10);
  await expect(page.getByRole("alert")).toContainText("clock was set back");
});

test("two tabs execute one cross once, and both show it", async ({ page, proposed: floor, context }) => {
  const other = new Floor(await context.newPage());
  await other.page.goto(page.url());
  const buttons = await Promise.all(
    [floor, other].map(async (tab) => {
      await expect(tab.button(/^Execute/)).toBeEnabled();
      return tab.button(/^Execute/).elementHandle();
    }),
  );
  await Promise.all(buttons.map((button) => button.dispatchEvent("click")));
  await floor.expectEnding("Executed");
  await other.expectEnding("Executed");
  await expect(await executions(other)).toHaveCount(1);
});

test("a second tap that lands as Propose becomes Execute is ignored", async ({ floor }) => {
  await openStored(floor, TO_MARKET);
  await expect(floor.button(/^Propose/)).toBeEnabled();
  await floor.button(/^Propose/).evaluate(async (button) => {
    const changed = new Promise((resolve) =>
      new MutationObserver(() => button.textContent.includes("Execute") && resolve()).observe(button, {
        subtree: true,
        characterData: true,
        childList: true,
      }),
    );
    button.click();
    await changed;
    button.click();
  });
  await expect(floor.button(/^Execute/)).toBeEnabled();
  await expect((await floor.events()).last()).toContainText("Cross proposed");
});

test("a missing file is a 404, not the app", async ({ request }) => {
  expect((await request.get("/assets/gone.js")).status()).toBe(404);
});

test.describe("on a static host", () => {
  let host = null;
  test.beforeEach(async ({ page, clock: _ }) => {
    host = await staticHost();
    await page.goto(host.address);
  });
  test.afterEach(() => host.stop());

  test("a swapped build costs one reload, and keeps the draft", async ({ page }) => {
    await page.getByLabel("Order in one line").fill("B 77 XY");
    let loads = 0;
    page.on("load", () => loads++);
    host.swapBuild();
    await page.getByRole("link", { name: "Calculator", exact: true }).click();
    await new Floor(page).expectTotals(200, 160, 160, 480);
    expect(loads).toBe(1);
    host.remove(/settings-page/);
    await page.getByRole("link", { name: "Settings" }).click();
    await expect(page.getByRole("alert")).toContainText("could not be fetched");
    expect(loads).toBe(2);
    await page.getByRole("link", { name: "Go to the floor" }).click();
    await expect(page.getByLabel("Order in one line")).toHaveValue("B 77 XY");
  });

  test.describe("with its service worker", () => {
    test.use({ serviceWorkers: "allow" });
    test.beforeEach(({ page }) => page.waitForFunction(() => navigator.serviceWorker.controller));

    test("it is installable, and starts with the host gone", async ({ page, context }) => {
      const session = await context.newCDPSession(page);
      const { errors, data } = await session.send("Page.getAppManifest");
      expect([errors, JSON.parse(data).display, JSON.parse(data).icons.length]).toEqual([[], "standalone", 3]);
      host.stop();
      await page.reload();
      const floor = new Floor(page);
      await floor.stage();
      await page.getByRole("link", { name: "Calculator", exact: true }).click();
      await floor.expectTotals(200, 160, 160, 480);
      await page.getByRole("link", { name: "Training" }).click();
      await expect(page.getByRole("heading", { name: "Learn to cross" })).toBeVisible();
    });

    test("one tab takes a new build while another is mid-cross", async ({ page, context }) => {
      const floor = new Floor(page);
      await openStored(floor, [...TO_MARKET, propose("5.25")]);
      host.swapBuild();
      const other = await context.newPage();
      await other.goto(host.address);
      await other.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await other.getByRole("button", { name: "Update Outcry" }).click();
      await expect(other.locator("html")).toHaveAttribute("data-build", "next");
      await floor.execute();
      await expect(page.locator("html")).not.toHaveAttribute("data-build");
      await floor.tap("Open the receipt");
      await expect(page.getByRole("article")).toContainText("$84,000");
    });
  });
});
