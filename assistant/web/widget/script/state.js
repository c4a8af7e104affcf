// Everything that the widget shows, and the parts that redraw when it changes.

import { options } from "./options.js";
import { strings } from "./strings.js";

export const app = {
  language: options.language,
  // The API's state. Empty until a consultation starts.
  state: {},
  transcript: [],
  page: "chat",
  draft: "",
  sending: "",
  busy: false,
  problem: null,
  notice: "",
  // While an answer from the review page is being changed: its field, and the question before.
  editing: null,
};

const watchers = [];

/** Calls `draw` whenever the language, or what `select` returns, has changed. */
export function watch(select, draw) {
  let drawn;
  watchers.push(() => {
    const current = JSON.stringify([app.language, select()]);
    if (current === drawn) return;
    drawn = current;
    draw();
  });
}

export function update(changes) {
  Object.assign(app, changes);
  for (const watcher of watchers) watcher();
}

export function t(key, values) {
  return strings[app.language][key].replace(/{(\w+)}/g, (_, name) => values[name]);
}

export const isSubmitted = () => app.state.status === "submitted";

export const shownSelection = () => (app.state.show_result && app.state.selection) || null;

/** The installed coupling suits the drive, and is what the enquiry asks for. */
export function keepsInstalled() {
  const { outcome, selection } = app.state;
  const installed = selection?.replacement?.adequate && selection.replacement.result;
  const first = outcome.results[0];
  return Boolean(installed && first?.line === installed.line && first.size === installed.size);
}

/** A part or a spare shows its own card. So does a replacement, until its drive is sized. */
export function shownOutcome() {
  const { outcome, answers } = app.state;
  if (!outcome || !answers.installed_model) return null;
  if (outcome.need === "replace" && !keepsInstalled())
    return !app.state.selection && outcome.results.length > 0 ? outcome : null;
  return outcome.parts.length > 0 || !shownSelection() ? outcome : null;
}

export const hasCards = () => Boolean(shownOutcome() || shownSelection());
