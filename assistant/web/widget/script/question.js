// The open question. It is docked beside the input, so that nothing can bury it.

import { composer, entry } from "./composer.js";
import { clearAnswer } from "./consultation.js";
import { button, fill, focusOn, h, hasFocus, named, set } from "./dom.js";
import { later } from "./later.js";
import { send } from "./messages.js";
import { asksMachine, matches } from "./picker.js";
import { icon, picture } from "./pictures.js";
import { app, isSubmitted, t, update, watch } from "./state.js";

// The help button and the menu already offer these.
const COVERED_SUGGESTIONS = ["help", "restart"];

const LONG_QUESTION = 60;

export const asking = h(".asking");
const chips = h(".chips");

export const dock = h(".dock", asking, matches, composer, chips);

const openReview = () => update({ page: "review", notice: "" });
const headline = (...text) => h("h2", { id: "question", tabindex: -1 }, text);

const fromStaff = () => [app.state.standing, app.state.chosen, app.state.quotation];

function helpFor(question) {
  const text = h("p.help", { id: "help", hidden: true }, question.help);
  const toggle = button(".round.ask", () => {
    text.hidden = !text.hidden;
    set(toggle, { "aria-expanded": `${!text.hidden}` });
  });
  set(fill(toggle, icon("help")), { "aria-expanded": "false", "aria-controls": "help" });
  return [named(toggle, t("help")), text];
}

function openQuestion(question) {
  const [toggle, help] = question.help ? helpFor(question) : [];
  // The picker lists the machines on offer.
  const offered = asksMachine() ? [] : question.choices;
  const choice = ({ label, picture: kind }, index) => {
    const leads = question.field === "next_step" && index === 0;
    const classes = leads ? ".choice.primary" : ".choice";
    return button(classes, () => send(label), kind && picture(kind), label);
  };
  const choices = offered.filter(({ rare }) => !rare).map(choice);
  const rest = offered.filter(({ rare }) => rare).map((each) => choice(each));
  const other = button(
    ".choice",
    () => {
      other.replaceWith(...rest);
      rest[0].focus();
    },
    t("other"),
  );
  if (rest.length) choices.push(other);
  return [
    h(
      question.text.length > LONG_QUESTION ? ".question.long" : ".question",
      question.picture && picture(question.picture),
      headline(question.text),
      toggle,
    ),
    help,
    choices.length && h(".choices", { role: "group", "aria-labelledby": "question" }, choices),
  ];
}

function suggestionChips() {
  const { suggestions = [], question, answers } = app.state;
  const field = app.editing?.field;
  const isClearable = field && field === question?.field && field in answers && question.optional;
  return [
    suggestions
      .filter(({ value }) => !COVERED_SUGGESTIONS.includes(value))
      .map(({ value, label }) =>
        button(".chip", value === "review" ? openReview : () => send(label), label),
      ),
    isClearable && button(".chip", () => clearAnswer(field), t("clear")),
  ];
}

/** Choices come before typing, so that a phone's keyboard does not cover them. */
export function focusQuestion() {
  const { question } = app.state;
  const isTyped = question && !question.choices.length && !asksMachine();
  const hasKeyboard = matchMedia("(pointer: fine)").matches;
  const types = isTyped || (hasKeyboard && (asksMachine() || hasFocus(composer)));
  focusOn(types ? entry() : asking.querySelector("h2, button"));
}

watch(
  () => [
    app.state.id,
    app.state.question,
    app.state.status,
    app.state.suggestions,
    app.editing,
    fromStaff(),
  ],
  () => {
    const { id, question } = app.state;
    const wasHere = hasFocus(dock);
    if (question) fill(asking, openQuestion(question));
    else if (isSubmitted()) fill(asking, later.sentEnquiry());
    else fill(asking, button(".primary.wide", openReview, { id: "question" }, t("review")));
    asking.append(later.chosenLine?.() ?? "");
    fill(chips, suggestionChips());
    asking.scrollTop = 0;
    dock.hidden = !id;
    if (wasHere) focusQuestion();
  },
);
