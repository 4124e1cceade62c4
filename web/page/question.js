// A question that the user puts to one of several commands: its form, its results and its files.

import { byId, make, showTable, showWarnings } from "./dom.js";
import { layOptions, requestIn } from "./options.js";
import { FORMATS, download, plotButtons, tableButtons } from "./saving.js";
import { Task } from "./task.js";
import { Unclear } from "./typing.js";

/** @import { Answer, Catalogue, Command, Option, Problem } from "./lib/types.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Request } from "./options.js" */

/** What a user wants to know, for each command. Any other is offered under its own description. */
const WISHES = /** @type {Record<string, string>} */ ({
  fit: "Bounds on life or strength",
  predict: "Limits for new values",
  compare: "Whether groups differ",
  regress: "How life depends on stress",
  forecast: "How many more will fail",
  demonstration_plan: "How many units show a reliability",
  precision_plan: "How many give a narrow bound",
});

/** The options that most questions need. The others are folded away. */
const USUAL = new Set(
  `level side distribution p at at_least of group columns covariates where horizon warranty
   failures test_time`.split(/\s+/),
);

/** The page has its own way to each of these, or no use for it. */
const OMITTED = new Set([
  "strict",
  "threads",
  "format",
  "output",
  "simulate",
  "no_simulate",
  "tables",
]);

/** What means the same in every command, and so goes on to the next. */
const SHARED = ["level", "distribution", "by"];

const MORE = "More questions";

/**
 * The heading under which an option is folded away, if it is.
 * @param {Option} option
 */
function headingOf({ name, required, for_output, section }) {
  if (required || USUAL.has(name)) return "";
  if (for_output) return "Plots";
  return !section || section.endsWith("of the file") ? MORE : section;
}

/**
 * A file that was chosen, or each of several, as the library takes it.
 * @param {any} chosen
 * @returns {Promise<unknown>}
 */
async function opened(chosen) {
  if (Array.isArray(chosen)) return Promise.all(chosen.map(opened));
  return chosen instanceof File
    ? { name: chosen.name, content: await chosen.arrayBuffer() }
    : chosen;
}

export class Question {
  /** What the controls show when they are next laid. @type {Request} */
  #request = {};
  /** @type {string[]} */
  #columns = [];
  /** The reply that is shown or on its way. @type {Promise<Answer<unknown> | undefined>} */
  #answer = Promise.resolve(undefined);
  /** @type {(reply: Answer<unknown> | undefined | Promise<Answer<unknown> | undefined>) => void} */
  #deliver = () => {};
  /** What the last call was given besides the form's options. @type {Request} */
  #data = {};
  #name;
  #catalogue;
  #commands;
  #menu;
  #place;
  #stem;

  /**
   * @param {string} name The page has the elements `NAME-form`, `NAME-options`, `NAME-sheet` and so on.
   * @param {{ catalogue: Catalogue, engine: Engine, commands: Command[] }} library
   * @param {() => string} stem The name of a file, without its extension.
   * @param {() => void} changed
   */
  constructor(name, { catalogue, engine, commands }, stem, changed) {
    this.#name = name;
    this.#catalogue = catalogue;
    this.#commands = commands;
    this.#stem = stem;
    this.#place = byId(`${name}-options`);
    this.#menu = /** @type {HTMLSelectElement} */ (byId(`${name}-command`));
    this.#menu.append(
      ...commands.map(({ name, about }) => new Option(WISHES[name] ?? about, name)),
    );
    this.task = new Task(engine, name, changed);
    byId(`${name}-form`).addEventListener("submit", (event) => event.preventDefault());
    byId(`${name}-form`).addEventListener("input", ({ target }) => {
      if (target === this.#menu) this.set(this.#menu.value, this.#shared());
      changed();
    });
    this.set(commands[0].name, {});
  }

  get command() {
    return this.#commands.find(({ name }) => name === this.#menu.value) ?? this.#commands[0];
  }

