import { isSame } from "../../../shared/base/canonical.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { firstReleasePart, withFirstReleaseEdits } from "../../../shared/cross/record/formats/stored-class.ts";
import type { Database } from "./database.ts";

// The first release sets aside any row of `classes` that it cannot read. That table therefore holds only the part of a
// class which it can. A class with more is also kept whole in `settings`, which that release never opens.
const PREFIX = "class/";

/** A class as it is stored, unchecked. */
export async function getClass(database: Database, root: string): Promise<OptionClass | undefined> {
  const [part, later] = await Promise.all([database.classes.get(root), database.settings.get(PREFIX + root)]);
  return later ? withFirstReleaseEdits(later.value as OptionClass, part) : part;
}

/** Every class in order of root, unchecked. */
export async function allClasses(database: Database): Promise<OptionClass[]> {
  const rows = new Map<string, OptionClass | undefined>(
    (await database.classes.toArray()).map((row) => [row.root, row]),
  );
  for (const { name, value } of await database.settings.where("name").startsWith(PREFIX).toArray()) {
    const root = name.slice(PREFIX.length);
    rows.set(root, withFirstReleaseEdits(value as OptionClass, rows.get(root)));
  }
  return [...rows.keys()].sort().flatMap((root) => rows.get(root) ?? []);
}

export async function putClass(database: Database, whole: OptionClass): Promise<void> {
  const part = firstReleasePart(whole);
  const name = PREFIX + whole.root;
  await Promise.all([
    part ? database.classes.put(part) : database.classes.delete(whole.root),
    isSame(part, whole) ? database.settings.delete(name) : database.settings.put({ name, value: whole }),
  ]);
}

export async function deleteClass(database: Database, root: string): Promise<void> {
  await Promise.all([database.classes.delete(root), database.settings.delete(PREFIX + root)]);
}
