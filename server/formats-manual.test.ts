import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eventSchema } from "../shared/cross/model/events.ts";
import { optionClassSchema } from "../shared/cross/model/option-class.ts";
import { ticketSchema } from "../shared/cross/model/ticket.ts";
import { entrySchema } from "../shared/cross/record/formats/entry.ts";
import { classV1, entryV1 } from "../shared/cross/record/formats/v1.ts";
import { paperSchema } from "../shared/training/exam/paper.ts";
import { handInSchema } from "../shared/training/exam/rows.ts";
import { progressSchema } from "../shared/training/progress.ts";
import { progressV1 } from "../shared/training/progress-v1.ts";

const MANUAL = readFileSync("docs/formats.md", "utf8");

/** The cells of each table row under a heading of the second level. */
function rowsUnder(heading) {
  const section = MANUAL.split("\n## ").find((text) => text.startsWith(`${heading}\n`));
  return section.match(/^\| `.*/gm).map((row) => row.split(/ *\| */).slice(1, -1));
}

/** Each name in code type, with the marks after it. */
const namesIn = (text) => text.match(/`[^`]+`\??†?/g);

/** Each field as the manual writes it: `?` if it is optional, and `†` if version 1 lacks it. */
function marked(shape, firstShape = shape) {
  return Object.entries(shape).map(
    ([name, { def }]) => `\`${name}\`${def.type === "optional" ? "?" : ""}${name in firstShape ? "" : "†"}`,
  );
}

const variantsOf = (union, tag) => new Map(union.def.options.map(({ shape }) => [shape[tag].def.values[0], shape]));

const FIRST_EVENTS = variantsOf(entryV1.shape.event, "type");

test.each([
  ["Events", variantsOf(eventSchema, "type"), FIRST_EVENTS, ["type"]],
  ["Training rows", variantsOf(progressSchema, "kind"), variantsOf(progressV1, "kind"), ["kind", "format", "id", "at"]],
])("%s: the manual has a row for each, with every field, and marks what is new", (heading, all, first, common) => {
  const rows = new Map(rowsUnder(heading).map(([name, , fields]) => [name, fields]));
  for (const [name, shape] of all) {
    const label = `\`${name}\`${first.has(name) ? "" : "†"}`;
    expect([...rows.keys()]).toContain(label);
    const own = Object.fromEntries(Object.entries(shape).filter(([field]) => !common.includes(field)));
    for (const field of marked(own, first.get(name))) expect(namesIn(rows.get(label)), name).toContain(field);
  }
});

const [FIRST_TEST, LATEST_TEST] = variantsOf(paperSchema, "version").values();

test.each([
  ["an entry", "The record", Object.keys(entrySchema.shape).map((name) => `\`${name}\``)],
  ["a ticket", "Events", marked(ticketSchema.shape, FIRST_EVENTS.get("TicketAmended").ticket.shape)],
  ["a class", "Events", marked(optionClassSchema.shape, classV1.shape)],
  ["a test", "Tests and results", marked(LATEST_TEST, FIRST_TEST)],
  ["a result", "Tests and results", marked(handInSchema.shape)],
])("the manual lists every field of %s", (_, heading, fields) => {
  const listed = rowsUnder(heading).flatMap(([names]) => namesIn(names));
  for (const field of fields) expect(listed).toContain(field);
});
