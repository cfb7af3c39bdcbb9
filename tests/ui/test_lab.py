import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from driving import (
    labelled,
    open_page,
    press,
    settle,
    words,
)

import mpb_dash
from mpb_dash.axioms.catalogue import AXIOMS
from mpb_dash.rules import RULES
from mpb_dash.samples import sample


def fails(app, rule):
    colour = RULES[rule].colour
    return re.search(f'--rule: {colour}">[^<]*<span data-verdict="Fails"', words(app))


@pytest.mark.parametrize("axiom", AXIOMS)
def test_each_axiom_has_an_address_and_works_for_every_rule(axiom):
    election = sample("two-counties").with_meta("rule", "greedy")
    app = open_page("Axioms", election, query={"axiom": axiom})
    assert AXIOMS[axiom].plain in words(app)
    for rule in RULES:
        app.selectbox("lab-rule").select(rule)
        assert "mpb-budget" in words(settle(app))
        if any(button.label == "Show a known failure" for button in app.button):
            assert fails(press(app, "Show a known failure"), rule), rule
    assert "Two counties" in words(press(app, "Check my election"))


def test_a_liar_is_pictured_with_their_true_ballot():
    app = open_page("Axioms", query={"axiom": "strategy-proofness"})
    assert "By reporting {Library, Garden, Mural, Bench} they get $4" in words(app)
    assert re.search(r"To Ben.*?<b>\$\d → \$(\d)", words(app), re.DOTALL)[1] == "4"


def test_the_search_loads_what_it_finds_and_never_claims_a_proof():
    app = press(open_page("Axioms", query={"axiom": "narrow-top"}), "Find a counterexample")
    assert "An invented counterexample" in words(app)
    assert "yet it does not win" in words(app)
    app = press(open_page("Axioms", lab_rule="greedy"), "Find a counterexample")
    assert "None found in" in words(app)
    assert "That is not a proof" in words(app)


def test_the_explorer_opens_on_my_election_and_stays_there():
    app = open_page("Axioms", sample("marrowfield"), {"axiom": "limit-monotonicity"})
    labelled(app.get("button_group"), "Election").set_value("My election")
    assert "In the explorer: Marrowfield" in words(settle(app))
    assert "mpb-strip" in words(app) and "mpb-sides" not in words(app)
    for axiom in AXIOMS:
        app.query_params["axiom"] = axiom
        assert "In the explorer: Marrowfield" in words(settle(app)), axiom
        if axiom in ("discount-monotonicity", "narrow-top"):  # the second changes nothing
            assert ("both before and after" in words(app)) == (axiom != "narrow-top")


@pytest.mark.parametrize(
    ("name", "notice"), [("wrenmouth", "one pool at a time"), ("port-selwyn", "do not apply here")]
)
def test_what_the_papers_model_leaves_out_is_said_only_where_my_election_is_used(name, notice):
    app = open_page("Axioms", sample(name), {"axiom": "narrow-top"})
    assert notice not in words(app)
    assert notice in words(press(app, "Check my election"))
    app.query_params["axiom"] = "weak-exhaustiveness"
    assert notice not in words(settle(app))
    labelled(app.get("button_group"), "Election").set_value("My election")
    assert notice in words(settle(app))


def test_add1_says_why_it_funds_nothing_when_amounts_are_in_millions():
    query, why = {"axiom": "strong-exhaustiveness"}, "which is 0 when 18,000 voters share $50."
    in_full = sample("three-villages")
    app = open_page("Axioms", in_full, query, lab_rule="equal-shares-add1")
    assert words(app).count(why) == 1
    labelled(app.get("button_group"), "Election").set_value("My election")
    assert "Add1 rounds" not in words(settle(app))
    assert mpb_dash.solve(in_full, "equal-shares-add1").funded == {"X1", "X2", "Y1", "Z1"}


def test_a_real_failure_is_shrunk_and_shared():
    query = {"axiom": "limit-monotonicity"}
    app = open_page("Axioms", sample("marrowfield"), query, lab_rule="city-count")
    assert "Goes out" in words(press(app, "Check my election"))
    for case, button in ("Marrowfield", None), ("classroom version", "Shrink it"):
        if button:
            assert "Shrunk to" in words(press(app, button))
        app.session_state["lab-share"] = True
        link = dict(parse_qsl(urlsplit(app.run().code[0].value).query))
        opened = open_page("Axioms", query=link)
        assert fails(opened, "city-count") and case in words(opened)
        for sentence in re.findall("with a budget of [^<]*", words(app)):
            assert sentence in words(opened)
    assert "link is damaged" in words(open_page("Axioms", query=link | {"move": "x"}))
    for wild in ("0", "999999999999999"):
        assert "In the explorer" in words(open_page("Axioms", query=link | {"move": wild}))


def test_our_proofs_are_marked_as_ours():
    query = {"axiom": "strong-exhaustiveness"}
    assert "Our proof" in words(open_page("Axioms", query=query, lab_rule="greedy"))
    assert "Our proof" not in words(open_page("Axioms", query=query))


def test_fair_shares_are_pictured_and_marked_as_beyond_the_paper():
    app = open_page("Axioms", query={"axiom": "fair-shares"})
    assert "What 2 of the 2 voters can claim together" in words(app)
    assert "Beyond the paper" in words(app) and "The paper's verdict" not in words(app)
    app.selectbox("lab-rule").select("equal-shares")
    assert "Mural is funded" in words(settle(app)) and not fails(app, "equal-shares")


def test_a_link_to_the_papers_own_election_still_opens():
    link = {"axiom": "discount-monotonicity", "case": "discount", "rule": "maxmin", "ties": "1"}
    app = open_page("Axioms", query=link | {"move": "1_3"})
    assert "p2 wins at 4, but stops winning at 3" in words(app)


def test_ordered_relax_says_why_it_funds_nothing():
    app = open_page("Axioms", query={"axiom": "weak-exhaustiveness"})
    assert "does not fit: here the very first, which is over the budget." in words(app)
