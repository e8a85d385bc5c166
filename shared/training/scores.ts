import { groupBy, keysOf } from "../base/lists.ts";
import type { Day } from "../market/calendar.ts";
import { exchangeDay } from "../market/exchange-time.ts";
import { type Attempt, topicsOfAttempt } from "./progress.ts";
import { TOPICS, type Topic } from "./topics.ts";

const RECENT = 10;
const MIN_ATTEMPTS_TO_JUDGE = 3;
const WEAK_BELOW_PERCENT = 70;

/** Accuracy in whole percent, and the median seconds to an answer. */
export type RecentScore = { count: number; accuracy: number; seconds: number };
export type TopicProgress = { topic: Topic; attempts: Attempt[]; recent?: RecentScore; isWeak: boolean };

export function recentScore(attempts: readonly Attempt[]): RecentScore {
  const times = attempts.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const right = attempts.filter(({ isRight }) => isRight).length;
  return {
    count: attempts.length,
    accuracy: Math.round((right * 100) / attempts.length),
    seconds: Math.round((times[Math.floor(times.length / 2)] ?? 0) / 1000),
  };
}

/** A rule is weak by its last ten attempts, and only once it has three. */
export function progressByTopic(attempts: readonly Attempt[]): TopicProgress[] {
  return keysOf(TOPICS).map((topic) => {
    const theirs = attempts.filter((attempt) => topicsOfAttempt(attempt).includes(topic));
    const recent = theirs.length > 0 ? recentScore(theirs.slice(-RECENT)) : undefined;
    return {
      topic,
      attempts: theirs,
      recent,
      isWeak: recent !== undefined && recent.count >= MIN_ATTEMPTS_TO_JUDGE && recent.accuracy < WEAK_BELOW_PERCENT,
    };
  });
}

/** The rolling score after each attempt, over the last ten. */
export function trend(attempts: readonly Attempt[]): RecentScore[] {
  return attempts.map((_, index) => recentScore(attempts.slice(Math.max(0, index + 1 - RECENT), index + 1)));
}

export function byDay(attempts: readonly Attempt[]): [Day, RecentScore][] {
  return [...groupBy(attempts, ({ at }) => exchangeDay(at))].map(([day, theirs]) => [day, recentScore(theirs)]);
}
