import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { freePort } from "../../server/testing/free-port.ts";
import { scratchFolder } from "../../server/testing/outcry.ts";

// When standard input closes, as it does even if the test is killed, the shell ends its whole process group.
const UNTIL_INPUT_CLOSES = 'WebKitWebDriver --host=127.0.0.1 --port="$0" & read _; kill 0';

/** WebKit's own WebDriver server on a virtual screen. Playwright can drive only its own patched WebKit. */
export async function startDriver() {
  const home = scratchFolder();
  const port = await freePort();
  const screen = ["--auto-servernum", "--auth-file", join(home, "xauth"), "--server-args=-screen 0 1400x1400x24"];
  const group = spawn("xvfb-run", [...screen, "sh", "-c", UNTIL_INPUT_CLOSES, String(port)], {
    detached: true,
    stdio: ["pipe", "ignore", "pipe"],
    // Nothing of the developer's desktop is used: not its profile, its Wayland display or its message bus.
    env: {
      PATH: process.env.PATH,
      HOME: home,
      LANG: "C.UTF-8",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      NO_AT_BRIDGE: "1",
      // A virtual screen has no GPU, and emulating one is slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  let log = "";
  group.stderr.on("data", (data) => (log += data));
  // The browser's processes share that pipe, so it closes only when the last of them has gone.
  const closed = once(group, "close");

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error}. ${value.message}\n${log}`);
    return value;
  }

  return {
    call,
    /** Starts MiniBrowser, which the driver runs with --automation, and gives the session's path. */
    async newSession() {
      await expect
        .poll(() => call("GET", "status").catch(() => log), { intervals: [50] })
        .toMatchObject({ ready: true });
      return `session/${(await call("POST", "session", { capabilities: {} })).sessionId}`;
    },
    async stop() {
      group.stdin.end();
      await closed;
    },
  };
}
