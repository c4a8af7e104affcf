// The driven machine, as an ARIA combobox.

import { fetchJson } from "./api.js";
import { fill, h, set } from "./dom.js";
import { send } from "./messages.js";
import { app, t, watch } from "./state.js";

const MOST_MACHINES = 12;
const LONGEST_QUERY = 60;
const TYPING_PAUSE_MS = 120;

const listbox = h("ul.options", { id: "machines", role: "listbox", tabindex: -1 });
const noMatch = h("p.hint", { role: "status" });

export const matches = h(".matches", listbox, noMatch);

export const combobox = h("input.entry", {
  role: "combobox",
  "aria-autocomplete": "list",
  "aria-controls": "machines",
  onkeydown: steer,
  onclick: searchMachines,
});

export const asksMachine = () => app.state.question?.kind === "machine";

let activeIndex = -1;
let searchTimer;
let searchCount = 0;

function activate(index) {
  activeIndex = index;
  const active = listbox.children[index];
  for (const option of listbox.children) set(option, { "aria-selected": `${option === active}` });
  set(combobox, { "aria-activedescendant": active?.id });
  active?.scrollIntoView({ block: "nearest" });
}

function listMachines(machines, hint) {
  // A search that is still on its way is now out of date.
  searchCount += 1;
  const items = machines.slice(0, MOST_MACHINES).map(({ id, name }) => {
    return h("li", { id: `machine-${id}`, role: "option", onclick: () => send(name) }, name);
  });
  set(fill(listbox, items), { hidden: !items.length, "aria-label": t("machines") });
  set(combobox, { "aria-expanded": `${items.length > 0}` });
  fill(noMatch, hint);
  activate(-1);
}

async function searchMachines() {
  const q = app.draft.trim();
  if (!asksMachine() || q.length > LONGEST_QUERY) return listMachines([]);
  const offered = app.state.question.choices.map(({ value, label }) => ({
    id: value,
    name: label,
  }));
  if (!q && offered.length) return listMachines(offered);
  const search = ++searchCount;
  // What is typed can be sent as it is, so a failed search needs no alarm.
  const found = await fetchJson(`machines?${new URLSearchParams({ q })}`).catch(() => null);
  if (search !== searchCount) return;
  listMachines(found?.machines ?? [], found?.machines.length === 0 && t("noMachine"));
}

function steer(event) {
  const count = listbox.children.length;
  if (event.key === "ArrowDown" && !count) searchMachines();
  else if (event.key === "ArrowDown") activate((activeIndex + 1) % count);
  else if (event.key === "ArrowUp") activate((activeIndex > 0 ? activeIndex : count) - 1);
  else if (event.key === "Enter" && activeIndex >= 0) listbox.children[activeIndex].click();
  else if (event.key === "Escape" && count) listMachines([]);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

watch(
  () => asksMachine() && [app.draft, app.sending, app.state.question],
  () => {
    clearTimeout(searchTimer);
    activate(-1);
    if (asksMachine() && app.draft) searchTimer = setTimeout(searchMachines, TYPING_PAUSE_MS);
    else if (!app.sending) searchMachines();
  },
);
