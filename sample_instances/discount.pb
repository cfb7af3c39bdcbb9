META
key;value
description;A discount that backfires (from the paper)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022.
num_projects;4
num_votes;3
budget;12
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;p1;4;1
p2;p2;4;1
p3;p3;4;1
p4;p4;4;1
VOTES
voter_id;vote
Voter 1;p1,p2
Voter 2;p3
Voter 3;p4
