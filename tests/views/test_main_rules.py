"""Maxmin, utilitarian and greedy keep their own name and mark, even when they agree."""

from itertools import combinations, product

import numpy as np

from mpb_dash.analysis.outcome.origin import ADD1, MAIN_ORIGINS, OFFICIAL
from mpb_dash.analysis.outcome.scored import Scored, distinct
from mpb_dash.rules.task import Answer, Task
from mpb_dash.samples import FIRST_SAMPLE, sample
from mpb_dash.views.dial import LINE, Spot, _with_labels
from mpb_dash.views.markup import spending_bars

VILLAGES = sample(FIRST_SAMPLE)
TASK = Task.for_election(VILLAGES)


def funding(origin, project):
    return Scored(origin, TASK, Answer(np.arange(len(VILLAGES.projects)) == project))


def test_only_other_rules_are_merged_and_none_is_lost():
    origins = [*MAIN_ORIGINS, ADD1, OFFICIAL]
    for projects in product(range(3), repeat=len(origins)):
        columns = distinct(list(map(funding, origins, projects)))
        assert tuple(one.origin for one in columns[:3]) == MAIN_ORIGINS
        assert len(columns) == 3 + len(set(projects) - set(projects[:3]))
        assert sorted(o.id for one in columns for o in one.origins) == sorted(map(str, origins))
        assert all((o.funded == one.funded).all() for one in columns for o in one.alike)


def test_rules_that_all_agree_keep_their_colours():
    bars = spending_bars(VILLAGES, distinct([funding(one, 0) for one in MAIN_ORIGINS]))
    assert all(one.colour in bars for one in MAIN_ORIGINS)
    assert "mpb-shared" not in bars


def test_labels_of_marks_crowded_into_a_corner_do_not_cover_each_other():
    origins = [*MAIN_ORIGINS, ADD1, OFFICIAL]
    spots = [Spot(funding(one, 0), n, 94 - n / 5, "", "") for n, one in enumerate(origins)]
    for one, other in combinations(_with_labels(spots), 2):
        assert abs(one.label_y - other.label_y) > 0.9 * LINE


def test_a_label_is_beside_its_mark_or_joined_to_it_by_a_line_that_crosses_no_other():
    places = (11, 93), (8, 93), (0, 92.8), (0, 92.8)
    origins = [*MAIN_ORIGINS, ADD1]
    spots = [Spot(funding(o, 0), *at, "", "") for o, at in zip(origins, places, strict=True)]
    assert [spot.needs_leader for spot in _with_labels(spots)] == [False, True, True, True]
    for inner, outer in combinations(spots, 2):
        assert outer.label_y < inner.label_y
