import { expect } from "@playwright/test";

/** The keypad's keys for a decimal price. */
export const digits = (price) => [...price].map((digit) => (digit === "." ? "Point" : digit));

/** The floor, in the floor's verbs. `taps` counts every touch of the screen. */
export class Floor {
  taps = 0;

  constructor(page) {
    this.page = page;
    this.market = page.getByRole("region", { name: "Market" });
    this.crowd = page.getByRole("region", { name: "Crowd" });
    this.split = page.getByRole("region", { name: "Split" });
    this.ladder = page.getByRole("region", { name: "Price ladder" });
    this.keypad = page.getByRole("group", { name: "Keypad" });
    this.primary = page.locator("[data-primary]");
    this.blotter = page.getByRole("list", { name: "Tickets" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  badge(name) {
    return this.crowd.getByRole("button", { name: new RegExp(`^${name} `) });
  }

  async tap(target) {
    this.taps++;
    await (typeof target === "string" || target instanceof RegExp ? this.button(target) : target).click();
  }

  /** Taps the large button as soon as its guard against double taps ends. A plain click would look only twice a second. */
  async tapPrimary(name) {
    const isReady = () => document.querySelector("[data-primary][aria-disabled=false]") !== null;
    await this.page.waitForFunction(isReady, undefined, { polling: 20 });
    await this.tap(name);
  }

  /** Keys are most of all taps, and finding them by role would cost the suite far more than the taps do. */
  async key(...keys) {
    for (const name of keys) await this.tap(this.page.locator(`[aria-label=Keypad] button[aria-label="${name}"]`));
  }

  async stage(line = "B 1000 XYZ SEP 80 C", fill = async () => {}) {
    await this.page.getByRole("link", { name: "New ticket and blotter" }).click();
    await this.page.getByLabel("Order in one line").fill(line);
    await fill();
    await this.button("Stage the ticket").click();
    await expect(this.button(/^Request a market/)).toBeVisible();
  }

  async noteUnderlying(price) {
    await this.tap(/^Underlying [A-Z]/);
    await this.key(...digits(price), "Set");
  }

  /** The circular's crowd: 5 to 5 1/4, with 200 offered in the book. */
  async takeQuotes(badges = ["DPM", "ABC", "JKL"]) {
    await this.tapPrimary(/^Request a market/);
    await this.key("5", "Next", "1/4");
    for (const name of badges) await this.tap(this.badge(name));
    await this.tap("Add a customer in the book");
    await this.key("200");
  }

  /** Types a whole market into the selected bid, as a keyboard can. */
  async quote(market) {
    await this.page.getByLabel("Bid", { exact: true }).fill(market);
    await this.page.keyboard.press("Enter");
  }

  async establishMarket() {
    await this.tapPrimary(/^The market is in/);
    await expect(this.market.getByRole("timer")).toBeVisible();
  }

  async pick(price) {
    await this.tap(this.ladder.getByRole("button", { name: new RegExp(`^${price} [A-Za-z]`) }));
  }

  async proposeCross(price) {
    await this.tapPrimary(new RegExp(`^Propose at ${price} `));
    await expect(this.button(/^Execute|short of all or none/)).toBeVisible();
  }

  async execute() {
    await this.tapPrimary(/^Execute/);
    await this.expectEnding("Executed");
  }

  async tradeOtherwise(contracts, reason = "As the crowd called it") {
    await this.tap("Traded otherwise");
    for (const [name, text] of Object.entries(contracts))
      await this.page.getByRole("dialog").getByLabel(name, { exact: true }).fill(text);
    await this.page.getByLabel("Reason").fill(reason);
    await this.tap("Record the trade");
  }

  async toMarket() {
    await this.stage();
    await this.noteUnderlying("80");
    await this.takeQuotes();
    await this.establishMarket();
  }

  async toProposal() {
    await this.toMarket();
    await this.proposeCross("5 1/4");
  }

  async expectEnding(text) {
    await expect(this.market.getByRole("status")).toHaveText(text);
  }

  async expectTotals(...totals) {
    const figures = this.page.getByRole("figure", { name: "Totals", exact: true }).getByRole("definition");
    await expect(figures).toHaveText(totals.map((total) => total.toLocaleString("en-US")));
  }

  async events() {
    await this.page.getByRole("link", { name: "Record", exact: true }).click();
    return this.page.getByRole("region", { name: "Every event, in order" }).getByRole("listitem");
  }
}
