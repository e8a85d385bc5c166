import { expect, test } from "vitest";
import { notSaved } from "./data/send.ts";
import { importCaseFile } from "./review/find/import-case-file.ts";
import { restoreFile } from "./settings/restore-file.ts";

/** What a browser hands over when the file has been moved, or its drive unplugged, since it was picked. */
function vanished() {
  const file = new File(["{}"], "gone.json");
  file.arrayBuffer = () => Promise.reject(new DOMException("The file could not be found.", "NotFoundError"));
  return file;
}

test.each([
  ["case file", importCaseFile, "It could not be read. Pick it again."],
  ["backup", restoreFile, "gone.json: It could not be read. Pick it again. Nothing was changed."],
])("a %s that cannot be read is not blamed on the device's storage", async (_, open, message) => {
  expect((await open(vanished()).catch(notSaved)).refusal.message).toBe(message);
});
