META
key;value
description;Everyone's favourite loses (from the paper)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022.
num_projects;3
num_votes;2
budget;6
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;p1;1;2
p2;p2;3;1
p3;p3;3;1
VOTES
voter_id;vote
Voter 1;p1,p2
Voter 2;p1,p3
