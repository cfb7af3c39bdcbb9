"""Choosing an election: a sample, a library file, or an upload with a preview to correct."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import streamlit as st

from mpb_dash.clock import Clock
from mpb_dash.election import Election
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import MOST_BYTES, SUFFIXES, Options, Upload
from mpb_dash.formats.preview import Preview, preview
from mpb_dash.library import library_files
from mpb_dash.samples import SAMPLES, sample
from mpb_dash.ui import show
from mpb_dash.ui.background.progress import progress
from mpb_dash.ui.background.work import LONGEST_SECONDS, abandon, compute
from mpb_dash.ui.corrections import corrections
from mpb_dash.ui.workspace import workspace

# Larger files are read by a worker, so that reading shows progress and can be stopped.
QUICK_TEXT_BYTES = 5 * 2**20
QUICK_WORKBOOK_BYTES = 2**17

# The files, how to read them, and earlier files that may be their other half.
Request = tuple[Sequence[Upload], Options, Sequence[Upload]]


@dataclass
class _Intake:
    serial: int = 0  # a new key empties the uploader, ready for the next file
    request: Request | None = None
    token: str = field(default_factory=secrets.token_hex)
    preview: Preview | None = None
    error: str | None = None


def _intake() -> _Intake:
    intake: _Intake = st.session_state.setdefault("intake", _Intake())
    return intake


def picker() -> None:
    options = [*SAMPLES, *(f"/{name}" for name in library_files())]
    st.selectbox(
        "Open a sample" if len(options) == len(SAMPLES) else "Open a sample or library election",
        options,
        index=None,
        format_func=lambda option: SAMPLES.get(option, option[1:]),
        placeholder="Choose, or type to search",
        key="sample",
        on_change=_open_choice,
    )
    st.file_uploader(
        "Or upload your own: one file, or projects and votes",
        SUFFIXES,
        accept_multiple_files=True,
        key=f"upload-{_intake().serial}",
        on_change=_open_upload,
        max_upload_size=MOST_BYTES // 2**20,
    )


def open_election(election: Election) -> None:
    workspace().open(election)
    forget_upload()


def forget_upload() -> None:
    st.session_state["intake"] = _Intake(_intake().serial + 1)


def _read(uploads: Sequence[Upload], options: Options, earlier: Sequence[Upload] = ()) -> None:
    """Only notes the request. A click can cut a callback short, but the page then tries again."""
    st.session_state["intake"] = _Intake(_intake().serial + 1, (uploads, options, earlier))


def _open_choice() -> None:
    choice, st.session_state["sample"] = st.session_state["sample"], None
    if choice in SAMPLES:
        open_election(sample(choice))
    elif choice and (path := library_files().get(choice[1:])):
        _take(lambda: [Upload.of(path)])


def _open_upload() -> None:
    files, before = st.session_state.get(f"upload-{_intake().serial}"), _intake().preview
    if files:
        earlier = before.uploads if before and before.error else ()
        _take(lambda: [Upload(file.name, file.getvalue()) for file in files], earlier)


def _take(uploads: Callable[[], list[Upload]], earlier: Sequence[Upload] = ()) -> None:
    try:
        _read(uploads(), Options(), earlier)
    except ElectionError as error:
        st.session_state["intake"] = _Intake(_intake().serial + 1, error=str(error))


def _is_quick(upload: Upload) -> bool:
    return len(upload.data) <= (
        QUICK_WORKBOOK_BYTES if upload.data[:2] == b"PK" else QUICK_TEXT_BYTES
    )


def _carry_out(token: str, request: Request) -> Preview | None:
    """None while a worker is still reading."""
    uploads, _, earlier = request
    if all(map(_is_quick, (*uploads, *earlier))):
        return preview(*request, Clock())
    work = compute(
        "reading",
        "your file",
        token,
        preview,
        *request,
        quick=False,
        seconds=LONGEST_SECONDS,
        shared=False,
    )
    work.outlives_election = True
    progress(work)
    return work.value


def upload_problems() -> None:
    """Reading in progress, or why it failed. The current election stays as it was."""
    intake, space = _intake(), workspace()
    with st.container(key="progress-upload"):
        if intake.request and (found := _carry_out(intake.token, intake.request)):
            intake.request, intake.preview, intake.error = None, found, found.error
            if found.election:
                space.open(found.election)
            st.rerun()
        if not intake.request:
            abandon("reading")
        if intake.error:
            with st.container(border=True):
                if intake.preview and intake.preview.needs_budget:
                    show.info("The projects and votes were read. Enter the budget to go on.")
                else:
                    show.error(intake.error)
                if intake.preview:
                    corrections(intake.preview, intake.token, _read)
                st.button(
                    "Cancel, and keep the current election", on_click=forget_upload, type="tertiary"
                )


def upload_preview() -> None:
    """How the current election was read, for as long as it is the current one."""
    intake = _intake()
    if intake.preview and intake.preview.election is workspace().step.opened:
        more = ", or keep only each voter's top choices" * (
            intake.preview.ballot_kind != "approval"
        )
        box = st.expander(
            f"Check or correct how your file was read{more}", key="preview", on_change="rerun"
        )
        if box.open:
            with box:
                corrections(intake.preview, intake.token, _read)
