import { expect, test, vi } from "vitest";
import { refuse } from "../../shared/base/result.ts";
import { OutcomeUnknown } from "../../shared/cross/store/cross-store.ts";
import { memoryHome } from "../../shared/cross/store/memory-store.ts";
import { BROKER, TICKET } from "../../shared/cross/testing/pit.ts";
import { formSender } from "./form-sender.ts";

const STAGE = { type: "stageTicket", ticket: TICKET };

/** A form on a floor whose first answer is lost. The command either arrived, or was withdrawn afterwards. */
async function afterOutage(hasArrived) {
  const home = memoryHome(Date.now);
  const { submit } = home;
  vi.spyOn(home, "submit")
    .mockImplementation(async (sent) => (sent.id === "0" && !hasArrived ? refuse("withdrawn", "") : submit(sent)))
    .mockImplementationOnce(async (sent) => {
      if (hasArrived) await submit(sent);
      throw new OutcomeUnknown("Outcome unknown", new Promise(() => {}));
    });
  const sendForm = formSender();
  let taps = 0;
  const tap = () => sendForm(home, { id: `${taps}`, cross: `x${taps++}`, actor: BROKER, command: STAGE });
  expect((await tap()).refusal.message).toBe("Outcome unknown");
  return { home, tap };
}

test.each([
  ["had arrived", true, "x0"],
  ["was withdrawn", false, "x1"],
])("a form sent again lands once if its first try %s, on a double tap too", async (_, hasArrived, id) => {
  const { home, tap } = await afterOutage(hasArrived);
  expect((await Promise.all([tap(), tap()])).map(({ value }) => value?.id)).toEqual([id, id]);
  expect(await home.list({ live: true })).toHaveLength(1);
});

test("a command that was refused is judged afresh when it is sent again", async () => {
  const [home, sendForm] = [memoryHome(Date.now), formSender()];
  const sent = (id, command) => ({ id, cross: "x", actor: BROKER, command });
  await home.submit(sent("stage", STAGE));
  const away = { type: "noteAwayMarket", market: { bid: "4", offer: "6" } };
  expect((await sendForm(home, sent("early", { type: "undo" }))).ok).toBe(false);
  await home.submit(sent("request", { type: "requestMarket" }));
  await home.submit(sent("away", away));
  expect((await sendForm(home, sent("again", { type: "undo" }))).ok).toBe(true);
});
