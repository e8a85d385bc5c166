import { expect, test } from "vitest";
import { proposed } from "../cross/testing/disputed.ts";
import { OPENING, pit, TO_MARKET, underlying } from "../cross/testing/pit.ts";
import { requestFor } from "./request.ts";

test("a lapsed request dates from its lapse, however long its market stood", async () => {
  const floor = await pit(TO_MARKET);
  expect(requestFor(floor.record, "ABC")?.asked?.at).toBe(OPENING);
  floor.now += 30_000;
  await floor.run(underlying("90"));
  expect(requestFor(floor.record, "ABC")?.asked).toMatchObject({ lapse: "underlying", at: OPENING + 30_000 });
});

test("a member who was not tapped can see the trade and dispute it, and the other side can answer", async () => {
  const floor = await proposed();
  await floor.run(floor.execute());
  const seenBy = (badge) => requestFor(floor.record, badge);
  expect(seenBy("ZED")).toBeUndefined();
  expect(seenBy("MNO")).toMatchObject({ trades: [], missed: [{ price: "5.25", fills: [] }] });

  const claim = { type: "openDispute", round: 1, question: "allocation", claim: "I spoke" };
  await floor.attempt(claim, { role: "party", name: "MNO" });
  await floor.attempt({ type: "addStatement", dispute: 1, text: "No", party: "FRM" }, { role: "party", name: "BRK" });
  expect(seenBy("MNO")).toMatchObject({ trades: [{ disputes: [{ claim: "I spoke" }] }], missed: undefined });
  expect(seenBy("ABC").trades[0].otherDisputes).toEqual([
    { number: 1, by: "MNO", claim: "I spoke", statements: [{ text: "No" }] },
  ]);
  expect(JSON.stringify(seenBy("PQR"))).not.toContain("I spoke");
});
