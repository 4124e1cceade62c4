// A piece of work as the user sees it: its progress, a button to stop it, and what went wrong.

import { byId, make } from "./dom.js";

/** @import { Problem } from "./lib/types.js" */
/** @import { Calls, Engine } from "./engine.js" */

/** Milliseconds after which work counts as long. */
const LONG = 400;

export class Task {
  #engine;
  #status;
  #result;
  #form;
  #again;
  /** Counts the calls, so that only the latest changes the page. */
  #turn = 0;

  /**
   * @param {Engine} engine
   * @param {string} name The page has elements `NAME-status`, and may have `NAME-result` and `NAME-form`.
   * @param {() => void} again Starts the work anew.
   */
  constructor(engine, name, again) {
    this.#engine = engine;
    this.#status = byId(`${name}-status`);
    this.#result = document.getElementById(`${name}-result`);
    this.#form = document.getElementById(`${name}-form`);
    this.#again = again;
  }

  /**
   * Gives the reply or the problem, which it has shown. It gives neither if the work was stopped.
   * @template {keyof Calls} Name
   * @param {Name} name
   * @param {Parameters<Calls[Name]>} parameters
   * @returns {Promise<{ reply?: ReturnType<Calls[Name]>, problem?: Problem }>}
   */
  async run(name, ...parameters) {
    const turn = ++this.#turn;
    const { bar, onProgress } = this.#progress();
    const slow = setTimeout(() => turn === this.#turn && this.#status.replaceChildren(bar), LONG);
    if (this.#result) this.#result.ariaBusy = "true";
    try {
      const reply = await this.#engine.call(name, parameters, onProgress);
      if (turn !== this.#turn) return {};
      this.#finish(true);
      return { reply };
    } catch (error) {
      if (turn !== this.#turn) return {};
      const problem = /** @type {Problem} */ (error);
      this.fail(problem);
      return { problem };
    } finally {
      clearTimeout(slow);
    }
  }

  /**
   * Drops the work and its result, and shows these in their place.
   * @param {...Node} nodes
   */
  clear(...nodes) {
    this.#turn++;
    this.#engine.cancel();
    this.#finish(false, ...nodes);
  }

  /** @param {Pick<Problem, "message" | "help" | "argument">} problem */
  fail({ message, help, argument }) {
    const advice = help ? `\nHelp: ${help}` : "";
    const text = [make("b", {}, "Error: "), message, advice];
    this.clear(make("p", { className: "problem", role: "alert" }, ...text));
    const blamed = this.#form?.querySelector(`[name="${CSS.escape(argument ?? "")}"]`);
    if (!blamed) return;
    blamed.ariaInvalid = "true";
    blamed.closest("details")?.setAttribute("open", "");
  }

  /**
   * An old result is hidden, since it would be taken for the answer to the new question.
   * @param {boolean} answered
   * @param {...Node} nodes
   */
  #finish(answered, ...nodes) {
    this.#status.replaceChildren(...nodes);
    if (this.#result) Object.assign(this.#result, { hidden: !answered, ariaBusy: null });
    this.#form?.querySelectorAll("[aria-invalid]").forEach((field) => (field.ariaInvalid = null));
  }

  #progress() {
    const words = make("span", { role: "status" }, "Computing…");
    const meter = make("progress", { ariaLabel: "Progress" });
    const stop = () => {
      const again = make("button", { type: "button", onclick: this.#again }, "Start again");
      this.clear(make("div", { className: "working" }, "Stopped.", again));
      again.focus();
    };
    const button = make("button", { type: "button", onclick: stop }, "Stop");
    const onProgress = (/** @type {string} */ stage, /** @type {number} */ done) => {
      const text = `${stage.charAt(0).toUpperCase()}${stage.slice(1)}…`;
      if (words.textContent !== text) words.textContent = text;
      if (done > 0) meter.value = done;
    };
    return { bar: make("div", { className: "working" }, words, meter, button), onProgress };
  }
}
