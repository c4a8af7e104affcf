// A type-ahead for the driven machine, which knows synonyms and forgives typos.

export function suggestMachines(box) {
  const address = box.list.dataset.search;
  const list = Object.assign(document.createElement("ul"), {
    id: `${box.id}-suggestions`,
    className: "suggestions",
    role: "listbox",
    ariaLabel: box.labels[0].textContent,
    hidden: true,
  });
  let active = -1;

  function highlight(index) {
    active = index;
    for (const [at, option] of [...list.children].entries()) {
      option.ariaSelected = String(at === index);
    }
    if (index < 0) box.removeAttribute("aria-activedescendant");
    else box.setAttribute("aria-activedescendant", list.children[index].id);
  }

  function offer(machines) {
    const options = machines.map(({ id, name }) =>
      Object.assign(document.createElement("li"), {
        id: `${list.id}-${id}`,
        role: "option",
        textContent: name,
      }),
    );
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    box.ariaExpanded = String(!list.hidden);
    highlight(-1);
  }

  function pick(option) {
    box.value = option.textContent;
    offer([]);
    box.dispatchEvent(new Event("change", { bubbles: true }));
  }

  async function search() {
    const typed = box.value;
    const found = await fetch(`${address}&q=${encodeURIComponent(typed.trim())}`)
      .then((response) => response.json())
      .catch(() => ({}));
    const isCurrent = box.value === typed && document.activeElement === box;
    if (isCurrent) offer(found.machines?.slice(0, 8) ?? []);
  }

  function onKey(event) {
    const count = list.children.length;
    if (event.key === "ArrowDown" && !count) search();
    else if (event.key === "ArrowDown") highlight((active + 1) % count);
    else if (event.key === "ArrowUp" && count) highlight((Math.max(active, 0) || count) - 1);
    else if (event.key === "Enter" && active >= 0) pick(list.children[active]);
    else if (event.key === "Escape") offer([]);
    else {
      if (event.key === "Tab" && active >= 0) pick(list.children[active]);
      return;
    }
    event.preventDefault();
  }

  box.removeAttribute("list");
  Object.assign(box, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
  box.setAttribute("aria-controls", list.id);
  box.after(list);
  box.addEventListener("input", search);
  box.addEventListener("keydown", onKey);
  box.addEventListener("blur", () => offer([]));
  list.addEventListener("mousedown", (event) => {
    // The box keeps the focus.
    event.preventDefault();
    if (event.target !== list) pick(event.target);
  });
}
