import { rm, writeFile } from "node:fs/promises";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { quoted } from "../../../shared/base/text.ts";
import { formatMoment } from "../../../shared/floor/history/describe.ts";
import {
  type ListAnswer,
  type ListRequest,
  PERMISSIONS,
  type Permission,
  problemsIn,
} from "../../../shared/floor/people/list.ts";
import { type ListRow, openList, readList } from "../../../shared/floor/people/read-list.ts";
import { isLoopback, joinLink, sheetHtml } from "../../../shared/floor/people/sheet.ts";
import { FLOOR_ROLE_NAMES } from "../../../shared/floor/roles.ts";
import { inviteList, previewList } from "../../floor/invite-list.ts";
import { asCommand } from "../../store/admin/history.ts";
import { listClasses } from "../../store/classes.ts";
import type { StoreLocation } from "../../store/engine/open-engine.ts";
import { requireFloor } from "../../store/migrations/require-floor.ts";
import { openStore, type Store } from "../../store/store.ts";
import { readBytes, userPath, whyUnreadable } from "../io/read-file.ts";
import { printable, table } from "../io/table.ts";
import { FOR_ONE_COMMAND, withStoreLocation } from "./with-store.ts";

export type InviteFlags = Partial<Record<Permission | "json" | "dryRun", boolean>> & {
  publicUrl: URL;
  sheet?: string;
  days?: number;
};

const HINTS: Record<Permission, string> = {
  addClasses: "--add-classes makes the classes that the floor lacks.",
  replaceDpms: "--replace-dpms takes a class's present DPM off its roster.",
  readmit: "--readmit lets revoked badges back in.",
  newCodes: "--new-codes replaces the invitations that still work.",
  rename: "--rename changes the names of people who have joined.",
};

function say(text: string): void {
  console.error(printable(text));
}

/** The sheet is written before the commit, so that no code is made that nobody can have. */
async function inviteWithSheet(store: Store, request: ListRequest, flags: InviteFlags): Promise<Result<ListAnswer>> {
  const { sheet, publicUrl } = flags;
  let written: string | undefined;
  try {
    return await store.write(async (writing) => {
      const made = await inviteList(asCommand(writing, "invite"), request);
      if (!made.ok || !sheet || made.value.invitations.length === 0) return made;
      const html = sheetHtml(made.value.invitations, publicUrl.href);
      await writeFile(userPath(sheet), html, { flag: "wx", mode: 0o600, flush: true });
      written = userPath(sheet);
      return made;
    });
  } catch (error) {
    if (written) await rm(written, { force: true });
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const causes: Record<string, string> = {
      ENOENT: "there is no such folder",
      EEXIST: "it exists, and may hold codes that still work. Name another file",
    };
    return refuse(
      "unwritable",
      `Nothing was changed. Cannot write ${sheet}: ${causes[code ?? ""] ?? whyUnreadable(error)}.`,
    );
  }
}

/** Standard output has the links alone, or the JSON. What was done goes to standard error. */
function report({ rows, invitations }: ListAnswer, { publicUrl, json, dryRun, sheet }: InviteFlags): string[] {
  const links = invitations.map(({ token, ...card }) => ({ ...card, link: joinLink(publicUrl.href, token) }));
  const outcomes = table(
    rows.map(({ badge, name = "", role, changes, notes }) => [
      badge,
      name,
      role ? FLOOR_ROLE_NAMES[role] : "",
      [...changes, ...notes].join(". ") || "No change",
    ]),
    [],
  );
  if (!json && !dryRun) for (const line of outcomes) say(line);
  const [first] = links;
  if (dryRun) say("This was a dry run, and nothing was changed.");
  else if (!first) say(`Nobody needed an invitation${sheet ? ", so no sheet was written" : ""}.`);
  else {
    say(`Invited ${links.length}. Each link works once, until ${formatMoment(first.expiresAt)}, Chicago time.`);
    if (sheet) say(`The sheet of QR codes is in ${sheet}.`);
  }
  if (isLoopback(publicUrl.href) && rows.some(({ isInvited }) => isInvited)) {
    const subject = dryRun ? "Any links would work" : links.length === 1 ? "This link works" : "These links work";
    say(`${subject} only on this computer. For phones and tablets, give the floor's address with --public-url.`);
  }
  if (json) return [JSON.stringify({ rows, invitations: links })];
  return dryRun ? outcomes : links.map(({ badge, link }) => `${badge} ${link}`);
}

async function inviteRows(store: Store, rows: ListRow[], flags: InviteFlags): Promise<Result<string[]>> {
  const roots = (await listClasses(store)).map(({ root }) => root);
  const list = readList(rows, roots);
  if (!list.ok) return refuse("unreadable", `Cannot read the list. ${list.refusal.message}`);
  const request = { people: list.value.people, allow: PERMISSIONS.filter((each) => flags[each]), days: flags.days };
  const preview = await previewList(store, request, store.now());
  const problems = problemsIn([...list.value.problems, ...preview.rows]);
  for (const heading of list.value.ignored) say(`The column ${quoted(heading)} is not read.`);
  for (const { row, problem } of problems) say(`Row ${row}: ${problem}`);
  for (const each of preview.relevant) if (!flags[each]) say(HINTS[each]);
  if (problems.length > 0)
    return refuse(list.value.problems.length > 0 ? "unreadable" : "invalid", "Nothing was changed.");
  const answer = flags.dryRun ? accept(preview) : await inviteWithSheet(store, request, flags);
  return answer.ok ? accept(report(answer.value, flags)) : answer;
}

export async function inviteFrom(file: string, location: StoreLocation, flags: InviteFlags): Promise<Result<string[]>> {
  if (flags.sheet === "-") return refuse("unreadable", "--sheet takes a file's name. Standard output has the links.");
  const bytes = await readBytes(file);
  const rows = bytes.ok ? await openList(bytes.value) : bytes;
  if (!rows.ok)
    return refuse("unreadable", `Cannot read ${file === "-" ? "standard input" : file}: ${rows.refusal.message}`);
  await requireFloor(location);
  const store = await openStore(location, undefined, FOR_ONE_COMMAND);
  try {
    return await inviteRows(store, rows.value, flags);
  } finally {
    await store.close();
  }
}

export function runInvite(file: string, flags: InviteFlags): Promise<void> {
  return withStoreLocation((location) => inviteFrom(file, location, flags));
}
