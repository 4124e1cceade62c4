// What a user does on the page.

import { readFileSync } from "node:fs";

/** Waits until an element shows a text. */
export const shows = (page, selector, text) =>
  page.locator(selector, { hasText: text }).first().waitFor();

export async function download(page, place, label) {
  const button = page.locator(place).getByRole("button", { name: label, exact: true });
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export const estimate = (page, row, value) =>
  shows(page, `#fit-result:not([aria-busy]) tr:has(td:text-is("${row}")) td:nth-child(2)`, value);
