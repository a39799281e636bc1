import { PythonFailure } from "./failure";
import type { Fault } from "./fault";
import { assetUrl, type Progress } from "./manifest";
import type { Answer, Call, Outcome, Request, Scrolling, Start } from "./protocol";
import { afterSleep } from "./sleep";

/** A worker that the system kills sends no event, so silence is all there is to notice. */
const SILENCE_LIMIT_S = 60;
/** Importing scipy is one long silence, and a slow phone must get through it. */
const FIRST_SILENCE_LIMIT_S = 180;

/** When the tab wakes, for a worker that has answered all it was asked, and for one that has not. */
const PULSE_S = { idle: 2, busy: 20 };

const SCROLL_SIGN_MS = 80;

/** The bundler's hashed file name for each worker's entry. */
declare const ENTRIES: Record<string, string>;

/** Left by head.py. */
const page = window as { apsidesWorker?: Worker; apsidesWorkerName?: string };

let failures = 0;

export function spawnWorker(script: string): Worker {
  if (typeof WebAssembly !== "object") throw new PythonFailure({ cause: "webassembly" });
  if (typeof DecompressionStream !== "function") throw new PythonFailure({ cause: "unsupported" });
  const hashed = ENTRIES[script.replace(/\.js$/, "")];
  const url = assetUrl(hashed ?? script);
  // The browser's cache may hold a filter's page in place of the script. A blob takes no query.
  const query = failures > 0 && !url.startsWith("blob:") ? `?retry=${failures}` : "";
  const worker = new Worker(url + query, { type: "module", name: page.apsidesWorkerName });
  worker.addEventListener("error", () => failures++);
  return worker;
}

/** The head of a page that opens with a widget has started a worker already: see head.py. */
function startWorker(start: Start): Worker {
  const early = page.apsidesWorker;
  delete page.apsidesWorker;
  if (early && typeof DecompressionStream === "function") return early;
  const worker = spawnWorker("worker.js");
  worker.postMessage(start);
  return worker;
}

export type Listeners = {
  onProgress?: (progress: Progress) => void;
  onAhead?: (part: string) => void;
};

type Pending = Listeners & {
  request: Request;
  resolve: (outcome: Outcome) => void;
  reject: (failure: PythonFailure) => void;
};

/** One worker, and the calls that it has yet to answer. */
export class Connection {
  closed = false;
  private retiring = false;
  private hasTrapped = false;
  private worker!: Worker;
  private life = new AbortController();
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;
  private silentSeconds = 0;
  private silenceLimit = FIRST_SILENCE_LIMIT_S;
  private readonly watchdog: number;

  constructor(private readonly start: Start) {
    this.open();
    this.watchdog = setInterval(() => {
      this.silentSeconds = this.pending.size > 0 && !document.hidden ? this.silentSeconds + 1 : 0;
      if (this.silentSeconds >= this.silenceLimit) this.close({ cause: "worker" });
    }, 1000);
  }

  private open(): void {
    this.worker = startWorker(this.start);
    const patience = () => {
      const isIdle = this.pending.size === 0 && this.silenceLimit === SILENCE_LIMIT_S;
      return isIdle ? PULSE_S.idle : PULSE_S.busy;
    };
    afterSleep(this.worker, patience, () => this.revive(), this.life.signal);
    this.tellOfScrolling();
    this.worker.onmessage = (event: MessageEvent<Answer>) => this.receive(event.data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      // A script that could not be fetched gives an event with no message.
      this.close({ cause: event.message ? "worker" : "network" });
    };
  }

  private tellOfScrolling(): void {
    let told = 0;
    const tell = ({ timeStamp }: Event) => {
      if (timeStamp - told < SCROLL_SIGN_MS) return;
      told = timeStamp;
      this.worker.postMessage({ scrolling: true } satisfies Scrolling);
    };
    addEventListener("scroll", tell, { passive: true, signal: this.life.signal });
  }

  /** Python keeps nothing between calls, so a new worker can answer those that the last left. */
  private revive(): void {
    this.worker.terminate();
    this.life.abort();
    this.life = new AbortController();
    this.silentSeconds = 0;
    this.silenceLimit = FIRST_SILENCE_LIMIT_S;
    this.open();
    for (const [id, { request }] of this.pending) this.post(id, request);
  }

  private post(id: number, request: Request): void {
    this.worker.postMessage({ id, ...request } satisfies Call);
  }

  call(request: Request, listeners: Listeners): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.pending.set(id, { request, resolve, reject, ...listeners });
      this.post(id, request);
    });
  }

  /** End the worker once it has answered the calls under way. */
  retire(): void {
    this.retiring = true;
    if (this.pending.size === 0) this.close({ cause: "worker" });
  }

  private receive(answer: Answer): void {
    this.silentSeconds = 0;
    const call = this.pending.get(answer.id);
    if ("progress" in answer) {
      call?.onProgress?.(answer.progress);
    } else if ("ahead" in answer) {
      call?.onAhead?.(answer.ahead);
    } else if ("fault" in answer && answer.fatal) {
      // WebKit traps now and then on sound code. A fault of ours would trap the next worker too.
      if (this.hasTrapped || answer.fault.cause !== "worker") {
        this.close(answer.fault);
      } else {
        this.hasTrapped = true;
        this.revive();
      }
    } else {
      this.silenceLimit = SILENCE_LIMIT_S;
      this.pending.delete(answer.id);
      if ("fault" in answer) call?.reject(new PythonFailure(answer.fault));
      else call?.resolve(answer);
      if (this.retiring) this.retire();
    }
  }

  private close(fault: Fault): void {
    this.closed = true;
    this.life.abort();
    this.worker.terminate();
    clearInterval(this.watchdog);
    for (const call of this.pending.values()) call.reject(new PythonFailure(fault));
    this.pending.clear();
  }
}
