// What outlives the page: the consultation's key, the draft, and a message not yet acknowledged.

import { options } from "./options.js";

const STORAGE_KEY = `coupling-assistant:${options.server}`;

export const saved = {};

export function recall() {
  try {
    Object.assign(saved, JSON.parse(localStorage.getItem(STORAGE_KEY)));
  } catch {
    // Without storage the chat lasts as long as the page.
  }
}

export function remember(changes) {
  Object.assign(saved, changes);
  try {
    if (saved.key) localStorage.setItem(STORAGE_KEY, JSON.stringify(saved));
    else localStorage.removeItem(STORAGE_KEY);
  } catch {
    // As above.
  }
}

export const forget = () => remember({ key: null, begun: false, draft: "", unsent: null });
