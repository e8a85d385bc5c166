import type { Browser } from "@playwright/test";
import { Floor } from "../../e2e/pages/floor.ts";
import { Maker } from "../../e2e/pages/maker.ts";
import { floorServer } from "../../e2e/support/floor-server.ts";
import { runOutcry } from "../../server/testing/outcry.ts";
import { shoot, TABLET } from "./stage.ts";

const PHONE = { viewport: { width: 390, height: 844 }, colorScheme: "dark", reducedMotion: "reduce" };

/** A real floor, on which a market maker has one fill and is asked for another market. */
export async function floorScreens(browser: Browser): Promise<void> {
  const server = await floorServer(browser);
  try {
    const maker = new Maker(await server.join("ABC", "market-maker", PHONE));
    const floor = new Floor(await server.join("BRK", "broker", TABLET));
    await floor.toMarket();
    await floor.proposeCross("5 1/4");
    await floor.execute();
    await floor.stage("S 600 XYZ SEP 75 P");
    await floor.tap(/^Request a market/);
    await floor.key("2", "Next", "1/4");
    await floor.tap(floor.badge("DPM"));
    await maker.request.getByRole("button", { name: /^Join/ }).waitFor();
    await shoot("market-maker", maker.page);

    await server.ADMIN.invite("OFA", "official");
    await server.ADMIN.invite("DPM", "dpm");
    const { stdout } = await runOutcry(["admin-link", "--public-url", server.outcry.address], server.outcry.floor);
    const page = await server.open(stdout.trim(), TABLET);
    await page.getByText("OFA").first().waitFor();
    await shoot("administrator", page);
  } finally {
    await server.stop();
  }
}
