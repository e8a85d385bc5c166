import type { ReactElement } from "react";
import { LEVEL_TERMS, PIT_LEVELS, type PitLevel } from "../../../shared/training/pit/levels.ts";
import { Segmented } from "../../ui/form/field.tsx";
import { usePitPreferences } from "./pit-preferences.ts";

const OPTIONS = PIT_LEVELS.map((level) => [level, LEVEL_TERMS[level].name] as const);

/** Chooses a level, which this device remembers. */
export function LevelPicker({
  level,
  onChange,
}: {
  level: PitLevel;
  onChange?: (level: PitLevel) => void;
}): ReactElement {
  function choose(chosen: PitLevel): void {
    usePitPreferences.setState({ level: chosen });
    onChange?.(chosen);
  }
  return (
    <div className="panel flex flex-wrap items-center gap-x-4 gap-y-2 p-3">
      <Segmented
        label="Level"
        isLabelHidden
        className="w-full md:w-88"
        value={level}
        options={OPTIONS}
        onChange={choose}
      />
      <p className="min-w-0 flex-1 basis-56 text-soft">{LEVEL_TERMS[level].summary}</p>
    </div>
  );
}
