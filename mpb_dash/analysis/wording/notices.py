"""What the user should know about an election before trusting its outcome."""

from __future__ import annotations

from mpb_dash.election import Election
from mpb_dash.text import EXAMPLE, counted, listed, quoted

# Rules of the real election that decide what may be funded. Limits on ballots need no notice, as
# the ballots already obey them.
_CONSTRAINTS = {
    "min_project_score_threshold": "a minimum number of votes for a project",
    "budget_per_category": "a budget for each category",
    "budget_per_neighborhood": "a budget for each neighbourhood",
    "budget_per_district": "a budget for each district",
    "leftover_budget": "a rule for leftover money",
    "min_project_cost": "a minimum project cost",
    "max_project_cost": "a maximum project cost",
}
_RULES = {
    "greedy-exclusive": "projects that exclude each other",
    "greedy-custom": "local exceptions",
    "greedy-no-skip": "a stop at the first project that does not fit",
}


def conversion_notice(election: Election) -> str | None:
    marks, top = election.voters.marks, election.meta.get("kept_top")
    kind = marks.kind if marks else election.meta.get("converted_from")
    if not kind and not top:
        return None
    counted_as = (
        f"each voter's top {top}"
        if top
        else "every project listed"
        if kind == "ranked"
        else "every project given points"
    )
    return f"The {kind or 'listed'} ballots were converted: {counted_as} counts as approved."


def notices(election: Election, quoting_file: bool = True) -> list[str]:
    """A public report turns `quoting_file` off, to drop examples taken from voters' rows."""
    found = [*filter(None, [conversion_notice(election)]), *election.reading_notices]
    if not quoting_file:
        found = [notice.partition(EXAMPLE)[0] for notice in found]
    if empty := election.voters.empty_count:
        found.append(
            f"Set aside: {counted(empty, 'empty ballot')}. "
            "No outcome can give such a voter anything."
        )
    if withdrawn := election.names(election.profile.withdrawn):
        found.append(
            f"Withdrawn, so never funded and left out of totals: {listed(map(quoted, withdrawn))}."
        )
    meta = election.meta
    unapplied = [
        f"{meaning} ({meta[name]})" if len(meta[name]) < 30 else meaning
        for name, meaning in _CONSTRAINTS.items()
        if meta.get(name, "0") not in ("", "0")
    ]
    unapplied += [meaning for name, meaning in _RULES.items() if meta.get("rule") == name]
    if unapplied:
        found.append(
            f"The file sets {listed(unapplied, 8)}. The rules here do not apply that, so the "
            "official result may differ."
        )
    if any(project.extra.get("selected") in ("2", "3") for project in election.projects):
        found.append(
            "The official result counts only the projects whose “selected” is 1, "
            "not those marked 2 or 3."
        )
    return found
