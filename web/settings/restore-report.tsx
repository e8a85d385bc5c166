import type { ReactElement } from "react";
import { listed, quoted } from "../../shared/base/text.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import type { Restored } from "../data/device/device-backup.ts";
import { Notice } from "../ui/notice.tsx";

function counted(number: number, one: string, many = `${one}s`): string {
  return `${formatQuantity(number)} ${number === 1 ? one : many}`;
}

export function RestoreReport(restored: Restored): ReactElement {
  const { added, alreadyHere, classes, progress, ruleSets, keptRuleSets, keptClasses, setAside, missing } = restored;
  const sentences = [
    `Restored ${counted(added, "ticket")} and ${counted(classes, "class", "classes")}.`,
    ruleSets > 0 && `${counted(ruleSets, "rule set is", "rule sets are")} restored too.`,
    keptRuleSets.length > 0 &&
      `This device's own ${listed(keptRuleSets.map(quoted))} stayed as it was. To take the backup's, rename the set and restore again.`,
    progress > 0 && `Training progress is restored too: ${counted(progress, "result")}.`,
    alreadyHere > 0 && `${counted(alreadyHere, "ticket was", "tickets were")} already here.`,
    keptClasses.length > 0 &&
      `This device's own settings for ${listed(keptClasses)} were kept. To take the backup's, remove the class and restore again.`,
    setAside.length > 0 && `${counted(setAside.length, "item is", "items are")} set aside, as listed below.`,
    missing > 0 && `The file is cut short: ${counted(missing, "item is", "items are")} missing from it.`,
  ];
  return <Notice tone={setAside.length + missing > 0 ? "warn" : "good"}>{sentences.filter(Boolean).join(" ")}</Notice>;
}
