// The ways in which data arrive: a file that is dropped or chosen, pasted text, or an example.

import { byId, make } from "./dom.js";

/**
 * @typedef {object} Source
 * @property {string} name
 * @property {Blob} content
 * @property {boolean} isEdit Whether it is the last text, with a change made in it.
 */

const EXAMPLES = [
  ["Aircraft", "airplane_components.csv"],
  ["Bearings", "bearings.csv"],
  ["Wells", "vinyl_chloride.csv"],
];

/**
 * @param {(source: Source) => void} arrived
 * @param {(problem: { message: string }) => void} failed
 * @returns {() => void} Loads the first example, unless data have arrived.
 */
export function watchSources(arrived, failed) {
  const chooser = /** @type {HTMLInputElement} */ (byId("data-file"));
  const text = /** @type {HTMLTextAreaElement} */ (byId("data-text"));
  /** Counts the arrivals, so that an example that loads slowly cannot replace later data. */
  let turn = 0;

  /** @param {FileList | null | undefined} files */
  function takeFile(files) {
    if (!files?.length) return;
    turn++;
    text.value = "";
    if (files.length > 1) failed({ message: `${files.length} files were dropped: drop one` });
    else arrived({ name: files[0].name, content: files[0], isEdit: false });
  }

  /** @param {string} name */
  async function takeExample(name) {
    const own = ++turn;
    const response = await fetch(`samples/${name}`).catch(() => undefined);
    const content = response?.ok ? await response.text() : undefined;
    if (own !== turn) return;
    if (content === undefined) return failed({ message: `the example ${name} did not load` });
    text.value = content;
    arrived({ name, content: new Blob([content]), isEdit: false });
  }

  chooser.addEventListener("change", () => {
    takeFile(chooser.files);
    // Otherwise the same file, once mended, could not be chosen again.
    chooser.value = "";
  });
  // Pasting into an example would mix its rows with the user's.
  let holdsExample = false;
  /** Whether the change that is being made keeps some of the text. */
  let keepsText = false;

  function takeText() {
    turn++;
    holdsExample = false;
    arrived({ name: "pasted data", content: new Blob([text.value]), isEdit: keepsText });
  }

  function isAllSelected() {
    const unselected =
      text.value.slice(0, text.selectionStart) + text.value.slice(text.selectionEnd);
    return !unselected.trim();
  }

  text.addEventListener("beforeinput", () => (keepsText = !isAllSelected()));
  text.addEventListener("input", takeText);
  // Rows may be pasted anywhere in the view, but in another field.
  document.addEventListener("paste", (event) => {
    const isElsewhere = event.target instanceof HTMLInputElement && event.target.type === "text";
    const rows = event.clipboardData?.getData("text/plain");
    if (byId("data").hidden || isElsewhere) return;
    if (!rows) return takeFile(event.clipboardData?.files);
    event.preventDefault();
    if (holdsExample || event.target !== text) text.select();
    keepsText = !isAllSelected();
    if (keepsText && text.selectionStart === text.selectionEnd) {
      // They go after the line, since in it they would run into its numbers.
      const end = `${text.value}\n`.indexOf("\n", text.selectionStart);
      const gap = end === 0 || text.value[end - 1] === "\n" ? "" : "\n";
      text.setRangeText(gap + rows.replace(/\r?\n$/, ""), end, end, "end");
    } else {
      text.setRangeText(rows, text.selectionStart, text.selectionEnd, "end");
    }
    takeText();
  });

  // A file may be dropped anywhere. Left alone, the browser would leave the page to open it.
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    takeFile(event.dataTransfer?.files);
    location.hash = "data";
  });

  const load = (/** @type {string} */ name) => {
    holdsExample = true;
    takeExample(name);
  };
  const buttons = EXAMPLES.map(([label, name]) =>
    make("button", { type: "button", onclick: () => load(name) }, label),
  );
  const clear = () => {
    text.value = "";
    keepsText = false;
    takeText();
    text.focus();
  };
  byId("data-examples").append(
    ...buttons,
    make("button", { type: "button", onclick: clear }, "Clear"),
  );
  return () => turn === 0 && load(EXAMPLES[0][1]);
}
