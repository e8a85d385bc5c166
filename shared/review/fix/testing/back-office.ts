import { expect } from "vitest";

/** The reports that stand once the replacements and cancels among them are applied. Each needs `raw(tag)`. */
export function standing(reports) {
  const book = new Map();
  for (const report of reports) {
    const [[id], [action], [earlier]] = [571, 487, 572].map(report.raw);
    expect(book.delete(earlier)).toBe(action !== "0");
    if (action !== "1") book.set(id, report);
  }
  return [...book.values()];
}

/** Imports file after file, and passes over each id that it has seen. */
export class BackOffice {
  seen = new Map();

  import(bytes) {
    const lines = Buffer.from(bytes).toString().split("\n").slice(0, -1);
    const reports = lines.map((line) => {
      const body = line.slice(line.indexOf("\x01571="), line.lastIndexOf("\x0110="));
      const fields = body.split("\x01").map((field) => field.split("="));
      return { body, raw: (tag) => fields.filter(([each]) => each === String(tag)).map(([, value]) => value) };
    });
    const ids = reports.map(({ raw }) => raw(571)[0]);
    expect(new Set(ids).size).toBe(ids.length);
    for (const [index, report] of reports.entries()) {
      if (!this.seen.has(ids[index])) this.seen.set(ids[index], report);
      expect(report.body).toBe(this.seen.get(ids[index]).body);
    }
    return ids;
  }

  get book() {
    return standing([...this.seen.values()]);
  }
}
