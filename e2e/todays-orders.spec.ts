import { digits } from "./pages/floor.ts";
import { expect, test } from "./support/test.ts";

const THREE = ["DPM", "ABC", "JKL"];

/** Stages a line from the empty screen. Typing it is not a tap. */
async function stage(floor, line) {
  await floor.page.getByLabel("Order in one line").fill(line);
  await floor.tap("Stage the ticket");
  if (!line.includes("XYZ")) await floor.tap(/^Copy XYZ's crowd/);
}

async function toMarket(floor, keys, badges = THREE) {
  await floor.tapPrimary(/^Request a market/);
  await floor.key(...keys);
  for (const name of badges) await floor.tap(floor.badge(name));
}

async function cross(floor, price, { isPicked, answer } = {}) {
  await floor.establishMarket();
  if (isPicked) await floor.pick(price);
  await floor.proposeCross(price);
  if (answer) await floor.tap(floor.badge(answer));
  await floor.execute();
}

// Each count includes one tap to copy a crowd into a class that is new, which a desk pays only once.

test("calls with 200 in the book take at most 15 taps", async ({ floor }) => {
  await stage(floor, "B 1000 ABCD MAR 80 C");
  await toMarket(floor, ["2", ".10", "Offer 2.20"]);
  await floor.tap("Add a customer in the book");
  await floor.key("200");
  await cross(floor, "2.20");
  await floor.expectTotals(200, 160, 160, 480);
  expect(floor.taps).toBe(14);
});

test("SPY puts in pennies, crossed inside the market, take at most 15 taps", async ({ floor }) => {
  await stage(floor, "SPY Jan 600p 2500x 4.35 bid");
  await toMarket(floor, [...digits("4.31"), "Offer 4.35"]);
  await floor.establishMarket();
  await floor.pick("4.33");
  await floor.proposeCross("4.33");
  await expect(floor.crowd.getByRole("status")).toContainText("Who matches this price?");
  await expect(floor.primary).toContainText("Firm takes all");
  await floor.execute();
  expect(floor.taps).toBe(15);
});

test("SPXW, improved, with one answer, takes at most 16 taps", async ({ floor }) => {
  await stage(floor, "sell to close 500 SPXW 12/24 6900 calls");
  await toMarket(floor, ["1", "2", ".40", "Offer 12.80"]);
  await cross(floor, "12.60", { isPicked: true, answer: "ABC" });
  await floor.expectTotals(0, 200, 0, 300);
  expect(floor.taps).toBe(15);
});

test("tied calls take at most 16 taps, and show each party's shares", async ({ floor }) => {
  await stage(floor, "ABCD jun27 90 calls vs81.17 28d 4.40 bid 750x");
  await expect(floor.split).toContainText("tied to 81.17, 28 delta");
  await toMarket(floor, ["4", ".30", "Offer 4.40"]);
  await cross(floor, "4.40");
  await expect(floor.split.getByRole("row", { name: /^Firm/ })).toContainText("+4,200");
  expect(floor.taps).toBe(12);
});

test("a VIX call spread takes at most 16 taps, and 6 for each leg before the clock runs", async ({ floor }) => {
  await stage(floor, "B 5000 VIX FEB 20/30 CS 1.05");
  await floor.key(...digits("1.62"), "Offer 1.67");
  await floor.key(...digits(".58"), "Offer 0.63");
  const forLegs = floor.taps - 2;
  await toMarket(floor, ["1", "Point", "0", "0", "Offer 1.10"]);
  await cross(floor, "1.05");
  await expect(floor.page.getByRole("region", { name: "Legs" })).toContainText("priority");
  expect([floor.taps - forLegs, forLegs]).toEqual([14, 9]);
});

test("a sold iron condor is keyed as a sale, and has its legs priced after it executes", async ({ floor }) => {
  await stage(floor, "S 500 SPY Jan 570/580/620/630 iron condor 3.10");
  await expect(floor.page.getByRole("heading", { level: 1 })).toHaveText(/sell 500 limit 3.10.*iron condor/);
  await toMarket(floor, ["3", ".10", "Offer 3.20"]);
  await cross(floor, "3.10");
  expect(floor.taps).toBe(12);
  for (const [bid, offer] of [
    ["2.11", "2.15"],
    ["3.42", "3.47"],
    ["4.61", "4.66"],
    ["2.78", "2.83"],
  ])
    await floor.key(...digits(bid), `Offer ${offer}`);
  await floor.tap(/^Record the legs' prices/);
  await expect(floor.button(/^Record the legs' prices/)).toBeHidden();
  expect(floor.taps).toBe(12 + 4 * 5 + 1);
  await expect((await floor.events()).last()).toContainText("Legs priced at");
});

test("a lapsed crowd moves in at most 8 taps, and a remainder trades in at most 6", async ({ floor, page, clock }) => {
  await floor.stage("B 2000 XYZ SEP 80 C", async () => {
    await page.getByText("Accounts and terms").click();
    await page.getByLabel("Contra size").fill("300");
  });
  await toMarket(floor, ["5", "Next", "1/4"], [...THREE, "MNO", "PQR"]);
  await floor.establishMarket();
  await clock.setSeconds(page, 61);
  floor.taps = 0;
  await floor.tapPrimary(/^Ask again/);
  await floor.key("5", "1/8", "Next", "3/8");
  await floor.establishMarket();
  expect(floor.taps).toBe(6);
  await floor.proposeCross("5 3/8");
  await floor.tapPrimary(/^Execute/);
  await floor.expectEnding("Part filled");
  await floor.expectTotals(0, 300, 500, 900);

  floor.taps = 0;
  await floor.tapPrimary(/^Work the remaining 300/);
  await cross(floor, "5 3/8");
  await floor.expectTotals(0, 0, 90, 210);
  expect(floor.taps).toBe(4);
});

test("an absurd market is queried once, and a refused increment offers to change the class", async ({
  floor,
  page,
}) => {
  await stage(floor, "B 1000 ABCD MAR 80 C");
  await toMarket(floor, [...digits("5.01"), "Next", ...digits("52.50")], ["DPM"]);
  await floor.tap("Change ABCD to all pennies");
  await expect(floor.badge("DPM")).toContainText("52.50");
  await floor.tapPrimary(/^The market is in/);
  await expect(page.getByText("The market is 5.01 – 52.50, which is very wide.")).toBeVisible();
  await floor.establishMarket();
  await floor.proposeCross("52.50");
});

test("a line that reads two ways offers both, and several contra orders each get a line", async ({ floor, page }) => {
  await page.getByLabel("Order in one line").fill("B 1000 XYZ 15 JAN 27 CALL 250");
  await floor.tap("XYZ Jan 15, 2027 $250 call?");
  await page.getByText("Accounts and terms").click();
  await floor.tap("Add a contra order");
  const fields = {
    "Contra account": "ONE",
    "Contra size": "150",
    "Contra 2's account": "TWO",
    "Contra 2's size": "850",
  };
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
  await floor.tap("Stage the ticket");
  await toMarket(floor, ["5", "Next", "1/4"]);
  await expect(floor.split.getByRole("row", { name: /^(ONE|TWO)/ })).toHaveText([/^ONE150/, /^TWO50/]);
});

test("a small order in a one-tick market is offered to the crowd alone", async ({ floor }) => {
  await stage(floor, "B 20 ABCD MAR 80 C");
  await toMarket(floor, ["2", "Point", "1", "Offer 2.11"]);
  await floor.tap(/^Trade with the crowd/);
  await cross(floor, "2.11");
  await expect(floor.split.getByRole("row", { name: /^(DPM|ABC)/ })).toHaveText([/^DPM6/, /^ABC14/]);
});
