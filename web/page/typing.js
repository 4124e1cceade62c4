// Numbers as people type them. What could mean two things is refused, and never guessed.

/** Text that could be read in two ways, with the option that holds it. */
export class Unclear extends Error {
  /**
   * @param {string} argument
   * @param {string} question
   */
  constructor(argument, question) {
    super(question);
    this.argument = argument;
  }
}

/**
 * One number, with a point for its decimal mark. The library reads it, or refuses it by name.
 * @param {string} name
 * @param {string} typed
 */
export function numberIn(name, typed) {
  const text = typed.trim();
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    const [large, small] = [text.replace(",", ""), text.replace(",", ".")];
    throw new Unclear(name, `is ${text} the number ${large}, or ${small}? Write it so`);
  }
  const joined = /^\d{1,3}(\s\d{3})+([.,]\d+)?$/.test(text) ? text.replace(/\s/g, "") : text;
  const number = joined.replace(/^([-+]?\d+),(\d+ ?%?)$/, "$1.$2");
  // No confidence is above 1, and no one asks for less than half.
  return name === "level" && Number(number) >= 50 && Number(number) < 100 ? `${number}%` : number;
}

/**
 * Numbers that stand between semicolons, or between commas that a space follows.
 * @param {string} name
 * @param {string} typed
 */
export function listIn(name, typed) {
  return typed
    .split(/;|,(?!\d)/)
    .map((item) => item.trim())
    .filter(Boolean)
    .flatMap((item) => {
      if (/^\d+(,\d+)+$|^\d{1,3}(\s\d{3})+$/.test(item) && !/^0,\d+$/.test(item)) {
        const advice = "Write a number as 1500 or 1.5, and put a semicolon between two";
        throw new Unclear(name, `is ${item} one number, or several? ${advice}`);
      }
      // Beside a decimal point, a comma can only separate.
      const parts = item.replace(/\s%/g, "%").split(item.includes(".") ? /[\s,]+/ : /\s+/);
      if (item.includes(".") && /\d,\d{3}\./.test(item)) return item;
      return parts.map((part) => numberIn(name, part));
    });
}
