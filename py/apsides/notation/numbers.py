"""Numbers as people type them, and as each language prints them."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Literal

from apsides.notation.catalogue import Language

MAX_LENGTH = 100
THIN_SPACE = "\u202f"
NO_BREAK_SPACE = "\u00a0"

Cause = Literal["empty", "unreadable", "infinite", "too_long"]

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_RAISE = str.maketrans("0123456789-+", _RAISED)
_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | dict.fromkeys("×⋅∙•*", "·"))
_QUOTES = str.maketrans(dict.fromkeys("’‘´`", "'") | dict.fromkeys("”“", '"'))
_POWER = r"\^ ?[({]?(?P<%s>[+-]? ?\d+)[)}]?"
_OVER = r"(?:\d{1,3}(?: \d{3}(?!\d))+|\d+)(?:[.,]\d+)*"
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?:"
    r"10 ?" + _POWER % "bare" + "|"
    r"(?P<digits>(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+|(?=[.,]\d))"
    r"(?:[.,](?!10 ?\^)\d*(?:(?<=\d{3}) (?!10 ?\^)\d{1,3}(?!\d))*)*)"
    r"(?: ?[eE](?P<e>[+-]?\d+)|(?: ?[·xX.] ?| )10 ?"
    + _POWER % "ten"
    + r"| ?/ ?(?P<over>"
    + _OVER
    + "))?"
    r")"
)


class UnreadableNumber(ValueError):
    """A text that holds no finite number. `cause` says why."""

    def __init__(self, cause: Cause) -> None:
        super().__init__(f"the text is not a number: {cause}")
        self.cause = cause


def superscript(power: int) -> str:
    return str(power).translate(_RAISE)


def normalise(text: str) -> str:
    """One spelling for each kind of space, minus sign, product and power."""
    text = re.sub("[º˚]", "°", text.replace("**", "^")).translate(_QUOTES)
    # A French keyboard has a key for ², and none for a raised minus.
    text = re.sub(f"(?:[-−–](?=[{_RAISED}]))?[{_RAISED}]+", r"^\g<0>", text)
    text = unicodedata.normalize("NFKC", text).replace("^^", "^").translate(_SIGNS)
    return " ".join(re.sub("[\u200b\u200e\u200f\u2060\ufeff]", "", text).split())


def split_number(text: str, language: Language) -> tuple[float, str]:
    """The number that a text starts with, and the rest of the text.

    >>> split_number("7,9×10^3 m/s", "fr")
    (7900.0, 'm/s')
    """
    if len(text) > MAX_LENGTH:
        raise UnreadableNumber("too_long")
    text = normalise(text)
    if not text:
        raise UnreadableNumber("empty")
    if re.match(r"[+-]? ?(∞|inf(ini(ty)?)?$)", text, re.IGNORECASE):
        raise UnreadableNumber("infinite")
    match = _NUMBER.match(text)
    if match is None or not (over := float(_decimal(match["over"] or "1", language))):
        raise UnreadableNumber("unreadable")
    mantissa = _decimal(match["digits"] or "1", language)
    power = (match["bare"] or match["e"] or match["ten"] or "0").replace(" ", "")
    value = float(f"{match['sign']}{mantissa}e{power}") / over
    if math.isinf(value):
        raise UnreadableNumber("infinite")
    return value, text[match.end() :].strip()


def parse_number(text: str, language: Language) -> float:
    """Read a text that holds one number and nothing else.

    >>> parse_number("−36 000,5", "fr")
    -36000.5
    """
    value, rest = split_number(text, language)
    if rest:
        raise UnreadableNumber("unreadable")
    return value


def _decimal(digits: str, language: Language) -> str:
    """Drop group separators. A lone comma is a decimal mark, except in an English 36,000."""
    digits = re.sub("[ ']", "", digits)
    marks = re.findall("[.,]", digits)
    if len(marks) > 1 or (language == "en" and marks == [","]):
        group = marks[0]
        grouped = rf"[1-9]\d{{0,2}}(\{group}\d{{3}})+([^\d{group}]\d*)?"
        if re.fullmatch(grouped, digits):
            digits = digits.replace(group, "")
        elif len(marks) > 1:
            raise UnreadableNumber("unreadable")
    return digits.replace(",", ".")


def significand(value: float, language: Language, digits: int) -> tuple[str, int]:
    """The rounded number as text, and the power of ten that goes with it (0 for none)."""
    if math.isnan(value):
        raise ValueError("value is NaN")
    sign = "−" if value < 0 else ""
    if math.isinf(value) or value == 0:
        return sign + ("∞" if value else "0"), 0
    rounded = f"{abs(value):.{digits - 1}e}"
    text, exponent = rounded.split("e")
    power = int(exponent)
    if -3 <= power < 6:
        grouping = "," if power >= 4 else ""
        text, power = f"{float(rounded):{grouping}.{max(digits - 1 - power, 0)}f}", 0
    if language == "fr":
        text = text.replace(",", THIN_SPACE).replace(".", ",")
    return sign + text, power


# A redraw prints some numbers several times, and most are those of the last.
@lru_cache(maxsize=128)
def format_number(value: float, language: Language, digits: int = 3, *, trim: bool = False) -> str:
    """Round to significant digits. `trim` drops the zeros that end a decimal part.

    >>> format_number(7.9054, "fr"), format_number(42164.2, "en", 5)
    ('7,91', '42,164')
    """
    text, power = significand(value, language, digits)
    mark = "," if language == "fr" else "."
    if trim and mark in text:
        text = text.rstrip("0").rstrip(mark)
    if not power:
        return text
    if trim and text.lstrip("−") == "1":
        return f"{text[:-1]}10{superscript(power)}"
    return f"{text}{NO_BREAK_SPACE}×{NO_BREAK_SPACE}10{superscript(power)}"


@lru_cache(maxsize=64)
def field_text(value: float, language: Language) -> str:
    """A number as an editable field shows it: no grouping, nothing hard to type."""
    text = re.sub(r"e\+?(-?)0*", r"e\1", f"{value:.7g}")
    return text.replace(".", ",") if language == "fr" else text
