META
key;value
description;An invented town
budget;900
vote_type;cumulative
PROJECTS
project_id;cost;name
1;500;Pond
2;400;Bench
3;600;Hall
VOTES
voter_id;vote;points
1;1,2;6,4
2;2,3;7,3
3;1;10
