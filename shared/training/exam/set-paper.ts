import { digest } from "../../base/canonical.ts";
import { groupBy, keysOf } from "../../base/lists.ts";
import { type Random, seededRandom } from "../../base/random.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { KINDS, templatesFor } from "../drills/drill.ts";
import { EXAM_FORMAT } from "../exam.ts";
import { type Level, TOPICS, type Topic } from "../topics.ts";
import { type PaperV2, questionsIn, seedFor } from "./paper.ts";

export type Choices = Pick<PaperV2, "title" | "level" | "minutes" | "passPercent" | "shows"> & {
  topics: readonly Topic[];
  count: number;
};

export function topicsAt(level: Level): Topic[] {
  return keysOf(TOPICS).filter((topic) => templatesFor({ level, topic }).length > 0);
}

/** The first of each list, then the second of each, and so on. */
function interleaved<Item>(lists: Item[][]): Item[] {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, index) => lists.flatMap((list) => list.slice(index, index + 1))).flat();
}

/** Topics take turns, and so do a topic's kinds. A template repeats only when its topic has used them all. */
function chooseTemplates(random: Random, { topics, level, count }: Choices, maxUses: Map<string, number>): string[] {
  const byTopic = random.shuffled(topics).map((topic) => {
    const kinds = random.shuffled(keysOf(KINDS));
    const templates = interleaved(kinds.map((kind) => random.shuffled(templatesFor({ level, topic, kind }))));
    return interleaved(templates.map((name) => Array<string>(maxUses.get(name) ?? count).fill(name)));
  });
  return random.shuffled(interleaved(byTopic).slice(0, count));
}

/** A template that has asked the same question twice. */
function repeatedIn(paper: PaperV2): string | undefined {
  const asked = questionsIn(paper).map(({ prompt, facts, situation, reported, blanks }, index) => ({
    template: paper.templates[index],
    content: digest([prompt, facts, situation, reported, blanks]),
  }));
  return [...groupBy(asked, ({ content }) => content).values()].find(({ length }) => length > 1)?.[1]?.template;
}

/** A new test, in which no question comes twice. `key` is a random secret that stays with the instructor. */
export function setPaper(choices: Choices, key: string): Result<PaperV2> {
  const { topics: wanted, count, ...terms } = choices;
  const topics = topicsAt(terms.level).filter((topic) => wanted.includes(topic));
  if (topics.length === 0) return refuse("invalid", "Choose at least one rule.", "topics");
  if (count < topics.length)
    return refuse("invalid", `${topics.length} rules need at least ${topics.length} questions.`, "count");
  const seed = seedFor(key);
  const maxUses = new Map<string, number>();
  for (;;) {
    const templates = chooseTemplates(seededRandom(seed), { ...choices, topics }, maxUses);
    if (templates.length < count)
      return refuse("invalid", "These rules have too few different questions. Ask fewer, or add a rule.", "count");
    const paper: PaperV2 = { format: EXAM_FORMAT, version: 2, ...terms, seed, templates };
    const repeated = repeatedIn(paper);
    if (repeated === undefined) return accept(paper);
    maxUses.set(repeated, templates.filter((name) => name === repeated).length - 1);
  }
}
