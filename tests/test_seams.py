"""Every public function and command on every awkward election. The pages are in ui/."""

import csv
import io
import json
import re
from decimal import Decimal
from statistics import mean, median

import pytest
from awkward import AWKWARD, UNPROVEN, spent, utilities

import mpb_dash
from mpb_dash import City, Election, ElectionError, compare, solve
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.cli import main
from mpb_dash.formats.writers.fingerprint import fingerprint
from mpb_dash.formats.writers.link import link_code, unpack
from mpb_dash.rules import RULES

MAIN = ("maxmin", "utilitarian", "greedy")
SINGLE = {name: one for name, one in AWKWARD.items() if not one.is_city}
CITIES = {name: one for name, one in AWKWARD.items() if one.is_city}
WITH_UNPROVEN = {**AWKWARD, "an unproven count": UNPROVEN}


def each(elections):
    return pytest.mark.parametrize("election", elections.values(), ids=list(elections))


def seconds(election):
    return 0 if election is UNPROVEN else 60


def saved(election, folder):
    path = folder / ("saved.zip" if election.is_city else "saved.pb")
    mpb_dash.write_election(election, path)
    return path


def run(capsys, *words):
    status = main(list(map(str, words)))
    return status, capsys.readouterr().out


def assert_figures_agree(election, row):
    gets = utilities(election, row["funded"]) or [0]
    assert row["spent"] == spent(election, row["funded"])
    assert all(
        spent(election, {*row["funded"]} & {*p.projects}) <= p.budget for p in election.pools
    )
    assert row["voters_with_nothing"] == utilities(election, row["funded"]).count(0)
    assert row["worst_off_utility"] == gets[0]
    assert row["mean_utility"] == pytest.approx(float(mean(gets)))
    assert row["median_utility"] == pytest.approx(float(median(gets)))


@each(WITH_UNPROVEN)
def test_compare_agrees_with_solve_and_with_a_recount(election):
    terms = {"time_limit": seconds(election), "conditions": election.conditions}
    table = compare(election, RULES, **terms)
    weak = election.ids(election.under_minimum(election.conditions))
    for rule, row in table.iterrows():
        assert_figures_agree(election, row)
        assert solve(election, rule, **terms).funded == set(row.funded), rule
        assert not weak & set(row.funded), rule
        for pot in election.conditions.pots:
            assert spent(election, pot.projects & set(row.funded)) <= pot.cap, rule
    assert table.proven["maxmin"] == (election is not UNPROVEN)
    assert table.bound["maxmin"] >= table.worst_off_utility.max()
    if table.proven["maxmin"]:
        best = utilities(election, table.funded["maxmin"])
        assert all(best >= utilities(election, funded) for funded in table.funded)
        assert table.mean_utility["utilitarian"] == table.mean_utility.max()


@each(SINGLE)
def test_the_papers_functions_agree_with_solve(election):
    funded = solve(election, "maxmin").funded
    lowest = min(utilities(election, funded), default=0)
    methods = ("auto", "ilp", "dp", "enumerate")
    assert {mpb_dash.maxmin_value(election, method) for method in methods} == {lowest}
    optima = list(mpb_dash.maxmin_outcomes(election))
    assert funded in optima
    assert {min(utilities(election, one), default=0) for one in optima} == {lowest}
    for axiom in AXIOMS:
        verdict = mpb_dash.check_axiom(election, axiom, "greedy", ties=False)
        assert (verdict.holds is False) == bool(verdict.witness and verdict.witness.sentence), axiom


@each(CITIES)
def test_what_needs_one_budget_refuses_a_city(election):
    for function in (mpb_dash.maxmin_value, mpb_dash.maxmin_outcomes, mpb_dash.to_pabutools):
        with pytest.raises(ElectionError, match="pool"):
            function(election)
    with pytest.raises(ElectionError, match="pool"):
        mpb_dash.check_axiom(election, "narrow-top", "greedy")


@each(AWKWARD)
@pytest.mark.parametrize("rule", MAIN)
def test_margins_tactics_and_claims_agree_with_the_outcome(election, rule):
    terms = {"conditions": election.conditions}
    funded = solve(election, rule, **terms).funded
    for project, votes in zip(election.projects, election.profile.votes, strict=True):
        wins = project.id in funded
        if election.profile.voter_count:
            assert (mpb_dash.margin(election, project.id, rule, **terms) == 0) == wins
        else:
            with pytest.raises(ElectionError, match="Nobody approves"):
                mpb_dash.margin(election, project.id, rule, **terms)
        tactic = mpb_dash.find_tactic(election, project.id, rule, **terms)
        assert (tactic is not None and tactic.voters == 0) == wins
        if tactic:
            assert tactic.voters <= votes
            assert project.id in solve(tactic.election, rule, **terms).funded
            assert tactic.election.profile.voter_count == election.profile.voter_count
    for claim in mpb_dash.fair_share(election, funded, **terms):
        assert claim.project not in funded and claim.shares >= claim.cost + claim.most


