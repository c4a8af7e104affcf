// The wording in every language, from the server's catalogs.

import { options } from "./options.js";

export const strings = {};

/** Nothing can be shown without them, so it keeps trying, ever more slowly. */
export async function loadStrings(pauseMs = 1000) {
  try {
    const address = `${options.server}widget/strings.json?v=${BUNDLED.version}`;
    const response = await fetch(address, { credentials: "omit" });
    if (response.ok) return Object.assign(strings, await response.json());
  } catch (error) {
    console.warn(error);
  }
  await new Promise((resolve) => setTimeout(resolve, pauseMs));
  return loadStrings(2 * pauseMs);
}
