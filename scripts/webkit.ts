import { onPath } from "./on-path.ts";

/** Whether there is a real WebKit to drive, and a screen to draw it on. */
export function hasWebKit(): boolean {
  return ["WebKitWebDriver", "xvfb-run", "xauth"].every((name) => onPath([name]));
}
