/** A step in a trader's words: a few to stand beside a fill, and a sentence with the arithmetic. */
export type Wording = { reason: string; sentence: string };
