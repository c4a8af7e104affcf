// The enquiry's items: tabs above the chat, and a list on the review page.

import { ownJson } from "./api.js";
import { accept, alter, attempt } from "./consultation.js";
import { button, fill, h, hasFocus, named, set } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { itemTabs } from "./feed.js";
import { icon } from "./pictures.js";
import { app, isSubmitted, t, watch } from "./state.js";

const addItem = (body) => alter("/items", "POST", body, { page: "chat" });

function turnTo(item) {
  if (item === app.state.item) return;
  if (!isSubmitted()) return alter("", "PATCH", { item });
  // What was sent does not change, so the server only shows that item.
  return attempt(async () => accept(await ownJson("", "PATCH", { item }), app.transcript));
}

function itemButton(classes, { id, answers, designation, chosen }, index) {
  const name =
    chosen?.designation ??
    designation ??
    answers.installed_model ??
    answers.equipment_tag ??
    t("noSizeYet");
  const count = answers.quantity > 1 ? `${answers.quantity} × ` : "";
  const label = [h("span.hint", t("item", { number: index + 1 })), " ", h("b", count + name)];
  return set(
    button(classes, () => turnTo(id), label),
    { "aria-current": id === app.state.item },
  );
}

export function allItemsButton(classes) {
  return downloadButton(classes, t("allItems"), app.state.form ?? "datasheet", { item: "all" });
}

export function itemList() {
  const { items } = app.state;
  const several = items.length > 1;
  const row = (item, index) => {
    const number = index + 1;
    const tool = (name, action, label) => named(button(".round", action, icon(name)), label);
    const remove = () => alter(`/items/${item.id}`, "DELETE");
    const tools = [
      tool("copy", () => addItem({ copy_of: item.id }), t("copyItem", { number })),
      several && tool("erase", remove, t("removeItem", { number })),
    ];
    return h(".row.listed", itemButton(".pick", item, index), !isSubmitted() && tools);
  };
  const add = button(".row.adds", () => addItem({}), icon("add"), t("addItem"));
  const isListed = several || items[0].designation;
  return [
    h(
      "section",
      h("h3", t("items")),
      h(".rows", isListed && items.map(row), !isSubmitted() && add),
    ),
    several && allItemsButton(".choice"),
  ];
}

watch(
  () => [app.state.items, app.state.item],
  () => {
    const { items = [] } = app.state;
    const wasHere = hasFocus(itemTabs);
    itemTabs.hidden = items.length < 2;
    set(itemTabs, { role: "group", "aria-label": t("items") });
    fill(itemTabs, items.length > 1 && items.map((item, index) => itemButton(".tab", item, index)));
    const current = itemTabs.querySelector("[aria-current]");
    if (current) itemTabs.scrollLeft = current.offsetLeft - current.offsetWidth;
    if (wasHere) current?.focus();
  },
);
