import { Floor } from "./pages/floor.ts";
import { expect, test } from "./support/test.ts";

const QUOTES = [
  ["C00080000", "5", "5.25", 200],
  ["P00070000", "1", "1.125"],
  ["P00075000", "2", "2.125"],
  ["C00085000", "2.5", "2.625"],
  ["C00090000", "1.25", "1.375"],
].map(([series, bid, offer, customerOfferSize]) => ({ symbol: `XYZ351221${series}`, bid, offer, customerOfferSize }));

test("with a feed, calls or an iron condor take at most 10 taps from the empty screen", async ({ server }) => {
  const feed = await server.ADMIN.invite("FEED", "feed");
  const floor = new Floor(await server.join("BRK", "broker"));
  let quotes = QUOTES;
  const posts = [];
  const post = () => posts.push(feed.call("POST", "quotes", { quotes }));
  const firm = floor.page.getByLabel("Which firm sent the order");
  post();
  await posts[0];
  const posting = setInterval(post, 1000);

  async function quoted(line) {
    await floor.page.getByLabel("Order in one line").fill(line);
    // One tap puts the cursor in the line.
    floor.taps = 1;
    await floor.tap("Stage the ticket");
    await floor.tapPrimary(/^Request a market/);
    await expect(floor.crowd).toContainText("Feed's quote");
    for (const badge of ["DPM", "ABC", "JKL"]) await floor.tap(floor.badge(badge));
  }

  try {
    // The firm is given once, for every later ticket.
    await firm.fill("NRT");
    await quoted("B 1000 XYZ 21 DEC 2035 80 C");
    await floor.tap(/^\+ Book, from the feed sells 200/);
    await floor.establishMarket();
    await floor.proposeCross("5 1/4");
    await floor.execute();
    await floor.expectTotals(200, 160, 160, 480);
    expect(floor.taps).toBe(10);

    await floor.page.getByRole("link", { name: "New ticket and blotter" }).click();
    await expect(floor.page.getByRole("heading", { name: "New ticket" })).toBeVisible();
    await expect(firm).toBeHidden();
    await quoted("S 500 XYZ 21 DEC 2035 70/75/85/90 iron condor");
    await floor.establishMarket();
    await floor.proposeCross("2");
    await floor.execute();
    await expect(floor.primary).toContainText("Open the receipt");
    expect(floor.taps).toBe(9);
    await expect(floor.page.getByRole("region", { name: "Ticket" })).toContainText("NRT");

    await floor.page.getByRole("link", { name: "New ticket and blotter" }).click();
    await quoted("B 1000 XYZ 21 DEC 2035 80 C");
    await floor.tap(/^\+ Book, from the feed/);
    quotes = [{ ...QUOTES[0], customerOfferSize: 0 }];
    await floor.tap("Remove it");
    await expect(floor.crowd).not.toContainText("BOOK");
    quotes = [{ ...QUOTES[0], offer: "0" }];
    await expect(floor.page.getByRole("button", { name: /^Elsewhere/ })).toContainText("No fresh quote");
  } finally {
    clearInterval(posting);
    await Promise.all(posts);
  }
});
