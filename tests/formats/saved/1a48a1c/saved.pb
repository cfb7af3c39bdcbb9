META
key;value
description;An invented vote
converted_from;points
num_projects;3
num_votes;5
budget;8000
vote_type;approval
PROJECTS
project_id;name;cost;votes;selected
7;=Café;5000;1;1
8;Ponds, paths and a gate;1250.5;4;0
9;"Hall; the ""big"" one";4000;4;0
VOTES
voter_id;vote;status;voter_group
a;7,9;invalid;
b;8;valid;
Club #1;8,9;;Club
Club #2;8,9;;Club
Club #3;8,9;;Club
