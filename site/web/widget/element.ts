import { language } from "../page/language";
import { callPython, type Progress } from "../runtime/client";
import { readAddress, writeAddress } from "./address";
import { Control } from "./controls";
import { Dock, keepsPromise, type Promised, pin } from "./dock";
import { Panel } from "./panel";
import { patchHtml, patchText } from "./patch";
import { Pieces } from "./pieces";
import { Player } from "./player";
import { type Actions, type Edit, part, type Start, type View, type Words } from "./protocol";
import { Readouts } from "./readouts";
import { Status } from "./status";
import { say } from "./strings";
import { listenToTabs } from "./tabs";

type State = "static" | "loading" | "busy" | "live" | "error";

/** One widget at most is docked. */
let dock: Dock | undefined;

/** Sends the reader's edits to Python, one request at a time, and shows the answers. */
export class WidgetElement extends HTMLElement implements Actions {
  private start!: Start;
  private latest!: Start & { link?: string };
  private controls: Control[] = [];
  private panels: Panel[] = [];
  private player!: Player;
  private status!: Status;
  private readouts!: Readouts;
  /** The link that asked for the answer to come, which must not move it. */
  private tried?: HTMLElement;
  private sight?: IntersectionObserver;
  private queue: Edit[] = [];
  /** The edit that came with the address: its refusal means a damaged link. */
  private opening?: Edit;
  /** Edits that Python has answered since the last view that was shown. */
  private answered: Edit[] = [];
  private inFlight = false;
  private awake = false;
  private holding = false;
  private shownStill = false;
  private shownNotice?: string;
  private touched = false;
  private readonly pieces = new Pieces({
    settled: () => (this.inFlight || this.holding || this.queue.length ? undefined : this.latest),
    fetch: (resume) => this.call<View>({ resume, kept: this.kept }),
    show: (view) => {
      this.latest = view;
      this.show(view, [], true);
    },
    fail: ({ message }) => this.status.warn(message, true),
  });

  connectedCallback(): void {
    if (!this.start) this.setUp();
    const stage = part(this, ".ap-panels");
    this.sight = new IntersectionObserver((entries) => {
      const seen = (target: Element) => entries.findLast((entry) => entry.target === target);
      const stageSeen = seen(stage);
      if (stageSeen) this.player.watch(stageSeen.isIntersecting);
      if (!seen(this)?.isIntersecting || this.dataset.state !== "static") return;
      if ("scipy" in this.dataset && !this.queue.length) {
        this.status.invite();
        this.player.autoplay();
      } else this.ask();
    });
    for (const target of [this, stage]) this.sight.observe(target);
  }

  disconnectedCallback(): void {
    this.sight?.disconnect();
    this.player.watch(false);
    if (this.matches(".ap-docked")) dock?.close();
  }

  private setUp(): void {
    this.start = this.latest = JSON.parse(this.dataset.start ?? "");
    this.status = new Status(this, () => this.ask());
    this.readouts = new Readouts(this);
    listenToTabs(this);
    this.player = new Player(this, this.pieces);
    this.player.load(this.start.clock);
    this.panels = this.start.panels.map(
      (view, index) =>
        new Panel(part(this, `[data-panel="${index}"]`), view, {
          hold: (held) => this.hold(held),
          tap: (name) => this.edit({ kind: "action", name }),
          move: (move, frame) =>
            this.edit({ kind: "drag", ...move, frame, held: this.latest.held }),
        }),
    );
    const roots = this.querySelectorAll<HTMLElement>("[data-control]");
    this.controls = [...roots].map((root) => new Control(root, this));
    this.addEventListener("click", ({ target }) => {
      const tool = (target as Element).closest<HTMLElement>("[data-tool]")?.dataset.tool;
      if (tool === "reset") this.setFromStart("");
      else if (tool) this.useTool(tool);
    });
    this.querySelector(".ap-restart")?.addEventListener("click", () => {
      this.rewind();
      this.ask();
    });
    const link = readAddress(this.addressPrefix);
    if ("fault" in link) this.status.warn(say(link.fault));
    else if (link.query) {
      this.opening = { kind: "link", query: link.query, start: this.start.values };
      this.queue.push(this.opening);
    }
    for (const control of this.controls) if (control.changedEarly) control.commit();
  }

