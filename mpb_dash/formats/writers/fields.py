"""Pabulib's fields, in the order that its checker wants, and ours beside them."""

from __future__ import annotations

from collections.abc import Iterable

SECTIONS = ("META", "PROJECTS", "VOTES")
# Other programs count a .pb row as one voter, so a group is written as rows that share this cell.
GROUP_COLUMN = "voter_group"
COUNT_COLUMN = "voter_count"
# Lists the projects that count as approved, if only some of those ranked or scored do.
APPROVED_COLUMN = "counted_as_approved"
# The META field that records a pool's place in its city (see city_record.py).
CITY_FIELD = "mpb_city"
# Holds voters' original ids until a city's pools are joined. The NUL keeps it apart from headers.
IDENTITY_COLUMN = "\0identity"

META = """description country unit district subunit instance num_projects num_votes budget vote_type
rule date_begin date_end min_length max_length min_sum_cost max_sum_cost min_points max_points
min_sum_points max_sum_points default_score min_project_cost max_project_cost
min_project_score_threshold neighborhoods subdistricts categories edition language currency
fully_funded experimental comment acknowledgments leftover_budget budget_per_category
budget_per_neighborhood min_length_per_category max_length_per_category min_sum_cost_per_category
max_sum_cost_per_category"""
PROJECTS = """project_id cost votes score name category beneficiaries selected neighborhood subunit
district description proposer public_id latitude longitude"""
VOTES = """voter_id vote points age sex voting_method district neighborhood education
topic_preference_transport topic_preference_culture topic_preference_nature district_preference
time_taken_seconds format_easiness format_expressiveness format_rank"""
FIELDS = dict(zip(SECTIONS, (META.split(), PROJECTS.split(), VOTES.split()), strict=True))

# What Pabulib requires and only the organiser knows.
FACTS = {
    "description": "Title",
    "country": "Country, in English",
    "unit": "Town or organisation",
    "instance": "Year or edition",
    "date_begin": "First day of voting",
    "date_end": "Last day of voting",
}


def in_order(section: str, names: Iterable[str]) -> list[str]:
    """Sort field names into Pabulib's order for this section, with any others last."""
    known = FIELDS[section]
    return sorted(names, key=lambda name: known.index(name) if name in known else len(known))
