// A card for each column of a file, with a menu that corrects how it was read.

import { byId, make } from "./dom.js";

/** @import { Column } from "./lib/types.js" */

/** A role that is missing here is shown under the library's name for it. */
const ROLES = /** @type {Record<string, string>} */ ({
  time: "Time, value",
  status: "Status",
  count: "Count",
  lower: "Lower end",
  upper: "Upper end",
  entry: "Age at entry",
  limit: "Detection limit",
  from: "Start date",
  to: "End date",
  extra: "Groups, covariate",
  unused: "Not used",
});
/** A file whose values run along a row has more columns than anyone would look through. */
const MOST_SHOWN = 200;

/** Roles that cannot stand beside each other's, since each is a way to give the times. */
const WAYS = [["time"], ["lower", "upper"], ["from", "to"]];

/**
 * How an option names each column: by its header if that is its alone, so that the choice still
 * holds when another sheet has it in another place.
 * @param {Column[]} columns
 */
export function references(columns) {
  const counts = new Map();
  columns.forEach(({ name }) => counts.set(name, (counts.get(name) ?? 0) + 1));
  const isClear = (/** @type {string} */ name) => name && name !== "none" && counts.get(name) === 1;
  return columns.map(({ name, number }) => (isClear(name) ? name : `#${number}`));
}

/**
 * The options that name columns, after one column has been given a role.
 * @param {Record<string, any>} given
 * @param {string} column
 * @param {string} role
 */
export function withRole({ ignore = [], ...given }, column, role) {
  const rivals = WAYS.flat().includes(role) ? WAYS.filter((way) => !way.includes(role)).flat() : [];
  const kept = Object.entries(given).filter(
    ([key, name]) => name !== column && !rivals.includes(key),
  );
  const ignored = [ignore].flat().filter((name) => name !== column);
  if (role === "unused") ignored.push(column);
  else if (role !== "extra") kept.push([role, column]);
  return { ...Object.fromEntries(kept), ignore: ignored };
}

/**
 * The columns with the roles that the user chose, which show even while the file is refused.
 * @param {Column[]} columns
 * @param {Record<string, any>} given
 */
export function withChosenRoles(columns, given) {
  const roles = new Map(
    Object.entries(given).map(([role, name]) => [name, role.replaceAll("_", "-")]),
  );
  roles.delete(given.ignore);
  return references(columns).map((name, at) => ({
    ...columns[at],
    role: roles.get(name) ?? columns[at].role,
  }));
}

/**
 * @param {Column[]} columns
 * @param {string[]} roles
 * @param {(column: number, role: string) => void} chosen
 */
export function showColumns(columns, roles, chosen) {
  const card = (/** @type {Column} */ { number, name, role, examples }) => {
    const options = roles.map(
      (one) => new Option(ROLES[one] ?? one.replace(/[-_]/g, " "), one, false, one === role),
    );
    const menu = make("select", { id: `column-${number}` }, ...options);
    menu.onchange = () => chosen(number, menu.value);
    const heading = make("span", {}, make("b", { title: name }, name || `Column ${number}`));
    return make(
      "div",
      { className: role === "unused" ? "column" : "column used" },
      make("label", { className: "field" }, heading, menu),
      make("ul", {}, ...examples.map((cell) => make("li", {}, cell))),
    );
  };
  const [place, focused] = [byId("reading-columns"), document.activeElement];
  const hadFocus = place.contains(focused);
  const shown = columns.filter(({ role }, at) => at < MOST_SHOWN || role !== "unused");
  place.replaceChildren(...shown.map(card));
  if (hadFocus && focused) document.getElementById(focused.id)?.focus();
}
