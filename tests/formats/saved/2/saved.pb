META
key;value
description;An invented vote
num_projects;3
num_votes;5
budget;8000
vote_type;cumulative
rule;unknown
comment;"#1: Edited after the vote. Before the edits: {""selected"": {""7"": ""1""}}"
PROJECTS
project_id;cost;votes;score;name
7;5000;1;2;=Café
8;1250.5;4;10;Ponds, paths and a gate
9;4000;4;8;"Hall; the ""big"" one"
VOTES
voter_id;vote;points;status;voter_group
a;9,7;5,2;invalid;
b;8;7;valid;
Club #1;8,9;1,1;;Club
Club #2;8,9;1,1;;Club
Club #3;8,9;1,1;;Club
