"""The model: an election's projects, voters and money, and the integer profile that rules use."""

from mpb_dash.election.election import MOST_PROJECTS, MOST_VOTERS, Election
from mpb_dash.election.project import WITHDRAWN_COST, Project

__all__ = ["MOST_PROJECTS", "MOST_VOTERS", "WITHDRAWN_COST", "Election", "Project"]
