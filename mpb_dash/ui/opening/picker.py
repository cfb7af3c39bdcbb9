"""Choosing an election: a sample, a library file, or an upload."""

from __future__ import annotations

import streamlit as st

from mpb_dash.formats.files.upload import MOST_BYTES, Upload
from mpb_dash.generate import blank_election
from mpb_dash.library import library_files
from mpb_dash.samples import SAMPLES, sample
from mpb_dash.ui.opening.intake import intake, open_election, take
from mpb_dash.ui.shell.frame import PAGES
from mpb_dash.ui.shell.internals import forget_uploads


def picker() -> None:
    options = [*SAMPLES, *(f"/{name}" for name in library_files())]
    st.selectbox(
        "Open a sample" if len(options) == len(SAMPLES) else "Open a sample or library election",
        options,
        index=None,
        format_func=lambda option: SAMPLES.get(option, option[1:]),
        placeholder="Choose one",
        key="sample",
        on_change=_open_choice,
    )
    uploader("Upload your spreadsheets or Pabulib files")


def start_from_nothing() -> None:
    def start() -> None:
        open_election(blank_election())
        st.session_state["election-tab"] = "Projects"

    if st.button("Start from nothing", icon=":material/add:", on_click=start):
        st.switch_page(PAGES["Election"])


def uploader(label: str) -> None:
    """Draw an uploader. It takes any type of file, so that the reader can explain a wrong one."""
    key = f"upload-{intake().token}"
    st.file_uploader(
        label,
        accept_multiple_files=True,
        key=key,
        on_change=_open_upload,
        args=(key,),
        max_upload_size=MOST_BYTES // 2**20,
    )


def _open_choice() -> None:
    choice, st.session_state["sample"] = st.session_state["sample"], None
    if choice in SAMPLES:
        open_election(sample(choice))
    elif choice and (path := library_files().get(choice[1:])):
        take(lambda: [Upload.of(path)])


def _open_upload(key: str) -> None:
    # The browser may name the files again, once they have been read and forgotten.
    if files := [file for file in st.session_state.get(key) or () if hasattr(file, "name")]:
        take(lambda: [Upload(file.name, file.getvalue()) for file in files], adding=True)
        forget_uploads(files)
