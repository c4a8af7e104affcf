// The floating button, and the dialog that it opens.

import { button, fill, focusOn, named, set } from "./dom.js";
import { pickUp } from "./messages.js";
import { buildPanel, panel, root } from "./panel.js";
import { icon } from "./pictures.js";
import { app, t, watch } from "./state.js";
import { recall, saved } from "./storage.js";

// The same sizes at which the stylesheet gives the dialog the whole screen.
const FULL_SCREEN = "(max-width: 520px), (max-height: 520px)";

export function buildBubble() {
  const launcher = button(".launcher.primary", open, { "aria-haspopup": "dialog" });
  const close = () => panel.close();
  const closeButton = button(".round", close, icon("close"));

  function open() {
    if (matchMedia(FULL_SCREEN).matches) panel.showModal();
    else panel.show();
    launcher.hidden = true;
    focusOn(panel);
    if (app.page !== "erased") pickUp();
  }

  function onclose() {
    launcher.hidden = false;
    focusOn(launcher);
  }

  buildPanel(closeButton, close);
  set(panel, { onclose });
  root.append(launcher);
  // The top layer escapes the host's stacking order and its transformed ancestors.
  if (root.showPopover) root.popover = "manual";
  recall();
  watch(
    () => saved.begun,
    () => {
      const label = saved.begun ? t("resume") : t("launch");
      fill(launcher, icon("coupling"), label);
      named(closeButton, t("close"));
    },
  );
}
