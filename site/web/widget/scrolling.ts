/** Whether a reader is between two swipes, the second of which may land on a handle by chance. */

// In milliseconds: longer than a thumb takes to come back, shorter than it takes to aim.
const PAUSE = 300;
// An attribute, as the browser reads a handle's touch-action before any script hears of the finger.
const MARK = "data-scrolling";

const root = document.documentElement;
let timer: number | undefined;

export const isScrolling = (): boolean => root.hasAttribute(MARK);

function prolong(): void {
  root.toggleAttribute(MARK, true);
  clearTimeout(timer);
  timer = window.setTimeout(() => root.removeAttribute(MARK), PAUSE);
}

export function watchScrolling(): void {
  const first = { capture: true, passive: true };
  // The browser cancels a finger that it takes for scrolling.
  addEventListener("pointercancel", (event) => event.pointerType === "touch" && prolong(), first);
  addEventListener("scroll", () => isScrolling() && prolong(), { passive: true });
}
