"""The words by which headers and ticks are recognised, in the languages most seen in the field.

Words are only a first clue: the shapes check them against what the cells hold.
"""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Normalise a header for matching: "Cost (€)" becomes "cost".

    The result is lower-case words without accents, punctuation or a final remark in brackets.
    """
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"\([^()]*\)\s*$", "", text[:200]))
    text = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    return " ".join(re.findall(r"[^\W_]+|#", re.sub("[\u0300-\u036f]", "", text)))


def whole_key(text: str) -> str:
    """Like `key`, but keep a final remark: "Votes (old)" becomes "votes old"."""
    return key(f"{text}.")


def split_number(header: str) -> tuple[str, int | None]:
    """Split off a final number: "Q1_2" gives ("Q1_", 2). Without one, the number is None."""
    stem = header.rstrip("0123456789")
    return stem, int(header[len(stem) :]) if 0 < len(header) - len(stem) < 6 else None


def words(text: str) -> re.Pattern[str]:
    """Compile a regular expression that matches only whole words."""
    return re.compile(rf"(?<!\w)(?:{text})(?!\w)")


_NUMBER = "id|no|nr|number|num|numer|numero|nummer|lp|l p|#"
_PROJECT = (
    "project|proposal|projekt|projektu|projekty|projekte|projet|proyecto|projeto|progetto|"
    "progetti|projecte|projecten|idea|option|item|zadanie|zadania|propuesta|inzending|vorschlag"
)
_VOTER = (
    "voter|respondent|response|participant|ballot|user|person|resident|wyborca|wyborcy|wahler|"
    "votant|votante|kiezer|gebruiker|glosujacy|glosujacego|electeur|elettore|eleitor"
)
_NAME = "name|title|nazwa|tytul|titel|nom|titre|nombre|titulo|nome|titolo|naam|label|intitule|nazev"
_VOTES = "votes?|glos(?:y|ow)?|stimmen?|vot(?:os?|i|s)|stemmen|voix|hlasy|hlasu"
_POINTS = "points?|score|punkty|punktow|punkte|puntos|punti|pontos|punten|pkt|tokens"
_ORDINAL = r"first|second|third|fourth|fifth|\d+(?:st|nd|rd|th)"

# Matched against a whole header.
ID = words(_NUMBER)
PROJECT_ID = words(
    f"(?:{_PROJECT}) ?(?:{_NUMBER}|code)|(?:{_NUMBER}) (?:du |del |de )?(?:{_PROJECT})|code|ref|"
    "reference"
)
PROJECT_NAME = words(
    f"(?:(?:{_PROJECT}) ?)?(?:{_NAME})(?: (?:du |del |do |of )?(?:{_PROJECT})| [a-z]{{2}})?"
)
PROJECT = words(f"(?:{_PROJECT})s?")
VOTER = words(f"(?:{_VOTER})(?: ?(?:{_NUMBER}))?|(?:{_NUMBER}) (?:{_VOTER})|group|{_NUMBER}")
COUNT = words("count|voter count|voters|number of voters|num voters|group size")
LIKELY_COUNT = words("weight|people|size|population")
FREQUENCY = words("n|freq|frequency|times|multiplicity|copies|anzahl|aantal|liczba|cantidad")
RANKED_CHOICE = words(
    rf"(?:{_ORDINAL}) (?:choice|preference)|(?:rank|preference|priority) ?\d+|ranking"
)
CHOICES = words(
    "(?:votes?|approves|approvals?|approved|choices?|selections?|selected|picks?|supports|"
    f"glosy?|stimmen?|votos?)(?: (?:{_PROJECT})s?)?(?: ids?| ?\\d+)?|(?:{_PROJECT})s? ids|"
    f"(?:{_PROJECT})s|voted for|{RANKED_CHOICE.pattern}"
)
POINTS = words(rf"(?:liczba |number of )?(?:{_POINTS})(?: ?\d+)?")
RANK = words("rank|position|preference|priority|rang|priorytet|miejsce")
BUDGET = words(
    "(?:total |available |gesamt|totaal ?)?"
    "(?:budget|budzet|presupuesto|pressupost|orcamento|bilancio|rozpocet|budjetti|budsjett)"
    "(?: limit| totale?| disponible| disponibile| disponivel)?"
)
TOTAL = words(
    "(?:grand |sub ?)?(?:totals?|sum|suma|razem|gesamt|summe|totaal|totale|somme)"
    "(?: costs?| votes)?"
)
TALLY = words(
    "(?:total |number of |confirmed |online |liczba |suma |anzahl |aantal |nombre de |numero de )?"
    f"(?:{_VOTES}|approvals|picks|picks participants)(?: count| total)?"
)
SCORE = words(f"(?:total |liczba |suma )?(?:{_POINTS})")

# Searched for anywhere in a header.
COST = words(
    "costs?|price|amount|koszt|kwota|kosten|preis|betrag|cout|prix|montant|coste|costo|custo|"
    "precio|importe|importo|bedrag|wartosc|naklady|kostnad|koltseg"
)
IDENTIFIER = words(
    f"ids?|identifiers?|identity|identyfikator|identifiant|identificador|(?:{_VOTER})(?:id)?|"
    "[ug]u?id|token|hash|pesel|karta|karty|card|(?:session|order|basket)(?:id)?"
)
NUMBERING = words(f"{_NUMBER}|code|ref|reference|kod|uuid|n")
ABOUT_BALLOTS = words(
    f"(?:{_PROJECT})s?\\d*|(?:{_VOTES})\\d*|(?:choice|pick|selection|wybor|choix|wahl)s?\\d*|"
    "approves?|approved|approvals?|schemes?|fund|support|proj"
)
SUPPORT = words(
    f"(?:{_VOTES}|voted|choice|choose|chosen|pick|select|selection|wybor|choix|wahl)s?\\d*|"
    "approves?|approved|approvals?|fund|funded|supports?|back|favou?rites?|prefer|preferred|want|"
    "like|most|best|for|za|pour|voor|fur|favor|popierasz|unterstutzen|soutenez|apoyas?|steunt?"
)
_AGAINST = words(
    "least|against|oppose[ds]?|veto|rejects?|dislikes?|not|never|worst|don t|wouldn t|shouldn t|"
    "przeciw|contre|contra|contro|gegen|dagegen|tegen|proti|nicht|niet|moins|menos|najmniej|"
    "wenigsten|minst|ablehnen|proposed|heard|know|author|viewed|seen|shown|displayed|display order"
)
# Phrases in which such a word opposes nothing.
_HARMLESS = words(
    "at least|au moins|al menos|pelo menos|co najmniej|let us know|(?:like|want) to know|"
    "(?:not|nicht|niet) (?:more|mehr|meer|exceed)|(?:shown|displayed) (?:below|above|here)|"
    r"(?:the|these|which|of) proposed|proposed (?!by (?:you|me))\w+"
)
SAYS_RANKS = words(
    "ranks?|ranked|ranking|order|preferences?|rang|rangfolge|reihenfolge|classez|classement|"
    "ordena|ordene|orden|rangschik|volgorde|kolejnosc|uszereguj"
)
SAYS_POINTS = words(f"{_POINTS}|scores|stars?|rate|rating|dots|coins|credits|allocate|distribute")
PROPOSER = words(
    "authors?|proposers?|(?:proposed|submitted) by|assignee|auteur|autor|autora|autore|autorin|"
    "indiener|wnioskodawca|proponente|verfasser|antragsteller|forfatter|forfattare"
)
OFFLINE = words("off ?line|paper|papier\\w*|papel|manual|external|postal")
VOTE_WORD = words(f"{_VOTES}|ballots?|picks|{_POINTS}")
# What a results table says of a project. Such a column of ticks is not a voter.
FLAG = words(
    "won|wins?|winners?|winning|selected|funded|final|finalist|elected|chosen|accepted|approved|"
    "eligible|feasible|valid|verified|withdrawn|rule|greedy|official|implemented|realised|"
    "realized|wybran[ye]|zwyciesk\\w+|realizacj\\w+|laureat|retenu|gewonnen|ganador|seleccionado|"
    "^is|^has"
)
PERSONAL = words(
    "e ?mail(?:adres)?|mail|courriel|correo|(?:first|last|full|sur|user|nick|given|family)? ?name|"
    "imie|nazwisko|(?:vor|nach)name|nom|prenom|nombre|apellidos?|nome|(?:weergave)?naam|phone|"
    "telephone|telefon|telefoonnummer|mobile|address|adres(?:se?)?|ip|pesel|passport|ssn|code|kod|"
    "token|password|passcode|pin|authentication|login|signature|birthday|date of birth|"
    "birth ?date|dob"
)
GROUP = words(
    "districts?|neighbou?rhood|ward|area|borough|village|town|city|region|zone|zip|post ?code|"
    "postal code|school|class|grade|age|sex|gender|male|female|education|voting method|residence|"
    "year of birth|birth ?year|dzielnica|osiedle|wiek|plec|bezirk|stadtteil|alter|geschlecht|"
    "quartier|sexe|barrio|distrito|edad|sexo|wijk|woonplaats|leeftijd|geslacht|eta|idade|vek"
)
# Numbers that describe a voter or a response, and may equal project ids by chance.
MEASURE = words(
    "ratings?|satisfaction|household|children|years?|months?|duration|seconds|minutes|progress|"
    "page|station|precinct|income|floor|how|scale|stars|length|count|size|total|number of|liczba"
)
TIME = words(
    "time ?stamp|time|date|submitted|created|modified|updated|sygnatura czasowa|zeitstempel|"
    "horodateur|marca temporal|datum|data|fecha|czas"
)
# Searched for in the name of a sheet or file.
SPARE = words("old|copy|backup|draft|test|example|sample|template|raw|kopia|kopie|copie|copia")

PLACE = re.compile(r"([0-9]{1,3})(?:st|nd|rd|th)(?: choice| preference| place)?")  # as a rank
EMAIL = re.compile(r"[^\s@]@[^\s@]+\.\w")


def _cells(text: str) -> frozenset[str]:
    return frozenset(text.split("|"))


YES = _cells(
    "x|y|yes|true|t|on|checked|selected|approve|approved|v|tak|ja|oui|si|sí|sì|sim|ano|igen|да|так|"
    "wahr|vrai|prawda|verdadero|for|za|pour|voor|support|agree|✓|✔|✔️|✅|☑|☒|×|+|*"
)
ABSTAIN = _cells(
    "abstain|abstained|abstention|skip|skipped|blank|no answer|no vote|no opinion|no choice|"
    "undecided|uncertain|don't know|enthaltung|abstención|onthouding|wstrzymuję się|wstrzymany|"
    "brak|blanc|en blanco|none of the above|none of these|undervote|overvote"
)
NOTHING = ABSTAIN | _cells("|-|–|—|none|n/a|null|nan")
NO = NOTHING | _cells(
    "not selected|n|no|false|f|off|unchecked|nie|nein|non|nee|não|ne|nem|нет|ні|falsch|faux|fałsz|"
    "falso|against|przeciw|contre|tegen|oppose|disagree|reject|☐|❌|na"
)


def opposes(header: str) -> bool:
    """Whether a column of projects under this header may hold something other than support."""
    return bool(_AGAINST.search(_HARMLESS.sub("", key(header))))


def plainly_opposes(header: str) -> bool:
    """Whether the header says nothing else, as in "Voted against"."""
    rest = _AGAINST.sub("", SUPPORT.sub("", PROJECT.sub("", key(header))))
    return opposes(header) and not rest.strip()


def names_a_column(cell: str) -> bool:
    """Whether the cell is a header that we know, such as "id", "cost" or "age"."""
    name = key(cell)
    whole = (ID, PROJECT_ID, PROJECT_NAME, PROJECT, VOTER, CHOICES, COST, TIME, GROUP, PERSONAL)
    return any(known.fullmatch(name) for known in whole)


def tick_value(cell: str) -> int | Decimal | None:
    """Return 0 for no or blank, 1 for yes, or the cell's number or rank. Otherwise None."""
    cell = cell.strip().casefold()
    if cell in NO or cell in YES:
        return int(cell in YES)
    if re.fullmatch(r"-?\d{1,15}([.,]\d{1,15})?", cell):
        number = Decimal(cell.replace(",", "."))
        return int(number) if number == int(number) else number.normalize()
    place = PLACE.fullmatch(cell)
    return int(place[1]) if place else None