def test_nothing_is_concluded_from_an_unproven_count(caplog):
    loser = min({p.id for p in UNPROVEN.projects} - solve(UNPROVEN, "maxmin", 0).funded)
    with pytest.raises(ElectionError, match="not settled in time"):
        mpb_dash.margin(UNPROVEN, loser, "maxmin", 0)
    assert mpb_dash.find_tactic(UNPROVEN, loser, "maxmin", 0) is None
    assert "there may be one" in caplog.text
    assert mpb_dash.check_axiom(UNPROVEN, "limit-monotonicity", "maxmin", True, 0).holds is None


@each(SINGLE)
def test_a_pool_that_shares_no_voter_is_counted_as_if_alone(election):
    other = Election.build(1, {"z": 1}, ["z"], names=["A stranger"])
    city = City.of({"Other": other, "Own": election}, joined=True)
    assert election.pools[0].election == city.pools[1].election == election
    projects = election.projects if election.profile.voter_count else ()

    def answers(one):
        terms = {"conditions": one.conditions}
        funded = {rule: solve(one, rule, **terms).funded - {"z"} for rule in RULES}
        # Maxmin may break a tie differently in a city, but no voter can tell.
        funded["maxmin"] = utilities(election, funded["maxmin"])
        claims = mpb_dash.fair_share(one, [], **terms)
        return (
            funded,
            solve(one, "maxmin", separately=True, **terms).funded - {"z"},
            [(c.project, c.voters, c.shares) for c in claims if c.project != "z"],
            [mpb_dash.margin(one, p.id, r, **terms) for p in projects for r in MAIN[1:]],
        )

    assert answers(city) == answers(election)


@each(WITH_UNPROVEN)
def test_what_is_saved_opens_again(election, tmp_path, capsys):
    copies = [unpack(link_code(election), 10**7)]
    for ending in [".zip"] if election.is_city else [".pb", ".csv", ".xlsx"]:
        path = tmp_path / f"converted{ending}"
        assert run(capsys, "convert", saved(election, tmp_path), "--output", path)[0] == 0
        copies.append(mpb_dash.read_election(path))
    if not election.is_city:
        copies.append(mpb_dash.from_pabutools(*mpb_dash.to_pabutools(election)))
    for copy in copies:
        assert (fingerprint(copy), copy.conditions) == (fingerprint(election), election.conditions)
        assert copy.voters.empty_count == election.voters.empty_count


@each(WITH_UNPROVEN)
@pytest.mark.parametrize(
    "flags", [[], ["--conditions", "--price", "10%"], ["--separately"]], ids=str
)
def test_the_solve_command_agrees_with_itself(election, flags, tmp_path, capsys):
    words = ["solve", saved(election, tmp_path), "--time-limit", seconds(election), *flags]
    (status, text), (_, printed) = run(capsys, *words), run(capsys, *words, "--json")
    result = json.loads(printed)
    assert status == 0 and result["voters"] == len(utilities(election, ()))
    (line,) = re.findall(r"(?m)^Voters with nothing +(.*)", text)
    in_text = {int(cell.split()[0]) for cell in re.split(r"  +", line)}
    for rule, row in result["outcomes"].items():
        assert_figures_agree(election, row)
        assert row["voters_with_nothing"] in in_text or not row["proven"], rule
        if election.is_city:
            pools = [pool["outcomes"][rule] for pool in result["pools"]]
            assert sum(pool["spent"] for pool in pools) == row["spent"]
            nowhere = [pool["voters_with_nothing_anywhere"] for pool in pools]
            assert max(nowhere) <= row["voters_with_nothing"] <= sum(nowhere)


@each(WITH_UNPROVEN)
def test_the_report_command_presents_what_solve_finds(election, tmp_path, capsys):
    words = ["report", saved(election, tmp_path), "--conditions", "--time-limit", seconds(election)]
    paths = [tmp_path / name for name in ("page.html", "result.csv", "result.xlsx")]
    statuses = {run(capsys, *words, "--output", path)[0] for path in paths}
    if not election.profile.voter_count:
        assert statuses == {2} and not any(path.exists() for path in paths)
        return
    assert statuses == {0} and fingerprint(election) in paths[0].read_text("utf-8")
    rows = list(csv.DictReader(io.StringIO(paths[1].read_text("utf-8-sig"))))
    funded = solve(election, "maxmin", seconds(election), conditions=election.conditions).funded
    heading = next(name for name in rows[0] if name.startswith("Maxmin"))
    assert ("best found" in heading) == (election is UNPROVEN), heading
    assert {row["Id"] for row in rows if row[heading] == "1"} == funded


@each(SINGLE)
def test_the_experiment_command_finds_the_maxmin_value(election, tmp_path, capsys):
    status, printed = run(capsys, "experiment", saved(election, tmp_path).parent)
    (row,) = csv.DictReader(io.StringIO(printed))
    assert status == 0
    assert (
        Decimal(row["ordered_relax"]) <= Decimal(row["optimum"]) == mpb_dash.maxmin_value(election)
    )
