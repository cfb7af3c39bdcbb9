"""While work runs, the page follows its reports of progress."""

from streamlit.testing.v1 import AppTest

from mpb_dash.ui.background import work
from mpb_dash.ui.background.worker_pool import Job


def page_that_a_report_overtakes():
    import streamlit as st

    from mpb_dash.ui.background.progress import progress
    from mpb_dash.ui.background.work import compute

    search = compute("search", "the search", "key", max, quick=False)
    st.text(search.value or "Nothing yet")
    search.job.value = "The best so far"  # the worker's last report, as the page is being drawn
    progress(search)


def test_a_report_that_arrives_while_the_page_is_drawn_is_shown_before_the_work_ends(monkeypatch):
    class NeverFinishing:
        def submit(self, key, call, watcher):
            return Job(key, call, state="running")

    monkeypatch.setattr(work, "pool", NeverFinishing)
    app = AppTest.from_function(page_that_a_report_overtakes, default_timeout=60).run()
    assert app.text[0].value == "The best so far"
    assert app.get("progress")
