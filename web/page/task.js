// A piece of work as the user sees it: its progress, a button to stop it, and what went wrong.

import { byId, make } from "./dom.js";
import { inWords } from "./options.js";

/** @import { Answer, Part, Problem } from "./lib/types.js" */
/** @import { Calls, Engine } from "./engine.js" */

/** Milliseconds after which work counts as long. */
const LONG = 400;

/**
 * An option is called what its field's label calls it.
 * @param {Part} part
 */
function worded(part) {
  if (typeof part === "string") return part.replace(/ from 0 to 2\^\d+( - 1)?/, "");
  return make("i", {}, inWords(part.option), part.value === null ? "" : ` = ${part.value}`);
}

export class Task {
  #engine;
  #status;
  #result;
  #form;
  #again;
  /** Counts the calls, so that only the latest changes the page. */
  #turn = 0;
  /** Is called when the user stops the work. */
  onStop = () => {};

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
   * As `run`, for the command with this name in the catalogue.
   * @param {string} command
   * @param {object} request
   * @returns {Promise<{ reply?: Answer<unknown>, problem?: Problem }>}
   */
  ask(command, request) {
    const name = command.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    return this.run(/** @type {"fit"} */ (name), request);
  }

  /** Lets the work be replaced by another's, with no word of it. */
  abandon() {
    this.#turn++;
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

  /** @param {Pick<Problem, "message" | "help" | "argument" | "parts">} problem */
  fail({ message, help, argument, parts }) {
    const advice = help ? ["\nHelp: ", ...(parts?.help ?? [help]).map(worded)] : [];
    const text = [
      make("b", {}, "Error: "),
      ...(parts?.message ?? [message]).map(worded),
      ...advice,
    ];
    const alert = make("p", { className: "problem", role: "alert" }, ...text);
    this.clear(alert);
    // On a phone it may be far from what was typed or tapped.
    if (!document.activeElement?.matches("input, textarea"))
      alert.scrollIntoView({ block: "nearest" });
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
      this.onStop();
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
