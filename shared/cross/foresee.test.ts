import { expect, test } from "vitest";
import { foresee } from "./foresee.ts";
import { proposed } from "./testing/disputed.ts";
import { BROKER, customer, quote, respond } from "./testing/pit.ts";

const foreseen = ({ cross, now }, command) => foresee(cross, { actor: BROKER, command }, now);

test.each([respond("ABC", 50, "5.25"), quote("MNO", 200), customer(10, "5.25"), { type: "setClaim", claim: 7 }])(
  "what is foreseen of $type is what is then recorded",
  async (command) => {
    const floor = await proposed();
    expect(foreseen(floor, command)).toEqual(await floor.run(command));
  },
);

test("an execution, a lapse and a refusal are never foreseen", async () => {
  const floor = await proposed();
  const commands = [floor.execute(), respond("ABC", 50, "5.125"), respond("ABC", 50, "5.3")];
  expect(commands.map((command) => foreseen(floor, command))).toEqual([undefined, undefined, undefined]);
  floor.now += 60_000;
  expect(foreseen(floor, respond("ABC", 50, "5.25"))).toBeUndefined();
});
