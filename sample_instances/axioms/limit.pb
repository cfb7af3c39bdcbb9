META
key;value
description;A larger budget that backfires (the paper's figures, with invented names)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022.
num_projects;6
num_votes;4
budget;12
currency;USD
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;Park;3;1
p2;Mural;1;1
p3;Gym;3;1
p4;Pool;3;1
p5;Stage;3;1
p6;Library;6;1
VOTES
voter_id;vote
Ana;p1,p2
Ben;p3,p4
Cleo;p5
Dev;p6
