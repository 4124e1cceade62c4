// A table of factors: a preset, or a quantity over the user's own lists.

import { link, remember } from "./address.js";
import { byId, make, showTable, showWarnings } from "./dom.js";
import { control, example, field, liveForm, numeric, usual, valuesOf } from "./forms.js";
import { linkButton, tableButtons } from "./saving.js";
import { Task } from "./task.js";

/** @import { Catalogue, Files, Format, TableRequest } from "./lib/types.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Values } from "./forms.js" */

const OPENING = {
  name: "tolerance",
  n: "5..12,15..30:5,50,100",
  p: "0.01,0.1,0.5",
  level: "0.95",
  across: "p",
};
/** Lists for a quantity that has just been chosen. Other arguments start with one value. */
const LISTS = /** @type {Values} */ ({ n: "20..25", level: "0.9,0.95,0.99" });
const LAYOUT = ["across", "digits", "caption"];
/** A browser lays out this many cells without a pause. */
const SHOWN_CELLS = 4000;

/**
 * @param {Catalogue} catalogue
 * @param {Engine} engine
 * @returns {(values: Values) => void} Shows the view with these values.
 */
export function tableView(catalogue, engine) {
  const form = liveForm("table-form", (name) => {
    if (name === "name") {
      lay((key, isOptional) =>
        isOptional ? "" : (LISTS[key] ?? (example(key) || firstWord(key))),
      );
      // Each table has its own caption and decimals.
      for (const key of LAYOUT) control(form, key).value = "";
    }
    answer();
  });
  const firstWord = (/** @type {string} */ key) => catalogue.arguments[key].words?.[0] ?? "";
  const task = new Task(engine, "table", answer);
  const [menu, across] = [control(form, "name"), control(form, "across")];
  /** The link of the table that is shown or being made. */
  let asked = "";
  /** @type {Files} */
  let files = {};

  const options = (/** @type {{ name: string, about: string, title?: string }[]} */ all) =>
    all.map(({ name, about, title }) => new Option(title ?? about, name));
  menu.append(
    make("optgroup", { label: "Your own axes" }, ...options(catalogue.quantities)),
    make("optgroup", { label: "Published layouts" }, ...options(catalogue.presets)),
  );
  byId("table-actions").append(...tableButtons(catalogue, () => menu.value, filesIn, linkButton()));

  /** @param {(key: string, isOptional: boolean) => string} valueOf */
  function lay(valueOf) {
    const quantity = catalogue.quantities.find(({ name }) => name === menu.value);
    const entry = quantity ?? catalogue.presets.find(({ name }) => name === menu.value);
    const keys = entry?.arguments.filter((key) => key !== "level_of") ?? [];
    const one = (/** @type {string} */ key) =>
      field(key, catalogue.arguments[key], {
        value: valueOf(key, !quantity || key in quantity.defaults),
        placeholder: quantity ? usual(catalogue, quantity.defaults[key]) : "the layout's own",
        isList: true,
      });
    byId("table-about").textContent = entry?.about ?? "";
    byId("table-fields").replaceChildren(...keys.map(one));
    across.replaceChildren(new Option("automatic", ""), ...keys.map((key) => new Option(key)));
    across.disabled = !quantity;
  }

  /** @param {TableRequest} more */
  async function ask(more) {
    const { name, digits, ...rest } = valuesOf(form);
    // Between two counts, a hyphen can only mean a range.
    for (const key of Object.keys(rest).filter(
      (key) => catalogue.arguments[key]?.kind === "count",
    )) {
      rest[key] = rest[key].replace(/(\d)\s*[-–]\s*(\d)/g, "$1..$2");
    }
    const request = /** @type {TableRequest} */ ({ ...rest, digits: numeric(digits), ...more });
    return (await task.run("table", name, { ...request, preview: SHOWN_CELLS })).reply;
  }

  async function answer() {
    remember("table", valuesOf(form));
    [asked, files] = [link("table", valuesOf(form)), {}];
    const table = await ask({});
    if (!table) return;
    const [rows, columns] = table.size.map((count) => count.toLocaleString("en"));
    const cut = `only the start of ${rows} rows and ${columns} columns is shown. A download has them all.`;
    showWarnings(byId("table-remarks"), [...table.remarks, ...(table.whole ? [] : [cut])]);
    showTable(byId("table-sheet"), table.html);
  }

  /** @param {Format[]} formats */
  async function filesIn(formats) {
    if (byId("table-result").ariaBusy) return undefined;
    if (formats.every((format) => format in files)) return files;
    const table = await ask({ formats });
    return table && Object.assign(files, table.files);
  }

  return (given) => {
    const values = /** @type {Values} */ (Object.keys(given).length ? given : OPENING);
    if (link("table", values) === asked) return;
    menu.value = values.name;
    lay((key) => values[key] ?? "");
    for (const key of LAYOUT) control(form, key).value = values[key] ?? "";
    if (LAYOUT.some((key) => key in values)) byId("table-layout").setAttribute("open", "");
    const unknown = Object.keys(values).find((key) => !control(form, key));
    if (menu.value && !unknown) return void answer();
    asked = "";
    const fault = menu.value
      ? `has ${unknown}, which ${menu.value} does not take`
      : "names no known table";
    task.fail({ message: `this link ${fault}` });
  };
}
