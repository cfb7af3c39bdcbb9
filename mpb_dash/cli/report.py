"""`mpb-dash report`: write a results page or a result spreadsheet."""

from __future__ import annotations

import sys
from argparse import Namespace
from dataclasses import replace

from mpb_dash.analysis.comparison.headline_sentences import proof
from mpb_dash.analysis.comparison.notice_sentences import further_notices
from mpb_dash.analysis.comparison.price_curve import whole_dial
from mpb_dash.analysis.outcome.origin import MAIN_ORIGINS, SEPARATE, TOWN_COUNT
from mpb_dash.analysis.outcome.scored import Scored, by_origin, solved
from mpb_dash.analysis.outcome.unfinished import MOST_EXTENSIONS, carry_on
from mpb_dash.cli.explaining import all_losses, show_progress
from mpb_dash.cli.reading import election_from, output_path
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers.saving import save
from mpb_dash.language import default_language, language_named, languages
from mpb_dash.report.command import ReportCommand
from mpb_dash.report.page import results_page
from mpb_dash.report.publication import Publication, privacy_warning
from mpb_dash.report.spreadsheets import results_csv, results_xlsx
from mpb_dash.rules.search.steps import Search
from mpb_dash.rules.task import Answer
from mpb_dash.text import quoted

SPREADSHEETS = {".csv": results_csv, ".xlsx": results_xlsx}
# The time for the curve and for the losers' reasons, as multiples of --time-limit. Each takes
# many solves. A city gets less, as counting it has used several time limits already.
TIME_FACTORS, TIME_FACTORS_IN_A_CITY = (3, 3), (0.5, 2)
# Likewise, the time for each extension of a count that is provisional or beaten.
TIME_FACTOR_TO_CARRY_ON = 6


def run(arguments: Namespace) -> None:
    """Count the election, explain its losers, write the file and print any warnings."""
    path = output_path(arguments)
    if path.suffix.lower() not in (".html", ".htm", *SPREADSHEETS):
        raise ElectionError(f"{path}: end the file's name with .html, .xlsx or .csv.")
    election = election_from(arguments)
    if not election.profile.voter_count:
        raise ElectionError("Nobody approves a project, so there is no result. Add the ballots.")
    language = _language(arguments.language, election)
    limit, write = arguments.time_limit, SPREADSHEETS.get(path.suffix.lower())
    for_curve, for_reasons = TIME_FACTORS_IN_A_CITY if election.is_city else TIME_FACTORS
    counted, search = _counted(arguments, election)
    publication = _finished(counted, search, TIME_FACTOR_TO_CARRY_ON * limit, for_reasons * limit)
    publication = replace(
        publication, words=arguments.text, adopted=arguments.adopted, language=language
    )
    presented = publication.presented
    if not write:
        show_progress("Drawing the curve")
        dial = whole_dial(publication.outcomes, Clock(for_curve * limit))
        publication = replace(publication, dial=dial)
    show_progress("Writing")
    made = (write or results_page)(publication)
    show_progress()
    save(path, made)
    if late := publication.left_out:
        print(f"{late} A larger --time-limit adds them.", file=sys.stderr)
    applied = bool(presented.task.conditions)
    print(*further_notices(election, conditions_on=applied), f"Wrote {path}.", sep="\n")
    for warning in (
        privacy_warning(election),
        not presented.answer.proven and proof(election, presented),
        publication.skips_conditions and "Add --conditions to apply the file's conditions.",
    ):
        if warning:
            print(warning, file=sys.stderr)


def _language(asked: str | None, election: Election) -> str:
    """Return the code of the language that was asked for, or else of the file's own."""
    if asked is None:
        return default_language(election.meta)
    if code := language_named(asked):
        return code
    raise ElectionError(
        f"There is no language {quoted(asked)}. Use one of {', '.join(languages())}."
    )


def _finished(
    publication: Publication, search: Search | None, to_carry_on: float, for_reasons: float
) -> Publication:
    """Add the losers' reasons, carrying the count on while it is provisional or beaten.

    The reasons can themselves turn up a better set, and a new set needs new reasons.
    """
    for _ in range(MOST_EXTENSIONS):
        if search and (publication.presented.answer.provisional or publication.better_sets):
            show_progress("The count is still running")
            answer = carry_on(search, publication.better_sets, Clock(to_carry_on))
            publication = publication.with_answer(answer)
        if not publication.losses and (projects := publication.to_explain):
            found = all_losses(publication.election, publication.explainer, projects, for_reasons)
            publication = replace(publication, losses=found)
        if not search or publication.presented.answer.provisional or not publication.better_sets:
            break
    return publication.marked()


def _counted(arguments: Namespace, election: Election) -> tuple[Publication, Search | None]:
    """Count by every rule that the page compares. Also return the search, if it may carry on."""
    effort, limit, search = arguments.effort, arguments.time_limit, None
    chosen, task, given = ReportCommand(
        arguments.rule,
        arguments.price,
        arguments.separately,
        arguments.fund,
        arguments.conditions,
        effort,
    ).plan(election)
    origins = [*MAIN_ORIGINS, TOWN_COUNT]
    if election.is_city:
        origins.insert(1, SEPARATE)
    if chosen not in origins and chosen.by_rule:
        origins.append(chosen)
    found = []
    for origin in origins:
        show_progress(f"Counting: {origin.name(task)}")
        if origin != chosen or not origin.rule.search:
            found.append(solved(origin, task, Clock(limit)))
        elif effort is not None:
            found.append(solved(origin, task, Clock(), effort))
        else:
            search = origin.rule.search(own := origin.task_from(task))
            found.append(Scored(origin, own, _paused(search, limit)))
    outcomes = [*(outcome for outcome in found if outcome.usable), *given]
    if presented := by_origin(outcomes).get(chosen):
        return Publication(election, presented, outcomes), search
    raise ElectionError(f"The rule {chosen} did not finish in time. Give a larger --time-limit.")


def _paused(search: Search, seconds: float) -> Answer:
    """Search for this long, and then to the end of the step, so that it can be carried on."""
    usual = Clock(seconds)
    return search.run(Clock(TIME_FACTOR_TO_CARRY_ON * seconds), until=lambda _: not usual.left)
