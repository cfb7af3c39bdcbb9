META
key;value
description;The two voters of the 2/3 bound (from the paper)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022. This is the proof's second election, for a budget of 4.
num_projects;8
num_votes;2
budget;4
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;p1;1;2
p2;p2;1;2
p3;p3;1;1
p4;p4;1;1
p5;p5;1;1
p6;p6;1;1
p7;p7;1;0
p8;p8;1;0
VOTES
voter_id;vote
Voter 1;p1,p2,p3,p4
Voter 2;p1,p2,p5,p6
