import { type CSSProperties, type ReactElement, useCallback, useLayoutEffect, useRef, useState } from "react";
import { usePresence } from "../../data/joined/hooks.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { useModel, useScreen } from "../screen-context.ts";
import { Badge, ROOMY_PIXELS } from "./badge.tsx";
import { memberBadges } from "./badge-model.ts";

const GAP = 4;
const HEIGHT = { min: 44, max: 60 };
const WIDTH = { min: 56, roomy: ROOMY_PIXELS };
/** A phone has room for this many rows above the keypad. */
const PHONE_ROWS = 3;

type Box = { width: number; height: number };

/** The largest badges that all fit in the box. A crowd too large for the smallest scrolls. */
function layOut(count: number, { width, height }: Box): { columns: number; scrolls: boolean; badge: Box } {
  const across = (size: number): number => Math.max(1, Math.floor((width + GAP) / (size + GAP)));
  const maxRows = Math.max(1, Math.floor((height + GAP) / (HEIGHT.min + GAP)));
  const columns = Math.min(across(WIDTH.min), Math.max(across(WIDTH.roomy), Math.ceil(count / maxRows)));
  const rowHeight = Math.floor((height + GAP) / Math.max(1, Math.ceil(count / columns)) - GAP);
  return {
    columns,
    scrolls: count > columns * maxRows,
    badge: {
      width: (width + GAP) / columns - GAP,
      height: Math.min(HEIGHT.max, Math.max(HEIGHT.min, rowHeight)),
    },
  };
}

export function BadgeGrid({ isOpen, isOffFloor }: { isOpen: boolean; isOffFloor: boolean }): ReactElement {
  const { tap } = useScreen();
  const badges = useModel(memberBadges);
  const known = usePresence(useCrossStore());
  // No member's device shows a ticket that is worked off the floor.
  const presence = isOffFloor ? undefined : known;
  const onTap = useCallback((badge: string): void => tap({ place: "badge", badge }), [tap]);
  const ref = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState<Box>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    // The padding, a gap wide, is for the presence marks that overhang the badges.
    const measure = (): void => setBox({ width: element.offsetWidth - GAP, height: element.offsetHeight - GAP });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const { columns, scrolls, badge } = layOut(badges.length, box);
  const phoneHeight = Math.min(PHONE_ROWS, Math.ceil(badges.length / 3)) * 54;
  const style: CSSProperties & Record<"--phone-height", string> = {
    gap: GAP,
    gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
    gridAutoRows: badge.height,
    "--phone-height": `${phoneHeight}px`,
  };
  return (
    <>
      <div
        ref={ref}
        tabIndex={isOpen ? undefined : 0}
        style={style}
        className="-mt-1 mr-2 ml-3 grid min-h-0 content-start overflow-y-auto pt-1 pr-1 max-md:h-(--phone-height) md:flex-1"
      >
        {badges.map((model) => (
          <Badge
            key={model.name}
            model={model}
            presence={presence && (model.isOffRoster ? "left" : presence.get(model.name))}
            width={badge.width}
            isDisabled={!isOpen}
            onTap={onTap}
          />
        ))}
      </div>
      {scrolls && (
        <p className="pointer-events-none z-10 -mb-2 flex h-2 items-center justify-center text-[10px] text-soft">
          Scroll for all {badges.length}
        </p>
      )}
    </>
  );
}
