"""A message in the customer's own words, which may state, ask and admit ignorance all at once."""

from collections.abc import Iterator

from assistant.interview import wordbook
from assistant.interview.intents.clauses import Clause, clauses_of, joined
from assistant.interview.intents.commands import recognise
from assistant.interview.intents.doubt_replies import doubt_reply
from assistant.interview.intents.inquiries import (
    AMOUNT,
    leading_topics,
    lines_named,
    shaft_asked_about,
    size_of_same_type,
    topics_of,
)
from assistant.interview.intents.intent import (
    Command,
    FollowUp,
    Ignorance,
    Inquiry,
    Intent,
    Pick,
    Requirement,
    Statement,
    StrayValue,
    Unread,
)
from assistant.interview.intents.options import offers_described
from assistant.interview.intents.sentences import value_in_sentence
from assistant.interview.intents.statements import (
    NOTHING,
    announces_another,
    has_content,
    labelled_value,
    maker_meant,
    read_correction,
    read_reply,
    takes_any_text,
    tidied,
    with_further_spares,
    with_need,
    without_guesses,
)
from assistant.interview.intents.stray_values import (
    choice_in_words,
    choice_out_of_turn,
    stray_value,
)
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.questions.situation import lines_meant
from assistant.interview.topics import topics
from assistant.reading import Reading

_LONGEST_CHAT = 400
"""A longer message is a pasted one, and only its facts and its requests count."""
_OF_A_PART = frozenset(
    {"installed_model", "installed_maker", "need", "spare_part", "family", "preferred_maker"}
)
_ABOUT_A_SIZE = frozenset(
    {
        "key",
        "spares",
        "factor",
        "why",
        "others",
        "mixing",
        "kinds",
        "range",
        "pdf",
        "equivalents",
        "drop_in",
        "soft_start",
        "inches",
    }
)
_DRIVE = frozenset({"power", "torque", "driven"})


def composite_intents(plan: Plan, prompt: Prompt | None, text: str) -> list[Intent]:
    return list(_Message(plan, prompt, text).intents())


