"""Running one of our modules as a child process, with pipes to talk to it."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path


def start_module(module: str, *arguments: str, **variables: str) -> subprocess.Popen[bytes]:
    """Start `python -m module` on this copy of the package, with extra environment variables.

    `multiprocessing` would import the main module again, and in the dashboard that is a page.
    """
    paths = [str(Path(__file__).parents[1]), os.environ.get("PYTHONPATH", "")]
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module, *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, paths)), **variables},
    )
