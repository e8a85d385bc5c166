const PREFIX = "sample-";

/** The id of the sample day's cross with this name. It is the same on every day. */
export function sampleId(name: string | number): string {
  return `${PREFIX}${name}`;
}

export function isSampleId(id: string): boolean {
  return id.startsWith(PREFIX);
}

/** An open dispute that is plain enough to be anyone's first. */
export const FIRST_DISPUTE_ID: string = sampleId("dispute");
