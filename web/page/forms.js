// Fields for a quantity's arguments, made from their descriptions, and what is typed in them.

import { byId, make } from "./dom.js";
import { keyboard } from "./options.js";

/** @import { Argument, Catalogue } from "./lib/types.js" */
/** @typedef {Record<string, string>} Values */

/** Values that go together, so that a quantity answers as soon as it is chosen. */
const EXAMPLES = /** @type {Values} */ ({
  n: "23",
  n2: "15",
  observed: "1-10",
  j: "15",
  groups: "3",
  first: "5",
  p: "0.1",
  content: "0.9",
  estimate: "0.9",
  at_least: "1",
  of: "3",
  level: "0.95",
  level_of: "1",
});

/** @param {string} key */
export function example(key) {
  return EXAMPLES[key] ?? "";
}

/**
 * What an empty field stands for.
 * @param {Catalogue} catalogue
 * @param {string} standIn A value, or another argument.
 */
export function usual(catalogue, standIn = "") {
  return standIn in catalogue.arguments ? `same as ${standIn}` : standIn;
}

/**
 * A form that is answered as it is typed in, and never submitted.
 * @param {string} id
 * @param {(name: string) => void} changed Is told the name of the field.
 */
export function liveForm(id, changed) {
  const form = /** @type {HTMLFormElement} */ (byId(id));
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    changed(/** @type {HTMLInputElement} */ (target).name);
  });
  return form;
}

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 */
export function control(form, name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
}

/**
 * The fields that are not empty.
 * @param {HTMLFormElement} form
 * @returns {Values}
 */
export function valuesOf(form) {
  const entries = [...new FormData(form)].map(([key, value]) => [key, String(value).trim()]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

/**
 * A number as it is typed. Anything else stays text, for the library to refuse by name.
 * @param {string | undefined} text
 */
export function numeric(text) {
  return text && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}

/**
 * @param {string} key
 * @param {Argument} argument
 * @param {{ value: string, placeholder: string, isList?: boolean }} content
 */
export function field(key, { about, words, kind }, { value, placeholder, isList }) {
  const label = make("span", {}, about, " ", make("code", {}, key));
  // A value that is inverted may be negative, which a pad of digits cannot type.
  const inputMode = isList ? "text" : keyboard(kind);
  const properties = { name: key, value, inputMode, spellcheck: false, autocapitalize: "none" };
  const input =
    words && !isList
      ? menu(key, words, value, placeholder)
      : make("input", { ...properties, placeholder: placeholder || words?.join(",") || "" });
  return make("label", { className: "field" }, label, input);
}

/**
 * @param {string} name
 * @param {string[]} words
 * @param {string} chosen
 * @param {string} standard The word that is meant if none is given, and so is not sent.
 */
function menu(name, words, chosen, standard) {
  // A link's unknown word is shown, and then refused, rather than replaced by another.
  const all = !chosen || words.includes(chosen) ? words : [...words, chosen];
  const option = (/** @type {string} */ word) =>
    new Option(word, word === standard ? "" : word, false, word === (chosen || standard));
  return make("select", { name }, ...all.map(option));
}
