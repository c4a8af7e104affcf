// The seller's name, the language switch, the menu and the progress bar.

import { logo } from "./brand.js";
import { changeLanguage } from "./consultation.js";
import { button, fill, focusOn, h, named, set } from "./dom.js";
import { languages, options } from "./options.js";
import { PAGES } from "./pages.js";
import { icon } from "./pictures.js";
import { app, t, update, watch } from "./state.js";
import { strings } from "./strings.js";

const otherLanguage = () => languages.find((language) => language !== app.language);

const names = h(".names");
const languageButton = button(".round.language", () => changeLanguage(otherLanguage()));
const menu = h(".menu", { id: "menu" });
const menuButton = button(".round", () => showMenu(menu.hidden), icon("menu"));
const progressBar = h("i");
const progress = h(".progress", { role: "progressbar" }, progressBar);

function showMenu(isShown) {
  menu.hidden = !isShown;
  set(menuButton, { "aria-expanded": `${isShown}`, "aria-controls": "menu" });
}

function menuItem([page, { icon: name, title }]) {
  const open = () => {
    showMenu(false);
    focusOn(menuButton);
    update({ page, notice: "" });
  };
  return name && button(".row", open, icon(name), title());
}

/** Tells whether there was a menu to close. */
export function closeMenu() {
  if (menu.hidden) return false;
  showMenu(false);
  focusOn(menuButton);
  return true;
}

export function header(root, closeButton) {
  const menuArea = h("", menuButton, menu);
  const leave = (event) => menuArea.contains(event.target) || showMenu(false);
  set(root, { onpointerdown: leave, onfocusin: leave });
  showMenu(false);
  return h(".top", logo(), names, languageButton, menuArea, closeButton, progress);
}

watch(
  () => [app.state.id, app.state.status],
  () => {
    const name = h(options.mode === "page" ? "h1" : "h2", options.name || t("title"));
    fill(names, name, h("p", options.name ? t("title") : t("tagline")));
    // The switch speaks the language that it leads to.
    const { languageCode, switchLanguage } = strings[otherLanguage()];
    named(fill(languageButton, languageCode), `${languageCode}: ${switchLanguage}`);
    languageButton.lang = otherLanguage();
    named(menuButton, t("menu")).hidden = !app.state.id;
    fill(menu, Object.entries(PAGES).map(menuItem));
  },
);

watch(
  () => app.state.progress,
  () => {
    const { done = 0, total = 1 } = app.state.progress ?? {};
    set(progress, { "aria-label": t("progress"), "aria-valuenow": done, "aria-valuemax": total });
    progressBar.style.width = `${(100 * done) / total}%`;
  },
);
