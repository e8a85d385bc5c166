// Works whole crosses through the real screens, from inside the page, since a thousand by remote control take an hour.

const nameOf = (element) => element.getAttribute("aria-label") ?? element.textContent;

function until(find, what = find) {
  const deadline = Date.now() + 20_000;
  return new Promise(function look(resolve, reject) {
    const found = find();
    if (found) resolve(found);
    else if (Date.now() > deadline) reject(new Error(`Never found: ${what}`));
    else setTimeout(() => look(resolve, reject), 2);
  });
}

async function tap(name) {
  const isReady = (each) => name.test(nameOf(each)) && !each.matches(":disabled, [aria-disabled=true]");
  (await until(() => [...document.querySelectorAll("main button, main a")].find(isReady), name)).click();
}

export async function cross(count) {
  for (let done = 0; done < count; done++) {
    await tap(/^New ticket and blotter/);
    const line = await until(() => document.querySelector("form input"));
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(line, "B 1000 XYZ SEP 80 C");
    line.dispatchEvent(new Event("input", { bubbles: true }));
    for (const name of [/^Stage the ticket/, /^Request a market/, /^5$/, /^Next$/, /^1\/4$/, /^DPM /, /^ABC /, /^JKL /])
      await tap(name);
    for (const name of [/^The market is in/, /^Propose at/, /^Execute/]) await tap(name);
    await until(() => document.querySelector("[data-primary]").textContent.startsWith("Open the receipt"));
  }
}
