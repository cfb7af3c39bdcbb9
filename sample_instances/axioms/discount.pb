META
key;value
description;A discount that backfires (the paper's figures, with invented names)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022.
num_projects;4
num_votes;3
budget;12
currency;USD
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;Park;4;1
p2;Pool;4;1
p3;Gym;4;1
p4;Library;4;1
VOTES
voter_id;vote
Ana;p1,p2
Ben;p3
Cleo;p4
