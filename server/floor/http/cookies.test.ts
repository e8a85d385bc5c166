import { afterAll, expect, test } from "vitest";
import { Device, peopleOf } from "../../testing/device.ts";
import { serveHere } from "../../testing/in-process.ts";
import { cleanUp } from "../../testing/outcry.ts";

afterAll(cleanUp);

/** A browser's cookies for one host. They are told apart by name and path, and never by port. */
function browser(cookies = {}) {
  async function call({ address }, method, path, body) {
    const Cookie = Object.entries(cookies).map((pair) => pair.join("="));
    const answer = await new Device(address).call(method, path, body, { Cookie: Cookie.join("; ") });
    for (const line of answer.headers.getSetCookie().filter((each) => each.includes("; Path=/;"))) {
      const [, name, value] = /^(.*?)=(.*?);/.exec(line);
      if (line.includes("Max-Age=0")) delete cookies[name];
      else cookies[name] = value;
    }
    return answer;
  }
  return {
    call,
    whoAt: async (floor) => (await call(floor, "GET", "me")).body.badge,
    async join(floor, badge) {
      const { token } = (await floor.ADMIN.call("POST", "invitations", { badge, role: "broker" })).body;
      return call(floor, "POST", "join", { token });
    },
  };
}

async function newFloor() {
  const outcry = await serveHere();
  return { ...outcry, ...(await peopleOf(outcry, {})) };
}

test("one browser joins two floors on one host, and leaves either alone", async () => {
  const [first, second, tablet] = [await newFloor(), await newFloor(), browser()];
  await tablet.join(first, "ONE");
  await tablet.join(second, "TWO");
  expect([await tablet.whoAt(first), await tablet.whoAt(second)]).toEqual(["ONE", "TWO"]);
  await tablet.call(first, "DELETE", "me");
  expect([await tablet.whoAt(first), await tablet.whoAt(second)]).toEqual([undefined, "TWO"]);
});

test("a device with only the released cookie stays joined, and every join's answer still opens with one", async () => {
  const [first, second] = [await newFloor(), await newFloor()];
  const tablet = browser({ outcry: (await first.ADMIN.invite("ONE", "broker")).token });
  const [, token] = /^outcry=([^;]+)/.exec((await tablet.join(second, "TWO")).headers.get("set-cookie"));
  expect(await browser({ outcry: token }).whoAt(second)).toBe("TWO");
  await tablet.call(second, "DELETE", "me");
  expect(await tablet.whoAt(first)).toBe("ONE");
});

test("a device that has changed hands never falls back to its earlier holder", async () => {
  const floor = await newFloor();
  const tablet = browser({ outcry: (await floor.ADMIN.invite("ONE", "broker")).token });
  await tablet.join(floor, "TWO");
  expect(await tablet.whoAt(floor)).toBe("TWO");
  await tablet.call(floor, "DELETE", "me");
  expect(await tablet.whoAt(floor)).toBeUndefined();
});

test("asking whose device it is renews its cookies, and gives none for a bearer token", async () => {
  const floor = await newFloor();
  const { token } = floor.ADMIN;
  const renewed = (await browser({ outcry: token }).call(floor, "GET", "me")).headers.getSetCookie();
  const rest = `=${token}; Max-Age=${400 * 86_400}; Path=/; HttpOnly; SameSite=Strict`;
  expect(renewed).toEqual([`outcry${rest}`, `outcry-${new URL(floor.address).port}${rest}`]);
  expect((await floor.ADMIN.call("GET", "me")).headers.getSetCookie()).toEqual([]);
});
