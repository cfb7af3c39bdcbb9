"""The immutable election: projects, voters and money, and the integer profile that rules see."""

from mpb_dash.election.election import (
    MOST_PROJECTS,
    MOST_VOTERS,
    WITHDRAWN_COST,
    Election,
    Project,
)

__all__ = ["MOST_PROJECTS", "MOST_VOTERS", "WITHDRAWN_COST", "Election", "Project"]
