"""`mpb-dash serve`: start the dashboard."""

from __future__ import annotations

import os
import re
import socket
from argparse import Namespace

from mpb_dash.errors import ElectionError
from mpb_dash.library import LIBRARY_VARIABLE
from mpb_dash.samples import APP_FOLDER


def run(arguments: Namespace) -> None:
    if arguments.library:
        if not arguments.library.is_dir():
            raise ElectionError(f"{arguments.library} is not a folder. Give a folder of elections.")
        os.environ[LIBRARY_VARIABLE] = str(arguments.library.resolve())
    if (arguments.port or 0) > 65535:
        raise ElectionError("The port must be 65535 or less.")
    base_path = (arguments.base_path or "").strip("/")
    if base_path and not all(re.fullmatch(r"\w[\w.-]*", p, re.ASCII) for p in base_path.split("/")):
        raise ElectionError(
            "Give --base-path only the part of the address after the server's name, such as"
            " budget or tools/budget. Use unaccented letters, digits and hyphens."
        )
    # The rest of the set-up is in the .streamlit folder beside the script.
    options = {
        "server.port": arguments.port,
        "server.address": arguments.address,
        "server.baseUrlPath": base_path or None,
        "server.headless": "true" if arguments.headless else None,
    }
    flags = [f"--{name}={value}" for name, value in options.items() if value is not None]

    if arguments.address in ("0.0.0.0", "::"):
        print(f"Others on your network can open http://{socket.gethostname()}, at the port below.")

    from mpb_dash.ui.shell.internals import serve  # Streamlit is slow to import

    serve(str(APP_FOLDER / "streamlit_app.py"), flags)
