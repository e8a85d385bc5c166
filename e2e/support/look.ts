import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");

/** What is wrong with the screen as it stands: axe's violations, small targets, and sideways scrolling. */
export async function faultsIn(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  return page.evaluate(async () => {
    // What has scrolled half under a pinned bar is not too small, so every screen is judged from its top.
    document.querySelector("main").scrollTo(0, 0);
    // Every rule still runs. The other options only spare axe from describing elements that no fault will name.
    const options = { rules: { "target-size": { enabled: true } }, resultTypes: ["violations"], selectors: false };
    const { violations } = await window.axe.run(options);
    const small = [...document.querySelectorAll("a, button, input, select")].filter((target) => {
      const { width, height } = target.getBoundingClientRect();
      // A link inside a sentence is exempt, as in WCAG 2.2.
      return width > 0 && (width < 43.9 || height < 43.9) && !target.matches("p a, p button, .sr-only *");
    });
    const main = document.querySelector("main");
    return [
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ...small.map((target) => `small: ${target.outerHTML.slice(0, 120)}`),
      ...(main.scrollWidth > main.clientWidth || document.body.scrollWidth > innerWidth ? ["scrolls sideways"] : []),
    ];
  });
}

/** What axe finds wrong with the screen's colours in the dark theme. The theme changes nothing else. */
export async function faultsInTheDark(page) {
  await page.emulateMedia({ colorScheme: "dark" });
  const faults = await page.evaluate(async () => {
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
    const { violations } = await window.axe.run({
      runOnly: ["color-contrast", "link-in-text-block"],
      resultTypes: ["violations"],
      selectors: false,
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
  await page.emulateMedia({ colorScheme: "light" });
  return faults;
}

export function scrolls(page) {
  return page.evaluate(() =>
    [document.documentElement, document.querySelector("main")].some((box) => box.scrollHeight > box.clientHeight),
  );
}
