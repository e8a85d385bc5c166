import { checkClass, type OptionClass } from "../../shared/cross/option-class.ts";
import { parseJson } from "../../shared/market/json.ts";
import { invariant } from "../../shared/market/result.ts";
import type { Reading, Writing } from "./store.ts";

const MOST_CLASSES_KEPT = 1000;

/** Every command reads its class, and its text seldom changes. */
const checked = new Map<string, OptionClass>();

function classIn({ root, settings }: { root: string; settings: string }): OptionClass {
  const known = checked.get(settings);
  if (known) return known;
  const optionClass = checkClass(parseJson(settings));
  invariant(optionClass.ok, `the stored class ${root} is sound`);
  if (checked.size >= MOST_CLASSES_KEPT) checked.clear();
  checked.set(settings, optionClass.value);
  return optionClass.value;
}

export async function findClass({ database }: Reading, root: string): Promise<OptionClass | undefined> {
  const row = await database.selectFrom("classes").selectAll().where("root", "=", root).executeTakeFirst();
  return row && classIn(row);
}

export async function listClasses({ database }: Reading): Promise<OptionClass[]> {
  const rows = await database.selectFrom("classes").selectAll().execute();
  return rows.map(classIn).sort((a, b) => (a.root < b.root ? -1 : 1));
}

export async function putClass({ database, announce }: Writing, optionClass: OptionClass): Promise<void> {
  const settings = JSON.stringify(optionClass);
  await database
    .insertInto("classes")
    .values({ root: optionClass.root, settings })
    .onConflict((conflict) => conflict.column("root").doUpdateSet({ settings }))
    .execute();
  announce("classes");
}

export async function removeClass({ database, announce }: Writing, root: string): Promise<void> {
  await database.deleteFrom("classes").where("root", "=", root).execute();
  announce("classes");
}
