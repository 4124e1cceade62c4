// One factor, answered as its arguments are typed.

import { link, remember } from "./address.js";
import { byId, make, showTable, showWarnings, withSubscripts } from "./dom.js";
import { control, example, field, liveForm, usual, valuesOf } from "./forms.js";
import { copyButton, linkButton } from "./saving.js";
import { Task } from "./task.js";
import { Unclear, numberIn } from "./typing.js";

/** @import { Catalogue, Factor } from "./lib/types.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Values } from "./forms.js" */

/** The B-basis factor for the 23 bearings of Lieblein and Zelen (1956). */
const OPENING = { quantity: "tolerance", n: "23", p: "0.1", level: "0.95" };

/**
 * @param {Catalogue} catalogue
 * @param {Engine} engine
 * @returns {(values: Values) => void} Shows the view with these values.
 */
export function factorView(catalogue, engine) {
  const form = liveForm("factor-form", (name) => {
    if (name === "quantity" || name === "inverse") carryOver(name === "inverse");
    answer();
  });
  const task = new Task(engine, "factor", answer);
  const [menu, inverse] = [control(form, "quantity"), control(form, "inverse")];
  /** @type {Factor | undefined} */
  let factor;
  /** The link of the question that was last asked. */
  let asked = "";
  task.onStop = () => (byId("factor-nearby").hidden = true);

  menu.append(...catalogue.quantities.map(({ name, title }) => new Option(title, name)));
  const digits = () => factor?.printed.split(" ± ")[0] ?? "";
  const copy = copyButton("Copy value", async () =>
    byId("factor-result").ariaBusy ? undefined : { "text/plain": digits() },
  );
  byId("factor-actions").append(copy, linkButton());

  /** @param {(key: string, isOptional: boolean) => string} valueOf */
  function lay(valueOf) {
    const quantity = catalogue.quantities.find(({ name }) => name === menu.value);
    const { about = "", arguments: keys = [], defaults = {} } = quantity ?? {};
    byId("factor-about").textContent = about;
    byId("factor-direction").hidden = !keys.includes("level_of");
    const left = inverse.checked && keys.includes("level_of") ? "level" : "level_of";
    const one = (/** @type {string} */ key) =>
      field(key, catalogue.arguments[key], {
        value: valueOf(key, key in defaults),
        placeholder: usual(catalogue, defaults[key]),
      });
    byId("factor-fields").replaceChildren(...keys.filter((key) => key !== left).map(one));
  }

  /** @param {boolean} turned Whether the question was turned round, so the answer is its argument. */
  function carryOver(turned) {
    const values = valuesOf(form);
    if (turned && factor) values[inverse.checked ? "level_of" : "level"] = digits();
    lay((key, isOptional) => values[key] ?? (isOptional ? "" : example(key)));
  }

  async function answer() {
    const { quantity, ...query } = valuesOf(form);
    delete query.inverse;
    remember("factor", { quantity, ...query });
    asked = link("factor", { quantity, ...query });
    byId("factor-nearby").ariaBusy = "true";
    try {
      const numbers = Object.keys(query).filter((key) => catalogue.arguments[key].kind !== "ranks");
      numbers.forEach((key) => (query[key] = numberIn(key, query[key])));
    } catch (error) {
      if (!(error instanceof Unclear)) throw error;
      byId("factor-nearby").hidden = true;
      return task.fail(error);
    }
    const { reply, problem } = await task.run("lookup", quantity, query);
    if (!reply && !problem) return;
    factor = reply;
    if (reply) show(reply);
    if (reply?.source === "table" && !inverse.checked) showNearby(engine, quantity, query);
    else byId("factor-nearby").hidden = true;
  }

  return (given) => {
    const values = /** @type {Values} */ (Object.keys(given).length ? given : OPENING);
    if (link("factor", values) === asked) return;
    asked = "";
    menu.value = values.quantity;
    inverse.checked = "level_of" in values;
    lay((key) => values[key] ?? "");
    const unknown = Object.keys(values).find((key) => !control(form, key));
    if (menu.value && !unknown) return void answer();
    byId("factor-nearby").hidden = true;
    const fault = menu.value
      ? `has ${unknown}, which ${menu.value} does not take`
      : "names no known quantity";
    task.fail({ message: `this link ${fault}` });
  };
}

/** @param {Factor} factor */
function show({ printed, title, meaning, command, doubt }) {
  const [digits, error] = printed.split(" ± ");
  byId("factor-title").replaceChildren(...withSubscripts(title));
  byId("factor-value").replaceChildren(digits, " ", make("small", {}, `± ${error}`));
  byId("factor-echo").textContent = printed;
  byId("factor-meaning").replaceChildren(...withSubscripts(meaning));
  byId("factor-command").textContent = command;
  showWarnings(byId("factor-doubt"), doubt ? [doubt] : []);
}

/**
 * What a printed table would show around the answer, if that needs no simulation.
 * @param {Engine} engine
 * @param {string} name
 * @param {Values} query
 */
async function showNearby(engine, name, query) {
  const n = Number(query.n);
  const sizes = [n - 2, n - 1, n, n + 1, n + 2].filter((size) => size >= Math.min(n, 3));
  const lists = /** @type {Values} */ ({ ...query, n: sizes.join(",") });
  // Beside a complete sample stand complete ones. Otherwise the failures are held fixed.
  if (Number(query.r) === n) delete lists.r;
  byId("factor-nearby-note").textContent = lists.r ? `Each stops at failure ${lists.r}.` : "";
  const usual = [
    ["0.9", "0.95", "0.99"],
    ["0.01", "0.05", "0.1"],
  ];
  const levels = usual.find((three) => three.includes(query.level));
  if (levels) lists.level = levels.join(",");
  const card = byId("factor-nearby");
  try {
    const table = await engine.call("table", [name, { ...lists, options: { simulate: "never" } }]);
    const place = byId("factor-nearby-table");
    showTable(place, table.html);
    place.querySelectorAll("p").forEach((words) => words.remove());
    const rows = [...place.querySelectorAll("tbody tr")];
    rows.find((row) => row.firstChild?.textContent === String(n))?.classList.add("asked");
    byId("factor-nearby-link").setAttribute("href", link("table", { name, ...lists }));
    Object.assign(card, { hidden: false, ariaBusy: null });
  } catch {
    card.hidden = true;
  }
}
