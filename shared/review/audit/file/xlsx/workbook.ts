import { sum } from "../../../../base/lists.ts";
import { refuse } from "../../../../base/result.ts";
import { listed, quoted } from "../../../../base/text.ts";
import { otherZipOf } from "../formats.ts";
import { tooLargeUnpacked } from "../limits.ts";
import { type Cells, type Contents, isBlank, openingOf, type Sheet, UnreadableFile } from "../sheet.ts";
import { readStyles } from "./number-formats.ts";
import { readSharedStrings, rowsOfWorksheet } from "./worksheet.ts";
import { type Attributes, parseWhole, unescaped } from "./xml.ts";
import { damaged, type Part, partsOf, unpack } from "./zip.ts";

type Parts = ReadonlyMap<string, Part>;
/** `kind` is the last word of its type, such as "worksheet" or "chartsheet". */
type Relation = { id: string; kind: string; path: string };
type Tab = { name: string; isHidden: boolean; relationId: string | undefined };
type Candidate = Tab & { sheet: Sheet };

/** Where `target` is in the zip, as seen from `folder`. */
function resolved(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/").toLowerCase();
}

/** The parts that the one at `path` refers to. An empty path stands for the whole package. */
function relationsOf(parts: Parts, path: string): Relation[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const relations: Relation[] = [];
  parseWhole(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(name, attributes) {
      if (name !== "Relationship") return;
      const { Id: id = "", Type: type = "", Target: target } = attributes();
      relations.push({ id, kind: type.slice(type.lastIndexOf("/") + 1), path: resolved(folder, unescaped(target)) });
    },
  });
  return relations;
}

function tabOf(attributes: Attributes): Tab {
  const { name, state = "visible" } = attributes;
  const relationId = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
  return { name: unescaped(name), isHidden: state !== "visible", relationId };
}

/** Undefined if the part is no workbook. */
function readTabs(part: Part | undefined): { tabs: Tab[]; is1904: boolean } | undefined {
  const tabs: Tab[] = [];
  let [isWorkbook, is1904] = [false, false];
  parseWhole(part, {
    open(name, attributes) {
      if (name === "workbook") isWorkbook = true;
      else if (name === "workbookPr") is1904 ||= ["1", "true"].includes(attributes().date1904 ?? "");
      else if (name === "sheet") tabs.push(tabOf(attributes()));
    },
  });
  return isWorkbook ? { tabs, is1904 } : undefined;
}

function notAWorkbook(parts: Parts): UnreadableFile {
  const names = [...parts.keys()];
  if (names.some((name) => /^xl\/worksheets\/.*\.xml$/.test(name))) return damaged();
  const declared = parts.get("mimetype");
  const [mimeType] = declared ? unpack(declared) : [];
  return new UnreadableFile(refuse("unreadable", otherZipOf(names, new TextDecoder().decode(mimeType))));
}

/** The sheet whose header fits best. Among equals, one that is hidden or has nothing under its header gives way. */
function bestSheet(contents: Contents, candidates: Candidate[]): Sheet {
  const ranked = candidates.map((candidate) => {
    const { opening } = candidate.sheet;
    const { index, score, known } = contents.findHeader(opening);
    const hasRows = opening.slice(index + 1).some((cells) => !cells.every(isBlank));
    return { ...candidate, known, rank: score * 4 + Number(hasRows) * 2 + Number(!candidate.isHidden) };
  });
  const [best, ...others] = ranked.sort((a, b) => b.rank - a.rank);
  if (!best) return { opening: [], rows: () => [] };
  const equals = others.filter(({ rank }) => rank === best.rank);
  if (equals.length === 0 || best.known < contents.minKnown) return best.sheet;
  const names = listed([best, ...equals].map(({ name }) => quoted(name)));
  const message = `The sheets ${names} could each hold ${contents.name}. Save each as a file of its own.`;
  throw new UnreadableFile(refuse("unreadable", message));
}

/** Only the sheet that is chosen is unpacked beyond its first rows. */
export function openWorkbook(bytes: Uint8Array, contents: Contents): Sheet {
  const parts = partsOf(bytes);
  const path = relationsOf(parts, "").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  if (!parts.has(path) || /\.bin$|^(?:word|ppt)\//.test(path)) throw notAWorkbook(parts);
  const overLimit = tooLargeUnpacked(sum([...parts.values()], ({ size }) => size));
  if (overLimit) throw new UnreadableFile(overLimit);
  const workbook = readTabs(parts.get(path));
  if (!workbook) throw notAWorkbook(parts);
  const { tabs, is1904 } = workbook;
  const relations = relationsOf(parts, path);
  const partOf = (kind: string): Part | undefined =>
    parts.get(relations.find((each) => each.kind === kind)?.path ?? resolved("xl/", `${kind}.xml`));
  const book = { strings: readSharedStrings(partOf("sharedStrings")), styles: readStyles(partOf("styles")), is1904 };
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const opened = new Set<Part>();
  return bestSheet(
    contents,
    tabs.flatMap((tab) => {
      const relation = byId.get(tab.relationId ?? "");
      if (relation && relation.kind !== "worksheet") return [];
      const part = parts.get(relation?.path ?? "");
      // The limit counts each part once, so none may be unpacked for two tabs.
      if (!part || opened.has(part)) throw damaged();
      opened.add(part);
      const rows = (): Iterable<Cells> => rowsOfWorksheet(part, book);
      return [{ ...tab, sheet: { opening: openingOf(rows()), rows, is1904 } }];
    }),
  );
}
