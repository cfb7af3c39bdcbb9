from playwright.sync_api import expect
from served import choose, lead

from mpb_dash.axioms.catalogue import AXIOMS


def test_every_axiom_opens_on_a_failure_and_fits_a_projector(visit, address):
    page = visit(f"{address}/Axioms")
    page.set_viewport_size({"width": 1280, "height": 720})
    stage = page.locator(".st-key-lab-stage")
    for number, axiom in enumerate(AXIOMS.values()):
        if number:
            choose(page, "Axiom", axiom.name)
        expect(lead(page)).to_have_text(axiom.plain)
        expect(page.get_by_text(axiom.idea)).to_be_attached()  # drawn after the cards
        expect(stage.locator("[data-verdict]")).to_have_count(4 if axiom.rival else 3)
        expect(stage.locator("[data-verdict=Counting]")).to_have_count(0)
        expect(stage.locator("[data-verdict=Fails]").first).to_be_visible()
        expect(stage).to_be_in_viewport(ratio=1)
