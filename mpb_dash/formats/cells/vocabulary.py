"""The words by which headers and ticks are recognised, in the languages most seen in the field."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Lower-case words with no accents, punctuation or bracketed remark: "Cost (€)" is "cost"."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"\([^()]*\)\s*$", "", text[:200]))
    text = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    return " ".join(re.findall(r"[^\W_]+|#", re.sub("[\u0300-\u036f]", "", text)))


def _words(text: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{text})(?!\w)")


_NUMBER = "id|no|nr|number|num|numer|numero|nummer|lp|#"
_PROJECT = "project|proposal|projekt|projektu|projet|proyecto|projeto|progetto|idea|option|item"
_VOTER = (
    "voter|respondent|response|participant|ballot|user|person|resident|wyborca|wahler|votant|"
    "votante|kiezer"
)
_NAME = "name|title|nazwa|tytul|titel|nom|titre|nombre|titulo|nome|titolo|naam|label"

# Matched against a whole header.
ID = _words(_NUMBER)
PROJECT_ID = _words(
    f"(?:{_PROJECT}) ?(?:{_NUMBER}|code)|(?:{_NUMBER}) (?:{_PROJECT})|code|ref|reference"
)
PROJECT_NAME = _words(
    f"(?:(?:{_PROJECT}) ?)?(?:{_NAME})(?: (?:du |del |of )?(?:{_PROJECT})| [a-z]{{2}})?"
)
PROJECT = _words(f"(?:{_PROJECT})s?")
VOTER = _words(f"(?:{_VOTER})(?: ?(?:{_NUMBER}))?|group|{_NUMBER}")
COUNT = _words(
    "count|voter count|voters|number of voters|num voters|weight|people|size|group size|population"
)
CHOICES = _words(
    "(?:votes?|approves|approvals?|approved|choices?|selections?|selected|picks?|supports|"
    "ranking|glosy?|stimmen?|votos?)"
    f"(?: (?:{_PROJECT})s?)?(?: ids?| \\d+)?|(?:{_PROJECT})s? ids|(?:{_PROJECT})s|voted for"
    r"|(?:first|second|third|fourth|fifth|\d+(?:st|nd|rd|th)) (?:choice|preference)|(?:rank|"
    r"preference) \d+"
)
POINTS = _words("points?|score|punkty|punkte|tokens")
RANK = _words("rank|position|preference|priority")
BUDGET = _words(
    "(?:total |available )?(?:budget|budzet|presupuesto|orcamento|bilancio)(?: limit| total)?"
)
TOTAL = _words(
    "(?:grand |sub ?)?(?:totals?|sum|suma|razem|gesamt|summe|totaal|totale|somme)(?: costs?| "
    "votes)?"
)
TALLY = _words("(?:total |number of )?(?:votes|approvals|score)|selected|funded|winner|withdrawn")

# Searched for anywhere in a header.
COST = _words(
    "costs?|price|amount|koszt|kwota|kosten|preis|betrag|cout|prix|montant|coste|costo|custo|"
    "precio|importe|bedrag"
)
PERSONAL = _words(
    "e ?mail|mail|courriel|correo|(?:first|last|full|sur|user|nick|given|family)? "
    "?name|imie|nazwisko|(?:vor|nach)name"
    "|nom|prenom|nombre|apellidos?|nome|naam|phone|telephone|telefon|mobile|address|adresse?|ip|"
    "pesel|passport|ssn"
    "|code|kod|token|password|passcode|pin|authentication|login|signature|birthday|date of birth|"
    "birth ?date|dob"
)
GROUP = _words(
    "districts?|neighbou?rhood|ward|area|borough|village|town|city|region|zone|zip|post ?code|"
    "postal code|school|class"
    "|grade|age|sex|gender|education|voting method|dzielnica|osiedle|wiek|plec|bezirk|stadtteil|"
    "alter|geschlecht"
    "|quartier|sexe|barrio|distrito|edad|sexo|wijk|leeftijd|geslacht"
)
TIME = _words(
    "time ?stamp|time|date|submitted|created|modified|sygnatura "
    "czasowa|zeitstempel|horodateur|marca temporal"
)

EMAIL = re.compile(r"[^\s@]@[^\s@]+\.\w")
YES = frozenset(
    [
        "x",
        "y",
        "yes",
        "true",
        "t",
        "on",
        "checked",
        "selected",
        "approve",
        "approved",
        "v",
        "tak",
        "ja",
        "oui",
        "si",
        "sí",
        "sim",
        "wahr",
        "vrai",
        "prawda",
        "verdadero",
        "✓",
        "✔",
        "✔️",
        "✅",
        "☑",
        "☒",
        "×",
        "+",
        "*",
    ]
)
NO = frozenset(
    {
        "",
        "not selected",
        *[
            "n",
            "no",
            "false",
            "f",
            "off",
            "unchecked",
            "nie",
            "nein",
            "non",
            "nee",
            "não",
            "falsch",
            "faux",
            "fałsz",
            "falso",
            "-",
            "–",
            "—",
            "☐",
            "❌",
            "n/a",
            "na",
            "none",
            "null",
        ],
    }
)
NOTHING = frozenset({"", "-", "–", "—", "none", "n/a", "null", "blank"})


def names_a_column(cell: str) -> bool:
    name = key(cell)
    whole = (ID, PROJECT_ID, PROJECT_NAME, PROJECT, VOTER, CHOICES, COST, TIME, GROUP, PERSONAL)
    return any(words.fullmatch(name) for words in whole)


def tick_value(cell: str) -> float | None:
    """0 for no, 1 for yes, or the number given. None if the cell is none of these."""
    cell = cell.strip().casefold()
    if cell in NO or cell in YES:
        return float(cell in YES)
    if re.fullmatch(r"-?[0-9]{1,15}([.,][0-9]+)?", cell):
        return float(cell.replace(",", "."))
    return None
