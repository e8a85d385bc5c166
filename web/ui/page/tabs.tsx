import { type ReactElement, useId } from "react";
import { Link } from "wouter";
import type { Option } from "../form/field.tsx";

export type Tab = readonly [path: string, name: string];

/** A row that is wider than a phone scrolls. Its current tab goes to the middle, so that both neighbours show. */
function reveal(tab: HTMLElement | null): void {
  const row = tab?.parentElement;
  row?.scrollTo((tab?.offsetLeft ?? 0) + ((tab?.offsetWidth ?? 0) - row.clientWidth) / 2, 0);
}

/** A section's pages. `current` is the path of the one that is open. */
export function Tabs({
  label,
  tabs,
  current,
}: {
  label: string;
  tabs: readonly Tab[];
  current?: string;
}): ReactElement {
  return (
    <nav aria-label={label} className="tabs">
      {tabs.map(([path, name]) => (
        <Link
          key={path}
          href={path}
          className="tab"
          aria-current={path === current ? "page" : undefined}
          ref={path === current ? reveal : undefined}
        >
          {name}
        </Link>
      ))}
    </nav>
  );
}

type ChoiceProps<Value extends string> = {
  label: string;
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
};

/** The same row, for pages that have no address of their own. */
export function ChoiceTabs<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className="tabs">
      {options.map(([option, text]) => (
        <label key={option} className="tab" ref={option === value ? reveal : undefined}>
          <input
            type="radio"
            name={name}
            className="absolute inset-0 size-full cursor-pointer appearance-none rounded-lg"
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}
