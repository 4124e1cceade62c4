// Builds elements. Text always goes in as text, so nothing that a user typed can become markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Prose of the library's own, with `x_p` set as a subscript.
 * @param {string} text
 */
export function withSubscripts(text) {
  return text.split(/_(\p{L}|\d)/u).map((part, at) => (at % 2 ? make("sub", {}, part) : part));
}

/**
 * @param {HTMLElement} place
 * @param {string[]} messages
 */
export function showWarnings(place, messages) {
  const warning = (/** @type {string} */ message) =>
    make("p", { className: "warning" }, make("b", {}, "Warning: "), message);
  place.replaceChildren(...messages.map(warning));
}

/**
 * Shows the library's own HTML for a table, in which it has escaped all text.
 * @param {HTMLElement} place
 * @param {string} html
 */
export function showTable(place, html) {
  place.innerHTML = html;
  for (const table of place.querySelectorAll("table")) {
    const properties = { className: "scroller", tabIndex: 0, role: "group", ariaLabel: "Table" };
    const scroller = make("div", properties);
    table.replaceWith(scroller);
    scroller.append(table);
  }
}
