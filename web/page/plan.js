// Test plans, which need no data.

import { Question } from "./question.js";

/** @import { Catalogue } from "./lib/types.js" */
/** @import { Engine } from "./engine.js" */

/** Values for what a plan needs, so that it answers as soon as it is chosen. */
const EXAMPLES = { shape: "2", reliability: "90%", at: "1000", ratio: "2" };

/**
 * @param {Catalogue} catalogue
 * @param {Engine} engine
 * @returns {() => void} Shows the view.
 */
export function planView(catalogue, engine) {
  const commands = catalogue.commands.filter(({ has_data }) => !has_data);
  let shown = "";
  const answer = () => {
    const { name } = question.command;
    if (name !== shown) question.set(name, { ...EXAMPLES, ...question.held() });
    shown = name;
    question.ask({});
  };
  const question = new Question("plan", { catalogue, engine, commands }, () => "test-plan", answer);
  return () => shown || answer();
}
