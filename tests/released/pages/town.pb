META
key;value
description;An invented town
num_projects;4
num_votes;24
budget;30000
vote_type;approval
rule;unknown
conditions;"{""exclusive"": [[""Orchard"", ""Pond""]]}"
PROJECTS
project_id;cost;votes;name
Pond;12000.5;12;Pond
Library;9000;12;Library
Workshop;4500;6;Workshop
Orchard;11000;6;Orchard
VOTES
voter_id;vote
Voter 1;Pond,Library
Voter 2;Workshop
Voter 3;Library,Orchard
Voter 4;Pond
Voter 5;Pond,Library
Voter 6;Workshop
Voter 7;Library,Orchard
Voter 8;Pond
Voter 9;Pond,Library
Voter 10;Workshop
Voter 11;Library,Orchard
Voter 12;Pond
Voter 13;Pond,Library
Voter 14;Workshop
Voter 15;Library,Orchard
Voter 16;Pond
Voter 17;Pond,Library
Voter 18;Workshop
Voter 19;Library,Orchard
Voter 20;Pond
Voter 21;Pond,Library
Voter 22;Workshop
Voter 23;Library,Orchard
Voter 24;Pond
