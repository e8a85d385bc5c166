import { expect, test, vi } from "vitest";
import { refuse } from "../../shared/base/result.ts";
import { OutcomeUnknown } from "../../shared/cross/store/cross-store.ts";
import { memoryStore } from "../../shared/cross/store/memory-store.ts";
import { BROKER, TICKET } from "../../shared/cross/testing/pit.ts";
import { formSender } from "./form-sender.ts";

const STAGE = { type: "stageTicket", ticket: TICKET };

/** A form on a floor whose first answer is lost. The command either arrived, or was withdrawn afterwards. */
async function afterOutage(hasArrived) {
  const store = memoryStore(Date.now);
  const { submit } = store;
  vi.spyOn(store, "submit")
    .mockImplementation(async (sent) => (sent.id === "0" && !hasArrived ? refuse("withdrawn", "") : submit(sent)))
    .mockImplementationOnce(async (sent) => {
      if (hasArrived) await submit(sent);
      throw new OutcomeUnknown("Outcome unknown", new Promise(() => {}));
    });
  const sendForm = formSender();
  let taps = 0;
  const tap = () => sendForm(store, { id: `${taps}`, cross: `x${taps++}`, actor: BROKER, command: STAGE });
  expect((await tap()).refusal.message).toBe("Outcome unknown");
  return { store, tap };
}

test.each([
  ["had arrived", true, "x0"],
  ["was withdrawn", false, "x1"],
])("a form sent again lands once if its first try %s, on a double tap too", async (_, hasArrived, id) => {
  const { store, tap } = await afterOutage(hasArrived);
  expect((await Promise.all([tap(), tap()])).map(({ value }) => value?.id)).toEqual([id, id]);
  expect(await store.list({ live: true })).toHaveLength(1);
});

test("a command that was refused is judged afresh when it is sent again", async () => {
  const [store, sendForm] = [memoryStore(Date.now), formSender()];
  const sent = (id, command) => ({ id, cross: "x", actor: BROKER, command });
  await store.submit(sent("stage", STAGE));
  const away = { type: "noteAwayMarket", market: { bid: "4", offer: "6" } };
  expect((await sendForm(store, sent("early", { type: "undo" }))).ok).toBe(false);
  await store.submit(sent("request", { type: "requestMarket" }));
  await store.submit(sent("away", away));
  expect((await sendForm(store, sent("again", { type: "undo" }))).ok).toBe(true);
});
