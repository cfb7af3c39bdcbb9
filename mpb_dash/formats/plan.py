"""The plan: what each sheet, row and column of some files is taken for, and why.

It is plain data. `shapes/` makes it, with the user's corrections, and `assembly/` follows it.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum

from mpb_dash.election.receipt import Notices
from mpb_dash.text import shell_quoted

# What `Part.skipped` calls the rows that are read as something other than data.
BUDGET_ROW, COST_ROW, HEADER_ROW = "the budget", "the costs", "a header row"


class Named(Enum):
    """An enum whose members have a word for the command line, and a label for the page."""

    def __init__(self, word: str, label: str) -> None:
        self.word, self.label = word, label


class Role(Named):
    """What a column holds."""

    PROJECT_ID = "project-id", "Project id"
    PROJECT_NAME = "project-name", "Project name"
    COST = "cost", "Cost"
    BUDGET = "budget", "The budget"
    POOL = "pool", "Pool, with a budget of its own"
    TOTAL = "total", "Total votes, to check against"
    OFFLINE = "offline-total", "Offline votes, as totals only"
    VOTER_TICKS = "voter-ticks", "Ticks by this voter"
    VOTER_LIST = "voter-list", "The voters for each project"
    VOTER = "voter", "Voter id"
    VOTER_ABOVE = "voter-above", "Voter id, on their first row only"
    COUNT = "count", "Number of voters"
    CHOICES = "ballot", "Chosen projects"
    TICK = "tick", "Ticks for this project"
    POINTS = "points", "Points, or yes and no"
    RANK = "rank", "Rank"
    APPROVED = "approved", "The choices that count as approved"
    STATUS = "status", "Whether the row counts"
    KEEP = "keep", "Kept for comparisons"
    PERSONAL = "personal", "Personal: dropped"
    IGNORE = "ignore", "Not used"


class Use(Named):
    """What a table is for."""

    PROJECTS = "projects", "Projects"
    BALLOTS = "ballots", "Ballots"
    POOL = "pool", "The projects of one pool of a city"  # never guessed: see `Part.says_pool`
    FACTS = "facts", "Facts about the election"
    IGNORE = "ignore", "Not used"


class Costs(Enum):
    """Where a table that gives the projects has their costs."""

    COLUMN = "a column"
    ROW = "a row"
    BESIDE_NAMES = "beside each name"
    AS_TICKS = "in place of ticks"


@dataclass
class Column:
    """One column of a table, with the role that it is given and why."""

    header: str
    name: str  # the header, made distinct within its table
    role: Role | None = None  # None only while the plan is being made
    evidence: str = ""
    by_user: bool = False
    names_budget: bool = False  # a platform uses it to say which budget a project belongs to
    # For a status: the values that set a ballot aside, or withdraw a project.
    aside: frozenset[str] = frozenset()
    wanted: list[str] | None = None  # the values that the user says count


@dataclass
class Part:
    """The plan for one table: where it lies in its sheet, its use, and its columns' roles."""

    name: str
    start: int  # anything from here to the header is a title or remark
    header_rows: tuple[int, ...]
    stop: int
    columns: list[Column] = field(default_factory=list)
    sheet: int = 0
    platform: str = ""
    use: Use | None = None
    evidence: str = ""
    by_user: bool = False
    says_pool: bool = False  # the user marked it as a pool; `use` is still detected as usual
    guessed: bool = False  # one of the plan's guesses already tells the user about this table
    other_projects: bool = False  # a second list of projects, which is not used
    lacks_ballots: bool = False  # ballots were expected here, and none were found
    skipped: dict[int, str] = field(default_factory=dict)  # rows that are not data, and why
    costs: Costs = Costs.COLUMN
    cost_row: int | None = None
    # A column that the header names and the rows leave out.
    missing_column: int | None = None
    # Rows that agree in these columns are one voter.
    joined_by: tuple[int, ...] = ()
    # Metadata such as the budget or title: (value, place in the file), by Pabulib's key.
    facts: dict[str, tuple[str, str]] = field(default_factory=dict)
    # The rows called the budget: (amount, place), by their pool's folded name, or "" for none.
    budget_rows: dict[str, tuple[str, str]] = field(default_factory=dict)
    kind: str = ""  # RANKED or POINTS, if the file or the user says which
    numbers: str = ""  # "ranks" or "points". If neither, any number above 0 is a tick.
    cost_in_brackets: bool = False  # as in "Feasible (€500)"
    order: tuple[int, ...] = ()  # of the columns of choices, from best to worst
    aliases: dict[str, str] = field(default_factory=dict)  # the file's numbers for project names
    native: bool = False  # in Pabulib's layout, whose voter ids are safe to keep

    @property
    def first_row(self) -> int:
        return max(self.header_rows, default=self.start - 1) + 1


@dataclass(frozen=True)
class Choice:
    """One answer to a question, with the command-line flags that give it. The app uses them too."""

    label: str
    flags: tuple[tuple[str, str, str], ...]  # such as ("column", "Age", "ignore")

    @classmethod
    def using(cls, label: str, use: Use, *sheets: str) -> Choice:
        """Return an answer that puts the sheets or files with these names to this use."""
        return cls(label, tuple(("sheet", name, use.word) for name in sheets))

    @property
    def command(self) -> str:
        words = []
        for flag, name, value in self.flags:
            text = f"{name}={value}" if name else value
            # On its own, a word that starts with a hyphen would be taken for another flag.
            words += [f"--{flag}={text}"] if text.startswith("-") else [f"--{flag}", text]
        return " ".join(map(shell_quoted, words))


@dataclass(frozen=True)
class Question:
    """Something that the files leave open, with the answers that the user can give."""

    text: str
    choices: tuple[Choice, ...]
    # The plan follows the first choice. An optional question is a guess: it needs no answer, and
    # its text says what was taken, in the same words as its notice.
    optional: bool = False
    open_to_totals: bool = True  # whether the file's own vote totals may answer it


@dataclass
class Plan:
    """What every table of some files is taken for, and what is left to ask."""

    parts: list[Part] = field(default_factory=list)
    projects: int | None = None  # the part that gives the projects
    title: str = ""
    questions: list[Question] = field(default_factory=list)
    notices: Notices = field(default_factory=Notices)

    @property
    def guesses(self) -> list[Question]:
        """The questions answered by a guess. The first choice was taken; the others undo it."""
        return [asked for asked in self.questions if asked.optional]

    @property
    def open_question(self) -> Question | None:
        """The first question that must be answered before counting, or None."""
        return next((asked for asked in self.questions if not asked.optional), None)
