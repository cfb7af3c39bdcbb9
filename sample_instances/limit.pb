META
key;value
description;A larger budget that backfires (from the paper)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022.
num_projects;6
num_votes;4
budget;12
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;p1;3;1
p2;p2;1;1
p3;p3;3;1
p4;p4;3;1
p5;p5;3;1
p6;p6;6;1
VOTES
voter_id;vote
Voter 1;p1,p2
Voter 2;p3,p4
Voter 3;p5
Voter 4;p6
