META
key;value
description;Everyone's favourite loses (the paper's figures, with invented names)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022.
num_projects;3
num_votes;2
budget;6
currency;USD
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;Mural;1;2
p2;Pool;3;1
p3;Library;3;1
VOTES
voter_id;vote
Ana;p1,p2
Ben;p1,p3
