import { expect } from "@playwright/test";

/** A market maker's phone. */
export class Maker {
  constructor(page) {
    this.page = page;
    this.request = page.getByRole("region", { name: /^Request for/ });
    this.alerts = page.getByRole("complementary", { name: "Alerts" });
    this.position = page.getByRole("region", { name: "Position" });
    this.fill = page.getByRole("article");
  }

  tap(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  async quote(bid, offer) {
    await this.request.getByLabel("Bid", { exact: true }).fill(bid);
    await this.page.keyboard.press("Enter");
    await this.page.keyboard.type(offer);
    await expect(this.request.getByRole("button", { name: /^Quote / })).toBeEnabled();
    await this.page.keyboard.press("Enter");
    await expect(this.request).toContainText("Quoted");
  }

  async dispute(claim) {
    await this.tap("Dispute");
    await this.page.getByLabel("The claim").fill(claim);
    await this.tap("Send it to the officials");
  }
}
