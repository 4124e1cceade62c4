// Buttons that copy or download a result.

import { make } from "./dom.js";

/** @import { Catalogue, Files, Format } from "./lib/types.js" */

/** The formats that are offered, under their labels. */
const DOWNLOADS = /** @type {[Format, string][]} */ ([
  ["xlsx", "Excel"],
  ["csv", "CSV"],
  ["html", "HTML"],
  ["markdown", "Markdown"],
  ["latex", "LaTeX"],
  ["latex-table", "LaTeX, two columns"],
]);
export const FORMATS = DOWNLOADS.map(([format]) => format);

/** Dots of a PNG for each pixel of the SVG: about 300 an inch across a page. */
const SHARPNESS = 2.5;
/** Milliseconds for which a button says what it did. */
const CONFIRMATION = 1800;

/**
 * @param {Catalogue} catalogue
 * @param {() => string} stem The name of a file, without its extension.
 * @param {(formats: Format[]) => Promise<Files | undefined>} filesIn
 * @param {...Node} more Buttons to stand beside the one that copies.
 */
export function tableButtons(catalogue, stem, filesIn, ...more) {
  const word = copyButton("Copy for Word", async () => {
    const files = await filesIn(["html", "markdown"]);
    return files && { "text/html": files.html ?? "", "text/plain": files.markdown ?? "" };
  });
  word.className = "main";
  const downloads = DOWNLOADS.map(([format, label]) => {
    const { about, extension } = catalogue.formats.find(({ name }) => name === format) ?? {};
    const onclick = async () => {
      const content = (await filesIn([format]))?.[format];
      // Excel reads a CSV file as UTF-8 only if it starts with this mark.
      const mark = format === "csv" && /[^\0-\x7f]/.test(String(content)) ? "\ufeff" : "";
      if (content)
        download(
          `${stem()}${format === "latex-table" ? "-float" : ""}.${extension}`,
          new Blob([mark, content]),
        );
    };
    return make("button", { type: "button", title: about, onclick }, label);
  });
  return [word, ...more, make("div", { className: "actions" }, "Download", ...downloads)];
}

/**
 * @param {() => string} stem
 * @param {() => Promise<BlobPart | undefined>} drawing The plot as SVG.
 */
export function plotButtons(stem, drawing) {
  const blob = async () => {
    const content = await drawing();
    return content && new Blob([content], { type: "image/svg+xml" });
  };
  const svg = async () => {
    const content = await blob();
    if (content) download(`${stem()}.svg`, content);
  };
  // The browser draws it, and so has fonts for every script.
  const png = async () => {
    const content = await blob();
    if (!content) return;
    const image = make("img", { src: URL.createObjectURL(content) });
    await image.decode();
    const [width, height] = [image.naturalWidth, image.naturalHeight].map((n) => n * SHARPNESS);
    const canvas = make("canvas", { width, height });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    URL.revokeObjectURL(image.src);
    canvas.toBlob((blob) => blob && download(`${stem()}.png`, blob));
  };
  return [
    "Download the plot",
    make("button", { type: "button", onclick: svg }, "SVG"),
    make("button", { type: "button", onclick: png }, "PNG"),
  ];
}

export function linkButton() {
  return copyButton("Copy link", async () => ({ "text/plain": location.href }));
}

/**
 * @param {string} label
 * @param {() => Promise<Record<string, string> | undefined>} content By media type.
 */
export function copyButton(label, content) {
  const button = make("button", { type: "button", ariaLive: "polite" }, label);
  button.onclick = async () => {
    const parts = await content();
    if (!parts) return;
    button.textContent = (await copy(parts)) ? "Copied" : "The browser refused: click again";
    setTimeout(() => (button.textContent = label), CONFIRMATION);
  };
  return button;
}

/** @param {Record<string, string>} parts */
async function copy(parts) {
  const entries = Object.entries(parts);
  if (navigator.clipboard?.write) {
    const blobs = entries.map(([type, text]) => [type, new Blob([text], { type })]);
    const written = navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    return written.then(() => true).catch(() => false);
  }
  // A page served over plain HTTP, as on many intranets, has only the older way.
  const fill = (/** @type {ClipboardEvent} */ event) => {
    entries.forEach(([type, text]) => event.clipboardData?.setData(type, text));
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
