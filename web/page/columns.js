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
  extra: "Groups to compare",
  unused: "Not used",
});
/** A file whose values run along a row has more columns than anyone would look through. */
const MOST_SHOWN = 200;

/**
 * @param {Column[]} columns
 * @param {string[]} roles
 * @param {(column: number, role: string) => void} chosen
 */
export function showColumns(columns, roles, chosen) {
  const card = (/** @type {Column} */ { number, name, role, examples }) => {
    const options = roles.map((one) => new Option(ROLES[one] ?? one, one, false, one === role));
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
