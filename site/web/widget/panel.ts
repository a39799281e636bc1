import { between, EASING, Ghost, outline } from "./ghost";
import { patchAttribute, patchHtml } from "./patch";
import { prefersStillness } from "./player";
import { type Frame, type HandleView, type Move, type PanelView, part } from "./protocol";
import { isScrolling } from "./scrolling";
import { say } from "./strings";

const WIDTH = 340;
/** The handle that turns the point of view. Its x and y are an azimuth and an elevation. */
const CAMERA = "camera";
const DEGREES_PER_PIXEL = 0.6;
/** A finger that may be scrolling takes hold only once it has gone this far, and sideways. */
const SLOP = 8;
/** A tap may move this far, in pixels of the screen. */
const TREMOR = 4;
// A pointermove waits for the next frame, which Python could have spent drawing.
const MOVE = "onpointerrawupdate" in window ? "pointerrawupdate" : "pointermove";
const KEYS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

type Point = { x: number; y: number };
type Dragging = {
  move(move: Move, frame: Frame): void;
  hold(held: boolean): void;
  tap(name: string): void;
};

/** In shares of the canvas, since asking for its width would lay the page out once more. */
const length = (pixels: number) => `${(100 * pixels) / WIDTH}cqw`;

/** A picture's markup: what surrounds its `.ap-content` and `.ap-notes`, and what each holds. */
function sections({ svg = "" }: PanelView): [setting: string, content: string, notes: string] {
  const [opening, noting, closing] = [
    '<g class="ap-content">',
    '<g class="ap-notes">',
    "</g></svg>",
  ];
  const [start, end] = [svg.indexOf(opening) + opening.length, svg.indexOf(closing)];
  const notes = svg.lastIndexOf(noting) + noting.length;
  const setting = svg.slice(0, start) + svg.slice(end, notes);
  return [setting, svg.slice(start, end), svg.slice(notes, -closing.length)];
}

/** One picture and its handles, which are buttons above it so that they outlive each redraw. */
export class Panel {
  private readonly canvas: HTMLElement;
  private readonly picture: HTMLElement;
  private readonly ghost: Ghost;
  private readonly buttons = new Map<string, HTMLElement>();
  /** Where keys have sent a handle, which rounding may not have followed yet. */
  private aim: Point | null = null;
  private readonly easings: Animation[] = [];
  inSight = true;

  constructor(
    private readonly root: HTMLElement,
    public view: PanelView,
    private readonly dragging: Dragging,
  ) {
    this.canvas = part(root, ".ap-canvas");
    this.picture = part(root, ".ap-drawing");
    this.ghost = new Ghost(this.picture);
    this.canvas.addEventListener("pointerdown", (event) => this.grab(event));
    this.canvas.addEventListener("keydown", (event) => this.nudge(event));
    this.canvas.addEventListener("click", (event) => {
      // Enter or the space bar. A pointer's tap ends its grab.
      const handle = this.handleOf(event);
      if (handle?.tappable && !event.detail) dragging.tap(handle.name);
    });
    for (const type of ["focusout", "keyup"]) {
      this.canvas.addEventListener(type, (event) => this.endNudge(event));
    }
    this.placeHandles();
  }

  look(): void {
    const { top, bottom } = this.canvas.getBoundingClientRect();
    this.inSight = bottom > Math.max(top, 0) && top < innerHeight;
  }

  /** A picture that `follows` the last in time is no change, and leaves no ghost. */
  show(view: PanelView, follows = false): void {
    const before = this.view;
    this.view = view;
    this.placeHandles();
    this.root.classList.toggle("ap-changing", !!view.still);
    if (view.svg === before.svg) return;
    const orbit = !follows && outline(this.picture);
    const [setting, content, notes] = sections(view);
    const [oldSetting, oldContent, oldNotes] = sections(before);
    // During a drag the axes stay, and need not even be parsed.
    if (setting === oldSetting) {
      patchHtml(part(this.picture, ".ap-content"), content, oldContent);
      patchHtml(part(this.picture, ".ap-notes"), notes, oldNotes);
    } else patchHtml(this.picture, view.svg ?? "", before.svg);
    patchHtml(part(this.root, ".ap-legend"), view.legend ?? "", before.legend);
    if (orbit && orbit !== outline(this.picture)) this.ghost.keep(orbit, before.frame);
    this.ghost.follow(view.frame, !!view.still);
    if (String(view.frame) !== String(before.frame)) {
      this.aim = null;
      if (!prefersStillness()) this.ease(before, view);
    }
  }

  /** Starts the new picture where the old view would have shown it. */
  private ease(before: PanelView, view: PanelView): void {
    const start = between(view.frame, before.frame);
    if (!start) return;
    this.endEasing();
    const content = part(this.picture, ".ap-content");
    this.easings.push(content.animate({ transform: [start, "none"] }, EASING));
    for (const { name, x, y } of view.handles) {
      if (name === CAMERA) continue;
      const was = new DOMMatrix(start).transformPoint({ x, y });
      const transform = [`translate(${length(was.x - x)},${length(was.y - y)})`, "none"];
      const button = this.buttons.get(name);
      if (button) this.easings.push(button.animate({ transform }, EASING));
    }
  }

