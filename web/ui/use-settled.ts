import { useEffect, useState } from "react";

/** Longer than a double tap, and shorter than reading a new label. */
const SETTLE_MILLISECONDS = 450;

/** False for a moment after a button's meaning changes, so that a tap meant for the old one does nothing. */
export function useSettled(meaning: string): boolean {
  const [settled, setSettled] = useState<string>();
  useEffect(() => {
    setSettled(undefined);
    const timeout = setTimeout(() => setSettled(meaning), SETTLE_MILLISECONDS);
    return () => clearTimeout(timeout);
  }, [meaning]);
  return settled === meaning;
}
