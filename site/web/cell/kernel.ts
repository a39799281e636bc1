// The worker that runs a page's cells, one at a time. A static host allows no interrupt, so the
// only way to stop Python is to end its worker.
import { PythonFailure, spawnWorker } from "../runtime/client";
import { afterSleep } from "../runtime/sleep";
import { Folder } from "./folder";
import type { CellEvent, Ending, Job, Listening, ToWorker } from "./protocol";
import { sendBytes } from "./signals";

const PULSE_S = 2;

interface Task {
  job: Job;
  onEvent(event: CellEvent): void;
  settle(ending: Ending): void;
}

class Kernel {
  #worker?: Worker;
  #folder = new Folder();
  #life = new AbortController();
  #page = "";
  /** The first task is the one running. */
  #tasks: Task[] = [];
  #listening?: string[];
  #unsent?: number[];

  /** Aborts when the variables that are there now are lost. */
  get life(): AbortSignal {
    return this.#life.signal;
  }

  run(job: Job, onEvent: Task["onEvent"], signal: AbortSignal): Promise<Ending> {
    if (signal.aborted) return Promise.resolve({ type: "withdrawn" });
    this.endIfPageChanged();
    return new Promise((resolve) => {
      const abort = () => this.#abort(task);
      const settle = (ending: Ending) => {
        signal.removeEventListener("abort", abort);
        resolve(ending);
      };
      const task = { job, onEvent, settle };
      signal.addEventListener("abort", abort);
      if (this.#tasks.push(task) === 1) void this.#startNext();
      else onEvent({ type: "waiting" });
    });
  }

  /** Gives `input()` its line. */
  answer(line: string): void {
    this.#unsent = [...new TextEncoder().encode(line.replaceAll("\0", "")), 0];
    if (this.#listening) this.#signal(this.#listening);
    else this.#post({ type: "line", line });
  }

  /** Instant navigation keeps this module alive, but another page must get fresh variables. */
  endIfPageChanged = (): void => {
    if (this.#page !== location.pathname) this.end();
    this.#page = location.pathname;
  };

  end(ending: Ending = { type: "stopped" }): void {
    // The engine's own words would not help the reader, but a report of the fault needs them.
    if (ending.type === "crashed" && ending.fault.detail) console.warn(ending.fault.detail);
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = this.#listening = this.#unsent = undefined;
    this.#folder = new Folder();
    this.#life.abort();
    this.#life = new AbortController();
    for (const task of this.#tasks.splice(0)) task.settle(ending);
  }

  #abort(task: Task): void {
    const rank = this.#tasks.indexOf(task);
    const isRun = ({ job }: Task) => "code" in job;
    // A figure's own function may be what never ends, and the figure has no Stop of its own.
    if (rank >= 0 && this.#tasks.find(isRun) === task) this.end();
    else if (rank > 0) this.#tasks.splice(rank, 1)[0]?.settle({ type: "withdrawn" });
  }

  async #startNext(): Promise<void> {
    const [task] = this.#tasks;
    if (!task) return;
    const { job } = task;
    task.onEvent({ type: this.#worker ? "running" : "starting" });
    try {
      if (!this.#worker) this.#spawn("code" in job ? job.code : "");
    } catch (error) {
      if (!(error instanceof PythonFailure)) throw error;
      return this.end({ type: "crashed", fault: error.fault, hadStarted: false });
    }
    const files = "code" in job ? await this.#folder.news() : { written: [], removed: [] };
    if (this.#tasks[0] === task) this.#post({ type: "job", job, files });
  }

  #post(message: ToWorker): void {
    this.#worker?.postMessage(message);
  }

  #spawn(code: string): void {
    const worker = spawnWorker("cell-worker.js");
    worker.onerror = (event) => {
      event.preventDefault();
      // A script that could not be fetched gives an event with no message.
      const hadStarted = Boolean(event.message);
      this.end({
        type: "crashed",
        fault: { cause: hadStarted ? "worker" : "network", detail: event.message },
        hadStarted,
      });
    };
    worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker = worker;
    // A program may be silent for as long as it likes, and has its Stop button.
    const patience = () => (this.#tasks.length > 0 ? Number.POSITIVE_INFINITY : PULSE_S);
    afterSleep(worker, patience, () => this.#revive(), this.life);
    this.#post({ type: "start", code });
  }

  /** The variables went with the worker. Runs asked for since the tab woke go to a new one. */
  #revive(): void {
    const runs = this.#tasks.filter(({ job }) => "code" in job);
    this.#tasks = this.#tasks.filter((task) => !runs.includes(task));
    this.end();
    this.#tasks = runs;
    void this.#startNext();
  }

  #receive(message: CellEvent | Ending | Listening): void {
    const [task] = this.#tasks;
    switch (message.type) {
      case "crashed":
      case "exhausted":
      case "stopped":
      case "withdrawn":
        return void this.end(message);
      case "finished":
        this.#tasks.shift()?.settle(message);
        return void this.#startNext();
      case "listening":
        return void this.#signal(message.urls);
      case "prompt":
        this.#unsent = undefined;
        break;
      case "files":
        void this.#folder.save(message).then((names) => {
          if (names.length > 0) task?.onEvent({ type: "unkept", names });
        });
    }
    task?.onEvent(message);
  }

  #signal(urls: string[]): void {
    this.#listening = this.#unsent ? undefined : urls;
    if (this.#unsent) sendBytes(urls, this.#unsent);
  }
}

export const kernel = new Kernel();
