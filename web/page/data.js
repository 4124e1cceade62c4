// From a file to the answer of any command. The data are never stored, nor put in the address.

import { references, showColumns, withChosenRoles, withRole } from "./columns.js";
import { byId, make } from "./dom.js";
import { layOptions, requestIn } from "./options.js";
import { Question } from "./question.js";
import { watchSources } from "./sources.js";
import { Task } from "./task.js";
import { Unclear } from "./typing.js";

/** @import { Catalogue, Column, Option, Reading, Warning } from "./lib/types.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Request } from "./options.js" */
/** @import { Source } from "./sources.js" */

/** A larger file would not fit in WebAssembly's memory beside its cells. */
const MOST_BYTES = 100e6;

/**
 * @param {Catalogue} catalogue
 * @param {Engine} engine
 * @returns {() => void} Shows the view.
 */
export function dataView(catalogue, engine) {
  const commands = catalogue.commands.filter(({ has_data }) => has_data);
  const stem = () => `${source?.name.replace(/\.\w+$/, "")}-weibull`;
  const question = new Question("fit", { catalogue, engine, commands }, stem, answer);
  const reading = new Task(engine, "reading", answer);
  const shared = catalogue.reading.filter(({ name }) =>
    commands[0].options.some((one) => one.name === name),
  );
  // The columns' own menus give these.
  const isRole = (/** @type {Option} */ { kind }) => kind === "column";
  const [roleOptions, formOptions] = [shared.filter(isRole), shared.filter((one) => !isRole(one))];
  /** @type {Source | undefined} */
  let source;
  /** The options that give columns their roles. @type {Request} */
  let roles = {};
  /** @type {Column[]} */
  let columns = [];
  /** Counts the readings, so that only the latest goes on. */
  let turn = 0;

  byId("reading-form").addEventListener("submit", (event) => event.preventDefault());
  byId("reading-form").addEventListener("input", answer);
  set(commands[0].name, {});

  /**
   * Makes every control show this request.
   * @param {string} command
   * @param {Request} request
   */
  function set(command, request) {
    const given = roleOptions.filter(({ name }) => name in request);
    roles = Object.fromEntries(given.map(({ name }) => [name, request[name]]));
    layOptions(byId("reading-options"), [["Rows, codes and sheets", formOptions]], request, []);
    question.set(command, request);
  }

  /** @param {Parameters<Task["fail"]>[0]} problem */
  function refuse(problem) {
    turn++;
    question.task.clear(
      make("p", { className: "hint" }, "The results appear once the data are read."),
    );
    showReading([], []);
    reading.fail(problem);
  }

  /**
   * @param {number} number
   * @param {string} role
   */
  function assign(number, role) {
    const column = references(columns)[number - 1];
    roles = withRole(roles, column, role.replaceAll("-", "_"));
    const held = Object.entries(question.held());
    const others = Object.fromEntries(held.filter(([, value]) => value !== column));
    if (role === "extra") question.set("compare", { level: others.level, group: column });
    else question.set(question.command.name, others);
    answer();
  }

  /**
   * @param {string[]} notes
   * @param {Warning[]} doubts
   * @param {Reading[]} [readings] Those of a file that was refused.
   */
  function showReading(notes, doubts, readings = []) {
    const doubt = (/** @type {Warning} */ { message, readings = [] }) =>
      make("div", { className: "warning" }, make("b", {}, "Doubt: "), message, choices(readings));
    byId("reading-notes").replaceChildren(
      choices(readings),
      ...doubts.map(doubt),
      ...notes.map((note) => make("p", {}, note)),
    );
  }

  /** @param {Reading[]} readings */
  function choices(readings) {
    const button = (/** @type {Reading} */ { meaning, command, options, needs }) => {
      const onclick = () => {
        set(command, options);
        if (!needs.length) return answer();
        question.task.fail({
          message: "give the value that this reading needs",
          argument: needs[0],
        });
      };
      return make("button", { type: "button", onclick }, meaning);
    };
    return make("div", { className: "actions" }, ...readings.map(button));
  }

  /** The columns that the question gives a use to. */
  function columnsInUse() {
    const held = question.held();
    const naming = question.command.options.filter((one) => isRole(one) && one.name in held);
    const covariates = (held.covariates ?? []).map(
      (/** @type {Request} */ term) => term.name ?? term,
    );
    const named = naming.filter(({ name }) => name !== "columns").flatMap(({ name }) => held[name]);
    return [...new Set([...named, ...covariates])];
  }

  async function answer() {
    if (!source) return;
    const { name, content } = source;
    if (content.size > MOST_BYTES) {
      return refuse({ message: `${name} is over 100 MB`, help: "use the command, weibull fit" });
    }
    const own = ++turn;
    question.expect();
    const bytes = await content.arrayBuffer().catch(() => undefined);
    if (own !== turn) return;
    if (!bytes) return refuse({ message: `${name} cannot be opened`, help: "choose it again" });
    /** @type {Request} */
    let options;
    try {
      options = { ...roles, ...requestIn(byId("reading-options"), formOptions) };
    } catch (error) {
      if (error instanceof Unclear) return refuse(error);
      throw error;
    }

    // This first reading only shows the columns. The command's own decides what is in doubt.
    reading.clear();
    const request = { ...options, name, keep: columnsInUse() };
    const found = await engine.call("read", [bytes, request]).catch((problem) => problem);
    if (own !== turn) return;
    if (found.columns?.length || found.kind === "file") columns = found.columns ?? [];
    showColumns(withChosenRoles(columns, roles), catalogue.roles, assign);
    question.offer(references(columns).filter((_, at) => isFree(columns[at])));
    showReading(found.notes ?? [], []);

    const { reply, problem } = await question.ask({ ...options, file: { name, content: bytes } });
    if (own !== turn) return;
    if (problem?.kind === "file") {
      refuse(problem);
      return showReading([], [], problem.readings ?? []);
    }
    if (reply?.readings.length === 1) {
      const used = reply.readings[0].columns;
      columns = columns.map((column, at) => ({ ...column, role: used[at]?.role ?? column.role }));
      showColumns(columns, catalogue.roles, assign);
    }
    /** @type {Warning[]} */
    const doubts = reply?.doubts ?? found.warnings ?? [];
    showReading(
      found.notes ?? [],
      doubts.filter(({ readings }) => readings),
    );
  }

  /** Whether the question may name it. A status may be the mode, and any column a sample. */
  function isFree(/** @type {Column} */ { role }) {
    const takes = (/** @type {string} */ name) =>
      question.command.options.some((one) => one.name === name);
    return (
      takes("columns") ||
      ["unused", "extra"].includes(role) ||
      (role === "status" && takes("modes"))
    );
  }

  return watchSources(
    (arrival) => {
      // What was chosen for one file says nothing of the next.
      if (!arrival.isEdit || source?.content instanceof File) {
        set(commands[0].name, {});
        columns = [];
      }
      source = arrival;
      answer();
    },
    (problem) => {
      source = undefined;
      showColumns([], catalogue.roles, assign);
      refuse(problem);
    },
  );
}
