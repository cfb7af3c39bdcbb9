"""Every use of Streamlit's private API, which is why its version is capped.

`assets/internals.css` is the same for styles. Recheck both before raising the cap.
"""

from __future__ import annotations

import threading
import time
from collections.abc import Iterable
from typing import Any

from starlette.formparsers import MultiPartParser
from streamlit import net_util, runtime
from streamlit.runtime.context import _get_client_context
from streamlit.runtime.scriptrunner import get_script_run_ctx

from mpb_dash.formats.files.upload import MOST_BYTES

PAGE_LINK = "[data-testid=stPageLink] a"
CONNECTED = "[data-test-connection-state=CONNECTED]"
SECONDS_TO_FETCH = 60
_GRACE = "mpb-dash: not yet fetched"
_patching = threading.Lock()


def stay_offline() -> None:
    """Stop Streamlit from contacting outside services to learn this machine's addresses."""
    for name in ("get_external_ip", "get_internal_ip"):
        setattr(net_util, name, lambda: None)


def prepare_server() -> None:
    stay_offline()
    # The web server would otherwise put any upload over 1 MB in a temporary file.
    MultiPartParser.spool_max_size = 2 * MOST_BYTES
    if runtime.exists():
        with _patching:
            hold_downloads(runtime.get_instance().media_file_mgr)


def hold_downloads(manager: Any) -> None:
    """Patch Streamlit's media file manager to keep unused downloads for `SECONDS_TO_FETCH`.

    It would drop one after two script runs by anyone, often before the browser has fetched it. So
    files that no session refers to are listed for a while under a made-up session.
    """
    if "remove_orphaned_files" in vars(manager):
        return
    sweep, orphaned_at = manager.remove_orphaned_files, dict[str, float]()

    def sweep_later() -> None:
        with manager._lock:
            sessions, now = manager._files_by_session_and_coord, time.monotonic()
            sessions.pop(_GRACE, None)
            orphans = {*manager._file_metadata, *manager._deferred_callables}
            orphans.difference_update(*(files.values() for files in sessions.values()))
            since = {file: orphaned_at.get(file, now) for file in orphans}
            orphaned_at.clear()
            orphaned_at.update(since)
            sessions[_GRACE] = {f: f for f, then in since.items() if now - then < SECONDS_TO_FETCH}
        sweep()

    manager.remove_orphaned_files = sweep_later


def forget_uploads(files: Iterable[Any]) -> None:
    """Free these uploads now. Streamlit would keep them in memory until the session ends."""
    if context := get_script_run_ctx():
        manager: Any = context.uploaded_file_mgr
        for file in files:
            manager.remove_file(context.session_id, file.file_id)


def visitor() -> str:
    """Return the id of this browser tab's session, or "" outside a page."""
    context = get_script_run_ctx()
    return context.session_id if context else ""


def peer_address() -> str:
    """Return the visitor's IP address, or "". `st.context` gives None for loopback and unknown."""
    client = _get_client_context()
    return str((client and client.remote_ip) or "")


def is_present(visitor: str) -> bool:
    return not runtime.exists() or runtime.get_instance().is_active_session(visitor)


def serve(script: str, flags: list[str]) -> None:
    from streamlit.web.cli import main

    stay_offline()
    main(["run", script, *flags], prog_name="streamlit")
