import { peopleOf } from "../../server/testing/device.ts";
import { runOutcry, startOutcry } from "../../server/testing/outcry.ts";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";

export const connectionOf = (page) => page.getByRole("status", { name: "Connection" });

/** A floor whose markets last an hour, so that no test races one, with a browser profile for each person who joins. */
export async function floorServer(browser) {
  const outcry = await startOutcry();
  const { ADMIN } = await peopleOf(outcry, {});
  await ADMIN.call("PUT", "classes", { ...SAMPLE_CLASS, marketLifeSeconds: 3600 });
  const errors = [];
  const profiles = [];
  const self = {
    outcry,
    ADMIN,
    /** What the pages threw, and what the content security policy blocked. */
    errors,
    async open(link, options = {}, prepare = async () => {}) {
      const profile = await browser.newContext(options);
      profiles.push(profile);
      const page = await profile.newPage();
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
      await prepare(page);
      await page.goto(link);
      await connectionOf(page).getByText("Connected").waitFor({ state: "attached" });
      return page;
    },
    async join(badge, role, options, prepare) {
      const { token } = (await ADMIN.call("POST", "invitations", { badge, role, classes: ["XYZ"] })).body;
      return self.open(`${outcry.address}#/join/${token}`, options, prepare);
    },
    /** The administrator, on a second device. */
    async openAdmin(options) {
      const { stdout } = await runOutcry(["admin-link", "--public-url", outcry.address], outcry.floor);
      return self.open(stdout.trim(), options);
    },
    async stop() {
      await Promise.all(profiles.map((profile) => profile.close()));
      await self.outcry.stop();
    },
  };
  return self;
}

/** Stands between a page and its socket, and can lose what passes in either direction while it still looks open. */
export function lossyConnection() {
  const connection = {
    loses: { up: false, down: false },
    async fit(page) {
      await page.routeWebSocket(/api\/socket/, (socket) => {
        const server = socket.connectToServer();
        socket.onMessage((message) => {
          connection.onSent?.(message);
          if (!connection.loses.up) server.send(message);
        });
        server.onMessage((message) => connection.loses.down || socket.send(message));
      });
    },
  };
  return connection;
}

/** Stands between a browser profile and the floor's API. While it is cut, sockets close and requests fail. */
export function cuttableNetwork() {
  const sockets = new Set();
  const network = {
    isCut: false,
    losesAnswers: false,
    cut() {
      network.isCut = true;
      for (const socket of sockets) socket.close();
      sockets.clear();
    },
    mend: () => Object.assign(network, { isCut: false, losesAnswers: false }),
    async fit(page) {
      await page.context().route("**/api/**", (route) => (network.isCut ? route.abort() : route.continue()));
      await page.context().routeWebSocket(/api\/socket/, (socket) => {
        if (network.isCut) return socket.close();
        sockets.add(socket);
        const server = socket.connectToServer();
        // The first ping waits for the floor's greeting, so that the two always come in the same order.
        const greeted = new Promise((resolve) =>
          server.onMessage((message) => resolve(network.losesAnswers || socket.send(message))),
        );
        socket.onMessage((message) => greeted.then(() => server.send(message)));
      });
    },
  };
  return network;
}
