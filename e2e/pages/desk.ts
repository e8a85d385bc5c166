import { expect } from "@playwright/test";
import { pickFile, saved } from "../support/files.ts";

/** The review desk, in an official's verbs. */
export class Desk {
  constructor(page) {
    this.page = page;
    this.findings = page.getByRole("region", { name: "Findings" });
    this.dispute = page.getByRole("region", { name: "Dispute 1" });
  }

  turnTo(name) {
    return this.page.getByRole("link", { name, exact: true }).first().click();
  }

  async openCaseFile(text) {
    await this.turnTo("Review");
    await pickFile(this.page, "Open a case file", "case.json", text);
  }

  saveCaseFile() {
    return saved(this.page, "Save the case file");
  }

  async openDispute(who, claim) {
    await this.page.getByLabel("Who is disputing").selectOption(who);
    await this.page.getByLabel("The claim").fill(claim);
    await this.page.getByRole("button", { name: "Open the dispute" }).click();
    await expect(this.dispute).toContainText(claim);
  }

  /** Without a name, the official is whoever has joined the floor on this device. */
  async rule(choice, reasons, official) {
    await this.dispute.getByLabel(choice, { exact: true }).check();
    if (official) await this.dispute.getByLabel("Official", { exact: true }).fill(official);
    await this.dispute.getByLabel("Reasons").fill(reasons);
    await this.dispute.getByRole("button", { name: /^Record the/ }).click();
  }
}
