import type { ReactElement } from "react";
import { Link } from "wouter";
import { sum } from "../../../shared/base/lists.ts";
import { KINDS } from "../../../shared/training/drills/drill.ts";
import { type Attempt, missGroups } from "../../../shared/training/progress.ts";
import { TOPICS } from "../../../shared/training/topics.ts";
import { useDrillSession } from "../drills/session.ts";

const MAX_GROUPS = 4;

/** The misses that will come back, by rule and kind of drill. */
export function Misses({ attempts }: { attempts: Attempt[] }): ReactElement {
  const groups = missGroups(attempts);
  const unlisted = sum(groups.slice(MAX_GROUPS), ({ count }) => count);
  return (
    <section aria-labelledby="misses" className="panel flex flex-col gap-2.5 p-4">
      <h2 id="misses" className="caption">
        Misses to come back: {sum(groups, ({ count }) => count)}
      </h2>
      {groups.slice(0, MAX_GROUPS).map(({ topic, kind, count, mistake }) => (
        <div key={`${topic} ${kind}`} className="normal-nums">
          <p className="font-medium">{TOPICS[topic]}</p>
          <p className="text-soft text-xs">
            {count} missed in “{KINDS[kind]}”
          </p>
          {mistake && <p className="text-soft text-xs">Last mistake: {mistake}</p>}
        </div>
      ))}
      {unlisted > 0 && <p className="text-soft text-xs">And {unlisted} more.</p>}
      {groups.length === 0 ? (
        <p className="text-soft">A drill that you miss waits here, and returns with new numbers.</p>
      ) : (
        <Link
          href="/training/drill"
          className="button button-strong"
          onClick={() => useDrillSession.setState({ isMissesOnly: true, kind: undefined, topic: undefined })}
        >
          Work through them
        </Link>
      )}
    </section>
  );
}
