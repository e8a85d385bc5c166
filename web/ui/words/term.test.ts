import { expect, test } from "vitest";
import { readSources } from "../../../scripts/layers.ts";
import { GLOSSARY } from "../../../shared/glossary.ts";

test("every word that a screen offers to explain is in the glossary", () => {
  const screens = [...readSources().values()].filter((text) => text.includes("<Term "));
  const named = screens.flatMap((text) => [
    ...[...text.matchAll(/<Term of="([^"]+)"|, "([A-Z][^"]+)"\],$/gm)].map(([, one, other]) => one ?? other),
    ...[...(/const GLOSSARY_TERMS[^{]*\{([^}]+)\}/.exec(text)?.[1] ?? "").matchAll(/: "([^"]+)"/g)].map(
      ([, term]) => term,
    ),
  ]);
  expect(named.length).toBeGreaterThan(15);
  expect(named.filter((name) => !GLOSSARY.some(({ term }) => term === name))).toEqual([]);
});
