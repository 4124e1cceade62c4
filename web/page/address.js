// The address holds a view and its fields, after the #, which a browser never sends to a server.

import { byId } from "./dom.js";

/** @import { Values } from "./forms.js" */

/**
 * @param {string} view
 * @param {Values} values
 */
export function link(view, values) {
  const query = String(new URLSearchParams(values)).replaceAll("%2C", ",").replaceAll("%3A", ":");
  return `#${view}?${query}`;
}

/**
 * Makes the address, and the view's tab, lead back to these values.
 * @param {string} view
 * @param {Values} values
 */
export function remember(view, values) {
  byId(`${view}-tab`).setAttribute("href", link(view, values));
  if (!byId(view).hidden) history.replaceState(null, "", link(view, values));
}

export function current() {
  const [view, ...query] = location.hash.slice(1).split("?");
  return { view, values: Object.fromEntries(new URLSearchParams(query.join("?"))) };
}
