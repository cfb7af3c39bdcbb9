META
key;value
description;Example 1 (from the paper)
comment;From Sreedurga, Bhardwaj and Narahari, Maxmin Participatory Budgeting, IJCAI 2022. The example has no voters, so one is added.
num_projects;3
num_votes;1
budget;4
vote_type;approval
PROJECTS
project_id;name;cost;votes
p1;p1;2;1
p2;p2;3;1
p3;p3;2;1
VOTES
voter_id;vote
Voter 1;p1,p2,p3
