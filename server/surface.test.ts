import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "../shared/index.ts";
import { runOutcry } from "./testing/outcry.ts";

// Programs, scripts and bookmarks depend on these names. Add to them freely, but take nothing away.

test("the package's exports", () => {
  const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(exports).toHaveProperty(["."]);
  expect(Object.keys(bin)).toEqual(["outcry"]);
  expect(Object.keys(library).sort()).toEqual(["allocate", "parseOrder", "parsePrice", "parseSeries"]);
  const source = readFileSync("shared/index.ts", "utf8");
  const types = [...source.matchAll(/type (\w+)|type \{ (.*) \}/g)].flatMap(([, one, all]) => one ?? all.split(", "));
  expect(types.sort()).toEqual(["Allocation", "Case", "Order", "Refusal", "Result", "Series"]);
});

test("the commands and their flags", async () => {
  const help = async (...words) => (await runOutcry([...words, "--help"])).stdout;
  const flagsIn = (text) => text.match(/(?<=^ {2}(?:-\w, )?)--(?!help)[\w-]+(?: <\S+>)?/gm) ?? [];
  const main = await help();
  const names = main.split("Commands:")[1].match(/(?<=^ {2})(?!help)[\w-]+/gm);
  const usages = (await Promise.all(names.map((name) => help(name)))).map((text) =>
    [/^Usage: outcry (.*)/.exec(text)[1].replace(" [options]", ""), ...flagsIn(text)].join(" "),
  );
  expect(flagsIn(main)).toEqual(["--version"]);
  expect(usages.sort()).toEqual([
    "admin-link --public-url <url>",
    "allocate [file] --json",
    "audit [file] --json --settings <file> --column <ours=theirs> --dates <order>",
    "backup <file>",
    "complex [file] --json",
    "drills --seed <number> --count <number> --level <level> --json",
    "export [file] --format <format> --from <date> --to <date> --sender <id> --target <id>",
    "invite [file] --public-url <url> --sheet <file> --days <number> --json --dry-run --add-classes --replace-dpms --readmit --new-codes --rename",
    "restore <file>",
    "serve --port <number> --host <address> --cert <file> --key <file> --public-url <url> --log-level <level> --backup-to <folder> --backup-every <time> --backup-keep <number> --demo",
    "small-orders [file] --json",
    "verify <file...>",
  ]);
});

test("the app's addresses", () => {
  const sources = readdirSync("web", { recursive: true }).filter((name) => name.endsWith(".tsx"));
  const routes = sources.flatMap(
    (name) => readFileSync(`web/${name}`, "utf8").match(/(?<=<Route(?:<.*>)?\s+path=")[^"]+/g) ?? [],
  );
  const table = readFileSync("web/app/screens.ts", "utf8");
  const rows = table.match(/(?<=(?:path: |FLOOR = \[.*)")\/[^"]*/g);
  expect([...routes, ...rows].sort()).toEqual([
    "/",
    "/blotter/:day",
    "/calculator/:link/compare",
    "/calculator/:link?",
    "/cross/:id",
    "/cross/:id/record",
    "/history",
    "/invite",
    "/join/:token",
    "/review/*?",
    "/review/audit",
    "/review/cross/:id/:part?/:sequence?",
    "/review/patterns/:view?",
    "/settings/:section?",
    "/training",
    "/training/*?",
    "/training/case/:link",
    "/training/drill/:template/:level/:seed/:rules",
    "/training/drill/:template?/:level?/:seed?",
    "/training/example",
    "/training/glossary",
    "/training/lesson/:id",
    "/training/pit",
    "/training/pit/:id/:seed",
    "/training/pit/:id/:seed/:level",
    "/training/progress",
    "/training/test-result/:link",
    "/training/test/:link?",
    "/training/tests/:id?/:result?",
    "/training/today",
  ]);
});
