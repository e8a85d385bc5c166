import { useEffect, useEffectEvent } from "react";

/** Calls back when the student returns from another tab or window, and at the start if the sitting is a resumed one. */
export function useReturns(isResumed: boolean, onReturn: () => void): void {
  const returned = useEffectEvent(onReturn);
  useEffect(() => {
    let isAway = false;
    const listening = new AbortController();
    function note(isHere: boolean): void {
      if (isHere && isAway) returned();
      isAway = !isHere;
    }
    window.addEventListener("blur", () => note(false), listening);
    window.addEventListener("focus", () => note(true), listening);
    document.addEventListener("visibilitychange", () => note(!document.hidden), listening);
    if (isResumed) returned();
    return () => listening.abort();
  }, [isResumed]);
}
