// Starts the page, and shows the view that the address names.

import { current } from "./address.js";
import { dataView } from "./data.js";
import { byId } from "./dom.js";
import { Engine } from "./engine.js";
import { factorView } from "./factor.js";
import { planView } from "./plan.js";
import { tableView } from "./table.js";
import { Task } from "./task.js";

/** @import { Values } from "./forms.js" */

const engine = new Engine();
const { reply: catalogue } = await new Task(engine, "start", () => location.reload()).run(
  "catalogue",
);

if (catalogue) {
  /** @type {Map<string, (values: Values) => void>} */
  const views = new Map([
    ["factor", factorView(catalogue, engine)],
    ["table", tableView(catalogue, new Engine())],
    ["data", dataView(catalogue, new Engine())],
    ["plan", planView(catalogue, new Engine())],
  ]);
  const show = () => {
    const { view, values } = current();
    const shown = views.has(view) ? view : "factor";
    for (const name of views.keys()) {
      byId(name).hidden = name !== shown;
      byId(`${name}-tab`).ariaCurrent = name === shown ? "page" : null;
    }
    document.title = `${byId(`${shown}-tab`).textContent} · Weibull lookup`;
    views.get(shown)?.(values);
  };
  addEventListener("hashchange", show);
  // On a phone, the answer to an example is above it and off the screen.
  document.querySelector(".examples")?.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLAnchorElement)
      byId("factor-status").scrollIntoView({ block: "center" });
  });
  show();
  byId("version").textContent = `weibull-lookup ${catalogue.version}, tables ${catalogue.tables}`;
}
