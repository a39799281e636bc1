/** Brings a widget to the sentence that speaks of it, so that the reader never has to move. */

import { part } from "./protocol";
import { type Band, paragraphOf, sentenceAround } from "./sentence";

/** What a link promises to show. */
export type Promised = { panels: number[]; readouts: string[]; controls: string[] };

const GAP = 6;
const WIDEST = 760;
// In pixels: a margin this wide takes the dock, and a picture gives way to controls down to this.
const LEAST_MARGIN = 400;
const LEAST_PICTURE = 300;
/** Or to this, if the first control is then in sight. */
const LEAST_FOR_A_CONTROL = 270;

function isInSight(element: Element | null): boolean {
  const { top = 0, bottom = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
  const header = document.querySelector(".md-header")?.getBoundingClientRect().bottom ?? 0;
  return height > 0 && top >= Math.max(header, 0) - 1 && bottom <= innerHeight + 1;
}

const panelsOf = (widget: Element, { panels }: Promised) =>
  panels.map((index) => part(widget, `[data-panel="${index}"]`));

export function keepsPromise(widget: Element, promised: Promised): boolean {
  const readouts = promised.readouts.map((name) => widget.querySelector(`output[name="${name}"]`));
  return [...panelsOf(widget, promised), ...readouts].every(isInSight);
}

/** Call what it returns after a change of layout, to put `element` back where it was on screen. */
export function pin(element: Element): () => void {
  const { top } = element.getBoundingClientRect();
  return () => {
    const drift = element.getBoundingClientRect().top - top;
    if (Math.abs(drift) >= 1) scrollBy({ top: drift, behavior: "instant" });
  };
}

/** The widget itself floats over the page, and a hole of its size keeps the text in place. */
export class Dock {
  private readonly hole = document.createElement("div");
  private readonly open = new AbortController();
  private readonly watch: IntersectionObserver;

  constructor(
    private readonly widget: HTMLElement,
    private readonly link: HTMLElement,
    private readonly promised: Promised,
    private readonly closed: () => void,
  ) {
    this.hole.className = "ap-hole";
    this.hole.style.height = `${widget.getBoundingClientRect().height}px`;
    this.hole.style.marginBlock = getComputedStyle(widget).marginBlock;
    widget.after(this.hole);
    widget.classList.add("ap-docked");
    widget.popover = "manual";
    widget.showPopover?.();
    const controls = promised.controls.map((name) => `[data-control="${name}"]`);
    const wanted = controls.flatMap((selector) => widget.querySelector(selector) ?? []);
    for (const element of [...panelsOf(widget, promised), ...wanted]) {
      element.setAttribute("data-promised", "");
      element.closest("details.ap-fold:not([open])")?.setAttribute("data-opened", "");
    }
    for (const fold of widget.querySelectorAll("[data-opened]")) fold.setAttribute("open", "");
    const heights = panelsOf(widget, promised).map(
      (panel) => 1 / Number(panel.style.getPropertyValue("--aspect")),
    );
    widget.style.setProperty("--tall-docked", String(heights.reduce((sum, each) => sum + each)));
    this.watch = new IntersectionObserver((seen) => seen.at(-1)?.isIntersecting || this.close());
    this.watch.observe(link);
    this.listen();
    // The keyboard goes with the widget, and comes back to the link.
    if (link.matches(":focus-visible")) part(widget, ".ap-dismiss").focus({ preventScroll: true });
  }

  private listen(): void {
    const { widget, open } = this;
    const width = innerWidth;
    addEventListener("keydown", ({ key }) => key === "Escape" && this.close(), open);
    addEventListener("beforeprint", () => this.close(), open);
    addEventListener("resize", () => innerWidth !== width && this.close(), open);
    const click = (event: Event) => {
      const path = event.composedPath();
      const stays = path.includes(widget) || path.includes(this.link);
      if (!stays || path.includes(part(widget, ".ap-dismiss"))) this.close();
    };
    addEventListener("click", click, open);
  }

  /** Takes the margin if there is one, else the larger room above or below the sentence. */
  fit(): void {
    const { style } = this.widget;
    const screen = { width: document.documentElement.clientWidth, height: innerHeight };
    const text = (this.link.closest("article") ?? this.link).getBoundingClientRect();
    const margin = Math.max(text.left, screen.width - text.right) - 4 * GAP;
    const beside = margin >= LEAST_MARGIN;
    const width = beside ? Math.min(margin, 560) : Math.min(screen.width, WIDEST);
    const centred = Math.min((text.left + text.right - width) / 2, screen.width - width);
    const aside = text.left > screen.width - text.right ? text.left - width - 3 * GAP : text.right;
    style.width = `${width}px`;
    style.left = `${beside ? aside + GAP : Math.max(centred, 0)}px`;
    style.setProperty("--room", `${Math.min(screen.height, 420)}px`);
    style.maxHeight = "none";
    const natural = this.widget.offsetHeight;

    const roomBy = ({ top, bottom }: Band) => Math.max(top, screen.height - bottom) - GAP;
    const paragraph = paragraphOf(this.link).getBoundingClientRect();
    const clear = roomBy(paragraph) >= natural ? paragraph : sentenceAround(this.link);
    const room = beside ? screen.height : roomBy(clear);
    const above = clear.top > screen.height - clear.bottom;
    const middle = Math.min(clear.top - natural / 2, screen.height - natural);
    style.top = beside ? `${Math.max(middle, 0)}px` : above ? "0" : "auto";
    style.bottom = beside || above ? "auto" : "0";
    style.maxHeight = `${room}px`;
    if (natural > room) this.shrinkPictures(natural - room, room);
    this.widget.scrollTop = 0;
  }

  /** The pictures and their numbers always fit; controls may have to be scrolled to. */
  private shrinkPictures(excess: number, room: number): void {
    const box = (selector: string) => part(this.widget, selector).getBoundingClientRect();
    const pictures = box(".ap-panels");
    const canvas = box("[data-promised] .ap-canvas");
    const legends = pictures.height - this.picturesHeight();
    const end = Math.max(pictures.bottom, box(".ap-key").bottom);
    const top = this.widget.getBoundingClientRect().top - this.widget.scrollTop;
    const lacking = (bottom: number) => bottom - top + 4 - room;
    const spare = (least: number) =>
      (pictures.height - legends) * Math.max(1 - least / canvas.width, 0);
    const control = this.widget.querySelector(".ap-control[data-promised]");
    const forControl = lacking(control?.getBoundingClientRect().bottom ?? end);
    const cut = Math.max(
      Math.min(excess, spare(LEAST_PICTURE)),
      lacking(end),
      forControl <= spare(LEAST_FOR_A_CONTROL) ? forControl : 0,
    );
    this.widget.style.setProperty("--room", `${pictures.height - legends - cut}px`);
  }

  private picturesHeight(): number {
    const boxes = panelsOf(this.widget, this.promised).map((panel) =>
      part(panel, ".ap-canvas").getBoundingClientRect(),
    );
    const stacked = this.widget.offsetWidth < 600;
    const heights = boxes.map(({ height }) => height);
    return stacked ? heights.reduce((sum, height) => sum + height) : Math.max(...heights);
  }

  close(): void {
    if (this.open.signal.aborted) return;
    const { widget } = this;
    const restore = pin(this.link);
    const hadFocus = widget.contains(document.activeElement);
    this.open.abort();
    this.watch.disconnect();
    for (const fold of widget.querySelectorAll("[data-opened]")) fold.removeAttribute("open");
    for (const name of ["data-opened", "data-promised"]) {
      for (const element of widget.querySelectorAll(`[${name}]`)) element.removeAttribute(name);
    }
    widget.classList.remove("ap-docked");
    for (const name of ["popover", "style"]) widget.removeAttribute(name);
    this.hole.remove();
    this.closed();
    if (!this.link.isConnected) return;
    restore();
    if (hadFocus) this.link.focus({ preventScroll: true });
  }
}
