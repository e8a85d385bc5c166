import type { ReactElement } from "react";
import { Link } from "wouter";
import { TOPICS, type Topic } from "../../../shared/training/topics.ts";
import { useDrillSession } from "./session.ts";

export function PracticeTopic({ topic, label }: { topic: Topic; label: string }): ReactElement {
  return (
    <Link
      href="/training/drill"
      aria-label={`${label}: ${TOPICS[topic]}`}
      className="button"
      onClick={() => useDrillSession.setState({ topic, kind: undefined, isMissesOnly: false })}
    >
      {label}
    </Link>
  );
}
