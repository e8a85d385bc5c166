// jspurefix depends on this, and leaves loading it to its caller.
import "reflect-metadata";
import { AsciiParser, DITokens, EmptyLogFactory, SessionContainer } from "jspurefix";
import { expect } from "vitest";

const system = new SessionContainer();
system.registerGlobal(new EmptyLogFactory());
const container = await system.makeSystem({
  application: { type: "initiator", name: "reader", protocol: "ascii", dictionary: "qf44" },
  BeginString: "FIX.4.4",
});
const config = container.resolve(DITokens.IJsFixConfig);

export const { definitions } = config;

/** Each group's count, and the tag that opens its entries. */
const GROUPS = { 552: "54", 555: "600", 453: "448" };

/** jspurefix accepts a wrong length, checksum or count, so they are checked here. `line` has one character to a byte. */
function checkedFields(line) {
  const fields = line
    .split("\x01")
    .slice(0, -1)
    .map((field) => /^(\d+)=(.+)$/s.exec(field).slice(1));
  const trailer = line.length - "10=000\x01".length;
  const checksum = Buffer.from(line.slice(0, trailer), "latin1").reduce((total, byte) => total + byte, 0) % 256;
  expect(fields.slice(0, 3)).toEqual([
    ["8", "FIX.4.4"],
    ["9", String(trailer - line.indexOf("35=AE"))],
    ["35", "AE"],
  ]);
  expect(line.slice(trailer)).toBe(`10=${String(checksum).padStart(3, "0")}\x01`);
  for (const [index, [tag, value]] of fields.entries()) {
    if (tag === "355") expect(fields[index - 1]).toEqual(["354", String(value.length)]);
    else expect(value).toMatch(/^[ -~]+$/);
    if (!GROUPS[tag]) continue;
    const rest = fields.slice(index + 1).map(([each]) => each);
    const entries = rest.includes(tag) ? rest.slice(0, rest.indexOf(tag)) : rest;
    expect(entries[0]).toBe(GROUPS[tag]);
    expect(entries.filter((each) => each === GROUPS[tag])).toHaveLength(Number(value));
  }
  return fields;
}

/** Each report as jspurefix decodes it, with `raw(tag)` for the values as they were written. */
export function read(bytes) {
  const lines = Buffer.from(bytes).toString("latin1").split("\n");
  expect(lines.pop()).toBe("");
  const decoded = [];
  const parser = new AsciiParser(config, null, container.resolve(DITokens.ParseBuffer));
  parser.on("msg", (_, view) => {
    expect([view.invalid(), view.missing(), view.undefinedForMsg()]).toEqual([[], [], null]);
    decoded.push(view.clone().toObject());
  });
  parser.parseBuffer(Buffer.from(bytes));
  expect(decoded).toHaveLength(lines.length);
  return lines.map(checkedFields).map((fields, index) => ({
    ...decoded[index],
    sides: decoded[index].TrdCapRptSideGrp.NoSides,
    legs: decoded[index].TrdInstrmtLegGrp?.NoLegs,
    raw: (tag) => fields.filter(([each]) => each === String(tag)).map(([, value]) => value),
  }));
}
