META
key;value
description;The two voters of the 2/3 bound (the paper's figures, with invented names)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022. This is the proof's second election, for a budget of 4.
num_projects;8
num_votes;2
budget;4
currency;USD
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;Park;1;2
p2;Pool;1;2
p3;Gym;1;1
p4;Stage;1;1
p5;Library;1;1
p6;Garden;1;1
p7;Mural;1;0
p8;Bench;1;0
VOTES
voter_id;vote
Ana;p1,p2,p3,p4
Ben;p1,p2,p5,p6
