"""The `mpb-dash` command, with one module for each subcommand."""

from mpb_dash.cli.arguments import main

__all__ = ["main"]