class _Message:
    def __init__(self, plan: Plan, prompt: Prompt | None, text: str) -> None:
        self.plan, self.prompt, self.text = plan, prompt, text
        self.asked = prompt.target if prompt else None
        self.is_chat = len(text) <= _LONGEST_CHAT
        self.clauses = clauses_of(text) if self.is_chat else [Clause(text, False)]
        several = len(self.clauses) > 1
        self.commands = {c: name for c in self.clauses if several and (name := recognise(c.text))}
        self.raised = {c: found for c in self.clauses if (found := self._topics(c))}
        self.unsure = [c for c in self.clauses if self.is_chat and self._is_unsure(c)]
        self._unprompted: Reading | None = None

    def intents(self) -> Iterator[Intent]:
        text = self.text
        if self.is_chat and wordbook.has("follows_up", text):
            yield FollowUp(text)
            return
        inquiry = self._inquiry()
        others = list(self._requests())
        stated = self._statement(inquiry)
        if stated is None and not (inquiry or others):
            stated = self._leftover()
        if (
            len(self.clauses) > 1
            and self.unsure == self.clauses[:1]
            and announces_another(joined(self.clauses[1:]))
        ):
            # "Não sei. E pro compressor?": the first words are still about this item.
            yield from filter(None, (*others, stated, inquiry))
            return
        yield from filter(None, (stated, *others, inquiry))
        if (
            stated
            and not isinstance(stated, Unread)
            and not inquiry
            and Command("person") not in others
            and (loose := self._loose_question())
        ):
            yield loose

    @property
    def unprompted(self) -> Reading:
        self._unprompted = self._unprompted or self.plan.read(self.text)
        return self._unprompted

    def _topics(self, clause: Clause) -> list[str]:
        if clause in self.commands or not self.is_chat:
            return []
        if takes_any_text(self.plan, self.asked) and len(self.clauses) == 1 and not clause.asks:
            return []
        raised = topics_of(clause, asks=clause.asks)
        denied = {"grease": "no_grease"} | ({} if clause.in_question else {"price": "negation"})
        return [n for n in raised if n not in denied or not wordbook.has(denied[n], clause.typed)]

    def _is_unsure(self, clause: Clause) -> bool:
        text = clause.text
        return (
            wordbook.has("unknown", text) or wordbook.is_all("has_none", text)
        ) and not wordbook.has("no_plate", text)

    def _inquiry(self) -> Inquiry | None:
        raised = [name for found in self.raised.values() for name in found]
        asks = self.is_chat and any(clause.asks for clause in self.clauses)
        is_terse = self.is_chat and not raised and not asks and any(map(str.isdigit, self.text))
        if is_terse and (found := topics_of(Clause(self.text, True), asks=True)):
            # "furo máximo 1070T10" asks too.
            stated = self.unprompted.answers
            if "installed_model" in stated and stated.keys() <= {
                "installed_model",
                "installed_maker",
            }:
                raised, self.raised = found, dict.fromkeys(self.clauses, found)
        elif asks and {"adequate", "standards", "hazardous"} & {
            *raised,
            *wordbook.entries_in("topics", self.text),
        }:
            # "API 610, zone 1. Is it compliant?" names its subject before it asks.
            raised += [
                n
                for n in wordbook.entries_in("topics", self.text)
                if n in ("standards", "hazardous")
            ]
        if not (raised or asks):
            return None
        stated, content = self.unprompted.answers, self.plan.context.content
        code = stated.get("installed_model")
        if not code and (code := size_of_same_type(self.plan, self.text)) and not raised:
            raised = list(self.plan.conversation.last_topics)
            self.raised = dict.fromkeys(self.clauses if raised else (), raised)
        if (
            code
            and self.plan.shows_result
            and not lines_meant(content, code)
            and lines_named(content, code)
        ):
            code = None  # "Victory N10" names a line of ours, where "Victory 89WU04" is a coupling.
        told = _DRIVE & {*stated, *(d.field for d in self.unprompted.doubts)}
        has_drive = bool(told - {"driven"} if code else told) and not self._is_hypothetical()
        is_order = stated.get("need") in ("spare", "replace") and not wordbook.has(
            "asks_within", self.text
        )
        if has_drive or is_order or (wordbook.has("owning", self.text) and code):
            raised = [name for name in raised if self._goes_with_facts(name, code)]
        lines = (
            lines_named(content, self.text)
            if (self.plan.shows_result or self.plan.own_code) and not code and not has_drive
            else ()
        )
        if (
            lines
            and not raised
            and stated.keys() <= _OF_A_PART
            and not wordbook.has("owning", self.text)
        ):
            raised, self.raised = ["others"], {each: ["others"] for each in self.clauses}
        if "others" in raised and stated.keys() - _OF_A_PART:
            raised.remove("others")
        if "inches" in raised:
            raised = self._in_inches(raised)
        leading = leading_topics(raised)
        if "speed" in leading and "tightening" not in raised and wordbook.has("torque", self.text):
            leading.insert(0, "torque")
        shaft = shaft_asked_about(self.plan, self.text) if "bore" in leading else None
        return Inquiry(leading, self.text, code, lines, shaft) if leading else None

    def _in_inches(self, raised: list[str]) -> list[str]:
        """The word asks for figures again, unless it is the unit of one that is being given."""
        if any(topics()[name].figures for name in raised):
            return raised
        if not any(map(str.isdigit, self.text)) and self.plan.conversation.last_topics:
            return [*raised, *self.plan.conversation.last_topics]
        self.raised = {
            c: rest
            for c, found in self.raised.items()
            if (rest := [n for n in found if n != "inches"])
        }
        return [name for name in raised if name != "inches"]

    def _goes_with_facts(self, name: str, code: str | None) -> bool:
        """Beside a drive or an order, the reply to the facts answers most questions by itself."""
        topic = topics()[name]
        if name in ("alignment", "grease", "tightening"):
            return bool(code) and self.unprompted.answers.get("need") != "spare"
        return bool(topic.text) or name == "standards"

    def _is_hypothetical(self) -> bool:
        """Asking whether it takes 3600 rpm must not change the speed that it was sized for."""
        plan = self.plan
        return plan.shows_result and not plan.missing and wordbook.has("asks_limit", self.text)

    def _requests(self) -> Iterator[Intent]:
        if not self.is_chat:
            return
        text, commands = self.text, self.commands.values()
        if self._leaves_gap_free():
            yield Command("shafts_touch")
        has_item = not self.plan.blank or self.unprompted.answers.keys() & _DRIVE
        if wordbook.has("requirement", text) and (has_item or not text.endswith("?")):
            yield Requirement(
                joined(c for c in self.clauses if wordbook.has("requirement", c.text))
            )
        if wordbook.has("no_plate", text):
            yield Command("no_plate")
        named = [n for c in self.unsure for n in wordbook.entries_in("fields", c.text)]
        asked_is_unknown = any(not wordbook.entries_in("fields", c.text) for c in self.unsure)
        if self.asked == "installed_model" and wordbook.has("no_plate", text):
            asked_is_unknown = True
        if wordbook.has("no_code", text):
            named.append("installed_model")
        if self.asked and (asked_is_unknown or "skip" in commands) and not self._leaves_gap_free():
            named.insert(0, self.asked)
        if named:
            yield Ignorance(list(dict.fromkeys(named)))
        wants_call = self.asked == "need" and wordbook.has("call_me", text)
        if "person" in commands or wants_call or wordbook.has("wants_person", text):
            yield Command("person")
        yield from (Command(name) for name in ("enough", "send") if name in commands)

    def _leaves_gap_free(self) -> bool:
        """The machines can be set to whatever gap the coupling needs."""
        return (
            self.asked == "shaft_gap"
            and self.plan.sizing
            and wordbook.has("gap_is_free", self.text)
            and self.unprompted.answers.get("coupling_style") != "spacer"
            and not any(AMOUNT.search(c.text) for c in self.clauses if not c.in_question)
        )

    def _statement(self, inquiry: Inquiry | None) -> Intent | None:
        plan, prompt = self.plan, self.prompt
        asks_figures = inquiry is not None and any(
            (topics()[n].figures and n != "failure") or n in _ABOUT_A_SIZE for n in inquiry.topics
        )
        if (
            inquiry
            and "standards" in inquiry.topics
            and plan.blank
            and (inquiry.code or plan.conversation.subject)
        ):
            asks_figures = True
        left_out = {c for c in self.raised if asks_figures and not self._tells_of_drive()}
        facts = joined(c for c in self.clauses if c not in left_out) if left_out else self.text
        own = joined(
            c
            for c in self.clauses
            if not (c in self.raised or c in self.commands or c in self.unsure)
        )
        if (rest := wordbook.after("correction", facts)) and has_content(
            found := read_correction(plan, self.asked, rest)
        ):
            return Statement(found, self.text, corrects=True)
        if rest and any(map(str.isdigit, rest)) and not takes_any_text(plan, self.asked):
            return None  # A corrected value is not the answer to the open question.
        if prompt and own and (reply := doubt_reply(plan, prompt, own)):
            return reply
        reading = tidied(plan, self._read(facts, own), facts)
        reading = self._as_meant(self._with_asked_value(reading), inquiry)
        if self._leaves_gap_free():
            reading = reading._replace(doubts=())  # "I can slide the pump" names no new machine.
        if inquiry and inquiry.shaft and plan.blank and not self._tells_of_drive():
            return None  # The shaft is part of the question.
        if inquiry and asks_figures and not self._tells_of_drive():
            reading = self._beside_a_question(reading, inquiry)
        elif plan.blank and not (inquiry and "failure" in inquiry.topics):
            reading = with_need(plan, reading, facts)
        if (
            self.is_chat
            and wordbook.has("no_grease", facts)
            and "failure" not in (inquiry.topics if inquiry else ())
        ):
            reading = reading._replace(answers=reading.answers | {"no_lubrication": True})
        if not (has_content(reading) or inquiry) and prompt and prompt.stage != "contact":
            labelled = labelled_value(plan, own)
            reading = labelled if has_content(labelled) else maker_meant(plan, own)
        if has_content(reading):
            return Statement(with_further_spares(plan, reading, facts), self.text)
        return self._by_clause(own) or (None if asks_figures else self._spare_of_it(facts))

    def _beside_a_question(self, reading: Reading, inquiry: Inquiry) -> Reading:
        """The size that is asked about is no order."""
        stated = {
            n: v
            for n, v in reading.answers.items()
            if n not in _OF_A_PART or n == self.asked != "need"
        }
        if not (self.plan.blank and (inquiry.code or self.plan.conversation.subject)):
            return reading._replace(answers=stated)
        # Nor has whoever is fitting one "on a pump" asked for a size.
        stated.pop("driven", None)
        return reading._replace(answers=stated, doubts=(), estimates=())

    def _as_meant(self, reading: Reading, inquiry: Inquiry | None) -> Reading:
        """To speak of a grid or of grease is not to order it."""
        plan, text, stated = self.plan, self.text, dict(reading.answers)
        if not self.is_chat:
            return reading
        is_spare = stated.get("need", plan.need) == "spare"
        need = None
        if (is_spare or plan.identifying) and wordbook.has("new_design", text):
            has_code = "installed_model" in stated or "installed_model" in plan.answers
            need = "part" if has_code else "size"
        elif is_spare and wordbook.has("not_buying", text):
            need = "replace"
        elif is_spare and inquiry and "failure" in inquiry.topics and plan.need != "spare":
            need = None if wordbook.has("orders", text) else "replace"
        elif stated.get("need", plan.need) == "part" and wordbook.has("wants_ours", text):
            need = "replace"
        elif "installed_model" in stated and plan.blank and wordbook.has("wants_ours", text):
            need = stated.get("need", "replace")
        if need:
            stated = {n: v for n, v in stated.items() if n not in ("spare_part", "no_lubrication")}
            stated["need"] = need
        if plan.diagnosing and plan.own_code and text.endswith("?"):
            # "É pra trocar pelo 1020T10?" does not say that one is installed.
            stated = {n: v for n, v in stated.items() if n not in ("installed_model", "need")}
        return reading._replace(answers=stated)

    def _with_asked_value(self, reading: Reading) -> Reading:
        """One clause may answer the question in words of its own, while another states more."""
        if (
            not reading.answers
            or self.asked in reading.answers
            or reading.doubts
            or len(self.clauses) == 1
        ):
            return reading
        for clause in self.clauses:
            value = value_in_sentence(self.plan, self.asked, clause.text).answers
            if (
                self.asked
                and self.asked != "need"
                and self.plan.vocabulary[self.asked].kind == "choice"
            ):
                value = (choice_in_words(self.plan, self.asked, clause.text) or NOTHING).answers
            if any(each in reading.answers.values() for each in value.values()):
                continue  # The reader has used that clause already.
            if value and not clause.in_question and not has_content(self.plan.read(clause.text)):
                unread = tuple(each for each in reading.unread if each not in clause.typed)
                return reading._replace(answers=value | reading.answers, unread=unread)
        return reading

    def _spare_of_it(self, facts: str) -> Statement | None:
        """As in "e a vedação dele?", which the reader cannot tell from talk without the code."""
        plan = self.plan
        is_in_view = plan.own_code or plan.shows_result or plan.conversation.subject
        if not (is_in_view and (announces_another(facts) or wordbook.has("only", facts))):
            return None
        part = choice_in_words(plan, "spare_part", facts)
        return (
            Statement(part._replace(answers=part.answers | {"need": "spare"}), self.text)
            if part
            else None
        )

    def _tells_of_drive(self) -> bool:
        return "power" in self.unprompted.answers and not self._is_hypothetical()

    def _read(self, facts: str, own: str) -> Reading:
        """The open question is answered by the words that neither ask nor admit ignorance."""
        plan, asked = self.plan, self.asked
        if not facts:
            return NOTHING
        is_plain = not (self.raised or self.unsure or self.commands)
        if is_plain or asked is None:
            reading = read_reply(plan, asked, facts)
        else:
            reading = without_guesses(
                plan, facts, self.unprompted if facts == self.text else plan.read(facts)
            )
            if own and asked not in reading.answers and not reading.further_items:
                reply = read_reply(plan, asked, own)
                if asked in reply.answers or not has_content(reading):
                    reading = reply._replace(answers=reading.answers | reply.answers)
        # A search for the machine finds something in almost any words.
        if own and (not has_content(reading) or (asked == "driven" and not reading.answers)):
            choices = (
                choice_out_of_turn(plan, asked, each) for each in dict.fromkeys((facts, own))
            )
            return next(filter(None, choices), reading)
        return reading

    def _by_clause(self, own: str) -> Intent | None:
        """As in "4, acho" and "sim, pode usar": one clause answers, and the rest is talk."""
        plan, prompt, asked = self.plan, self.prompt, self.asked
        if prompt is None:
            return None
        if own and asked != "driven" and len(fitting := offers_described(plan, prompt, own)) == 1:
            return Pick(prompt, fitting[0])
        if asked and own and plan.vocabulary[asked].kind == "choice" and asked != "need":
            choice = None if own.endswith("?") else choice_in_words(plan, asked, own)
            if choice:
                return Statement(choice, self.text)
        rest = wordbook.after("denial", own) if asked == "coupling_position" else None
        if rest and (direct := plan.read(rest, asked)).answers == {asked: "direct"}:
            return Statement(direct, self.text)
        if len(self.clauses) == 1:
            return None
        for clause in self.clauses:
            if (command := self.commands.get(clause)) in ("yes", "no") and not self.unsure:
                return Command(command or "")
            if (
                command
                or clause in self.raised
                or clause in self.unsure
                or takes_any_text(plan, asked)
            ):
                continue
            if reply := doubt_reply(plan, prompt, clause.text):
                return reply
            if asked and asked in (reading := plan.read(clause.text, asked)).answers:
                return Statement(reading, self.text)
        return None

    def _leftover(self) -> Intent:
        rest = wordbook.after("correction", self.text)
        if rest and (choice := choice_out_of_turn(self.plan, None, rest, corrects=True)):
            return Statement(choice, self.text, corrects=True)
        if rest and (
            stray := stray_value(self.plan, wordbook.after("copula", rest) or rest, corrects=True)
        ):
            return StrayValue(stray)
        if self.commands and len(self.commands) == len(self.clauses):
            return Command(list(self.commands.values())[-1])
        value = value_in_sentence(self.plan, self.asked, self.text)
        return Statement(value, self.text) if has_content(value) else Unread(self.text)

    def _loose_question(self) -> Unread | None:
        """A question beside an answer, on nothing that the chat knows of."""
        asking = [
            c
            for c in self.clauses
            if c.in_question and c not in self.raised and c not in self.commands
        ]
        text = joined(asking)
        if (
            len(asking) == len(self.clauses)
            or not wordbook.starts("asking", text)
            or len(text.split()) < 3
        ):
            return None
        return None if has_content(self.plan.read(text)) else Unread(text)
