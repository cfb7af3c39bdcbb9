"""Solving under conditions, and Add1 against pabutools.

python benchmarks/conditions.py FOLDER [leximin] [utilitarian] [overlapping] [add1]
"""

import signal
import sys
from pathlib import Path
from statistics import geometric_mean

import numpy as np
from engine import timed

import mpb_dash

PEER_SECONDS = 60


def invented(election, overlapping=False):
    """The least popular tenth barred, three pots of 36%, and the top two pairs as rivals."""
    votes, ids = election.profile.votes, [project.id for project in election.projects]
    popular = [ids[p] for p in np.argsort(-votes, kind="stable")]
    pots = [mpb_dash.Pot(f"Pot {k}", ids[k::3], election.budget * 36 // 100) for k in range(3)]
    if overlapping:
        pots += [
            mpb_dash.Pot(f"Half {k}", ids[k::2], election.budget * 52 // 100) for k in range(2)
        ]
    return mpb_dash.Conditions(
        int(np.sort(votes)[len(ids) // 10]), pots, [popular[:2], popular[2:4]]
    )


def proven(paths, rule, terms):
    seconds = []
    for path in paths:
        election = mpb_dash.read_election(path)
        outcome, spent = timed(lambda e=election: mpb_dash.solve(e, rule, 10, **terms(e)))
        seconds += [spent] * outcome.proven
        if spent > 1 or not outcome.proven:
            print(f"  {path.name}: {spent:.1f} s, proven {outcome.proven}", flush=True)
    quick = sum(spent <= 1 for spent in seconds)
    print(f"{rule} proven: {quick} within 1 s, {len(seconds)} within 10 s, of {len(paths)}.")


def leximin(paths):
    proven(paths, "maxmin", lambda election: {"conditions": invented(election)})


def utilitarian(paths):
    proven(paths, "utilitarian", lambda election: {"conditions": invented(election)})


def overlapping(paths):
    proven(paths, "utilitarian", lambda election: {"conditions": invented(election, True)})


def peers_add1(path):
    """The seconds that it takes, or None if that is too many."""
    from pabutools.election import Cost_Sat, parse_pabulib
    from pabutools.rules import method_of_equal_shares

    def give_up(*_):
        raise TimeoutError

    instance, profile = parse_pabulib(str(path))
    profile = profile.as_multiprofile()
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(PEER_SECONDS)
    try:
        return timed(
            lambda: method_of_equal_shares(instance, profile, Cost_Sat, voter_budget_increment=1)
        )[1]
    except TimeoutError:
        return None
    finally:
        signal.alarm(0)


def add1(paths):
    """The peer is tried on every eighth file, by size, until it has run out of time twice."""
    elections = {path: mpb_dash.read_election(path) for path in paths}
    ours = {p: timed(mpb_dash.solve, e, "equal-shares-add1", None)[1] for p, e in elections.items()}
    for path in sorted(paths, key=ours.get)[-3:] + [
        p for p in paths if p.stem == "Poland_Lodz_2022"
    ]:
        print(f"  {path.name}: {ours[path]:.2f} s", flush=True)
    ratios, late = [], 0
    for path in sorted(paths, key=lambda path: path.stat().st_size)[::8]:
        theirs = peers_add1(path)
        print(f"  {path.name}: {ours[path]:.4f} s against {theirs}", flush=True)
        ratios += [theirs / ours[path]] if theirs else []
        if (late := late + (theirs is None)) == 2:
            break
    print(
        f"Add1 on {len(ratios)} elections: "
        f"{geometric_mean(ratios):.0f} times faster than pabutools."
    )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (leximin, utilitarian, overlapping, add1)}
    for name in sys.argv[2:] or parts:
        parts[name](sorted(Path(sys.argv[1]).glob("*.pb")))
