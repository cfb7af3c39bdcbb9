"""Start the app (`python3 run.py`) or run the tests (`python3 run.py test`).

The first run makes an environment in .venv. Other arguments go to `mpb-dash` or to pytest.
`python3 run.py test --quick` leaves out the tests that drive pages.
"""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = str(ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
# A process a core, each handed one test at a time, as a few tests take most of the time.
PARALLEL = ["--numprocesses=logical", "--maxprocesses=4", "--maxschedchunk=1"]
SLOW = ("browser", "ui", "report", "formats/test_any_shape.py", "formats/test_damaged_files.py")
QUICK = [f"--ignore=tests/{name}" for name in SLOW]


def link_by_relative_path() -> None:
    """Make the editable install point to this folder by a relative path.

    pip writes the full path in UTF-8, but Python 3.11 reads it in the locale's code page, and so
    cannot start if a folder's name has a letter such as Ł.
    """
    for link in ENVIRONMENT.glob("[Ll]ib/**/site-packages/*mpb_dash.pth"):
        link.write_text(os.path.relpath(ROOT, link.parent), encoding="ascii")


def install(extra: str) -> None:
    """Install into .venv, unless it has the dependencies that are declared now."""
    declared, stamp = (ROOT / "pyproject.toml").read_bytes(), ENVIRONMENT / f"installed{extra}"
    if stamp.exists() and stamp.read_bytes() == declared:
        return
    print("Installing into .venv. This takes a minute or two, once.", flush=True)
    link_by_relative_path()  # an earlier install may have left Python unable to start
    venv.create(ENVIRONMENT, with_pip=True)
    subprocess.run(
        [PYTHON, "-m", "pip", "install", "--quiet", "-e", f".{extra}"], cwd=ROOT, check=True
    )
    link_by_relative_path()
    stamp.write_bytes(declared)


def wait_for(command: list[str]) -> int:
    """Run a command and return its exit status. Ctrl-C reaches it too, and is left to it."""
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def main(arguments: list[str]) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 (this script is what an old Python meets first)
        sys.exit("mpb-dash needs Python 3.11 or newer.")
    if arguments[:1] == ["test"]:
        install("[dev]")
        options = [argument for argument in arguments[1:] if argument != "--quick"]
        if "--quick" in arguments:
            options += QUICK
        elif not any(map(shutil.which, BROWSERS)):
            subprocess.run([PYTHON, "-m", "playwright", "install", "chromium"], check=True)
        os.chdir(ROOT)
        # xdist sends its workers this folder's path in UTF-8, whatever the locale's code page.
        os.environ["PYTHONIOENCODING"] = "utf-8"
        command = [PYTHON, "-m", "pytest", *PARALLEL, *options]
    else:
        install("")
        command = [PYTHON, "-m", "mpb_dash", *arguments]
    if os.name == "nt":
        sys.exit(wait_for(command))
    os.execv(PYTHON, command)  # so that stopping this process stops the server


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:  # while installing
        sys.exit(130)
    except subprocess.CalledProcessError:
        sys.exit("Installing failed. Check the messages above and your internet connection.")
