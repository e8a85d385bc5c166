import * as z from "zod/mini";
import { deskRulesSchema } from "../../../shared/allocation/cboe/rule-set.ts";
import { accept, mapResult, type Result, refuse } from "../../../shared/base/result.ts";
import { idSchema, shortText } from "../../../shared/base/schema.ts";
import { badgeSchema, optionClassSchema } from "../../../shared/cross/model/option-class.ts";
import { ruleSetChangeSchema } from "../../../shared/cross/store/rule-set-changes.ts";
import {
  classSaveSchema,
  invitationSchema,
  rootSchema,
  seatSchema,
  tokenSchema,
} from "../../../shared/floor/protocol.ts";
import { FLOOR_ROLES, type Person, personSchema, READERS } from "../../../shared/floor/roles.ts";
import { listClasses, readRuleSets, removeClass, saveRuleSetChange } from "../../store/classes.ts";
import { revokeFromCrowd } from "../../store/crowd/leave-rosters.ts";
import { listSeats, revoke, takeSeat } from "../../store/seats.ts";
import { log } from "../log.ts";
import { changeClass, invite } from "../people.ts";
import { LIMITS } from "./limits.ts";
import { openRoute, type Route, route } from "./route.ts";

const ADMINISTRATORS = ["administrator"] as const;
const ALL_BUT_MONITORS = FLOOR_ROLES.filter((role) => role !== "monitor");
const nothing = z.object({});

function logged<Value>(result: Result<Value>, { badge, role }: Person, what: string): Result<Value> {
  if (result.ok) log(`${badge} (${role}) ${what}`, { badge, role });
  return result;
}

export const FLOOR_ROUTES: Route[] = [
  openRoute(
    {
      method: "GET",
      path: "/api/health",
      summary: "200 while the server answers and its database takes writes. A 503 has the version too.",
      refusesWithVersion: true,
      output: z.object({ status: z.literal("ok"), version: z.string() }),
    },
    async ({ store, version }) => {
      await store.health.report();
      await store.database.selectFrom("classes").select("root").limit(1).execute();
      return accept({ status: "ok", version } as const);
    },
  ),
  openRoute(
    {
      method: "POST",
      path: "/api/join",
      summary: "Trade an invitation for this device's cookie",
      input: z.strictObject({ token: shortText(100) }),
      output: personSchema,
      perMinute: LIMITS.joinsPerMinute,
    },
    async ({ store, cookies, via }, { token }) => {
      const taken = await store.write((writing) => takeSeat({ ...writing, author: { via } }, token));
      if (!taken)
        return refuse(
          "bad-invitation",
          "This invitation has been used, has expired or is cut short. Ask for a new one.",
        );
      await cookies.signIn(taken.token);
      return logged(accept(taken.person), taken.person, "joined");
    },
  ),
  route(
    ALL_BUT_MONITORS,
    { method: "GET", path: "/api/me", summary: "Say whose device this is, and renew its cookie", output: personSchema },
    async ({ seat: { badge, role }, cookies }) => {
      cookies.renew();
      return accept({ badge, role });
    },
  ),
  route(
    ALL_BUT_MONITORS,
    { method: "DELETE", path: "/api/me", summary: "End this device's access", output: nothing },
    async ({ uncheckedStore, seat, cookies, closeRevoked }) => {
      await uncheckedStore.write((writing) => revoke(writing, "id", seat.id));
      await closeRevoked();
      cookies.signOut();
      return logged(accept({}), seat, "left");
    },
  ),
  route(
    ADMINISTRATORS,
    { method: "GET", path: "/api/people", summary: "List devices and open invitations", output: z.array(seatSchema) },
    async ({ store, seat }) => accept(await listSeats(store, store.now(), seat.id)),
  ),
  route(
    ADMINISTRATORS,
    {
      method: "POST",
      path: "/api/invitations",
      summary: "Invite someone. The link is the app's address, #/join/ and the token.",
      input: invitationSchema,
      output: tokenSchema,
    },
    async ({ store, address }, { classes, replaces, name, ...person }) =>
      logged(
        mapResult(await invite(store, person, classes, replaces, name), (token) => ({ ...token, address })),
        person,
        "was invited",
      ),
  ),
  route(
    ADMINISTRATORS,
    {
      method: "POST",
      path: "/api/feeds",
      summary: "Make a bearer token for a price feed",
      input: z.strictObject({ badge: badgeSchema }),
      output: tokenSchema,
    },
    async ({ store }, { badge }) =>
      logged(await invite(store, { badge, role: "feed" }), { badge, role: "feed" }, "was given a token"),
  ),
  route(
    ADMINISTRATORS,
    {
      method: "DELETE",
      path: "/api/people/{badge}",
      summary: "Revoke a badge's devices and invitations, and close its sockets",
      input: z.object({ badge: badgeSchema }),
      output: nothing,
    },
    async ({ store, seat, closeRevoked }, { badge }) => {
      if (badge === seat.badge) return refuse("own-badge", "You cannot revoke yourself.");
      const person = await store.write((writing) => revokeFromCrowd(writing, "badge", badge));
      if (!person) return refuse("not-found", `Nobody here wears ${badge}.`);
      await closeRevoked();
      return logged(accept({}), seat, `revoked ${badge}`);
    },
  ),
  route(
    ADMINISTRATORS,
    {
      method: "DELETE",
      path: "/api/devices/{id}",
      summary: "Revoke one device or invitation, another administrator's too, and close its sockets",
      input: z.object({ id: idSchema }),
      output: nothing,
    },
    async ({ store, seat, closeRevoked }, { id }) => {
      if (id === seat.id)
        return refuse("own-device", "This is the device that you are using. Leave the floor instead.");
      const person = await store.write((writing) => revokeFromCrowd(writing, "id", id));
      if (!person) return refuse("not-found", "There is no such device, or its access has already ended.");
      await closeRevoked();
      return logged(accept({}), seat, `revoked ${person.badge}'s device ${id}`);
    },
  ),
  route(
    READERS,
    { method: "GET", path: "/api/classes", summary: "List the option classes", output: z.array(optionClassSchema) },
    async ({ store }) => accept(await listClasses(store)),
  ),
  route(
    ["administrator", "broker"],
    {
      method: "PUT",
      path: "/api/classes",
      summary:
        "Save a class or, with base, only what differs from that. A broker may only add to its roster, or set a new class's increments.",
      input: classSaveSchema,
      output: optionClassSchema,
    },
    ({ store, seat }, { base, ...optionClass }) => changeClass(store, seat, optionClass, base),
  ),
  route(
    ADMINISTRATORS,
    {
      method: "DELETE",
      path: "/api/classes/{root}",
      summary: "Remove a class. Records keep the settings that they traded under.",
      input: z.object({ root: rootSchema }),
      output: nothing,
    },
    async ({ store }, { root }) => {
      await store.write((writing) => removeClass(writing, root));
      return accept({});
    },
  ),
  route(
    READERS,
    {
      method: "GET",
      path: "/api/rule-sets",
      summary: "Give the floor's own rule sets, and the name of the set that new classes follow",
      output: deskRulesSchema,
    },
    async ({ store }) => accept(await readRuleSets(store)),
  ),
  route(
    ADMINISTRATORS,
    {
      method: "POST",
      path: "/api/rule-sets",
      summary: "Save or remove a rule set, or make one the default. The classes that follow a set change with it.",
      input: z.strictObject({ change: ruleSetChangeSchema }),
      output: deskRulesSchema,
    },
    ({ store }, { change }) => store.write((writing) => saveRuleSetChange(writing, change)),
  ),
];