  get addressPrefix(): string {
    return this.dataset.prefix ?? "";
  }

  /** The present values, as a link carries them. */
  get link(): string {
    return this.latest.link ?? "";
  }

  /** Sets the controls as a link in the text asks, and comes to it unless already in sight. */
  demonstrate(link: HTMLElement): void {
    const promised: Promised = JSON.parse(link.dataset.show ?? "");
    const restore = pin(link);
    dock?.close();
    restore();
    if (!this.contains(link) && !keepsPromise(this, promised)) {
      dock = new Dock(this, link, promised, () => this.readouts.feature());
      this.readouts.feature(promised.readouts);
      dock.fit();
    }
    this.setFromStart(link.dataset.query ?? "");
    this.tried = link;
  }

  private setFromStart(query: string): void {
    this.queue = [];
    for (const control of this.controls) control.forgive();
    this.rewind();
    this.edit({ kind: "link", query, start: this.start.values });
  }

  private rewind(): void {
    this.pieces.resume = undefined;
    this.player.rewind();
  }

  /** The frames and scales on show, which the next picture keeps if it can. */
  private get kept(): object {
    return { frames: this.panels.map(({ view }) => view.frame), held: this.latest.held };
  }

  edit(edit: Edit): void {
    // An edit that failed, such as a choice that needs scipy, gives way to the next of its control.
    if (this.dataset.state === "error" && edit.kind !== "action" && edit.name) {
      this.queue = this.queue.filter(({ name }) => name !== edit.name);
    }
    const last = this.queue.at(-1);
    const continuous = edit.kind === "slide" || edit.kind === "drag";
    if (continuous && last?.kind === edit.kind && last.name === edit.name) this.queue.pop();
    this.queue.push(edit);
    this.touched = true;
    this.status.warn("");
    this.ask();
  }

  hold(held: boolean): void {
    this.holding = held;
    this.restMotion();
    if (held) for (const panel of this.panels) panel.look();
    if (held ? this.dataset.state === "static" : this.shownStill) this.ask();
  }

  /** Asks Python about the present values. */
  call<Reply>(request: object, onAhead?: (part: Partial<Reply>) => void): Promise<Reply> {
    const about = { widget: this.getAttribute("name"), language, values: this.latest.values };
    const progress = (progress: Progress) => {
      if (this.inFlight) this.become("loading");
      this.status.progress(progress);
    };
    return callPython<Reply>("widget", { ...about, ...request }, progress, onAhead).finally(() =>
      this.status.announce(""),
    );
  }

  private async ask(): Promise<void> {
    if (this.dataset.state !== "loading") this.become(this.awake ? "busy" : "loading");
    if (this.inFlight) return;
    if (!part(this, ".ap-alert button").hidden) this.status.warn("");
    this.inFlight = true;
    let edits: Edit[] = [];
    let resume: unknown;
    try {
      do {
        edits = this.queue.splice(0);
        // Pictures out of sight wait for the end of a drag.
        const frames = this.panels.map((panel) => (panel.inSight ? panel.view.frame : null));
        const still = this.holding && {
          frames,
          held: this.latest.held,
          instant: this.player.instant,
        };
        resume = this.pieces.resume;
        const view = await this.redraw({ edits, still, kept: this.kept, resume }, edits);
        this.shownStill = !!still;
        if (!view.clock?.since) this.pieces.resume = resume = undefined;
        this.receive(view, edits.splice(0));
      } while (
        this.queue.length ||
        (this.shownStill && !this.holding) ||
        resume !== this.pieces.resume
      );
      this.become(this.controls.some((control) => control.refused) ? "error" : "live");
      this.remember();
    } catch (failure) {
      this.queue.unshift(...edits);
      this.status.warn((failure as Error).message, true);
      this.become("error");
    } finally {
      this.inFlight = false;
      this.player.autoplay();
    }
  }

