"""Pages for the host to print: ballot papers, and a slip for each one-time code."""

from __future__ import annotations

import segno

from mpb_dash.formats.vote_store import BallotBox, printed_code
from mpb_dash.language import default_language, speaking
from mpb_dash.vote.ballot_page import JINJA, limit_sentences


def ballot_papers(box: BallotBox) -> bytes:
    return _page(box, [])


def code_slips(box: BallotBox, url: str) -> bytes:
    codes = sorted(map(printed_code, box.codes))
    return _page(box, [(url, code, segno.make_qr(f"{url}/?code={code}")) for code in codes])


def _page(box: BallotBox, slips: list[tuple[str, str, segno.QRCode]]) -> bytes:
    language = default_language(box.election.meta)
    with speaking(language):
        page = JINJA.get_template("printed.html").render(
            election=box.election, limits=limit_sentences(box), slips=slips, language=language
        )
    return page.encode()
