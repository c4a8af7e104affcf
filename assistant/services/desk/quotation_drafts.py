"""Fills a quotation from an enquiry's items and the price list."""

import re
from collections.abc import Iterator, Sequence

from assistant.commerce.quotation import Line, Party, Quotation
from assistant.i18n import LANGUAGES, N_, Translator, translator
from assistant.interview import Conversation
from assistant.prices import PriceBook
from assistant.prices.words import squashed
from assistant.services.assembly import Services
from assistant.services.outcomes import Outcome
from assistant.store.consultations import Record
from assistant.wording.answers import show_answer
from assistant.wording.report import is_provisional

USUAL_TERMS = {
    "payment": (N_("In advance"), N_("Net 28 days"), N_("Net 30 days"), N_("28 and 56 days")),
    "freight": (
        N_("FOB, paid by the customer"),
        N_("CIF, paid by us"),
        N_("Collected at our site"),
    ),
    "taxes": (N_("Taxes included"), N_("Taxes not included"), N_("ICMS included; IPI to be added")),
}
_DIGITS = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_NOT_CHECKED = N_("Not checked against the drive or the shafts.")


class Filler:
    """What the items would put in a quotation now, worded in `language`."""

    def __init__(self, services: Services, record: Record, language: str) -> None:
        self._services, self._language = services, language
        self._conversation = conversation = Conversation.from_json(record.conversation)
        book = services.pricing.book()
        self._lines = {
            each: {
                item.id: self._line(item, book, translator(each))
                for item in services.outcomes.all_present(conversation, each, record.choices)
            }
            for each in LANGUAGES
        }

    @property
    def lines(self) -> list[Line]:
        return list(self._lines[self._language].values())

    def new(self) -> Quotation:
        contact = self._conversation.contact
        company, name = contact.get("company", ""), contact.get("contact_name", "")
        customer = Party(
            name=company or name,
            address=contact.get("address", ""),
            contact=name if company else "",
            email=contact.get("email", ""),
            phone=contact.get("phone", ""),
        )
        currency = self._services.settings.currency
        return self.completed(Quotation(currency, Party(), customer, self.lines))

    def refilled(self, quotation: Quotation) -> Quotation:
        """Lines that no longer say what their item does are replaced, and missing ones added."""
        lines = [*map(self._refilled, quotation.lines), *self.left_out(quotation)]
        return self.completed(quotation._replace(lines=lines))

    def completed(self, quotation: Quotation) -> Quotation:
        """With today's seller and remarks, and the other language of each text that has one."""
        lines = [line._replace(remark=self._remark(line)) for line in quotation.lines]
        used = {text for part in (*lines, quotation.terms) for text in part}
        known = {tuple(each.items()): each for each in (*quotation.wordings, *self._wordings())}
        wordings = [each for each in known.values() if not used.isdisjoint(each.values())]
        return quotation._replace(seller=self._seller(), lines=lines, wordings=wordings)

    def follows_item(self, line: Line) -> bool:
        """Whether it still has its item's coupling, bores and gap, whatever staff have added."""
        filled = self._lines[self._language].get(line.item)
        if filled is None or not self._is_same_coupling(line, filled):
            return False
        stated = {_DIGITS.sub("", piece): piece for piece in line.description.split(" · ")}
        pieces = filled.description.split(" · ")[1:]
        same_figures = all(stated.get(_DIGITS.sub("", each), each) == each for each in pieces)
        return same_figures and set(_DIGITS.findall(filled.bores)) <= {*_DIGITS.findall(line.bores)}

    def outdated(self, quotation: Quotation) -> dict[int, Line]:
        """What their items stand at now, by the place of each line that says something else."""
        own = self._lines[self._language]
        return {
            place: own[line.item]
            for place, line in enumerate(quotation.lines)
            if line.item in own and not self.follows_item(line)
        }

    def left_out(self, quotation: Quotation) -> list[Line]:
        quoted = {line.item for line in quotation.lines}
        return [line for line in self.lines if line.item not in quoted]

    def _is_same_coupling(self, line: Line, filled: Line) -> bool:
        lines = self._services.content.known_lines.values()
        makes = {
            name for each in lines for name in (each.names[self._language], each.catalog.maker)
        }
        make, own = (each.description.partition(" · ")[0] for each in (line, filled))
        is_named = squashed(filled.designation) in squashed(line.designation)
        return is_named and make not in makes - {own}

    def _refilled(self, line: Line) -> Line:
        filled = self._lines[self._language].get(line.item)
        if filled is None:
            return line
        if not self._is_same_coupling(line, filled):
            return filled._replace(quantity=line.quantity, discount=line.discount)
        if not (self.follows_item(line) and line.bores):
            line = line._replace(description=filled.description, bores=filled.bores)
        if line.unit_price is None:
            line = line._replace(unit_price=filled.unit_price, lead_time_days=filled.lead_time_days)
        return line

    def _remark(self, line: Line) -> str:
        if self.follows_item(line):
            return self._lines[self._language][line.item].remark
        return translator(self._language)(_NOT_CHECKED) if line.item else ""

    def _wordings(self) -> Iterator[dict[str, str]]:
        for message in (_NOT_CHECKED, *(text for each in USUAL_TERMS.values() for text in each)):
            yield {language: translator(language)(message) for language in LANGUAGES}
        for item in self._lines[self._language]:
            for name in ("designation", "description", "bores", "remark"):
                texts = {each: getattr(self._lines[each][item], name) for each in LANGUAGES}
                if len(set(texts.values())) > 1:
                    yield texts

    def _seller(self) -> Party:
        settings = self._services.settings
        return Party(
            name=settings.seller_name,
            cnpj=settings.seller_cnpj,
            address=settings.seller_address,
            email=settings.seller_email,
            phone=settings.seller_phone,
        )

    def _line(self, item: Outcome, book: PriceBook, _: Translator) -> Line:
        result, answers = item.result, item.answers
        price = result and item.price_of(result, book)
        asked_for = answers.get("installed_model", "") if item.need == "part" else ""
        about = [*self._about(item, _), answers.get("equipment_tag")]
        return Line(
            designation=item.designation or asked_for,
            description=" · ".join(filter(None, about)),
            bores=" / ".join(self._bores(item, _)),
            quantity=answers.get("quantity", 1),
            unit_price=price.amount if price else None,
            lead_time_days=price.lead_time_days if price else None,
            remark=_remark_on(item, _),
            item=item.id,
        )

    def _about(self, item: Outcome, _: Translator) -> Iterator[str]:
        """The make comes first."""
        result, content = item.result, self._services.content
        if result is None:
            yield item.answers.get("installed_maker", "") if item.need in ("part", "spare") else ""
        elif item.need == "spare":
            yield content.known_lines[result["line"]].catalog.maker
            numbers = (each["text"] for each in result["spare_parts"])
            yield from (each for each in numbers if each not in (item.designation or ""))
        else:
            yield result["name"]
            geometry = result["geometry"]
            if geometry and "spacer" in geometry["shape"] and geometry["gap_mm"]:
                yield _("{gap} mm between shafts", gap=_.number(geometry["gap_mm"], 1))

    def _bores(self, item: Outcome, _: Translator) -> Sequence[str]:
        answers, content = item.answers, self._services.content
        line = content.known_lines.get(item.result["line"]) if item.result else None
        bores = []
        for side in line.sides if line else ("driver", "driven"):
            name = f"{side}_shaft"
            if answers.get(f"{side}_hub_finish") == "pilot":
                bores.append(_("pilot bore"))
            else:
                bores.append(
                    show_answer(content, name, answers[name], _) if name in answers else ""
                )
        if item.need == "spare":
            return [*filter(None, bores)] if answers.get("spare_part") == "hub" else []
        return [bore or _("to be confirmed") for bore in bores] if any(bores) else []


def _remark_on(item: Outcome, _: Translator) -> str:
    result = item.result
    if result is None:
        return "" if item.need == "spare" else _(_NOT_CHECKED)
    if result["status"] != "ok":
        return f"{result['status_text']}. {result['reason']}".strip()
    if item.need == "spare":
        return " ".join(n["text"] for n in result["notes"] if n["code"] == "do_not_mix_grids")
    if item.missing:
        return f"{result['status_text']}."
    return (
        _("Provisional size: confirm the data before ordering.") if is_provisional(result) else ""
    )
