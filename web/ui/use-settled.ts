import { useEffect, useState } from "react";
import { GUARD_MILLISECONDS } from "../../shared/cross/entry/primary.ts";

/** False for a moment after a button's meaning changes, so that a tap meant for the old one does nothing. */
export function useSettled(meaning: string, milliseconds: number = GUARD_MILLISECONDS): boolean {
  const [settled, setSettled] = useState<string>();
  useEffect(() => {
    setSettled(undefined);
    const timeout = setTimeout(() => setSettled(meaning), milliseconds);
    return () => clearTimeout(timeout);
  }, [meaning, milliseconds]);
  return settled === meaning;
}
