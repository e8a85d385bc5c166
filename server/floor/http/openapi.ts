import * as z from "zod/mini";
import { deviceMessageSchema, floorMessageSchema, refusalSchema } from "../../../shared/floor/protocol.ts";
import { SHARED_COOKIE } from "./cookies.ts";
import type { Route } from "./route.ts";

type Described = Omit<Route, "answer">;

function jsonSchema(schema: z.ZodMiniType): z.core.JSONSchema.BaseSchema {
  const { $schema, ...rest } = z.toJSONSchema(schema, { unrepresentable: "any" });
  return rest;
}

function asJson(description: string, schema: object): object {
  return { description, content: { "application/json": { schema } } };
}

function asFile(mediaTypes: string[]): object {
  return {
    description: "The file, as it is made. If it cannot be finished, the connection closes without the final chunk.",
    content: Object.fromEntries(mediaTypes.map((type) => [type, { schema: { type: "string" } }])),
  };
}

function answerOf({ mediaTypes, textType, output }: Described): object {
  if (textType) return { description: "Done", content: { [textType]: { schema: jsonSchema(output) } } };
  return mediaTypes ? asFile(mediaTypes) : asJson("Done", jsonSchema(output));
}

export function hasBody({ method }: Described): boolean {
  return method === "POST" || method === "PUT";
}

function operation(route: Described): object {
  const { summary, roles, path } = route;
  const input = route.input && jsonSchema(route.input);
  const refused = (description: string): object => asJson(description, { $ref: "#/components/schemas/Refused" });
  const parameters = Object.entries(input?.properties ?? {}).map(([name, schema]) => ({
    name,
    in: path.includes(`{${name}}`) ? "path" : "query",
    required: input?.required?.includes(name) ?? false,
    schema,
  }));
  return {
    summary,
    ...(roles ? { "x-roles": roles } : { security: [] }),
    ...(input && hasBody(route) ? { requestBody: { required: true, ...asJson("JSON", input) } } : { parameters }),
    responses: {
      200: answerOf(route),
      ...(roles && { 401: refused("The sender is a stranger"), 403: refused("The sender's role does not allow it") }),
      default: refused(
        "400 bad input, 404 not found, 409 refused, 413 too large, 429 too fast, 500 a bug, 503 outcome unknown",
      ),
    },
  };
}

/** The API's description, made from the same schemas that check each request. */
export function openApi(routes: readonly Described[], version: string): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operation(route) };
  return {
    openapi: "3.1.0",
    info: { title: "Outcry floor", version },
    security: [{ cookie: [] }, { bearer: [] }],
    paths,
    components: {
      securitySchemes: {
        cookie: { type: "apiKey", in: "cookie", name: SHARED_COOKIE },
        bearer: { type: "http", scheme: "bearer" },
      },
      schemas: {
        Refused: jsonSchema(z.object({ refusal: refusalSchema, version: z.optional(z.string()) })),
        DeviceMessage: jsonSchema(deviceMessageSchema),
        FloorMessage: jsonSchema(floorMessageSchema),
      },
    },
  };
}
