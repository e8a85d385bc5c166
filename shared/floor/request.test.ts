import { expect, test } from "vitest";
import { OPENING, pit, TO_MARKET, underlying } from "../cross/testing/pit.ts";
import { requestFor } from "./request.ts";

test("a lapsed request dates from its lapse, however long its market stood", async () => {
  const floor = await pit(TO_MARKET);
  expect(requestFor(floor.record, "ABC")?.asked?.at).toBe(OPENING);
  floor.now += 30_000;
  await floor.run(underlying("90"));
  expect(requestFor(floor.record, "ABC")?.asked).toMatchObject({ lapse: "underlying", at: OPENING + 30_000 });
});
