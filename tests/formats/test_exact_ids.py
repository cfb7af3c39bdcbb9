"""An id that a ballot's list cannot hold comes back from a saved file, with its conditions."""

import pytest

from mpb_dash import City, Conditions, Election, read_election, write_election
from mpb_dash.formats.writers.fingerprint import fingerprint


@pytest.mark.parametrize("ending", [".pb", ".csv", ".xlsx", ".zip"])
@pytest.mark.parametrize(
    "ids", [("y, z", "y", "z"), ("y, z", "y z", ","), ("7.0", "7", "8.0"), ("a  b", " q", "q")]
)
def test_ids_and_their_conditions_open_again(ids, ending, tmp_path):
    election = Election.build(3, dict.fromkeys(ids, 1), [ids[:1], ids[:2], ids[1:]])
    if ending == ".zip":
        election = City.of({"N": election, "S": Election.build(1, {"s": 1}, "s")}, joined=False)
    election = election.with_conditions(Conditions(required=ids[:1], exclusive=[ids[1:]]))
    write_election(election, tmp_path / f"saved{ending}")
    again = read_election(tmp_path / f"saved{ending}")
    assert [(p.id, p.extra) for p in again.projects] == [(p.id, {}) for p in election.projects]
    assert (again.conditions, fingerprint(again)) == (election.conditions, fingerprint(election))