  endEasing(): void {
    for (const easing of this.easings.splice(0)) easing.cancel();
  }

  private placeHandles(): void {
    const { handles } = this.view;
    for (const [name, button] of this.buttons) {
      button.hidden = !handles.some((handle) => handle.name === name);
    }
    this.canvas.classList.toggle("ap-turnable", handles.at(-1)?.name === CAMERA);
    for (const { name, classes, x, y, label } of handles) {
      const button = this.buttons.get(name) ?? this.addButton(name);
      patchAttribute(button, "class", `ap-handle ${classes}`);
      patchAttribute(button, "aria-label", say("handleHelp", { label }));
      // Not top and left, which would count as a shift of the layout.
      if (name !== CAMERA) button.style.translate = `${length(x)} ${length(y)}`;
    }
  }

  private addButton(name: string): HTMLElement {
    const button = document.createElement("button");
    button.type = "button";
    button.dataset.handle = name;
    this.canvas.append(button);
    this.buttons.set(name, button);
    return button;
  }

  private locate({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width } = this.canvas.getBoundingClientRect();
    return { x: ((clientX - left) * WIDTH) / width, y: ((clientY - top) * WIDTH) / width };
  }

  /** Targets overlap when handles are close: the nearest is the one meant, the last if tied. */
  private meant(down: PointerEvent, start: Point): HandleView | undefined {
    const { handles } = this.view;
    if ((this.handleOf(down)?.name ?? CAMERA) === CAMERA) {
      return handles.find(({ name }) => name === CAMERA);
    }
    const gap = ({ name, x, y }: HandleView) =>
      name === CAMERA ? Infinity : Math.hypot(x - start.x, y - start.y);
    return handles.reduce((best, other) => (gap(other) <= gap(best) ? other : best));
  }

  private grab(down: PointerEvent): void {
    if (down.button || !down.isPrimary) return;
    const start = this.locate(down);
    const handle = this.meant(down, start);
    const button = handle && this.buttons.get(handle.name);
    if (!handle || !button) return;
    const drag = new AbortController();
    const [across, up] = handle.name === CAMERA ? [-DEGREES_PER_PIXEL, DEGREES_PER_PIXEL] : [1, 1];
    let begun = false;
    const strays = down.pointerType === "touch" && isScrolling();
    let tapped = !!handle.tappable && !strays;
    const begin = () => {
      begun = true;
      this.aim = null;
      button.dataset.held = "";
      button.setPointerCapture(down.pointerId);
      this.dragging.hold(true);
    };
    const follow = (event: PointerEvent) => {
      if (event.pointerId !== down.pointerId) return;
      const now = this.locate(event);
      const [right, lower] = [now.x - start.x, now.y - start.y];
      if (!begun && Math.abs(right) > Math.max(SLOP, 1.5 * Math.abs(lower))) begin();
      tapped &&= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < TREMOR;
      if (!begun || tapped) return;
      const [x, y] = [handle.x + across * right, handle.y + up * lower];
      this.dragging.move({ name: handle.name, x, y, keyboard: false }, this.view.frame);
    };
    const release = ({ type }: Event) => {
      drag.abort();
      delete button.dataset.held;
      if (begun) this.dragging.hold(false);
      if (tapped && type === "pointerup") this.dragging.tap(handle.name);
    };
    this.canvas.addEventListener(MOVE, follow as EventListener, drag);
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, drag);
    if (down.pointerType === "mouse" || (this.handleOf(down) && !strays)) begin();
  }

  private nudge(event: KeyboardEvent): void {
    const [handle, direction] = [this.handleOf(event), KEYS[event.key]];
    if (!handle || !direction) return;
    event.preventDefault();
    const stride = event.shiftKey ? 16 : 4;
    const turns = handle.name === CAMERA;
    const near = this.aim && Math.hypot(this.aim.x - handle.x, this.aim.y - handle.y) < 40;
    const from = (near && this.aim) || handle;
    const y = from.y + stride * direction[1];
    this.aim = turns
      ? { x: from.x - stride * direction[0], y: Math.min(Math.max(y, -90), 90) }
      : { x: from.x + stride * direction[0], y };
    this.dragging.hold(true);
    this.dragging.move({ name: handle.name, ...this.aim, keyboard: true }, this.view.frame);
  }

  private endNudge(event: Event): void {
    if (event.type === "focusout") this.aim = null;
    if (!this.canvas.querySelector("[data-held]")) this.dragging.hold(false);
  }

  private handleOf({ target }: Event): HandleView | undefined {
    const name = target instanceof HTMLElement && target.dataset.handle;
    return this.view.handles.find((handle) => handle.name === name);
  }
}
