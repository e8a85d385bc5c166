const REGIONS = "dialog, form, section, article, aside, main";

/**
 * A step often removes or disables the control that took it, which leaves a keyboard with no focus. Focus then goes to
 * the region that held the control, and not to a neighbour, which a repeated key would press. On a new screen it goes
 * to the heading, or to a cross's large button, which has its own guard. It returns to a control that is enabled
 * again, and to the one that opened a dialog.
 */
export function keepKeyboardFocus(): void {
  let inPage: EventTarget[] = [];
  let inDialog: EventTarget[] = [];
  let standIn: HTMLElement | undefined;

  function remember(event: FocusEvent): void {
    if (event.target === standIn) return;
    const path = event.composedPath();
    const depth = path.findIndex((node) => node instanceof HTMLDialogElement) + 1;
    inDialog = path.slice(0, depth);
    if (depth === 0) inPage = path;
  }

  function restore(): void {
    const active = document.activeElement;
    if (active !== document.body && active !== standIn && !active?.matches(":disabled")) return;
    const nearest = [...inDialog, ...inPage].find(
      (node): node is HTMLElement =>
        node instanceof HTMLElement &&
        node.offsetHeight > 0 &&
        node.matches(node === inDialog[0] || node === inPage[0] ? ":not(:disabled)" : REGIONS),
    );
    const main = document.querySelector("main");
    const start =
      main?.querySelector<HTMLElement>(":not([inert] *)[data-primary]:enabled") ?? main?.querySelector("h1") ?? main;
    const target = nearest && nearest !== main ? nearest : start;
    if (!target || target === active) return;
    standIn = target.tabIndex < 0 ? target : undefined;
    if (standIn && !target.hasAttribute("tabindex")) {
      target.tabIndex = -1;
      target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
    }
    target.focus({ preventScroll: target === standIn });
  }

  const observer = new MutationObserver(restore);
  const changes = { childList: true, subtree: true, attributeFilter: ["disabled"] };
  addEventListener("focusin", remember);
  addEventListener("keydown", () => observer.observe(document.body, changes), true);
  addEventListener("pointerdown", () => observer.disconnect(), true);
}
