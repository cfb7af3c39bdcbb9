"""Sentences about playing a tactic. They are for the app only, and never for a results page."""

from __future__ import annotations

from collections.abc import Sequence

from mpb_dash.analysis.outcome.scored import Scored
from mpb_dash.analysis.tactics.playing import (
    PlayedTactic,
    Safeguard,
    SafeguardResult,
    TacticAttempt,
    TacticEnding,
)
from mpb_dash.election import Election
from mpb_dash.text import by_count, counted, exact_percent, listed, quoted

INVITATION = "Can a losing project's own voters get it funded, by ticking nothing else?"
SAFEGUARD_COLUMNS = "Safeguard", "This project", "Losers with a tactic found", "Voters with nothing"
HOW_SAFEGUARDS_WERE_TRIED = (
    "Voters with nothing are counted with no tactic. To reach a least number of ticks, those who "
    "take part all add the same hopeless projects, and cleverer padding might do better. Other "
    "ballots stay as cast, even if they are shorter."
)
IN_EVERY_POOL = (
    "Those who take part cast nothing in other pools, so maxmin takes them to get nothing there. "
    "What the other pools fund is taken to stay the same."
)
_ENDINGS = {
    TacticEnding.NOT_FOUND: (
        "No tactic was found for {name}. That does not prove that there is none."
    ),
    TacticEnding.WINS_ANYWAY: "{name} needs no tactic: a finished count funds it.",
    TacticEnding.BARRED: "Unticking cannot help {name}: its cost or a condition rules it out.",
    TacticEnding.FORBIDDEN: (
        "This vote's limits on a ballot forbid one of {name} alone, and the padded ones that were "
        "tried. Other tactics may be open."
    ),
    TacticEnding.NOTHING_TO_UNTICK: "No voter of {name} has anything else to untick.",
    TacticEnding.OUT_OF_TIME: (
        "Time ran out before a tactic was found for {name}. There may be one."
    ),
}
_CELLS = {
    TacticEnding.NOT_FOUND: "No tactic found",
    TacticEnding.WINS_ANYWAY: "Wins with no tactic",
    TacticEnding.BARRED: "Ruled out",
    TacticEnding.FORBIDDEN: "No allowed ballot found",
    TacticEnding.NOTHING_TO_UNTICK: "Nothing to untick",
    TacticEnding.OUT_OF_TIME: "Time ran out",
}


def attempt_sentence(election: Election, project: int, tried: TacticAttempt) -> str:
    name = quoted(election.labels[project])
    if tried.ending is not TacticEnding.FOUND:
        return _ENDINGS[tried.ending].format(name=name)
    return by_count(
        "{name} wins if {n} of its {voters}, well chosen, ticks {what}{where}.",
        "{name} wins if {n} of its {voters}, well chosen, tick {what}{where}.",
        tried.voters,
        name=name,
        voters=counted(election.profile.votes[project], "voter"),
        what="only it and some padding" if tried.padding else "nothing else",
        where=" in the whole city" if tried.in_every_pool else "",
    )


def caveat(outcome: Scored) -> str:
    """Say why a tactic found here may not work in a real vote."""
    limits = (
        "The search knows every ballot, which no campaign does, and nobody answers the tactic. "
        "Fewer voters might do."
    )
    if outcome.by_town_rules:
        return limits
    if outcome.rule.for_worst_off:
        cast = "under another rule, and people may vote differently under this one"
    else:
        cast = "under the town's own rule. If this one differs, people may vote differently"
    return f"All of these ballots were cast {cast}. {limits}"


def padding_sentence(election: Election, tried: TacticAttempt) -> str:
    return (
        f"This vote asks for at least {len(tried.padding) + 1} ticks, so they pad their ballots "
        f"with {listed(map(quoted, election.names(tried.padding)))}."
    )


def slider_label(tried: TacticAttempt) -> str:
    return "Its voters who pad it" if tried.padding else "Its voters who tick nothing else"


def played_sentence(project: int, voters: int, played: PlayedTactic) -> str:
    if not voters:
        return "With every ballot as it was cast, it loses."
    start = f"With {counted(voters, 'such ballot')}, it"
    if (played.before == played.after).all():
        return f"{start} still loses, and nothing changes."
    verdict = "is funded" if played.after[project] else "still loses, but the result changes"
    return f"{start} {verdict}. {_who_pays(played)}"


def _who_pays(played: PlayedTactic) -> str:
    found, shift = played.difference, played.difference.shift
    gain = by_count("{n} gets more", "{n} get more", shift.better)
    who = by_count("{n} voter gets", "{n} voters get", shift.worse)
    parts = [
        f"{who if shift.worse else 'No voter gets'} less of what they really ticked, and {gain}."
    ]
    if found.newly_nothing:
        lose = "{n} who had something now gets nothing.", "{n} who had something now get nothing."
        parts.append(by_count(*lose, found.newly_nothing))
    if found.newly_reached:
        win = "{n} who had nothing now gets something.", "{n} who had nothing now get something."
        parts.append(by_count(*win, found.newly_reached))
    if played.own_worse:
        parts.append(f"It leaves {played.own_worse:,} of those who took part worse off.")
    return " ".join(parts)


def safeguard_name(guard: Safeguard) -> str:
    if guard.price is not None:
        return f"Giving up at most {exact_percent(guard.price)}"
    if guard.min_score:
        return f"A minimum score of {guard.min_score:,}"
    return f"A minimum of {guard.ticks} ticks" if guard.ticks > 1 else "None added"


def safeguard_cells(row: SafeguardResult) -> list[str]:
    name, tried = safeguard_name(row.safeguard), row.attempt
    if tried is None:
        return [name, "Could not be counted", "–", "–"]
    own = _CELLS.get(tried.ending) or f"A tactic of {counted(tried.voters, 'voter')}"
    share = f"{row.with_tactic:,} of {row.losers:,}"
    return [name, own, share if row.all_tried else f"At least {share}", f"{row.with_nothing:,}"]


def safeguard_sentences(rows: Sequence[SafeguardResult]) -> list[str]:
    """Say what each safeguard does to the project's tactic. The first row has no safeguard."""
    if not rows or not (plain := rows[0].attempt) or plain.ending is not TacticEnding.FOUND:
        return []
    return [
        f"{safeguard_name(row.safeguard)} {effect}."
        for row in rows[1:]
        if row.attempt and (effect := _effect(plain, row.attempt))
    ]


def _effect(plain: TacticAttempt, tried: TacticAttempt) -> str | None:
    if tried.ending is not TacticEnding.FOUND:
        return {
            TacticEnding.NOT_FOUND: "may stop it: no tactic was found",
            TacticEnding.BARRED: "stops it, by ruling the project out",
            TacticEnding.WINS_ANYWAY: "funds the project with no tactic",
        }.get(tried.ending)
    voters = counted(tried.voters, "voter")
    if tried.voters > plain.voters:
        return f"raises the number found from {plain.voters:,} to {voters}"
    if tried.voters < plain.voters:
        return f"makes it easier: {voters} will do"
    return f"does not blunt it: {voters} will still do"
