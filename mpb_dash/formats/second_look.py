"""Checking a reading against the file's own vote totals, which can settle or raise a question."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from mpb_dash.election.receipt import Notices
from mpb_dash.formats.attempt import Attempt, attempt
from mpb_dash.formats.cells.vocabulary import GROUP
from mpb_dash.formats.plan import Choice, Question, Role
from mpb_dash.formats.shapes.general.contents import values
from mpb_dash.text import quoted

# Limits on the work, as each alternative that is tried reads all the ballots again.
MOST_TRIES = 12
MOST_GUESSES = 3
MOST_ROWS = 200_000


def second_look(first: Attempt) -> Attempt:
    """Return the attempt that best agrees with the vote totals that the files state.

    If exactly one answer to an open question or a guess reproduces the totals, it is applied. If
    only dropping some rows would, the user is asked. Otherwise `first` is returned as it is.
    """
    tables = first.planner.tables
    if not any(table.having(Role.TOTAL) for table in tables) or sum(map(len, tables)) > MOST_ROWS:
        return first
    if asked := first.planner.plan.open_question:
        return (asked.open_to_totals and _by_totals(first, asked, asked.text)) or first
    if first.built and first.built.tallies_agree is False:
        for guess in first.planner.plan.guesses[:MOST_GUESSES]:
            if found := _by_totals(first, guess, f"A guess was overruled. {guess.text}"):
                return found
        for question in islice(_possible_filters(first), MOST_TRIES):
            if _agrees(_answering(first, question.choices[1])):
                first.planner.plan.questions.append(question)
                break
    return first


def _by_totals(first: Attempt, asked: Question, text: str) -> Attempt | None:
    """Read again with the only choice that matches the totals. None unless exactly one does."""
    tried = ((choice, _answering(first, choice)) for choice in asked.choices[:MOST_TRIES])
    fitting = [(choice, found) for choice, found in tried if _agrees(found)]
    if len(fitting) != 1:
        return None
    answer, agreeing = fitting[0]
    parts = zip(first.planner.plan.parts, agreeing.planner.plan.parts, strict=False)
    changed = next((after.name for before, after in parts if before != after), "")
    notices = Notices(first.notices)
    notices.add(f"{text} The file's own vote totals say: {answer.label}.", table=changed)
    settled = frozenset(name for _, name, _ in answer.flags)
    options = replace(agreeing.planner.options, settled_by_totals=settled)
    return attempt(first.files, options, notices)


def _answering(found: Attempt, choice: Choice) -> Attempt:
    return attempt(found.files, found.planner.options.answering(choice), found.notices)


def _agrees(found: Attempt) -> bool:
    return bool(found.built and found.built.tallies_agree and not found.planner.plan.open_question)


def _possible_filters(found: Attempt) -> Iterator[Question]:
    """Yield a "do these rows count?" question for each value that might mark invalid ballots."""
    planner = found.planner
    for table in (table for table in planner.sources if not table.part.native):
        for column in table.having(Role.KEEP, Role.IGNORE):
            known = table.part.columns[column].by_user or table.header_has(column, GROUP)
            cells = set() if known else values(table, column)
            for void in sorted(cells) if 1 < len(cells) <= 4 else ():
                yield Question(
                    f"The file's vote totals match the ballots only without the rows of "
                    f"{table.name} where {quoted(table.title(column))} is "
                    f"{quoted(void) if void else 'blank'}. Do those rows count?",
                    (
                        planner.as_role("Yes, count them", table, column, Role.KEEP),
                        planner.counting_only(
                            "No, set them aside", table, column, sorted(cells - {void})
                        ),
                    ),
                )
