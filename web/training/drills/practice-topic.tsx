import type { ReactElement } from "react";
import { Link } from "wouter";
import { type Topic, topicTitle } from "../../../shared/training/topics.ts";
import { useDrillFilters } from "./drill-filters.ts";
import { useDrillRuleSet } from "./rule-set-field.tsx";

export function PracticeTopic({ topic, label }: { topic: Topic; label: string }): ReactElement {
  const title = topicTitle(topic, useDrillRuleSet());
  return (
    <Link
      href="/training/drill"
      aria-label={`${label}: ${title}`}
      className="button"
      onClick={() => useDrillFilters.setState({ topic, kind: undefined })}
    >
      {label}
    </Link>
  );
}
