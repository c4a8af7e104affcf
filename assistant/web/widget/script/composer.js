// Where the customer types: the right keyboard, the unit buttons, and the way out to free text.

import { setDraft } from "./consultation.js";
import { button, fill, focusOn, h, hasFocus, named, set } from "./dom.js";
import { send } from "./messages.js";
import { asksMachine, combobox } from "./picker.js";
import { icon } from "./pictures.js";
import { app, isSubmitted, t, watch } from "./state.js";

const BARE_NUMBER = /^[-+]?[\d\s.,/¼-¾⅛-⅞-]*[\d¼-¾⅛-⅞]$/;
const DIGIT_KEYBOARDS = ["decimal", "numeric", "tel"];

const textarea = h("textarea.entry", { rows: 1 });
const letters = button(".letters", toggleLetters, icon("keyboard"));
const sendButton = button(".send.primary", sendDraft, icon("send"));
const units = h(".units", { role: "group" });

export const composer = h(".composer", h(".box", combobox, textarea, letters, units), sendButton);

let freeText = false;
let chosenUnit = "";

export const entry = () => (asksMachine() && !freeText ? combobox : textarea);

function sendDraft() {
  const text = app.draft.trim();
  focusOn(entry());
  send(chosenUnit && BARE_NUMBER.test(text) ? `${text} ${chosenUnit}` : text);
}

/** After a number it sends at once; before one, it waits for it. None is ever assumed. */
function chooseUnit(label) {
  chosenUnit = label;
  for (const each of units.children) set(each, { "aria-pressed": `${each.textContent === label}` });
  if (BARE_NUMBER.test(app.draft.trim())) sendDraft();
  else focusOn(textarea);
}

function toggleLetters() {
  freeText = !freeText;
  drawEntry();
  focusOn(entry());
}

function drawEntry() {
  const { keyboard = "text", example } = app.state.question ?? {};
  const inputmode = freeText ? "text" : keyboard;
  const invitation = isSubmitted() ? t("toStaff") : t("placeholder");
  const wasTyping = hasFocus(textarea) || hasFocus(combobox);
  // A phone changes its keyboard only when the box takes the focus anew.
  if (textarea.inputMode !== inputmode) textarea.blur();
  for (const box of [textarea, combobox]) {
    set(box, { hidden: box !== entry(), "aria-label": t("answer") });
  }
  set(combobox, { placeholder: t("search") });
  set(textarea, {
    inputmode,
    placeholder: example ? t("example", { example }) : invitation,
    autocapitalize: inputmode === "email" ? "none" : null,
  });
  set(letters, { hidden: !DIGIT_KEYBOARDS.includes(keyboard), "aria-pressed": `${freeText}` });
  if (wasTyping) focusOn(entry());
}

function sendOnEnter(event) {
  const isNewLine = event.shiftKey || event.isComposing;
  if (event.key !== "Enter" || isNewLine || event.defaultPrevented) return;
  event.preventDefault();
  sendDraft();
}

/** A one-line box would run a nameplate's lines together. */
function keepPastedLines(event) {
  const text = event.clipboardData.getData("text");
  if (!text.trim().includes("\n")) return;
  event.preventDefault();
  toggleLetters();
  setDraft(app.draft + text);
}

set(combobox, { onpaste: keepPastedLines });
for (const box of [textarea, combobox]) {
  set(box, {
    autocomplete: "off",
    enterkeyhint: "send",
    "aria-describedby": "question",
    oninput: () => setDraft(box.value),
    onkeydown: sendOnEnter,
  });
}

watch(
  () => [app.state.question, app.state.status],
  () => {
    freeText = false;
    chosenUnit = "";
    const buttons = (app.state.question?.units ?? []).map(({ label }) =>
      button(".unit", () => chooseUnit(label), { "aria-pressed": "false" }, label),
    );
    set(fill(units, buttons), { hidden: !buttons.length, "aria-label": t("units") });
    named(letters, t("letters"));
    named(sendButton, t("send"));
    drawEntry();
  },
);

watch(
  () => app.draft,
  () => {
    for (const box of [textarea, combobox]) if (box.value !== app.draft) box.value = app.draft;
    // Words need the room, and bring their own units.
    composer.classList.toggle("wordy", app.draft.length > 10);
    textarea.style.height = "";
    if (app.draft && textarea.scrollHeight) textarea.style.height = `${textarea.scrollHeight}px`;
  },
);
