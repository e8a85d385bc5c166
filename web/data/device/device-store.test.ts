import { expect, onTestFinished, test, vi } from "vitest";
import { deviceStore } from "./device-store.ts";

test("another tab's change to a cross is heard at once, and its call to read everything only after a pause", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const otherTab = new BroadcastChannel("two-tabs");
  onTestFinished(() => {
    otherTab.close();
    vi.useRealTimers();
  });
  const heard = [];
  await new Promise((resolve) => {
    deviceStore(undefined, "two-tabs").subscribe((change) => resolve(heard.push(change)));
    otherTab.postMessage("all");
    otherTab.postMessage({ cross: "x" });
  });
  expect(heard).toEqual([{ cross: "x" }]);
  vi.runAllTimers();
  expect(heard).toEqual([{ cross: "x" }, "all"]);
});
