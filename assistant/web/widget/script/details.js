// What later.js loads: every module that this one brings in and main.js does not.

import "./attach.js";
import "./comparison.js";
import "./confirmation.js";
import "./drawings.js";
import { chosenLine, sentEnquiry } from "./follow-up.js";
import "./items.js";
import { reviewPage } from "./review.js";

export const offered = { chosenLine, reviewPage, sentEnquiry };
