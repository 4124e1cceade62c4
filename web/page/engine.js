// Runs the library in a worker, so that long work leaves the page responsive and can be stopped.

/** @import * as Api from "./lib/index.js" */
/** @typedef {Pick<typeof Api, "catalogue" | "lookup" | "table" | "read" | "fit" | "compare">} Calls */

/**
 * @typedef {object} Job
 * @property {{ name: string, parameters: unknown[] }} call
 * @property {(reply: any) => void} resolve
 * @property {(problem: Api.Problem) => void} reject
 * @property {Api.Progress | undefined} onProgress
 */

/** Milliseconds for which work that is no longer wanted may go on, to spare starting a worker. */
const PATIENCE = 300;

/** @type {Api.Problem} */
const STOPPED = { kind: "stopped", message: "stopped" };

/** One call at a time: a new one replaces the last, which is rejected as stopped. */
export class Engine {
  /** @type {Worker | undefined} */
  #worker;
  #ready = false;
  /** @type {Job | undefined} */
  #running;
  /** @type {Job | undefined} */
  #waiting;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #deadline;

  /**
   * @template {keyof Calls} Name
   * @param {Name} name
   * @param {Parameters<Calls[Name]>} parameters
   * @param {Api.Progress} [onProgress]
   * @returns {Promise<ReturnType<Calls[Name]>>}
   */
  call(name, parameters, onProgress) {
    this.cancel();
    return new Promise((resolve, reject) => {
      this.#waiting = { call: { name, parameters }, resolve, reject, onProgress };
      this.#next();
    });
  }

  cancel() {
    this.#waiting?.reject(STOPPED);
    this.#waiting = undefined;
    if (!this.#running) return;
    this.#running.reject(STOPPED);
    this.#running.onProgress = undefined;
    // A worker cannot hear a message while it computes, so stopping it means ending it.
    this.#deadline ??= setTimeout(() => {
      this.#end();
      this.#next();
    }, PATIENCE);
  }

  #next() {
    if (!this.#waiting || this.#running) return;
    this.#worker ??= this.#start();
    if (!this.#ready) return;
    [this.#running, this.#waiting] = [this.#waiting, undefined];
    this.#worker.postMessage(this.#running.call);
  }

  #start() {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => {
      if (worker !== this.#worker) return;
      if (data.progress) {
        this.#running?.onProgress?.(data.progress.stage, data.progress.done);
        return;
      }
      if (data.ready) this.#ready = true;
      else if (data.problem) this.#running?.reject(data.problem);
      else this.#running?.resolve(data.reply);
      this.#settle();
      this.#next();
    };
    worker.onerror = (event) => {
      /** @type {Api.Problem} */
      const problem = {
        kind: "internal",
        message: `the program could not start (${event.message || "a file did not load"})`,
        help: "reload the page, in a browser from 2023 or later",
      };
      this.#running?.reject(problem);
      this.#waiting?.reject(problem);
      this.#waiting = undefined;
      this.#end();
    };
    return worker;
  }

  #settle() {
    clearTimeout(this.#deadline);
    this.#running = this.#deadline = undefined;
  }

  #end() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#ready = false;
    this.#settle();
  }
}
