// Puts the parts together, in one column or two.

import { paint } from "./brand.js";
import { button, fill, focusOn, h, hasFocus, set } from "./dom.js";
import { feed, itemTabs, shortcut } from "./feed.js";
import { closeMenu, header } from "./header.js";
import { options } from "./options.js";
import { sheet } from "./pages.js";
import { dock, focusQuestion } from "./question.js";
import { results } from "./results.js";
import { app, t, update, watch } from "./state.js";

const TWO_COLUMNS_FROM = 860;

const notice = h("p.notice", { role: "status" });
const problem = h(".problem", { role: "alert" });
const chat = h(".chat", itemTabs, shortcut, feed, dock);
const aside = h(".aside");

export const panel = h(options.mode === "bubble" ? "dialog.panel" : "section.panel", {
  tabindex: -1,
});
export const root = h(`.root.${options.mode}-mode`, panel);

/** The second click would land on whatever took the first button's place. */
function ignoreDoubleClick(event) {
  if (event.detail < 2 || !event.target.closest("button, [role=option]")) return;
  event.stopPropagation();
}

function arrange() {
  const isWide = panel.offsetWidth >= TWO_COLUMNS_FROM;
  const home = isWide ? aside : feed;
  panel.classList.toggle("two-columns", isWide);
  if (app.page === "results") {
    if (isWide) update({ page: "chat" });
  } else if (results.parentNode !== home) home.append(results);
}

/** A phone's keyboard covers the page without making it shorter. */
function fitAboveKeyboard() {
  const { height, offsetTop, scale } = visualViewport;
  const isZoomed = Math.abs(scale - 1) > 0.01;
  root.style.setProperty("--height", isZoomed ? "" : `${height}px`);
  root.style.setProperty("--top", isZoomed ? "" : `${offsetTop}px`);
}

export function buildPanel(closeButton, close) {
  const column = h(".column", notice, problem, chat, sheet);
  fill(panel, header(root, closeButton), h(".columns", column, aside));
  root.addEventListener("click", ignoreDoubleClick, true);
  root.addEventListener("keydown", (event) => {
    // The host's keyboard shortcuts cannot tell that somebody is typing in here.
    event.stopPropagation();
    if (event.key !== "Escape") return;
    event.preventDefault();
    if (!closeMenu()) close?.();
  });
  new ResizeObserver(() => requestAnimationFrame(arrange)).observe(panel);
  arrange();
  visualViewport.addEventListener("resize", fitAboveKeyboard);
  visualViewport.addEventListener("scroll", fitAboveKeyboard);
  fitAboveKeyboard();
  paint(root);
}

function retry() {
  const action = app.problem.retry;
  focusOn(panel);
  update({ problem: null });
  action();
}

watch(
  () => [app.problem, app.notice],
  () => {
    const again = app.problem?.retry && button(".choice", retry, t("retry"));
    fill(problem, app.problem && [h("p", app.problem.text ?? t("offline")), again]);
    fill(notice, app.notice);
  },
);

watch(
  () => [app.page, app.busy],
  () => {
    const isReturning = chat.hidden && app.page === "chat";
    chat.hidden = app.page !== "chat";
    arrange();
    set(root, { lang: app.language, "data-busy": app.busy });
    set(panel, { "aria-label": t("title") });
    if (isReturning) focusOn(panel);
    // The panel holds the focus while there is nothing better to give it to.
    const isParked = hasFocus(panel) && root.getRootNode().activeElement === panel;
    if (isParked && !app.busy && !chat.hidden) focusQuestion();
  },
);
