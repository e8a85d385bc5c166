import fc from "fast-check";

const MARKS = [..."0159 -+/.,:;@$%()[]{}\"'\\\t\r\n\0¼½⁄−٣\ufeff\ud800", "e99", "1e999", "00", "cr", "k", "at", "null"];
const ODD_VALUES = [
  ...[null, true, 0, -1, 1.5, 1e21, Number.MAX_SAFE_INTEGER, [], [null], {}, { toString: null }],
  ...["", "0", "-1", "0.001", "999999999", "1e9", "NaN", "__proto__", "constructor", "toString"],
];

/** A valid sample with a few stretches cut, replaced or repeated. */
function mutatedText(samples) {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 4, 40, 1e6), fc.constantFrom("", "again", ...MARKS));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((text, [place, length, mark]) => {
      const from = place % (text.length + 1);
      const put = mark === "again" ? text.slice(from, from + length).repeat(2) : mark;
      return text.slice(0, from) + put + text.slice(from + length);
    }, sample),
  );
}

export function anyText(samples) {
  const marks = fc.string({ unit: fc.constantFrom(...MARKS) });
  return fc.oneof(fc.string({ unit: "binary" }), marks, { arbitrary: mutatedText(samples), weight: 6 });
}

/** Each place in a JSON value, as its holder and its key. */
function placesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

/** A valid sample with a field or two dropped, made odd, or copied from another of its name. */
function mutatedJson(samples) {
  const edit = fc.tuple(
    fc.nat(),
    fc.oneof(
      fc.constantFrom(undefined, ...ODD_VALUES),
      fc.nat().map((twin) => ({ twin })),
    ),
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([sample, edits]) => {
      const value = structuredClone(sample);
      const places = placesIn(value);
      for (const [place, change] of edits) {
        const [holder, key] = places[place % places.length];
        const twins = placesIn(sample).filter(([, name]) => name === key);
        holder[key] = structuredClone(change?.twin === undefined ? change : twins[change.twin % twins.length][0][key]);
      }
      return JSON.parse(JSON.stringify(value));
    });
}

export function anyJson(samples) {
  return fc.oneof(fc.jsonValue({ maxDepth: 2 }), { arbitrary: mutatedJson(samples), weight: 7 });
}

/** Runs so long that a pattern which backtracks over them would outlast any test. */
export function floods(sample, length = 200_000) {
  const middle = sample.length >> 1;
  return ["1", " ", "1/", "A ", ".1", '"', "["].map(
    (unit) => `${sample.slice(0, middle)}${unit.repeat(length / unit.length)}!${sample.slice(middle)}`,
  );
}

/** Valid JSON that is deeper than the stack, as `JSON.parse` allows. */
const BOTTOMLESS = `${"[".repeat(8000)}${"]".repeat(8000)}`;

/** For each name in the text, a copy with a bottomless value in the first field of that name or, if that is an object, inside it. */
export function deepened(json, names = json.match(/(?<=")\w+(?=":)/g)) {
  return [...new Set(names)].map((name) =>
    json.replace(new RegExp(`("${name}": ?)(\\{(?!\\})|\\[(?!\\])|"[^"]*"|[\\w.-]+)`), (_, field, start) => {
      if (start === "{") return `${field}{"extra":${BOTTOMLESS},`;
      return start === "[" ? `${field}[${BOTTOMLESS},` : field + BOTTOMLESS;
    }),
  );
}

/**
 * Asserts that `read` answers or refuses in words, and that it did both: a reader that refuses all proves nothing.
 * `extremes` are too large to shrink or print, so they are named by their place.
 */
export async function survives(read, inputs, runs, extremes = []) {
  const seen = new Set();
  async function check(input) {
    const { ok, refusal } = await read(input);
    seen.add(ok);
    if (ok !== true && !/\S/.test(refusal.message)) throw new Error("A refusal has no words");
  }
  await fc.assert(fc.asyncProperty(inputs, check), { seed: 2000, numRuns: runs, endOnFailure: true });
  for (const [place, input] of extremes.entries())
    await check(input).catch((cause) => Promise.reject(new Error(`Extreme input ${place} failed`, { cause })));
  if (seen.size < 2) throw new Error(`Every input was ${seen.has(true) ? "accepted" : "refused"}`);
}
