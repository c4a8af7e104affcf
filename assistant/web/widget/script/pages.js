// The pages that take the chat's place: review, forms, starting again and deleting.

import { fetchJson } from "./api.js";
import { erase, report, startAgain } from "./consultation.js";
import { button, fill, focusOn, h, named } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { later } from "./later.js";
import { icon } from "./pictures.js";
import { results } from "./results.js";
import { app, isSubmitted, t, update, watch } from "./state.js";

export const sheet = h(".sheet");

export const backToChat = () => update({ page: "chat", notice: "" });

async function formsPage() {
  const { forms } = await fetchJson("forms");
  const query = { editable: false, ...(app.state.items.length > 1 && { item: "all" }) };
  const onchange = (event) => Object.assign(query, { editable: event.target.checked });
  query.photos = app.state.attachments.some(({ type }) => type.startsWith("image/"));
  const photos = h("input", { type: "checkbox", checked: "" });
  photos.onchange = () => Object.assign(query, { photos: photos.checked });
  const usual = app.state.form ?? "datasheet";
  const buttonsFor = (classes, isWanted) =>
    forms.filter(isWanted).map(({ id, title }) => downloadButton(classes, title, id, query));
  return [
    h("p.hint", t("formsHelp")),
    buttonsFor(".primary.wide", ({ id }) => id === usual),
    h(".rows.files", ...buttonsFor(".row", ({ id }) => id !== usual)),
    h("label.tick", h("input", { type: "checkbox", onchange }), t("editable")),
    query.photos && h("label.tick", photos, t("withPhotos")),
  ];
}

function confirmation(warning, action) {
  return [h("p", warning), action, button(".choice", backToChat, t("back"))];
}

const restartButton = () => button(".primary.wide", startAgain, t("restart"));

export const PAGES = {
  review: {
    icon: "check",
    title: () => (isSubmitted() ? t("sentAnswers") : t("review")),
    content: () => later.reviewPage(),
  },
  forms: { icon: "download", title: () => t("forms"), content: formsPage },
  restart: {
    icon: "add",
    title: () => t("restart"),
    content: () => confirmation(t("restartWarning"), restartButton()),
  },
  erase: {
    icon: "erase",
    title: () => t("erase"),
    content: () => confirmation(t("eraseWarning"), button(".wide.danger", erase, t("eraseNow"))),
  },
  results: { title: () => t("couplings"), content: () => results },
  erased: { title: () => t("erased"), content: restartButton },
};

async function drawPage() {
  const page = PAGES[app.page];
  sheet.hidden = !page;
  if (!page) return fill(sheet);
  const title = h("h2", { tabindex: -1 }, page.title());
  const back = app.state.id && named(button(".round", backToChat, icon("back")), t("back"));
  const body = h(".sheet-body", { tabindex: 0, role: "group", "aria-label": page.title() });
  fill(sheet, h(".sheet-head", back, title), body);
  focusOn(title);
  try {
    fill(body, await page.content());
  } catch (error) {
    report(error, drawPage);
  }
}

watch(
  () => [app.page, app.state.answers, app.state.items, app.state.item, app.state.status],
  drawPage,
);
