"""`mpb-dash report`: write a results page or a result spreadsheet."""

from __future__ import annotations

import sys
from argparse import Namespace
from dataclasses import replace

from mpb_dash.analysis.comparison.headline_sentences import proof
from mpb_dash.analysis.comparison.notice_sentences import further_notices
from mpb_dash.analysis.comparison.price_curve import whole_dial
from mpb_dash.analysis.outcome.like_with_like import task_beside
from mpb_dash.analysis.outcome.origin import (
    HAND_PICKED,
    MAIN_ORIGINS,
    MAXMIN,
    OFFICIAL,
    PRICED,
    SEPARATE,
    TOWN_COUNT,
    Origin,
)
from mpb_dash.analysis.outcome.scored import Scored, by_origin, official, solved
from mpb_dash.cli.explaining import all_losses, show_progress
from mpb_dash.cli.reading import election_from, output_path
from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.writers.saving import save
from mpb_dash.language import language_named, languages
from mpb_dash.report.page import results_page
from mpb_dash.report.publication import Publication, default_language, privacy_warning
from mpb_dash.report.spreadsheets import results_csv, results_xlsx
from mpb_dash.rules import price_for
from mpb_dash.rules.task import Answer, Task
from mpb_dash.text import quoted

SPREADSHEETS = {".csv": results_csv, ".xlsx": results_xlsx}
# The time for the curve and for the losers' reasons, as multiples of --time-limit. Each takes
# many solves. A city gets less, as counting it has used several time limits already.
TIME_FACTORS, TIME_FACTORS_IN_A_CITY = (3, 3), (0.5, 2)


def run(arguments: Namespace) -> None:
    """Count the election, explain its losers, write the file and print any warnings."""
    path = output_path(arguments)
    if path.suffix.lower() not in (".html", ".htm", *SPREADSHEETS):
        raise ElectionError(f"{path}: end the file's name with .html, .xlsx or .csv.")
    election = election_from(arguments)
    if not election.profile.voter_count:
        raise ElectionError("Nobody approves a project, so there is no result. Add the ballots.")
    language = _language(arguments.language, election)
    presented, outcomes = _outcomes(arguments, election)
    told = Publication(
        election,
        presented,
        outcomes,
        words=arguments.text,
        adopted=arguments.adopted,
        language=language,
    )
    limit, write = arguments.time_limit, SPREADSHEETS.get(path.suffix.lower())
    for_curve, for_reasons = TIME_FACTORS_IN_A_CITY if election.is_city else TIME_FACTORS
    if not write:
        show_progress("Drawing the curve")
        told = replace(told, dial=whole_dial(outcomes, Clock(for_curve * limit)))
    if projects := told.to_explain:
        found = all_losses(election, told.explainer, projects, for_reasons * limit)
        told = replace(told, losses=found)
    show_progress("Writing")
    made = (write or results_page)(told)
    show_progress()
    save(path, made)
    if late := told.left_out:
        print(f"{late} A larger --time-limit adds them.", file=sys.stderr)
    applied = bool(presented.task.conditions)
    print(*further_notices(election, conditions_on=applied), f"Wrote {path}.", sep="\n")
    for warning in (
        privacy_warning(election),
        told.improvable,
        not presented.answer.proven and proof(election, presented),
        told.skips_conditions and "Add --conditions to apply the file's conditions.",
    ):
        if warning:
            print(warning, file=sys.stderr)


def _language(asked: str | None, election: Election) -> str:
    """Return the code of the language that was asked for, or else of the file's own."""
    if asked is None:
        return default_language(election)
    if code := language_named(asked):
        return code
    raise ElectionError(
        f"There is no language {quoted(asked)}. Use one of {', '.join(languages())}."
    )


def _outcomes(arguments: Namespace, election: Election) -> tuple[Scored, list[Scored]]:
    """Return the outcome to present, and all the outcomes to compare, with maxmin first."""
    conditions = election.conditions if arguments.conditions else None
    task, rule = Task.for_election(election, conditions=conditions), arguments.rule or "maxmin"
    chosen = OFFICIAL if rule == OFFICIAL.id else Origin.of_rule(rule)
    task = task_beside(election, chosen, task)
    given = official(election, task)
    if arguments.separately and (arguments.fund is not None or arguments.price is not None):
        raise ElectionError("--separately is for maxmin itself. Leave out --fund and --price.")
    if (
        arguments.separately and election.is_city and chosen == MAXMIN
    ):  # as other rules always count
        chosen = SEPARATE
    if arguments.fund is not None:
        if arguments.rule or arguments.price is not None:
            raise ElectionError("--fund takes the place of a rule. Leave out --rule and --price.")
        funded = election.mask(filter(None, arguments.fund))
        if names := election.names(funded & election.profile.withdrawn):
            raise ElectionError(f"{quoted(names[0])} was withdrawn. Leave it out of --fund.")
        chosen, given = HAND_PICKED, [*given, Scored(HAND_PICKED, task, Answer(funded))]
    elif arguments.price is not None:
        chosen, task = PRICED, task.at_price(price_for([rule], arguments.price))
    elif chosen == OFFICIAL and not given:
        lacking = next((pool.name for pool in election.pools if not pool.has_result), "")
        whose = f"The pool {quoted(lacking)}" if election.is_city and lacking else "The file"
        raise ElectionError(f"{whose} has no official result (a “selected” column). Choose a rule.")
    origins = [*MAIN_ORIGINS, TOWN_COUNT]
    if election.is_city:
        origins.insert(1, SEPARATE)
    if chosen not in origins and chosen.by_rule:
        origins.append(chosen)
    found = []
    for origin in origins:
        show_progress(f"Counting: {origin.name(task)}")
        found.append(solved(origin, task, Clock(arguments.time_limit)))
    outcomes = [*(outcome for outcome in found if outcome.usable), *given]
    if presented := by_origin(outcomes).get(chosen):
        return presented, outcomes
    raise ElectionError(f"The rule {chosen} did not finish in time. Give a larger --time-limit.")
