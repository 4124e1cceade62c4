// From a file to its bounds and its plot. The data are never stored, nor put in the address.

import { showColumns } from "./columns.js";
import { byId, make, showTable, showWarnings } from "./dom.js";
import { control, liveForm, numeric, valuesOf } from "./forms.js";
import { FORMATS, plotButtons, tableButtons } from "./saving.js";
import { watchSources } from "./sources.js";
import { Task } from "./task.js";

/** @import { Catalogue, CompareRequest, Data, Files, FitRequest } from "./lib/types.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Source } from "./sources.js" */

/** A larger file would not fit in WebAssembly's memory beside its cells. */
const MOST_BYTES = 100e6;

/**
 * @param {Catalogue} catalogue
 * @param {Engine} engine
 * @returns {() => void} Shows the view.
 */
export function dataView(catalogue, engine) {
  const [readingForm, fitForm] = [liveForm("reading-form", read), liveForm("fit-form", fit)];
  const [reading, fitting] = [new Task(engine, "reading", read), new Task(engine, "fit", fit)];
  const image = /** @type {HTMLImageElement} */ (byId("fit-plot"));
  /** @type {Source | undefined} */
  let source;
  /** The roles that the user has chosen. @type {Record<number, string>} */
  let roles = {};
  /** @type {Data | undefined} */
  let data;
  /** @type {Files | undefined} */
  let files;
  /** Counts the readings, so that only the latest goes on. */
  let turn = 0;

  control(fitForm, "method").append(...catalogue.methods.map(({ name }) => new Option(name)));
  const stem = () => `${source?.name.replace(/\.\w+$/, "")}-weibull`;
  byId("fit-actions").append(...tableButtons(catalogue, stem, async () => files));
  byId("plot-actions").append(...plotButtons(image, stem, async () => files));

  /** Forgets the last reading, and all that came of it. */
  function forget() {
    turn++;
    data = files = undefined;
    reading.clear();
    fitting.clear(make("p", { className: "hint" }, "The results appear once the data are read."));
    byId("reading-notes").replaceChildren();
  }

  /** @param {{ message: string, help?: string }} problem */
  function refuse(problem) {
    forget();
    source = undefined;
    byId("reading-columns").replaceChildren();
    reading.fail(problem);
  }

  /**
   * @param {number} column
   * @param {string} role
   */
  function assign(column, role) {
    const others = Object.entries(roles).filter(([, old]) => old !== role || role === "unused");
    roles = { ...Object.fromEntries(others), [column]: role };
    read();
  }

  async function read() {
    if (!source) return;
    const { name, content } = source;
    forget();
    if (content.size > MOST_BYTES) {
      return refuse({ message: `${name} is over 100 MB`, help: "use the command, weibull fit" });
    }
    const own = turn;
    const bytes = await content.arrayBuffer().catch(() => undefined);
    if (own !== turn) return;
    if (!bytes) return refuse({ message: `${name} cannot be opened`, help: "choose it again" });
    const { reply, problem } = await reading.run("read", bytes, {
      ...flags(readingForm),
      name,
      roles,
    });
    if (!reply && !problem) return;
    showColumns(reply?.columns ?? problem?.columns ?? [], catalogue.roles, assign);
    if (!reply) return;
    data = reply;
    const notes = byId("reading-notes");
    showWarnings(notes, messages(reply.warnings));
    notes.prepend(...reply.notes.map((note) => make("p", {}, note)));
    fit();
  }

  async function fit() {
    const chosen = catalogue.methods.find(({ name }) => name === control(fitForm, "method").value);
    byId("fit-about").textContent = chosen?.about ?? "";
    if (!data) return;
    files = undefined;
    const doubts = data.warnings.length;
    const [question, group] = [request(fitForm, data), data.kept[0]?.values];
    const { reply } = await (group
      ? fitting.run("compare", /** @type {CompareRequest} */ ({ ...question, group }))
      : fitting.run("fit", question));
    if (!reply) return;
    files = reply.files;
    const above = doubts ? ["there is a doubt about how the data were read. See step 2."] : [];
    showWarnings(byId("fit-warnings"), [...above, ...messages(reply.warnings)]);
    showTable(byId("fit-sheet"), reply.html);
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(new Blob([files.svg ?? ""], { type: "image/svg+xml" }));
  }

  return watchSources((arrival) => {
    // What was chosen for one file says nothing of the next.
    if (!arrival.isEdit || source?.content instanceof File) {
      roles = {};
      readingForm.reset();
      control(fitForm, "n").value = "";
    }
    source = arrival;
    read();
  }, refuse);
}

/** @param {{ message: string }[]} warnings */
function messages(warnings) {
  return warnings.map(({ message }) => message);
}

/**
 * @param {string | undefined} text
 * @param {RegExp} separator
 */
function list(text, separator) {
  return text
    ?.split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/**
 * The reader's flags.
 * @param {HTMLFormElement} form
 */
function flags(form) {
  const values = valuesOf(form);
  const switches = ["drop_missing", "inspected", "suspended", "list"].map((key) => [
    key,
    key in values,
  ]);
  return {
    ...values,
    ...Object.fromEntries(switches),
    only: list(values.only, /;/),
    failed: list(values.failed, /,/),
    below: list(values.below, /,/),
    skip: numeric(values.skip),
    skip_last: numeric(values.skip_last),
  };
}

/**
 * @param {HTMLFormElement} form
 * @param {Data} data
 */
function request(form, { sample, variable }) {
  const { title, x_label, y_label, p, at, shape, given, ...rest } = valuesOf(form);
  // A comma between digits may be a decimal mark or mark thousands, so it separates nothing.
  const separator = /[;\s]+|,(?!\d)/;
  return /** @type {FitRequest} */ ({
    ...rest,
    sample,
    p: list(p, separator) ?? [],
    at: list(at, separator)?.map(numeric),
    shape: numeric(shape),
    given: numeric(given),
    formats: FORMATS,
    plot: { variable, title, x_label, y_label },
  });
}