  /** In a drag, parts come ahead of the view, and are laid out while Python draws the next. */
  private async redraw(request: object, edits: Edit[]): Promise<View> {
    let words: Words | undefined;
    const rest = await this.call<View>(request, (ahead) => {
      if (!ahead.panels) words = ahead as Words;
      if (this.isAnswerStale) return;
      if (ahead.panels) this.showPanels(ahead.panels);
      else if (words) this.showWords(words, edits);
      this.getBoundingClientRect();
    });
    return { ...words, ...rest };
  }

  /** In a drag, the newest answer is shown though the pointer has moved on. */
  private get isAnswerStale(): boolean {
    return this.queue.some(({ kind }) => kind !== "drag" && kind !== "slide");
  }

  private receive(view: View, edits: Edit[]): void {
    this.awake = true;
    this.latest = view;
    for (const fault of view.faults) console.error(fault);
    edits.forEach((edit, index) => {
      this.judge(edit, view.refusals[index] ?? null);
    });
    this.answered.push(...edits);
    if (this.isAnswerStale) return;
    const restore = this.tried && pin(this.tried);
    this.show(view, this.answered.splice(0));
    if (restore && this.matches(".ap-docked")) dock?.fit();
    else restore?.();
    this.tried = undefined;
  }

  private judge(edit: Edit, refusal: string | null): void {
    const byField = edit.kind === "text" || edit.kind === "slide" || edit.kind === "mark";
    if (byField) this.controls.find(({ name }) => name === edit.name)?.judge(edit, refusal);
    else if (edit === this.opening && refusal) this.status.warn(`${say("damaged")} ${refusal}`);
    else if (refusal) this.status.warn(refusal);
  }

  private show(view: View, edits: Edit[], follows = false): void {
    this.showPanels(view.panels, follows);
    this.showWords(view, edits);
    if (!this.shownStill) patchText(part(this, ".ap-description"), view.description);
    this.player.load(view.clock);
    // A drag shapes the start of a motion without end.
    if (this.shownStill && view.clock?.sequel) this.player.seek(0);
  }

  private showPanels(views: View["panels"], follows = false): void {
    views.forEach((view, index) => {
      if (view) this.panels[index]?.show(view, follows);
    });
  }

  private showWords(words: Words, edits: Edit[]): void {
    for (const control of this.controls) {
      const own = edits.findLast(({ name, kind }) => name === control.name && kind !== "drag");
      control.show(words, !!own, own?.kind === "slide");
    }
    this.readouts.show(words.readouts);
    const notice = this.querySelector<HTMLElement>(".ap-notice");
    if (notice) patchHtml(notice, words.notice, this.shownNotice);
    this.shownNotice = words.notice;
  }

  private remember(): void {
    if (!this.touched || this.holding || !this.isConnected) return;
    writeAddress(this.addressPrefix, this.isAsBuilt ? "" : this.link);
  }

  private get isAsBuilt(): boolean {
    const { values } = this.latest;
    return Object.entries(this.start.values).every(([name, value]) => values[name] === value);
  }

  /** Paper gets what the reader has set, or else the state and the instant that tell most. */
  pose(): void {
    this.toggleAttribute("data-changed", !this.isAsBuilt);
    this.player.pose();
  }

  private async useTool(tool: string): Promise<void> {
    try {
      await (await import("./tools")).use(tool, this);
    } catch (failure) {
      this.status.warn((failure as Error).message);
    }
  }

  private become(state: State): void {
    if (this.dataset.state !== state) this.dataset.state = state;
    this.restMotion();
  }

  /** A drag, or a redraw under way, has better use for each frame. */
  private restMotion(): void {
    const isBusy = this.dataset.state === "busy";
    this.player.hold(this.holding || isBusy);
    if (isBusy) for (const panel of this.panels) panel.endEasing();
  }
}
