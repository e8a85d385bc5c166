import { expect } from "@playwright/test";

const poll = (read, message) => expect.poll(read, { message, intervals: [25] });

/** Runs in the page. Gives the enabled control inside `scope` whose name matches. */
function controlNamed(scope, pattern) {
  const nameOf = (control) => control.getAttribute("aria-label") ?? (control.labels?.[0] ?? control).textContent;
  return [...document.querySelectorAll(`${scope} :is(a, button, input):not(:disabled, [aria-disabled=true])`)].find(
    (control) => control.offsetWidth > 0 && new RegExp(pattern).test(nameOf(control).replace(/\s+/g, " ").trim()),
  );
}

/** Runs in the page. From now on, keeps what it throws and what the content security policy blocks. */
function watchForErrors() {
  window.errors = [];
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
  addEventListener("securitypolicyviolation", (event) =>
    errors.push(`${event.effectiveDirective}: ${event.blockedURI}`),
  );
}

/** One WebKit window, with real clicks and keys. Each verb waits for its control, as Playwright's do. */
export class Tablet {
  constructor(driver, session) {
    this.call = (method, path, body) => driver.call(method, `${session}/${path}`, body);
  }

  run(script, ...args) {
    return this.call("POST", "execute/sync", { script: `return (${script})(...arguments)`, args });
  }

  async open(url) {
    await this.call("POST", "url", { url });
    await this.watch();
  }

  async reload() {
    await this.call("POST", "refresh", {});
    await this.watch();
  }

  /** Joining reloads the page, and the driver fails a script that is running just then. */
  async join(url) {
    await this.call("POST", "url", { url });
    const hasJoined = () => this.run(() => document.querySelector("[aria-label=Connection]") !== null).catch(String);
    await poll(hasJoined).toBe(true);
    await this.watch();
  }

  watch() {
    return this.run(watchForErrors);
  }

  errors() {
    return this.run(() => window.errors);
  }

  /** Sizes the page itself, without the browser's toolbar. */
  async resize(width, height) {
    const size = () => this.run(() => [innerWidth, innerHeight]);
    const [outer, inner] = [await this.call("GET", "window/rect"), await size()];
    await this.call("POST", "window/rect", {
      width: width + outer.width - inner[0],
      height: height + outer.height - inner[1],
    });
    await poll(size).toEqual([width, height]);
  }

  async control(name, scope = "body") {
    const pattern = name.source ?? `^${name}$`;
    let found = null;
    await poll(
      async () => (found = await this.run(controlNamed, scope, pattern)),
      `a control named ${name}`,
    ).toBeTruthy();
    return `element/${Object.values(found)[0]}`;
  }

  async tap(name, scope) {
    await this.call("POST", `${await this.control(name, scope)}/click`, {});
  }

  async type(name, text) {
    await this.call("POST", `${await this.control(name)}/value`, { text });
  }

  /** A retrying `expect` of the text of everything that the selector matches. */
  expectText(selector) {
    const textOf = (selector) =>
      [...document.querySelectorAll(selector)]
        .map(({ textContent }) => textContent.replace(/\s+/g, " ").trim())
        .join(" | ");
    return poll(() => this.run(textOf, selector), selector);
  }

  scrolls() {
    return this.run(() => {
      const boxes = [document.documentElement, document.querySelector("main")];
      return {
        down: boxes.some((box) => box.scrollHeight > box.clientHeight),
        sideways: boxes.some((box) => box.scrollWidth > box.clientWidth),
      };
    });
  }
}
