// A form for the options of a command, made from their declarations, and the request that it holds.

import { make } from "./dom.js";
import { listIn, numberIn } from "./typing.js";

/** @import { Option } from "./lib/types.js" */
/** @typedef {Record<string, any>} Request */

/** What a covariate's menu offers, each with the function of its term. */
const TRANSFORMS = [
  ["", "not used"],
  ["plain", "as it is"],
  ["log", "its logarithm: a power law"],
  ["arrhenius", "Arrhenius, in °C"],
  ["arrhenius_kelvin", "Arrhenius, in kelvins"],
  ["factor", "as categories"],
];

/** @param {string} name Such as `at_least`. */
export function inWords(name) {
  return name.replaceAll("_", " ");
}

/**
 * Controls for some options. Those that are folded away show how many of them are set.
 * @param {HTMLElement} place
 * @param {[string, Option[]][]} groups Each under its heading. With none, it is never folded.
 * @param {Request} request
 * @param {string[]} columns What an option may name.
 */
export function layOptions(place, groups, request, columns) {
  const wasOpen = [...place.querySelectorAll("details[open]")].map((one) => one.id);
  const group = (
    /** @type {[string, Option[]]} */ [heading, options],
    /** @type {number} */ at,
  ) => {
    const fields = options.map((option) => control(option, request[option.name], columns));
    const body = make("div", { className: "options" }, ...fields);
    if (!heading) return body;
    const id = `${place.id}-${at}`;
    const open = wasOpen.includes(id) || options.some(({ name }) => name in request);
    return make("details", { id, open }, make("summary", {}, heading, make("b")), body);
  };
  place.replaceChildren(...groups.map(group).filter((_, at) => groups[at][1].length));
  countSettings(place);
}

/**
 * What the controls of these options hold. It throws a problem for text that could mean two things.
 * @param {HTMLElement} place
 * @param {Option[]} options
 * @returns {Request}
 */
export function requestIn(place, options) {
  countSettings(place);
  const entries = options.map((option) => {
    const fields = /** @type {HTMLInputElement[]} */ ([
      ...place.querySelectorAll(`[name="${option.name}"]`),
    ]);
    return [option.name, fields.length ? valueIn(option, fields) : undefined];
  });
  return Object.fromEntries(entries.filter(([, value]) => value && String(value)));
}

/** @param {HTMLElement} place */
function countSettings(place) {
  for (const group of place.querySelectorAll("details")) {
    const fields = /** @type {HTMLInputElement[]} */ ([...group.querySelectorAll("[name]")]);
    const count = fields.filter((one) =>
      one.type === "checkbox" ? one.checked : one.value,
    ).length;
    group.querySelector("summary b")?.replaceChildren(count ? ` (${count} set)` : "");
  }
}

/**
 * @param {Option} option
 * @param {HTMLInputElement[]} fields
 */
function valueIn({ name, kind, list }, fields) {
  if (kind === "switch") return fields[0].checked;
  if (kind === "input") return list ? [...(fields[0].files ?? [])] : fields[0].files?.[0];
  if (name === "covariates") {
    const term = (/** @type {HTMLInputElement} */ { value, dataset }) => ({
      name: dataset.column,
      transform: value === "plain" ? undefined : value,
    });
    return fields.filter(({ value }) => value).map(term);
  }
  if (kind === "column" && list) return fields.filter((one) => one.checked).map((one) => one.value);
  const text = fields[0].value;
  // A name may end in a space.
  if (!text.trim() || (!list && !["count", "number", "probability"].includes(kind))) {
    return text.trim() && text;
  }
  if (kind === "text" || kind === "record" || kind === "word") {
    const items = text.split(name === "failed" || name === "below" ? /[,;]/ : ";");
    return items.map((item) => item.trim()).filter(Boolean);
  }
  return list ? listIn(name, text) : numberIn(name, text);
}

/**
 * @param {Option} option
 * @param {any} value
 * @param {string[]} columns
 */
function control(option, value, columns) {
  const { name, kind, list, words } = option;
  const about = [option.about, " ", make("code", {}, inWords(name))];
  if (kind === "switch") {
    const box = make("input", { type: "checkbox", name, checked: Boolean(value) });
    return make("label", { className: "check" }, box, " ", ...about);
  }
  const values = [value ?? []].flat();
  if (name === "covariates" || (kind === "column" && list)) {
    const each = name === "covariates" ? covariate : tick;
    const legend = make("legend", {}, ...about);
    return make("fieldset", {}, legend, ...columns.map((column) => each(name, column, values)));
  }
  if (kind === "input") {
    const chosen = new DataTransfer();
    values.filter((one) => one instanceof File).forEach((file) => chosen.items.add(file));
    const input = make("input", { type: "file", name, multiple: list, files: chosen.files });
    return make("label", { className: "field" }, make("span", {}, ...about), input);
  }
  const usual = option.default ?? "";
  const isMenu = kind === "column" || (kind === "word" && !list);
  const choices = kind === "column" ? columns : words.map((word) => word.name);
  const input = isMenu
    ? menu(name, choices, String(values[0] ?? ""), usual || "none")
    : make("input", {
        name,
        value: values.join(kind === "range" ? ", " : "; "),
        placeholder: usual || option.example || choices.join(", "),
        inputMode: list || words.length ? "text" : keyboard(kind),
        spellcheck: false,
        autocapitalize: "none",
      });
  return make("label", { className: "field" }, make("span", {}, ...about), input);
}

/** @param {string} kind */
export function keyboard(kind) {
  if (kind === "count") return "numeric";
  return kind === "number" || kind === "probability" ? "decimal" : "text";
}

/**
 * @param {string} name
 * @param {string[]} choices
 * @param {string} chosen It is shown even if it is not among them, and the library then refuses it.
 * @param {string} usual
 */
function menu(name, choices, chosen, usual) {
  const others = [...new Set([...choices, chosen])].filter((one) => one && one !== usual);
  const options = others.map((one) => new Option(one, one, false, one === chosen));
  return make("select", { name }, new Option(usual, ""), ...options);
}

/**
 * @param {string} name
 * @param {string} column
 * @param {unknown[]} chosen
 */
function tick(name, column, chosen) {
  const properties = { type: "checkbox", name, value: column, checked: chosen.includes(column) };
  return make("label", { className: "check" }, make("input", properties), " ", column);
}

/**
 * @param {string} name
 * @param {string} column
 * @param {any[]} terms
 */
function covariate(name, column, terms) {
  const term = terms.find((one) => (one.name ?? one) === column);
  const chosen = term ? (term.transform ?? "plain") : "";
  const options = TRANSFORMS.map(([key, label]) => new Option(label, key, false, key === chosen));
  const select = make("select", { name }, ...options);
  select.dataset.column = column;
  return make("label", { className: "field" }, make("span", {}, column), select);
}