  /**
   * Puts another question in the form.
   * @param {string} command
   * @param {Request} request
   */
  set(command, request) {
    this.#menu.value = command;
    this.#request = request;
    const options = this.#options();
    /** @type {Map<string, Option[]>} */
    const groups = new Map([
      ["", []],
      [MORE, []],
    ]);
    for (const option of options) {
      const heading = headingOf(option);
      groups.set(heading, [...(groups.get(heading) ?? []), option]);
    }
    layOptions(this.#place, [...groups], request, this.#columns);
  }

  /** @param {string[]} columns Those that an option may name. */
  offer(columns) {
    if (String(columns) === String(this.#columns)) return;
    this.#columns = columns;
    const hadFocus = this.#place.querySelector(":focus")?.getAttribute("name");
    this.set(this.command.name, this.held());
    if (hadFocus)
      /** @type {HTMLElement} */ (this.#place.querySelector(`[name="${hadFocus}"]`))?.focus();
  }

  /** What the form holds or, while some of its text is unclear, what it last held. */
  held() {
    try {
      this.#request = requestIn(this.#place, this.#options());
    } catch (error) {
      if (!(error instanceof Unclear)) throw error;
    }
    return this.#request;
  }

  /** Marks the results as out of date, and makes a click on them wait for the next answer. */
  expect() {
    this.task.abandon();
    byId(`${this.#name}-result`).ariaBusy = "true";
    const earlier = this.#deliver;
    this.#answer = new Promise((resolve) => (this.#deliver = resolve));
    earlier(this.#answer);
  }

  /**
   * Answers, and shows the result or the problem. It gives neither if the work was stopped.
   * @param {Request} data What the request holds besides the form's options.
   * @returns {Promise<{ reply?: Answer<unknown>, problem?: Problem }>}
   */
  async ask(data) {
    this.#data = data;
    this.expect();
    const deliver = this.#deliver;
    const outcome = await this.#run({});
    if (outcome.reply) this.#show(outcome.reply);
    deliver(outcome.reply);
    return outcome;
  }

  /**
   * @param {Request} more
   * @returns {Promise<{ reply?: Answer<unknown>, problem?: Problem }>}
   */
  async #run(more) {
    /** @type {Request} */
    let request;
    try {
      request = requestIn(this.#place, this.#options());
      for (const { name, kind } of this.#options()) {
        if (kind === "input" && name in request) request[name] = await opened(request[name]);
      }
    } catch (error) {
      // The second is a file that has changed since it was chosen.
      if (!(error instanceof Unclear || error instanceof DOMException)) throw error;
      this.task.fail(error);
      return {};
    }
    const plots = this.command.options.filter(({ kind }) => kind === "plot");
    const wanted = plots.filter(({ name }, at) => at === 0 || request[name]);
    const files = Object.fromEntries(wanted.map(({ name, plot }) => [name, `${plot}.svg`]));
    const whole = { ...request, ...this.#data, formats: FORMATS, ...more };
    const outcome = await this.task.ask(this.command.name, { ...whole, ...files });
    // Some results have no plot, and are wanted all the same.
    const lacksPlot = plots.length && /\bplot\b/.test(outcome.problem?.message ?? "");
    const isStyled = this.#options().some((one) => one.for_output && one.name in request);
    return lacksPlot && !isStyled ? this.task.ask(this.command.name, whole) : outcome;
  }

  /** @param {Answer<unknown>} reply */
  #show({ warnings, html, files }) {
    // A doubt about the file is shown with the file, where it can be settled.
    const own = warnings.filter(({ readings }) => !readings).map(({ message }) => message);
    if (own.length < warnings.length)
      own.unshift("there is a doubt about how the data were read. See step 2.");
    showWarnings(byId(`${this.#name}-warnings`), own);
    showTable(byId(`${this.#name}-sheet`), html);
    // A click waits for the answer to what has just been typed.
    const latest = async () => (await this.#answer)?.files;
    byId(`${this.#name}-actions`).replaceChildren(
      ...tableButtons(this.#catalogue, this.#stem, latest, ...this.#reportButtons()),
    );
    const place = byId(`${this.#name}-plots`);
    place.querySelectorAll("img").forEach((image) => URL.revokeObjectURL(image.src));
    const figure = (/** @type {string} */ name, /** @type {number} */ at) => {
      const src = URL.createObjectURL(new Blob([files[name] ?? ""], { type: "image/svg+xml" }));
      const kind = name.replace(/\.svg$/, "");
      const stem = () => (at ? `${this.#stem()}-${kind}` : this.#stem());
      const buttons = plotButtons(stem, async () => (await latest())?.[name]);
      const image = make("img", { src, alt: `The ${kind} plot of the results above` });
      return make("figure", {}, image, make("div", { className: "actions" }, ...buttons));
    };
    place.replaceChildren(
      ...Object.keys(files)
        .filter((name) => name.endsWith(".svg"))
        .map(figure),
    );
  }

  /** A button for each option that names a file to write, such as a whole report. */
  #reportButtons() {
    const outputs = this.command.options.filter(
      (one) => one.kind === "output" && !OMITTED.has(one.name),
    );
    return outputs.map(({ name, about }) => {
      const onclick = async () => {
        const file = `${this.#stem()}-${name}.html`;
        await this.#answer;
        const content = (await this.#run({ [name]: file })).reply?.files[file];
        if (content) download(file, new Blob([content], { type: "text/html" }));
      };
      return make("button", { type: "button", title: about, onclick }, `Download the ${name}`);
    });
  }

  /** Those that have a control. The first plot is always drawn, and each other has a box. */
  #options() {
    const { options } = this.command;
    const reading = new Set(this.#catalogue.reading.map(({ name }) => name));
    const first = options.find(({ kind }) => kind === "plot");
    const isOffered = (/** @type {Option} */ one) =>
      !OMITTED.has(one.name) &&
      one.kind !== "output" &&
      !(this.command.has_data && reading.has(one.name)) &&
      one !== first;
    /** @returns {Option} */
    const asBox = (/** @type {Option} */ one) =>
      one.kind === "plot"
        ? { ...one, kind: "switch", about: one.about.replace(/, as \.svg.*/, "") }
        : one;
    return options.filter(isOffered).map(asBox);
  }

  #shared() {
    const isShared = (/** @type {[string, unknown]} */ [name]) => SHARED.includes(name);
    return Object.fromEntries(Object.entries(this.held()).filter(isShared));
  }
}
