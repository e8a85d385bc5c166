/** The page scrolls inside `main`, under a fixed header, so scrolling the window would do nothing. */
export function scrollToTop(): void {
  document.querySelector("main")?.scrollTo(0, 0);
}
