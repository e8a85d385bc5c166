import * as z from "zod/mini";

// Format 1 of a trainee's results, as far as a store and a backup need to know it. Like `v1.ts`, it is frozen. The
// trainer checks what each row means when it reads it.

const instant = z.int().check(z.gte(0), z.lte(4_102_444_800_000));
const common = { format: z.literal(1), id: z.string(), at: instant };

export const progressV1 = z.discriminatedUnion("kind", [
  z.looseObject({ ...common, kind: z.literal("attempt"), topic: z.string(), isRight: z.boolean() }),
  z.looseObject({ ...common, kind: z.literal("lesson"), lesson: z.string(), step: z.int(), isDone: z.boolean() }),
  z.looseObject({ ...common, kind: z.literal("sitting"), name: z.string(), answers: z.array(z.unknown()) }),
  z.looseObject({ ...common, kind: z.literal("pit"), scenario: z.string(), score: z.int() }),
]);
export type StoredProgress = z.infer<typeof progressV1>;
