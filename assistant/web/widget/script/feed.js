// The scrolling part of the chat, and where the results stand in it on a narrow screen.

import { button, h, set } from "./dom.js";
import { log } from "./log.js";
import { results } from "./results.js";
import { app, hasCards, shownOutcome, shownSelection, t, update, watch } from "./state.js";

const TOP_MARGIN = 10;

const typing = h(".bubble.assistant.typing", { "aria-hidden": "true" }, h("i"), h("i"), h("i"));

export const feed = h(".feed", { role: "group", tabindex: 0 }, log, typing);

/** Keeps the size in sight, and gives the cards the whole screen. */
export const shortcut = button(".shortcut", () => update({ page: "results" }));

export const itemTabs = h(".tabs", { hidden: true });

let following = true;

function stopFollowing() {
  following = false;
}

/** To the start of the last reply, so that a long one, or the cards after it, read from the top. */
function follow() {
  const last = typing.hidden ? log.lastChild : typing;
  if (following) feed.scrollTop = last ? last.offsetTop - TOP_MARGIN : 0;
}

for (const gesture of ["wheel", "pointerdown", "keydown"]) {
  feed.addEventListener(gesture, stopFollowing, { passive: true });
}
new ResizeObserver(follow).observe(feed);

function sizesShown() {
  const selection = shownOutcome() ?? shownSelection();
  const sizes = selection?.results.map((result) => [result.designation, result.status]);
  return [app.state.id, app.state.stage === "next_step", sizes, selection?.replacement?.text];
}

watch(sizesShown, () => {
  // In the midst of other questions the latest reply matters more, so it stays last.
  const isTheNews = ["drive", "next_step"].includes(app.state.stage);
  const withStaff = [...log.children].findIndex((bubble) => bubble.matches(".staff"));
  const after =
    withStaff > 0 && !isTheNews ? withStaff - 1 : log.children.length - (isTheNews ? 1 : 3);
  results.style.order = hasCards() ? 2 * after + 1 : -1;
});

watch(
  () => [app.transcript.length, app.sending, app.busy, app.page, sizesShown()],
  () => {
    typing.hidden = !(app.sending || (app.busy && !app.state.id));
    set(feed, { "aria-label": t("conversation") });
    following = true;
    requestAnimationFrame(follow);
  },
);

watch(hasCards, () => {
  shortcut.hidden = !hasCards();
});
