// What was read in a picture, beside that picture: each figure can be changed, and one tap confirms.

import { button, fill, focusOn, h, hasFocus, named, set } from "./dom.js";
import { send } from "./messages.js";
import { asking } from "./question.js";
import { app, t, watch } from "./state.js";
import { previewOf } from "./thumbnails.js";

/** A canvas that the page shrinks a lot looks grainy, so there is one for each size. */
function zoomable(id) {
  let canvases = [];
  const frame = button(".photo-frame", (event) => {
    const { left, top, width, height } = frame.firstChild.getBoundingClientRect();
    if (canvases.length) fill(frame, canvases.reverse()[0]);
    // From the keyboard there is no place to go to but the middle.
    const x = event.detail ? (event.clientX - left) / width : 0.5;
    const y = event.detail ? (event.clientY - top) / height : 0.5;
    set(frame, { "aria-pressed": `${frame.classList.toggle("zoomed")}` });
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = frame;
    frame.scrollTo(x * scrollWidth - clientWidth / 2, y * scrollHeight - clientHeight / 2);
  });
  Promise.all([360 * devicePixelRatio, 1400].map((side) => previewOf(id, side))).then((both) => {
    canvases = both;
    return both[0] ? fill(frame, both[0]) : frame.remove();
  });
  return set(named(fill(frame, h("span")), t("zoom")), { "aria-pressed": "false" });
}

function seenRow({ label, options: readings }) {
  const box = h("input", { value: readings[0], autocomplete: "off", enterkeyhint: "done" });
  const others = h(".others");
  const offerOthers = () => {
    const rest = readings.filter((each) => each !== box.value);
    const swap = (text) => () => {
      box.value = text;
      offerOthers();
      focusOn(others.querySelector("button"));
    };
    const buttons = rest.map((each) => button(".chip", swap(each), each));
    fill(others, readings.length > 1 && [h("span.hint", t("orElse")), buttons]);
  };
  set(box, { oninput: offerOthers });
  offerOthers();
  return {
    element: h(".seen-row", h("label", h("span", label), box), others),
    correction: () => box.value !== readings[0] && `${label}: ${box.value.trim() || "—"}`,
  };
}

watch(
  () => [app.state.id, app.state.question, app.state.status, app.state.suggestions, app.editing],
  () => {
    const { seen, choices } = app.state.question ?? {};
    if (!seen) return;
    const wasHere = hasFocus(asking);
    const rows = seen.values.map(seenRow);
    const answers = choices.map(({ value, label }, place) => {
      const corrections = () => (value === "no" ? [] : rows.map((row) => row.correction()));
      const answer = () => send([label, ...corrections()].filter(Boolean).join("\n"));
      return button(place ? ".choice" : ".choice.primary", answer, label);
    });
    const title = choices.length > 2 ? t("seenDiffers") : t("seenCheck");
    fill(
      asking,
      h(".question", h("h2", { id: "question", tabindex: -1 }, title)),
      h(".seen", zoomable(seen.attachment), h(".seen-rows", ...rows.map((row) => row.element))),
      h(".choices.verdict", { role: "group", "aria-labelledby": "question" }, answers),
    );
    if (wasHere) focusOn(asking.querySelector("h2"));
  },
);
