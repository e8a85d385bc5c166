import { expect, test } from "vitest";
import { checkFile } from "./check-small-orders.ts";

test("a file that the browser cannot read gets a message with the cause", async () => {
  const file = new File([], "cases.json");
  file.arrayBuffer = () => Promise.reject(new DOMException("The file was moved.", "NotFoundError"));
  expect(await checkFile(file)).toEqual({ tone: "bad", text: "Cannot read cases.json: The file was moved." });
});
