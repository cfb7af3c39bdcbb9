META
key;value
description;Port Selwyn (an invented town)
num_projects;30
num_votes;4800
budget;900000
vote_type;approval
rule;unknown
currency;USD
comment;The town, its projects and its voters are invented.
conditions;"{""pots"": [{""name"": ""Harbour"", ""cap"": ""180000"", ""column"": ""district""}, {""name"": ""Upper Ferry"", ""cap"": ""180000"", ""column"": ""district""}, {""name"": ""Saltmarsh"", ""cap"": ""180000"", ""column"": ""district""}, {""name"": ""Beacon Hill"", ""cap"": ""180000"", ""column"": ""district""}, {""name"": ""Ropewalk"", ""cap"": ""180000"", ""column"": ""district""}, {""name"": ""Gull Point"", ""cap"": ""180000"", ""column"": ""district""}]}"
PROJECTS
project_id;cost;votes;name;category;district
1;35000;834;Harbour street trees;environment;Harbour
2;31000;749;Harbour library corner;culture;Harbour
3;73000;821;Harbour playground;children;Harbour
4;206500;796;Harbour sports pitch;sport;Harbour
5;19500;617;Harbour summer concerts;culture;Harbour
6;109500;707;Upper Ferry playground;children;Upper Ferry
7;41000;735;Upper Ferry library corner;culture;Upper Ferry
8;36000;618;Upper Ferry outdoor gym;sport;Upper Ferry
9;52000;433;Upper Ferry safer crossing;streets;Upper Ferry
10;14000;624;Upper Ferry benches;streets;Upper Ferry
11;225000;1003;Saltmarsh sports pitch;sport;Saltmarsh
12;13500;386;Saltmarsh benches;streets;Saltmarsh
13;144000;563;Saltmarsh cycle lane;streets;Saltmarsh
14;111500;705;Saltmarsh playground;children;Saltmarsh
15;18000;243;Saltmarsh summer concerts;culture;Saltmarsh
16;40500;314;Beacon Hill library corner;culture;Beacon Hill
17;118500;321;Beacon Hill cycle lane;streets;Beacon Hill
18;23000;323;Beacon Hill community garden;environment;Beacon Hill
19;154500;363;Beacon Hill sports pitch;sport;Beacon Hill
20;91500;587;Beacon Hill youth club;children;Beacon Hill
21;15500;144;Ropewalk benches;streets;Ropewalk
22;170000;515;Ropewalk sports pitch;sport;Ropewalk
23;37000;274;Ropewalk library corner;culture;Ropewalk
24;52500;277;Ropewalk outdoor gym;sport;Ropewalk
25;15500;178;Ropewalk community garden;environment;Ropewalk
26;14500;123;Gull Point benches;streets;Gull Point
27;18000;264;Gull Point community garden;environment;Gull Point
28;183500;425;Gull Point cycle lane;streets;Gull Point
29;67000;243;Gull Point youth club;children;Gull Point
30;27500;233;Gull Point summer concerts;culture;Gull Point
VOTES
voter_id;vote;age;sex;district
1;7,8,10;52;M;Upper Ferry
2;14,15;66;F;Saltmarsh
3;2,3;28;M;Harbour
4;1,2,4,5,14;61;M;Harbour
5;20;36;M;Beacon Hill
6;16,17,18,19,20;41;M;Beacon Hill
7;11,13;46;F;Saltmarsh
8;10,22,24;50;M;Ropewalk
9;4;47;M;Harbour
10;21,22,27;72;F;Ropewalk
11;1,2,4;47;F;Harbour
12;3,5,14,27,28;65;M;Gull Point
13;11;31;M;Saltmarsh
14;11,13,14,30;28;F;Saltmarsh
15;28,29,30;38;F;Gull Point
16;14,17,19,20;41;F;Beacon Hill
17;16,17,18,19,20;45;M;Beacon Hill
18;1,4,5,11,26;57;F;Harbour
19;6,7,8,9;42;F;Upper Ferry
20;4;44;F;Harbour
21;2;52;M;Harbour
22;1,2,3;52;M;Harbour
23;7,22;19;M;Ropewalk
24;3,5;70;F;Harbour
25;3,5;35;M;Harbour
26;6,7,8,10,28;60;F;Upper Ferry
27;6,22,23,25;50;F;Ropewalk
28;30;49;F;Gull Point
29;7,11,13,14,15;74;M;Saltmarsh
30;1,3,4,5;37;M;Harbour
31;11,12;26;M;Saltmarsh
32;1,11,12,14,15;33;M;Saltmarsh
33;1,3,5,14;34;M;Harbour
34;11;57;F;Saltmarsh
35;7,8,10,22;59;F;Upper Ferry
36;11,12;26;M;Saltmarsh
37;11,13,14;43;M;Saltmarsh
38;12,14;32;F;Saltmarsh
39;6,7,9,10,22;24;F;Upper Ferry
40;11,12,13;67;F;Saltmarsh
41;22;45;F;Harbour
42;10;74;F;Upper Ferry
43;3,4,25;67;F;Harbour
44;8,10,19;53;M;Upper Ferry
45;8;58;F;Upper Ferry
46;18,20,27;61;M;Beacon Hill
47;3,6,8,23,28;23;M;Upper Ferry
48;1;20;M;Harbour
49;7,10,14,22;41;M;Upper Ferry
50;3,4,11,20;48;F;Harbour
51;18,20;69;F;Beacon Hill
52;6;52;M;Upper Ferry
53;6,7,8,9,10;61;M;Upper Ferry
54;20;49;F;Ropewalk
55;8,10;29;M;Upper Ferry
56;6,8,9;62;F;Upper Ferry
57;6,9,10;42;M;Upper Ferry
58;5,6,7,10,23;19;M;Upper Ferry
59;1,2,5,10;18;F;Harbour
60;2,14;54;F;Saltmarsh
61;11,14;22;F;Ropewalk
62;6,11,12,14;74;F;Saltmarsh
63;11,16,17,19,20;44;F;Beacon Hill
64;10;41;F;Gull Point
65;1,22,23,24,25;41;F;Ropewalk
66;16,19,20;70;M;Beacon Hill
67;18,20;39;F;Beacon Hill
68;8,16,17,19,20;39;M;Beacon Hill
69;1,2,5;35;M;Harbour
70;7,10,16,28;21;F;Upper Ferry
71;6,7,9,14;36;M;Upper Ferry
72;3,4,5,18,20;42;M;Harbour
73;13;39;F;Saltmarsh
74;7,8,9;62;M;Upper Ferry
75;11,13,14;21;F;Saltmarsh
76;11,12,13,14,15;52;F;Saltmarsh
77;2;52;F;Harbour
78;6,7,8,10,12;54;F;Upper Ferry
79;7,9,10;24;M;Upper Ferry
80;11,14;32;F;Saltmarsh
81;2,4,15;60;F;Harbour
82;2,3,4,13,20;56;M;Harbour
83;7;64;F;Upper Ferry
84;8,9,10,28;40;F;Upper Ferry
85;11;79;M;Saltmarsh
86;6,7,9,10,17;52;F;Upper Ferry
87;2,3,5;63;M;Harbour
88;21,22,23,24;38;F;Ropewalk
89;1,2,3;63;F;Harbour
90;5,14;18;M;Harbour
91;5,18;40;M;Harbour
92;6,8,9;27;M;Upper Ferry
93;1,5;41;M;Harbour
94;6,8,9,10;51;M;Upper Ferry
95;22,24;24;F;Ropewalk
96;3,4,5,16;49;F;Harbour
97;6,7,8,13;52;F;Upper Ferry
98;11,14,15,29;57;M;Saltmarsh
99;22,24,25;36;F;Ropewalk
100;27,28,30;35;M;Gull Point
101;1,5,11;17;M;Harbour
102;7,8,28;54;M;Upper Ferry
103;11,21,24,25;37;F;Ropewalk
104;4,5;74;M;Harbour
105;11;32;F;Saltmarsh
106;1,3,5,7,28;68;M;Harbour
107;16,20,23;41;M;Beacon Hill
108;21,22,25;63;F;Ropewalk
109;8,27;51;M;Upper Ferry
110;1,15;61;F;Harbour
111;1,2,3,4;42;F;Harbour
112;6,7,8,9,10;49;M;Upper Ferry
113;24;50;M;Ropewalk
114;1,2,3,4,5;43;F;Harbour
115;11,12,13,14;32;F;Saltmarsh
116;10,14;36;M;Upper Ferry
117;1,2,3,4,5;46;F;Harbour
118;11,12,13,14;72;M;Saltmarsh
119;6,7,8,9;68;F;Upper Ferry
120;6,8,10;45;M;Upper Ferry
121;20;75;F;Beacon Hill
122;6,7,8,9;54;M;Upper Ferry
123;28;50;M;Beacon Hill
124;8;26;M;Upper Ferry
125;1,2,4,9,14;60;M;Harbour
126;6,8,9,10;48;F;Upper Ferry
127;22,23,24;71;F;Ropewalk
128;11,14,15,16;32;F;Saltmarsh
129;28;49;F;Gull Point
130;1,5;33;M;Harbour
131;6,30;85;M;Upper Ferry
132;3,8,14,19,20;36;F;Beacon Hill
133;7,11,12,13,15;62;F;Saltmarsh
134;11,12,13,14,24;45;M;Saltmarsh
135;1,11,12,14,15;33;F;Saltmarsh
136;20,22,23,24,30;30;M;Ropewalk
137;7,11,13,14,15;53;F;Saltmarsh
138;11,13,14,15,16;36;F;Saltmarsh
139;11,18;50;F;Saltmarsh
140;1,12,13,14;27;F;Saltmarsh
141;6,8;29;M;Upper Ferry
142;11,12,13,14,15;36;F;Saltmarsh
143;11,13;30;F;Saltmarsh
144;18,20;34;F;Beacon Hill
145;6,7,9,10;25;F;Upper Ferry
146;2,3,4;36;F;Harbour
147;3,6,7,9,10;52;M;Upper Ferry
148;13,22,23,24;48;F;Ropewalk
149;11,12,15;24;M;Saltmarsh
150;11,13,14,15;65;F;Saltmarsh
151;6,7,9;75;M;Upper Ferry
152;3,7,8;58;F;Upper Ferry
153;3,7,16;50;F;Beacon Hill
154;11;53;M;Harbour
155;3,13,21,22;42;M;Ropewalk
156;21,22,23;38;F;Ropewalk
157;26,27,28,30;37;M;Gull Point
158;3,4;27;M;Harbour
159;3,5;40;M;Harbour
160;11,21,22,23;52;F;Ropewalk
161;4,6;42;M;Upper Ferry
162;1,2,3,6;56;F;Harbour
163;6,8,10;31;F;Upper Ferry
164;11,12,14;31;M;Saltmarsh
165;1;49;M;Harbour
166;6,7,8,9,10;60;F;Upper Ferry
167;7,11,12,14;37;M;Saltmarsh
168;10,18,19,20;45;M;Beacon Hill
169;7,13;41;M;Harbour
170;16,18,20;45;F;Beacon Hill
171;6,7,9,11;37;M;Upper Ferry
172;6;68;F;Upper Ferry
173;11,13,14,15;42;M;Saltmarsh
174;1;53;M;Harbour
175;22,24;79;F;Ropewalk
176;28;51;F;Harbour
177;14;63;F;Saltmarsh
178;1,4;44;F;Harbour
179;11,13,14;36;M;Saltmarsh
180;6,22,24,25;84;M;Ropewalk
181;11,21,22,23;36;F;Ropewalk
182;3,22;23;M;Harbour
183;11,12,13,14,28;46;F;Saltmarsh
184;6,9,22,24,25;78;M;Ropewalk
185;2,3;34;M;Harbour
186;5,8,20;58;F;Upper Ferry
187;16,17,18,19,20;56;M;Beacon Hill
188;8,16,18,20,25;22;M;Beacon Hill
189;10,11;34;M;Upper Ferry
190;4,11,12,13,14;62;F;Saltmarsh
191;11;45;M;Saltmarsh
192;8,19;62;F;Upper Ferry
193;11,13,14,15,22;54;F;Saltmarsh
194;5,11,13,14,15;68;F;Saltmarsh
195;13;62;M;Saltmarsh
196;6,7,8,10,11;48;F;Upper Ferry
197;8;32;F;Upper Ferry
198;6,7,9,10;41;F;Upper Ferry
199;4,24;44;M;Ropewalk
200;4;60;M;Harbour
201;5,11;45;F;Harbour
202;1,2,3,13,15;71;F;Harbour
203;10,21,22,23,25;45;F;Ropewalk
204;13,28,29;64;M;Gull Point
205;2,3,5;48;M;Harbour
206;1,14;45;M;Harbour
207;5;30;F;Harbour
208;11,12,13,14;42;M;Saltmarsh
209;6,8,10,20;47;F;Upper Ferry
210;14,19;29;F;Beacon Hill
211;1,15,30;46;M;Harbour
212;1,22,25;40;M;Ropewalk
213;3,7,9,10,11;36;F;Upper Ferry
214;13,20;59;F;Beacon Hill
215;18,20;29;F;Beacon Hill
216;22,23,24;42;F;Ropewalk
217;6,10;48;F;Upper Ferry
218;11,12,13,14,15;29;M;Saltmarsh
219;11,12,13,14;26;F;Saltmarsh
220;2,3,10;61;F;Harbour
221;6,7,8,10,24;74;F;Upper Ferry
222;22,24;35;M;Ropewalk
223;21,23;54;F;Ropewalk
224;2,3,4,5,27;39;F;Harbour
225;11,14;65;M;Saltmarsh
226;9,10;46;M;Upper Ferry
227;3;51;M;Harbour
228;1,3,4,7;30;M;Harbour
229;17,29;43;F;Beacon Hill
230;26,27,28,29,30;57;F;Gull Point
231;6,7,8,9;44;M;Upper Ferry
232;7,8,10;65;F;Upper Ferry
233;8,9,20;38;F;Upper Ferry
234;16,18;62;F;Beacon Hill
235;18,19;56;F;Beacon Hill
236;1,2,4,5;27;M;Harbour
237;20;51;F;Harbour
238;1,8,21,23,25;59;F;Ropewalk
239;8;81;F;Upper Ferry
240;11,12,13,14;81;M;Saltmarsh
241;15,18,19;57;M;Beacon Hill
242;3,11,13,14,24;51;M;Saltmarsh
243;29;46;M;Beacon Hill
244;11,13,14;26;M;Saltmarsh
245;1,3,4,5,27;50;F;Harbour
246;1;36;M;Harbour
247;11,27,28,29;67;M;Gull Point
248;4;66;M;Harbour
249;12,13,14;68;M;Saltmarsh
250;7;26;F;Ropewalk
251;1,2,4;31;F;Harbour
252;2,14,22,28;49;F;Harbour
253;6,9;49;M;Upper Ferry
254;7;43;M;Upper Ferry
255;2,6,7,10,20;23;M;Upper Ferry
256;6;71;M;Upper Ferry
257;27,28,29,30;24;F;Gull Point
258;2,3,4;58;M;Harbour
259;27,28,29;80;F;Gull Point
260;3,5;59;F;Harbour
261;21,22,23,29;43;F;Ropewalk
262;6,7,8,10;41;F;Upper Ferry
263;16,17,18,20;42;M;Beacon Hill
264;1,4,5;35;F;Harbour
265;6;35;M;Upper Ferry
266;11;53;F;Saltmarsh
267;11,14,15;36;F;Saltmarsh
268;17,18,19,20,28;42;M;Beacon Hill
269;2,3,4,24;61;F;Harbour
270;6,8;57;M;Upper Ferry
271;11,13,14,18,20;31;F;Saltmarsh
272;1,4,17,19,26;60;F;Harbour
273;18;44;F;Beacon Hill
274;6,8,9,20;61;F;Upper Ferry
275;4,5,20,23;44;M;Harbour
276;1,2,3,4,15;50;F;Harbour
277;11,12,13,14;28;F;Saltmarsh
278;1,5,7,12,22;68;M;Harbour
279;4,22;52;F;Harbour
280;6,7,10,11,20;52;M;Upper Ferry
281;2,3,4,5,23;32;M;Harbour
282;17,19,20,29;54;F;Beacon Hill
283;12,13;27;F;Saltmarsh
284;17;71;F;Ropewalk
285;11;43;M;Saltmarsh
286;4;40;M;Harbour
287;6,7,8,9,11;56;F;Upper Ferry
288;2,3,25;34;M;Harbour
289;2,3;30;M;Harbour
290;11,12,13,14,15;77;F;Saltmarsh
291;11,16,17,20;59;M;Beacon Hill
292;1,2,3,5,7;50;M;Harbour
293;6,9,10,11;53;F;Upper Ferry
294;3,19,20;58;F;Beacon Hill
295;26,27,29;56;F;Gull Point
296;1,4;39;F;Harbour
297;1,2,5,22;66;F;Harbour
298;16,17,19,20;39;M;Beacon Hill
299;6;59;F;Upper Ferry
300;6,7,8,9,10;31;M;Upper Ferry
301;6,11,12,13,14;40;F;Saltmarsh
302;17,18,19,20,22;31;M;Beacon Hill
303;5,16;71;F;Harbour
304;28;17;F;Gull Point
305;2,26,28,29;28;F;Gull Point
306;7,20;64;M;Upper Ferry
307;8,9;59;M;Upper Ferry
308;1,2;40;M;Harbour
309;11,13,15;56;F;Saltmarsh
310;2,3;61;F;Harbour
311;7,10,12,17,23;34;F;Upper Ferry
312;22;69;F;Ropewalk
313;6,8,10;49;M;Upper Ferry
314;2,20,23,26;82;M;Beacon Hill
315;5,9;62;F;Harbour
316;21,22,28;36;F;Ropewalk
317;5;70;F;Harbour
318;1,2,3,4;44;F;Harbour
319;5,18,29;44;M;Beacon Hill
320;7,8;52;M;Upper Ferry
321;20;23;M;Harbour
322;4,5;59;F;Harbour
323;19;33;M;Beacon Hill
324;2,3,4,5,18;66;F;Harbour
325;3;57;F;Harbour
326;29,30;54;F;Gull Point
327;19;33;M;Beacon Hill
328;9,10;42;F;Upper Ferry
329;4,7,22;74;M;Harbour
330;13,22,25,27;26;F;Ropewalk
331;20;30;F;Beacon Hill
332;11,13;58;M;Saltmarsh
333;7;38;M;Upper Ferry
334;3,22;46;M;Upper Ferry
335;13;38;F;Gull Point
336;6,7,8;54;F;Upper Ferry
337;1,3,11,14;73;M;Harbour
338;2;27;M;Harbour
339;12,14;25;F;Saltmarsh
340;3,20;55;F;Beacon Hill
341;12,13;65;M;Saltmarsh
342;3,16,18,20,24;28;F;Beacon Hill
343;1,19,27;40;M;Harbour
344;6,10;36;M;Upper Ferry
345;2,3;42;M;Harbour
346;8;29;M;Upper Ferry
347;1,3,4,11,30;64;F;Harbour
348;16,17,20,27;64;F;Beacon Hill
349;1,2,3,4,11;57;M;Harbour
350;1,2,4;73;F;Harbour
351;11,14,19,20;76;M;Beacon Hill
352;7,9,10,14,28;59;M;Upper Ferry
353;4,7,10,11;25;F;Upper Ferry
354;27,28,29,30;23;F;Gull Point
355;3,23;47;M;Ropewalk
356;1,2;28;M;Harbour
357;1,2,3,12,20;32;F;Harbour
358;6,7,9,10,29;56;F;Upper Ferry
359;13;21;F;Saltmarsh
360;7;62;M;Upper Ferry
361;11,14,28;54;M;Saltmarsh
362;9,11,12,13,14;44;M;Saltmarsh
363;18,20;46;M;Beacon Hill
364;1,3,11;32;M;Harbour
365;11,14,15;83;F;Saltmarsh
366;1,3,4;41;M;Harbour
367;1,2,11;30;F;Harbour
368;1,3,4,5,27;40;F;Harbour
369;2,3,4,5,28;26;M;Harbour
370;17,18,19,20,21;31;M;Beacon Hill
371;6,7,8,20,26;26;F;Upper Ferry
372;6;58;F;Upper Ferry
373;6,7;75;M;Upper Ferry
374;1,2,3;46;F;Harbour
375;1,2,3,5;59;F;Harbour
376;3,4,5,12,20;39;M;Harbour
377;1,4,11,22;25;F;Ropewalk
378;6,7,8;71;F;Upper Ferry
379;6,7,8,23;60;M;Upper Ferry
380;11;45;M;Harbour
381;16,19,20,30;37;F;Beacon Hill
382;11,12,13,14,30;23;F;Saltmarsh
383;3,6,7,8,10;34;M;Upper Ferry
384;6,9;38;F;Upper Ferry
385;6,7;40;F;Upper Ferry
386;11,13,14,15;63;F;Saltmarsh
387;11,12,13,14,27;45;M;Saltmarsh
388;11,12,13,15;34;M;Saltmarsh
389;22,23,24,25;55;M;Ropewalk
390;18,28,29,30;26;M;Gull Point
391;1;77;F;Harbour
392;1,4,6,7,9;40;M;Upper Ferry
393;3,4,11;33;M;Harbour
394;6,7,8,10;71;F;Upper Ferry
395;13,16,18,20,24;32;M;Beacon Hill
396;11,15,30;59;M;Saltmarsh
397;11,12,13;29;M;Saltmarsh
398;4;39;M;Harbour
399;8,17,18,19,20;66;F;Beacon Hill
400;11,13;58;F;Saltmarsh
401;6,7,8,9,10;45;F;Upper Ferry
402;16,17,19,20;38;M;Beacon Hill
403;11;43;F;Harbour
404;1,3,5,23;65;M;Harbour
405;18;47;F;Beacon Hill
406;4,11,20;59;M;Harbour
407;2,4,5;62;F;Harbour
408;6,8;41;M;Upper Ferry
409;11,18,19,20,28;33;F;Beacon Hill
410;13,14;38;F;Saltmarsh
411;3,4,5,8,11;73;M;Harbour
412;4;35;M;Harbour
413;7,11,13,14,15;27;M;Saltmarsh
414;16;21;F;Upper Ferry
415;2,4,13;42;M;Harbour
416;1,4,5,30;43;M;Harbour
417;1,2,3,4,9;36;M;Harbour
418;22,23,25,26;34;M;Ropewalk
419;5,19;54;F;Harbour
420;11,13,14,23;35;M;Saltmarsh
421;22,24,25,28;44;F;Ropewalk
422;11,13,14,22;36;M;Saltmarsh
423;1,2,5;24;M;Harbour
424;8,11,13,14,22;42;F;Saltmarsh
425;1,2,3,4,19;27;M;Harbour
426;6,10,24;57;M;Upper Ferry
427;1,2,5,14,27;46;F;Harbour
428;21,25;29;F;Ropewalk
429;25;37;F;Ropewalk
430;7;87;M;Beacon Hill
431;6;34;F;Upper Ferry
432;19,25;31;M;Beacon Hill
433;2,28;57;F;Gull Point
434;7,8,10,11;63;M;Upper Ferry
435;5,7,8,10,13;42;M;Upper Ferry
436;1,2,3,4,5;35;M;Harbour
437;1,2,5,28;31;M;Harbour
438;17,18;58;F;Beacon Hill
439;1,2,4,19,28;43;F;Harbour
440;11,14,15;75;F;Saltmarsh
441;2;35;M;Harbour
442;14;47;M;Saltmarsh
443;19,20,26;30;M;Beacon Hill
444;11,12,27,28,29;49;M;Gull Point
445;6,7,8,9;30;M;Upper Ferry
446;8;43;M;Upper Ferry
447;9;56;M;Upper Ferry
448;11,12,13,14;40;F;Saltmarsh
449;16,17,18,19,20;64;M;Beacon Hill
450;1,5,16;50;F;Harbour
451;8,11;39;M;Upper Ferry
452;2,4;68;M;Harbour
453;4;53;M;Harbour
454;16,17,18,19,20;49;M;Beacon Hill
455;13,24,25;30;M;Ropewalk
456;28;29;M;Gull Point
457;1,2,3,4;31;M;Harbour
458;6,7,8;27;M;Upper Ferry
459;17,22,23,24,25;52;F;Ropewalk
460;6,7,9,15;40;F;Upper Ferry
461;6,7;32;M;Upper Ferry
462;16,17,18,19;33;F;Beacon Hill
463;22,24;84;M;Ropewalk
464;1,3,4,30;37;M;Harbour
465;7,8,9,14;53;F;Upper Ferry
466;1,3,4,9;65;M;Harbour
467;1,4,5;52;F;Harbour
468;6,7,8,9,10;67;F;Upper Ferry
469;5,7,25;50;M;Harbour
470;16,25,30;82;F;Beacon Hill
471;8,10,11,14;49;M;Upper Ferry
472;1,3,4;50;F;Harbour
473;11,12,13,14,23;48;M;Saltmarsh
474;5;68;M;Harbour
475;1,2,5;62;F;Harbour
476;24,28;21;M;Gull Point
477;1,2,3,5,29;53;F;Harbour
478;1,2,3,4,7;52;F;Harbour
479;7,8,9,10,26;74;M;Upper Ferry
480;1,2,5;64;F;Harbour
481;6,16,18;65;F;Beacon Hill
482;2,4,24;25;F;Harbour
483;2,3,22;26;F;Harbour
484;27,30;61;M;Gull Point
485;6,8,9;37;M;Upper Ferry
486;24,25,28;53;F;Ropewalk
487;21,22,23,24;37;F;Ropewalk
488;11,17,19,20;39;M;Beacon Hill
489;1,4,5;27;M;Harbour
490;11,14,15,25;57;M;Saltmarsh
491;1,3,4,5,12;44;F;Harbour
492;3,4;67;M;Harbour
493;23;18;F;Ropewalk
494;8,9,18,28;27;F;Upper Ferry
495;16,18,20;53;M;Beacon Hill
496;6;50;M;Upper Ferry
497;17,18,20,22;85;F;Beacon Hill
498;11,12;61;M;Saltmarsh
499;28,29;37;M;Gull Point
500;8;46;F;Upper Ferry
501;21,22,24;33;F;Ropewalk
502;11,16,18,20;42;F;Beacon Hill
503;11;48;M;Saltmarsh
504;6,10,18;62;M;Upper Ferry
505;6,7,8,9,11;35;M;Upper Ferry
506;11,13,14,15,24;36;F;Saltmarsh
507;2,4;48;F;Harbour
508;5,7,8,9,10;78;M;Upper Ferry
509;4,11,14,15,27;30;F;Saltmarsh
510;4,6,7,9,10;41;M;Upper Ferry
511;1,4,5,6,28;77;M;Harbour
512;1,2,3,20;61;F;Harbour
513;6,18,20,22;76;F;Beacon Hill
514;1,11,21,22,24;40;M;Ropewalk
515;29;56;F;Beacon Hill
516;11,13;35;M;Saltmarsh
517;11,12,13,14,15;76;M;Saltmarsh
518;1,5,22;58;F;Harbour
519;8,21;33;F;Ropewalk
520;6;70;M;Upper Ferry
521;11,15;41;F;Saltmarsh
522;1,2,3,4,5;56;M;Harbour
523;8;52;M;Beacon Hill
524;2,4;58;M;Harbour
525;27,28;51;F;Gull Point
526;16,17,19,20;31;M;Beacon Hill
527;6,9,26;28;F;Upper Ferry
528;11,12,14,27;48;F;Saltmarsh
529;3,4,5,7,8;42;F;Harbour
530;7,8,9;43;M;Upper Ferry
531;1,2,3,4;65;F;Harbour
532;1,3,4,22;27;M;Harbour
533;1,2,5,10,27;49;F;Harbour
534;1,3,4,8,22;45;F;Harbour
535;7;72;F;Upper Ferry
536;2,3,30;50;M;Harbour
537;1,3,4,5,24;26;F;Harbour
538;9,10;65;M;Upper Ferry
539;3,27,28,30;72;M;Gull Point
540;9,18,19;24;F;Beacon Hill
541;26;28;M;Upper Ferry
542;1,4,5,22;53;F;Harbour
543;2,8,11;53;M;Harbour
544;7,8,9,10;77;F;Upper Ferry
545;11,13,15,20;58;F;Saltmarsh
546;18;43;F;Beacon Hill
547;6,7,8,9;48;M;Upper Ferry
548;11,23,24;31;F;Ropewalk
549;16,17,19,20;55;M;Beacon Hill
550;20;59;M;Ropewalk
551;8,9,10,11,13;22;F;Upper Ferry
552;7,9,10;58;F;Upper Ferry
553;2,4,5,29;42;M;Harbour
554;11,12,13,14,26;37;M;Saltmarsh
555;2,4,20,29;33;M;Harbour
556;6,7,9,10,29;74;F;Upper Ferry
557;3;38;M;Harbour
558;8,30;54;M;Upper Ferry
559;1,2,4,5;61;F;Harbour
560;4,22;45;M;Harbour
561;9;33;F;Upper Ferry
562;6,7,9;50;F;Upper Ferry
563;11,13,14,15;36;M;Saltmarsh
564;1,2,3;28;M;Harbour
565;6,7,9,10,11;77;F;Upper Ferry
566;1,3,4;54;M;Harbour
567;2,3,4,11;70;F;Harbour
568;6,7,9,10;20;M;Upper Ferry
569;3,11;40;M;Saltmarsh
570;7,8,9,13,30;47;M;Upper Ferry
571;16,17;50;M;Beacon Hill
572;6,20;39;F;Beacon Hill
573;4,5;59;F;Harbour
574;1;76;M;Harbour
575;2;29;F;Harbour
576;11,13;28;F;Saltmarsh
577;6,8,9;57;M;Upper Ferry
578;11,13,14;25;F;Saltmarsh
579;5;37;M;Harbour
580;3,5,11;62;M;Harbour
581;1,2,3,5,18;61;F;Harbour
582;30;40;F;Beacon Hill
583;11,14;42;F;Saltmarsh
584;7;32;F;Upper Ferry
585;22,23,24,28;82;F;Ropewalk
586;3,4,5;38;F;Harbour
587;1,4,16,30;45;M;Harbour
588;6,7,10,30;64;F;Upper Ferry
589;14;50;M;Saltmarsh
590;4,26,28,29;62;F;Gull Point
591;7,8,10,23;41;F;Upper Ferry
592;4;41;M;Harbour
593;11,13,14,29;35;M;Saltmarsh
594;1,3,5;86;F;Harbour
595;6,20;57;F;Beacon Hill
596;6,10,19;40;M;Upper Ferry
597;1,2,3,4,5;31;F;Harbour
598;2,3;45;M;Harbour
599;28;65;M;Beacon Hill
600;3,21,22,25;56;F;Ropewalk
601;4;42;F;Harbour
602;30;64;F;Gull Point
603;22,23,24;47;F;Ropewalk
604;6,7,8,10,20;39;M;Upper Ferry
605;3,4,10;35;M;Harbour
606;1,5,11;38;M;Harbour
607;6,7,8,10,22;40;F;Upper Ferry
608;3;23;F;Harbour
609;5;46;F;Harbour
610;2;58;F;Harbour
611;2,7,21,22;62;M;Ropewalk
612;1,10;46;M;Harbour
613;11,14,21,22,23;58;F;Ropewalk
614;9,18;36;M;Upper Ferry
615;18,19,20;71;F;Beacon Hill
616;7,8,9,10;18;M;Upper Ferry
617;26,27,28;30;F;Gull Point
618;1,2,3;29;F;Harbour
619;1,2,5;47;F;Harbour
620;6,8,10;41;F;Upper Ferry
621;6,20,27,30;53;F;Upper Ferry
622;7,8,10,22;45;M;Upper Ferry
623;6,7,12;76;M;Upper Ferry
624;3;57;F;Harbour
625;6,14;48;M;Upper Ferry
626;3,9,16,20,28;37;M;Beacon Hill
627;8,21,22,23;55;M;Ropewalk
628;7,11,13;69;F;Upper Ferry
629;23,27,28,29,30;32;F;Gull Point
630;28;52;M;Gull Point
631;6,7,8,11,13;28;M;Upper Ferry
632;4;30;F;Harbour
633;16,19;39;F;Beacon Hill
634;26,27,28,29,30;48;F;Gull Point
635;11,12,13,14,15;53;F;Saltmarsh
636;26,28;68;M;Gull Point
637;6;41;F;Upper Ferry
638;6,8,27;34;M;Upper Ferry
639;1,4,20;63;M;Harbour
640;7;53;F;Upper Ferry
641;13;69;M;Ropewalk
642;1,7,13,18;43;F;Harbour
643;1,3,28;39;F;Harbour
644;3;40;M;Harbour
645;5,6,7,8,29;51;F;Upper Ferry
646;3,11,12,13,14;52;F;Saltmarsh
647;6;60;F;Upper Ferry
648;22;27;M;Ropewalk
649;8,11,12,13,14;73;M;Saltmarsh
650;11,12,13,14,15;70;M;Saltmarsh
651;6,11,20;47;M;Saltmarsh
652;6,8,16;65;M;Upper Ferry
653;1,3,4,5;54;M;Harbour
654;1,4;30;F;Harbour
655;11,13,14;35;F;Saltmarsh
656;4;45;M;Harbour
657;8;38;M;Upper Ferry
658;11,14;56;F;Saltmarsh
659;14,20;47;F;Saltmarsh
660;1,3,5,23,27;36;F;Harbour
661;1,5,6,9,26;57;M;Harbour
662;2;49;M;Harbour
663;11,12,13;40;F;Saltmarsh
664;20;56;M;Beacon Hill
665;1,2,3,4,18;59;F;Harbour
666;1,2,3,5,15;73;F;Harbour
667;1,4,5;46;M;Harbour
668;11,12,13,21,28;33;M;Saltmarsh
669;3,4,5,13,20;35;F;Harbour
670;2,22,23,24,25;33;M;Ropewalk
671;2;35;F;Harbour
672;11,12,13,14,20;23;M;Saltmarsh
673;11,12,13,15;25;F;Saltmarsh
674;25,27,28,29,30;38;M;Gull Point
675;11;76;M;Beacon Hill
676;22,24;62;F;Ropewalk
677;4,11,12,13;51;M;Saltmarsh
678;1,3,4,5,25;57;F;Harbour
679;2,6,7,8,10;28;M;Upper Ferry
680;16,19;42;M;Beacon Hill
681;3,6,7,8,9;46;M;Upper Ferry
682;11,12,13,14;42;M;Saltmarsh
683;1,3;45;M;Harbour
684;11;69;M;Saltmarsh
685;10;40;M;Upper Ferry
686;28,30;64;M;Gull Point
687;4,5;31;M;Harbour
688;7,13;72;F;Upper Ferry
689;16,17,18,20,27;46;F;Beacon Hill
690;7,8;50;F;Upper Ferry
691;7,8,10;40;M;Upper Ferry
692;9;53;F;Upper Ferry
693;5;48;F;Harbour
694;7;45;M;Upper Ferry
695;14;41;M;Ropewalk
696;16,18;32;M;Beacon Hill
697;6,7,9,10;41;M;Upper Ferry
698;13;47;M;Saltmarsh
699;11,16,20;37;M;Beacon Hill
700;14,20;36;F;Beacon Hill
701;2,5;47;M;Harbour
702;1,2,5,19;30;M;Harbour
703;28;61;F;Gull Point
704;3,4,5;57;M;Harbour
705;17;28;M;Beacon Hill
706;11,12,14,15;66;F;Saltmarsh
707;21,22,24;63;M;Ropewalk
708;1,2,3,29;31;F;Harbour
709;8,18,21,22,25;45;F;Ropewalk
710;20;50;M;Ropewalk
711;1,2,4,7;32;M;Harbour
712;19,20,23;36;M;Beacon Hill
713;1,2,3,4,20;37;M;Harbour
714;6,23;44;F;Ropewalk
715;6;69;M;Upper Ferry
716;16,20;38;F;Beacon Hill
717;18;45;M;Beacon Hill
718;1,14;30;F;Harbour
719;22,24;50;M;Ropewalk
720;1,2,17;44;M;Harbour
721;1,2,3,4,28;48;M;Harbour
722;6,7,8,9,10;76;M;Upper Ferry
723;2;44;M;Harbour
724;11,14;47;F;Saltmarsh
725;5,28;20;F;Harbour
726;11,12,13,28;35;F;Saltmarsh
727;16;35;M;Beacon Hill
728;27,28,30;61;F;Gull Point
729;7;48;F;Upper Ferry
730;1,2,4,5;51;M;Harbour
731;13,14;39;M;Saltmarsh
732;11,13;60;M;Saltmarsh
733;12,21,22,23,28;40;M;Ropewalk
734;11,12,13,14,15;54;F;Saltmarsh
735;6,7,8,29;65;F;Upper Ferry
736;1,2,3,4;37;M;Harbour
737;16,17,20;64;F;Beacon Hill
738;11,12,14;32;M;Saltmarsh
739;3,10;56;M;Harbour
740;11;49;M;Harbour
741;1;30;F;Harbour
742;9;38;F;Upper Ferry
743;7,10,13;56;M;Upper Ferry
744;2,4;51;F;Harbour
745;3,6,9,10;35;F;Upper Ferry
746;6,11,12,13;65;M;Saltmarsh
747;3,7,8,9,10;46;F;Upper Ferry
748;18,20;37;M;Beacon Hill
749;2,5;71;F;Harbour
750;1,3,5,21;49;F;Harbour
751;11,13,14,15,22;52;F;Saltmarsh
752;11,13;73;M;Saltmarsh
753;1,18,19;56;M;Beacon Hill
754;2,21,22,23;49;M;Ropewalk
755;6,7,9,10,12;76;M;Upper Ferry
756;19;54;M;Beacon Hill
757;11,12,13,14,15;19;F;Saltmarsh
758;7;36;M;Upper Ferry
759;9,10;38;F;Upper Ferry
760;11,14,26,27,29;29;F;Gull Point
761;7,10,16;61;F;Upper Ferry
762;7,9,10,14;55;M;Upper Ferry
763;6,7,10,24;46;M;Upper Ferry
764;14;46;M;Saltmarsh
765;1,2,3,19;35;F;Harbour
766;11,13;73;M;Saltmarsh
767;2;42;F;Harbour
768;6;55;M;Upper Ferry
769;6,7;43;M;Upper Ferry
770;12,15;39;M;Saltmarsh
771;14,20;29;M;Saltmarsh
772;11,12,13,14;67;M;Saltmarsh
773;1,2,3,9,20;28;M;Harbour
774;10,25;51;M;Upper Ferry
775;17;41;M;Beacon Hill
776;6,7,8,9,28;62;M;Upper Ferry
777;6,16,17,20;56;F;Beacon Hill
778;11;65;F;Saltmarsh
779;5,11;34;F;Saltmarsh
780;1,11,13,14;34;F;Saltmarsh
781;20,27,28,29,30;82;M;Gull Point
782;2,3;38;M;Harbour
783;2,20;40;M;Harbour
784;1,2,3,4,9;40;M;Harbour
785;3,4,5,8,22;87;F;Harbour
786;1,4;24;F;Harbour
787;2,4,26;25;M;Gull Point
788;1,3;47;F;Harbour
789;6,9;53;F;Upper Ferry
790;22,29;53;M;Ropewalk
791;6,7,18,27;54;F;Upper Ferry
792;2;39;M;Harbour
793;1,2,3,4;66;F;Harbour
794;5,6,7,8,11;49;M;Upper Ferry
795;7,8,10;39;F;Upper Ferry
796;7,8,12,20,22;70;F;Upper Ferry
797;6,8,10,13,29;47;M;Upper Ferry
798;2,3,4,24;46;F;Harbour
799;20,22,25;43;M;Ropewalk
800;26,27,29;52;M;Gull Point
801;7,12,13,14;20;F;Saltmarsh
802;1,3,4;38;M;Harbour
803;11,22,23;46;F;Ropewalk
804;7,8,28;61;F;Upper Ferry
805;9,10;32;M;Upper Ferry
806;2,3,4,11,13;38;M;Harbour
807;22,24,25;70;F;Ropewalk
808;12,13,15;67;M;Saltmarsh
809;6,7,10,22;46;M;Upper Ferry
810;6,7,8,13;74;F;Upper Ferry
811;7;20;M;Upper Ferry
812;8,10,20;68;M;Upper Ferry
813;11,12,13,14,15;29;M;Saltmarsh
814;25,27,28,29,30;36;F;Gull Point
815;1;49;M;Harbour
816;21,22,23;47;M;Ropewalk
817;11,22;67;M;Ropewalk
818;1,3,28;53;F;Harbour
819;29,30;43;F;Gull Point
820;22,24;35;M;Ropewalk
821;4,11,20,28;24;F;Beacon Hill
822;2,4;35;M;Harbour
823;7,8,10,29;39;M;Upper Ferry
824;16;66;F;Beacon Hill
825;11,14;32;M;Saltmarsh
826;3,4,22;31;M;Harbour
827;7,16,17,18,20;28;F;Beacon Hill
828;6,7,8,10,17;50;M;Upper Ferry
829;2,5;49;F;Harbour
830;2,7,10,14;53;M;Upper Ferry
831;1,2,4;46;M;Harbour
832;6,8,9,10;27;F;Upper Ferry
833;1,2,4,5;48;M;Harbour
834;26,27,28,29;56;F;Gull Point
835;1,3,5;46;F;Harbour
836;6,9,10;52;M;Upper Ferry
837;7;67;F;Upper Ferry
838;8,19;46;M;Upper Ferry
839;7,12;65;M;Upper Ferry
840;4;56;F;Ropewalk
841;1,2,5;34;M;Harbour
842;14,27,28,29,30;74;F;Gull Point
843;2,3,6,7,10;42;F;Upper Ferry
844;12,27,28,29,30;62;M;Gull Point
845;8,9,29;39;F;Upper Ferry
846;1,2,4,26;54;M;Harbour
847;18,20;30;F;Beacon Hill
848;1,3,5;62;M;Harbour
849;11,15,18,19,20;71;M;Beacon Hill
850;23;38;M;Ropewalk
851;5;46;F;Harbour
852;7;37;F;Upper Ferry
853;11,12,13,14;41;M;Saltmarsh
854;25;75;F;Ropewalk
855;9,21,22,23,25;35;M;Ropewalk
856;8,10,11,24;78;F;Upper Ferry
857;13;51;M;Saltmarsh
858;18,20;36;M;Beacon Hill
859;3,4;50;M;Harbour
860;5,23;34;F;Ropewalk
861;22,23,24,27;66;F;Ropewalk
862;2,3,14,20;44;M;Harbour
863;11,13,14,15;71;F;Saltmarsh
864;16,17,18,19,28;39;F;Beacon Hill
865;11,13,14;44;F;Saltmarsh
866;4,5,9,28;52;M;Harbour
867;1,2,3,4,5;68;F;Harbour
868;4,12,22,27;38;M;Harbour
869;1,10,21;48;M;Harbour
870;6,7,10,14;35;M;Upper Ferry
871;20,22;49;M;Beacon Hill
872;11,13,14;65;F;Saltmarsh
873;22;56;F;Ropewalk
874;7,8,29;57;M;Upper Ferry
875;10;41;M;Upper Ferry
876;1;38;F;Harbour
877;14,22,28,29;34;F;Gull Point
878;11,12,13,14,22;45;F;Saltmarsh
879;12,26,30;39;M;Gull Point
880;16,21,22,23,24;30;M;Ropewalk
881;1,2;40;M;Harbour
882;11,12,13;28;F;Saltmarsh
883;7;49;M;Upper Ferry
884;4,17,18,20;51;F;Beacon Hill
885;2,3,14;36;M;Harbour
886;11,13;56;M;Saltmarsh
887;11,13;35;F;Saltmarsh
888;6,7,8;31;F;Upper Ferry
889;1,4,5;35;M;Harbour
890;11,12,13,22;56;F;Saltmarsh
891;14;71;F;Harbour
892;9;68;M;Upper Ferry
893;1,3,4,5,29;65;F;Harbour
894;7,9,10,11;38;F;Upper Ferry
895;2,3,4,5;72;M;Harbour
896;11;59;F;Saltmarsh
897;14;26;M;Saltmarsh
898;11,13;42;M;Saltmarsh
899;8,20;36;F;Upper Ferry
900;18,20,27;51;F;Beacon Hill
901;12,13,14;49;M;Saltmarsh
902;6,10;32;F;Upper Ferry
903;20;18;M;Beacon Hill
904;28,29;39;M;Gull Point
905;8,10,23;31;M;Upper Ferry
906;27,28,29;67;M;Gull Point
907;11,13,14;61;F;Saltmarsh
908;7;36;F;Upper Ferry
909;6,7,9;64;M;Upper Ferry
910;14;33;M;Saltmarsh
911;6,8,9,10,14;50;F;Upper Ferry
912;23;21;M;Ropewalk
913;8;44;F;Upper Ferry
914;13;55;F;Saltmarsh
915;3,7,11,22,24;43;M;Ropewalk
916;11,17,30;73;F;Beacon Hill
917;13;74;F;Saltmarsh
918;15,20,25;47;M;Beacon Hill
919;16,19,20;63;F;Beacon Hill
920;6,11,14,15;80;F;Saltmarsh
921;7,9;40;F;Upper Ferry
922;7,22;58;M;Ropewalk
923;2,3,4;38;F;Harbour
924;2,3;35;F;Harbour
925;6,7,8,9,10;37;M;Upper Ferry
926;1,2,3,4,29;29;F;Harbour
927;3,26,28,29;27;M;Gull Point
928;10,13;54;F;Upper Ferry
929;8,11,22,23;64;M;Ropewalk
930;7,11,12,13,14;49;F;Saltmarsh
931;2,3;58;F;Harbour
932;6,22;58;M;Ropewalk
933;11,22,24,25,27;47;M;Ropewalk
934;3;73;M;Harbour
935;14,19,23;52;F;Beacon Hill
936;11,12,13;43;M;Saltmarsh
937;2,4,5,14,29;49;M;Harbour
938;6,7,8,9;46;F;Upper Ferry
939;11,16,17,19,20;38;M;Beacon Hill
940;1,2,3,5,28;22;F;Harbour
941;5,11,13,14,25;31;M;Saltmarsh
942;7,8;37;F;Upper Ferry
943;6,8,9,27;26;F;Upper Ferry
944;2,4;28;F;Harbour
945;16,17,20,22;82;M;Beacon Hill
946;8,13;36;F;Saltmarsh
947;13;53;F;Saltmarsh
948;11,14,29;79;M;Saltmarsh
949;6,7,8,22;31;M;Upper Ferry
950;1,20;41;M;Beacon Hill
951;6,7,10,11;33;F;Upper Ferry
952;14,22,23;36;M;Ropewalk
953;6,7,8,10;18;F;Upper Ferry
954;3,4;33;F;Harbour
955;6,8,9,23;38;F;Upper Ferry
956;8,10;61;F;Upper Ferry
957;16,27,28,29;40;M;Gull Point
958;8,9,10;78;F;Upper Ferry
959;22,25;65;F;Ropewalk
960;4,5,14,19;52;M;Harbour
961;1,2,4;63;F;Harbour
962;1,3,5,22;34;F;Harbour
963;16,17;69;M;Beacon Hill
964;11,13,14;35;F;Saltmarsh
965;6,8;79;F;Upper Ferry
966;1,6,8,9,22;25;M;Upper Ferry
967;24,30;69;F;Ropewalk
968;1,2,3,4;76;M;Harbour
969;17,20;27;F;Beacon Hill
970;6,8,24,28;39;F;Upper Ferry
971;11,13,14,15,20;39;F;Saltmarsh
972;18;63;M;Beacon Hill
973;11;62;F;Upper Ferry
974;4;40;F;Harbour
975;1,2,3,4,5;73;M;Harbour
976;4;36;M;Harbour
977;1;46;M;Harbour
978;8,10;47;F;Upper Ferry
979;11,13,14,15;31;M;Saltmarsh
980;6,7,8;41;M;Upper Ferry
981;22,28,29;22;F;Gull Point
982;22,24;42;F;Ropewalk
983;9,16,17,18,20;39;M;Beacon Hill
984;17,18,20;44;F;Beacon Hill
985;6,7,8,9;62;M;Upper Ferry
986;17;53;F;Beacon Hill
987;1,2,4,5,6;34;M;Harbour
988;1,3,22;58;F;Harbour
989;1,3;35;F;Harbour
990;6,11;83;M;Upper Ferry
991;18,19;37;M;Beacon Hill
992;3,4;24;M;Harbour
993;6,8;39;M;Upper Ferry
994;6,11,13,28;51;F;Saltmarsh
995;3,21,22,23,24;63;F;Ropewalk
996;14;38;M;Saltmarsh
997;1,3,5,11,24;42;F;Harbour
998;1,3,4,5;62;F;Harbour
999;6,7;23;M;Upper Ferry
1000;19,20;63;F;Beacon Hill
1001;16,17,19,20,29;59;F;Beacon Hill
1002;11,13,14,15,20;80;F;Saltmarsh
1003;3;65;F;Harbour
1004;3,25;41;M;Harbour
1005;4,20;77;F;Harbour
1006;2,4,5,10;46;F;Harbour
1007;6,10;71;F;Upper Ferry
1008;3,5;75;M;Harbour
1009;11,12,13,14,21;71;M;Saltmarsh
1010;6,8,9;47;F;Upper Ferry
1011;13,16,18,19,22;61;F;Beacon Hill
1012;8,10,18;32;M;Upper Ferry
1013;6,20;84;F;Beacon Hill
1014;2,28;41;M;Harbour
1015;12,13,14;52;M;Saltmarsh
1016;21,22,24;41;F;Ropewalk
1017;3,4,5,19,22;61;M;Harbour
1018;16;69;F;Ropewalk
1019;11,13,14,15;39;M;Saltmarsh
1020;26,27,28,29,30;25;M;Gull Point
1021;1,3,5,16;76;M;Harbour
1022;6,7,8,10;31;M;Upper Ferry
1023;11,12,13,14;83;F;Saltmarsh
1024;11,13,15;27;M;Saltmarsh
1025;7,11,13,14;60;F;Saltmarsh
1026;22,23,25;38;F;Ropewalk
1027;2,3,5,10;42;M;Harbour
1028;16;49;M;Beacon Hill
1029;6,8,10;52;M;Upper Ferry
1030;17,23,24;42;F;Ropewalk
1031;19,26,29,30;43;M;Gull Point
1032;7;52;F;Upper Ferry
1033;2,25;44;F;Upper Ferry
1034;10,22,23;44;F;Ropewalk
1035;11,27,28,29,30;21;F;Gull Point
1036;1,16,18,20;49;F;Beacon Hill
1037;24;59;F;Ropewalk
1038;3,28;49;F;Gull Point
1039;7,8,27;42;M;Upper Ferry
1040;3,6,7,10;28;M;Upper Ferry
1041;1,2,3,4,29;68;M;Harbour
1042;7,8,10;68;M;Upper Ferry
1043;2,3,11,13;40;M;Harbour
1044;20;82;F;Beacon Hill
1045;13;18;F;Saltmarsh
1046;22,24;41;M;Ropewalk
1047;11,13;52;F;Saltmarsh
1048;2,3,4;42;M;Harbour
1049;6,9,10;39;F;Upper Ferry
1050;6,8,10;33;F;Upper Ferry
1051;6,11;30;M;Upper Ferry
1052;12,27,28,30;53;F;Gull Point
1053;11;48;F;Saltmarsh
1054;6,7,10;72;F;Upper Ferry
1055;1,12,22;36;F;Harbour
1056;11,13,14,28;35;M;Saltmarsh
1057;1,2,3,4,16;40;F;Harbour
1058;8;54;F;Upper Ferry
1059;18,21,22,23;38;M;Ropewalk
1060;11,13,23,24;59;M;Ropewalk
1061;11,12,13,21,26;60;M;Saltmarsh
1062;11,14,22;37;M;Saltmarsh
1063;6,7,9,10;63;F;Upper Ferry
1064;11,13;41;F;Saltmarsh
1065;6;82;F;Upper Ferry
1066;11,12,16;75;M;Saltmarsh
1067;22,28;25;M;Gull Point
1068;16,18,20,26;29;M;Beacon Hill
1069;2,3,4,5;51;M;Harbour
1070;5,11;42;F;Harbour
1071;11,12,13,14;37;F;Saltmarsh
1072;16,27,28;20;M;Gull Point
1073;11,12,13,28;36;M;Saltmarsh
1074;13,14,16,19,20;55;F;Beacon Hill
1075;1,2,10,14,20;47;F;Harbour
1076;1,2,13;40;M;Harbour
1077;27,28,29,30;22;F;Gull Point
1078;22;35;M;Ropewalk
1079;6,7,10;59;F;Upper Ferry
1080;9,17,19,20;51;M;Beacon Hill
1081;12,13,14;54;M;Saltmarsh
1082;17,20,21;57;M;Beacon Hill
1083;10,11,12,13,14;49;M;Saltmarsh
1084;11,14;59;F;Saltmarsh
1085;11,17,28;33;F;Gull Point
1086;7;56;M;Upper Ferry
1087;17,20;43;F;Beacon Hill
1088;12;39;M;Gull Point
1089;3;35;F;Harbour
1090;1,2,3,5;40;M;Harbour
1091;6,7,8,10;76;F;Upper Ferry
1092;5,11,13,14;22;M;Saltmarsh
1093;7,10;60;F;Upper Ferry
1094;26,27,29,30;37;M;Gull Point
1095;3,4;67;M;Harbour
1096;7,8,9;26;M;Upper Ferry
1097;1,2,3,4,20;50;M;Harbour
1098;1,2,3,4;52;M;Harbour
1099;11,18,23;57;M;Saltmarsh
1100;2,4,5;31;F;Harbour
1101;26,27,29,30;57;M;Gull Point
1102;3;29;F;Beacon Hill
1103;2,3,15,30;59;M;Harbour
1104;17;37;M;Beacon Hill
1105;1,5,9,12;34;F;Harbour
1106;6,7,8,11;34;M;Upper Ferry
1107;2,20;50;F;Harbour
1108;1,3,4,5,14;20;F;Harbour
1109;6,7,8,10,11;54;M;Upper Ferry
1110;18,19,22,25,28;44;F;Ropewalk
1111;1,3,4,11;34;M;Harbour
1112;3,22;69;F;Harbour
1113;7,9;56;M;Upper Ferry
1114;10,29;47;M;Gull Point
1115;21;62;F;Upper Ferry
1116;22,24,25;32;M;Ropewalk
1117;15;32;M;Saltmarsh
1118;7,10;44;M;Upper Ferry
1119;16,17;39;F;Beacon Hill
1120;2,3,4,14,23;21;F;Harbour
1121;9,10,18;38;F;Upper Ferry
1122;2,4;39;M;Harbour
1123;4;38;F;Upper Ferry
1124;7,26,28;35;F;Gull Point
1125;1,2,3,5;55;F;Harbour
1126;2,23;41;M;Harbour
1127;11,14;51;M;Saltmarsh
1128;13,22,23,24,25;69;M;Ropewalk
1129;11,13,14;42;F;Saltmarsh
1130;29,30;64;M;Gull Point
1131;6,7,8,11,30;67;F;Upper Ferry
1132;1,28,30;38;F;Gull Point
1133;1,2,26;48;M;Harbour
1134;17,18,20;28;M;Beacon Hill
1135;6,26;54;F;Upper Ferry
1136;18;51;F;Beacon Hill
1137;1,2,3,5,28;75;F;Harbour
1138;6,8,9,10;42;M;Upper Ferry
1139;23;37;F;Ropewalk
1140;11,17;22;M;Beacon Hill
1141;7;29;M;Upper Ferry
1142;28;39;M;Upper Ferry
1143;22,26,27,29,30;51;F;Gull Point
1144;4,11,21;42;F;Harbour
1145;3,5;76;F;Harbour
1146;1,3,5;49;F;Harbour
1147;14;77;F;Saltmarsh
1148;22,27;33;M;Ropewalk
1149;1,4;52;F;Harbour
1150;19,20;48;F;Beacon Hill
1151;17;68;F;Beacon Hill
1152;1,3,5,9,19;42;F;Harbour
1153;3,6,11,20,28;24;F;Upper Ferry
1154;11,14;33;M;Saltmarsh
1155;1,3,4,5;42;M;Harbour
1156;27,28;63;M;Gull Point
1157;1,2,3,4,5;47;F;Harbour
1158;1,2,3,4,5;46;F;Harbour
1159;11,12,30;32;M;Saltmarsh
1160;7,8,9,10;37;F;Upper Ferry
1161;5,18,20;47;M;Beacon Hill
1162;11,13,14,27;58;F;Saltmarsh
1163;2,3,5,12,16;51;M;Harbour
1164;7,8,11;56;M;Upper Ferry
1165;26,28;79;M;Gull Point
1166;6,7,8,9,10;48;M;Upper Ferry
1167;3,5;40;F;Harbour
1168;4,11,22,23,24;73;F;Ropewalk
1169;3,5,27,28;59;F;Harbour
1170;3,6,9,10;35;M;Upper Ferry
1171;27,30;24;F;Gull Point
1172;3,17,21,22,24;72;M;Ropewalk
1173;1,2;66;F;Harbour
1174;1,2;62;F;Harbour
1175;20;60;F;Upper Ferry
1176;7,13,14;50;F;Saltmarsh
1177;11,17,18,19,20;64;F;Beacon Hill
1178;1,3,5;67;F;Harbour
1179;7,10;71;M;Upper Ferry
1180;7,11,22;67;M;Upper Ferry
1181;6,8;25;M;Upper Ferry
1182;14;32;M;Saltmarsh
1183;7;67;M;Upper Ferry
1184;30;72;M;Upper Ferry
1185;11,17,18,19;64;F;Beacon Hill
1186;1,4,9,14;28;M;Harbour
1187;11,15;46;F;Saltmarsh
1188;17;39;M;Beacon Hill
1189;8;47;F;Upper Ferry
1190;2,11;67;M;Harbour
1191;14,17;30;F;Harbour
1192;15,16,18,20,22;38;F;Beacon Hill
1193;18;57;F;Beacon Hill
1194;19;60;F;Beacon Hill
1195;2,8;26;F;Harbour
1196;1,2,4,24;65;M;Harbour
1197;7,30;42;F;Gull Point
1198;11,12,14;40;F;Saltmarsh
1199;10;39;M;Upper Ferry
1200;29;33;F;Gull Point
1201;6,27;40;F;Gull Point
1202;9;77;F;Harbour
1203;17;35;M;Beacon Hill
1204;11,19;70;F;Beacon Hill
1205;22,24;53;M;Ropewalk
1206;22;48;F;Ropewalk
1207;19;43;F;Beacon Hill
1208;2,3,5,22;57;F;Harbour
1209;6,27;28;M;Upper Ferry
1210;2,3,4,5,14;72;M;Harbour
1211;7,11,12,13,14;40;F;Saltmarsh
1212;12,13,14,15;49;M;Saltmarsh
1213;9,17,28,30;58;M;Gull Point
1214;2,5,19;46;F;Harbour
1215;5;58;M;Harbour
1216;5,20,22;23;M;Harbour
1217;10,18,22,28;40;F;Harbour
1218;23;34;F;Ropewalk
1219;11,12,14;46;F;Saltmarsh
1220;1,2,3,5,9;35;F;Harbour
1221;13,14;38;M;Saltmarsh
1222;11,12,13,14;53;M;Saltmarsh
1223;1,6,7;50;F;Upper Ferry
1224;1;41;M;Harbour
1225;11,12,14,15;54;F;Saltmarsh
1226;11;28;F;Saltmarsh
1227;1,2,4,5,28;29;M;Harbour
1228;11;71;F;Upper Ferry
1229;2,3,4,28;30;F;Harbour
1230;8,9,20;51;M;Upper Ferry
1231;9,16,19,20;42;F;Beacon Hill
1232;11,12,13,14,26;38;F;Saltmarsh
1233;8,9,10;33;M;Upper Ferry
1234;10,16,17,19,20;29;F;Beacon Hill
1235;3,4;50;F;Harbour
1236;11,13,14,16;79;M;Saltmarsh
1237;5,28;40;F;Harbour
1238;12;29;M;Saltmarsh
1239;11,12,14;70;M;Saltmarsh
1240;11,12,13,14;33;M;Saltmarsh
1241;22,23,24,28;30;F;Ropewalk
1242;17,19,20;39;F;Beacon Hill
1243;3,27,28,29,30;64;M;Gull Point
1244;22;63;M;Harbour
1245;4,27,28,29,30;61;F;Gull Point
1246;11,12,13,14,15;29;M;Saltmarsh
1247;1,2,4,5;42;F;Harbour
1248;1,4,28;84;F;Harbour
1249;1,3,5;38;F;Harbour
1250;6,7,8,22;40;F;Upper Ferry
1251;5,11,13,14;59;F;Saltmarsh
1252;22,23,25;66;F;Ropewalk
1253;19,24,29;41;M;Beacon Hill
1254;21,24,25;27;F;Ropewalk
1255;22,24;47;M;Ropewalk
1256;11,23;68;F;Ropewalk
1257;26,28;29;M;Gull Point
1258;20;76;M;Beacon Hill
1259;1,2,3,5,29;35;M;Harbour
1260;12,14;51;F;Saltmarsh
1261;6,7,10;41;F;Upper Ferry
1262;11,13,14,15;70;M;Saltmarsh
1263;4,5,12;60;M;Harbour
1264;1,22,23;59;F;Ropewalk
1265;5;56;M;Harbour
1266;6,7,8,9,10;41;F;Upper Ferry
1267;2;41;M;Harbour
1268;22,24;36;F;Ropewalk
1269;21,22,25,26,27;44;M;Ropewalk
1270;26;73;F;Gull Point
1271;2,3,4,5,14;61;M;Harbour
1272;7,8,9,10;45;F;Upper Ferry
1273;20,23,25;26;F;Ropewalk
1274;21,22,23,24,25;68;M;Ropewalk
1275;3,4;65;M;Harbour
1276;7,8,9,10;26;F;Upper Ferry
1277;3,5;55;M;Harbour
1278;18,19;67;F;Beacon Hill
1279;11;20;M;Ropewalk
1280;6,20,22,24;62;F;Ropewalk
1281;11,17,18,20;38;M;Beacon Hill
1282;1,7,8;56;M;Upper Ferry
1283;7,8;55;F;Upper Ferry
1284;11,12,13,14,15;41;F;Saltmarsh
1285;7;80;F;Upper Ferry
1286;13,27,28,29,30;21;M;Gull Point
1287;6,7,8,10,19;38;F;Upper Ferry
1288;6,10,13,23,28;35;F;Upper Ferry
1289;29;70;M;Gull Point
1290;2,4;59;F;Harbour
1291;6,9,10,22;41;M;Upper Ferry
1292;1,2,3,28;61;F;Harbour
1293;22,24,25;36;F;Ropewalk
1294;6,7,11;56;F;Upper Ferry
1295;7,8,11,28;41;F;Upper Ferry
1296;23;40;M;Ropewalk
1297;13;50;F;Ropewalk
1298;2,5,14;82;F;Harbour
1299;1,30;40;F;Harbour
1300;21;24;F;Ropewalk
1301;27,28,29,30;47;M;Gull Point
1302;11,13,14;43;M;Saltmarsh
1303;7,17,19,20;47;F;Beacon Hill
1304;2,4,5,14;36;F;Harbour
1305;6,7,10,15;37;F;Upper Ferry
1306;1,4,5,11,29;34;M;Harbour
1307;1,3,5,21;33;M;Harbour
1308;1,3,12;52;M;Harbour
1309;7,9,10;36;M;Upper Ferry
1310;11;60;F;Saltmarsh
1311;6,7,9,10,27;75;F;Upper Ferry
1312;16,17,19,20;31;M;Beacon Hill
1313;2,5,11;51;F;Harbour
1314;1,2;19;M;Harbour
1315;1,2,3,4,22;66;F;Harbour
1316;9,28;51;M;Upper Ferry
1317;16,17,18,20;27;F;Beacon Hill
1318;4;58;F;Harbour
1319;21,22,24,25,27;69;F;Ropewalk
1320;1,10;34;F;Upper Ferry
1321;1;38;F;Harbour
1322;14;42;M;Harbour
1323;18,19,20,22,28;55;M;Beacon Hill
1324;4;52;F;Harbour
1325;6;64;M;Upper Ferry
1326;5,14,23;43;F;Harbour
1327;6,9,10;56;F;Upper Ferry
1328;6,7,8,10;38;M;Upper Ferry
1329;1,2,3;38;F;Harbour
1330;1,2,3,22;55;M;Harbour
1331;28;61;F;Gull Point
1332;11,14;47;M;Saltmarsh
1333;22,30;45;F;Ropewalk
1334;26,27,28,29;76;M;Gull Point
1335;11,14;57;F;Saltmarsh
1336;8,21;68;M;Ropewalk
1337;7,8,10;49;F;Upper Ferry
1338;1,3,4,5,7;69;M;Harbour
1339;9,16,17,19;34;F;Beacon Hill
1340;1,26,28;16;M;Upper Ferry
1341;2;64;F;Harbour
1342;6,8,9;25;F;Upper Ferry
1343;6,10,23;25;F;Upper Ferry
1344;11,27,28,29,30;69;F;Gull Point
1345;23,24;69;F;Ropewalk
1346;2,17;24;F;Beacon Hill
1347;22,24;18;M;Ropewalk
1348;1,2,4,5,7;45;F;Harbour
1349;1,2,12;68;F;Harbour
1350;11;43;F;Upper Ferry
1351;13,14;58;M;Saltmarsh
1352;1,2,3,4,5;40;F;Harbour
1353;9,23;55;F;Harbour
1354;4;42;F;Harbour
1355;23,28;25;F;Harbour
1356;2,4,5,22;60;M;Harbour
1357;4;40;F;Harbour
1358;1,2,4,11;41;F;Harbour
1359;6,7,8,14,16;54;M;Upper Ferry
1360;11,14,15;27;M;Saltmarsh
1361;1,16,18,20,28;39;M;Beacon Hill
1362;2,3,4,5,7;33;M;Harbour
1363;7,9,10;75;F;Upper Ferry
1364;4,22,23,24,28;42;F;Ropewalk
1365;3,4,5,11,23;43;F;Harbour
1366;6,8,9,10,28;37;F;Upper Ferry
1367;1,2,4,5;54;M;Harbour
1368;1,4;59;M;Harbour
1369;17,22,23,24;47;M;Ropewalk
1370;11,13,14,17,30;66;M;Saltmarsh
1371;6,9,10;28;M;Upper Ferry
1372;20;41;M;Beacon Hill
1373;26,28;64;M;Gull Point
1374;11,12,14,15;47;F;Saltmarsh
1375;6,11,27;54;M;Upper Ferry
1376;1,5,6;33;F;Harbour
1377;11;74;M;Gull Point
1378;6,17,20;70;M;Beacon Hill
1379;1,2,3,4,5;68;F;Harbour
1380;6,7,9,10;67;M;Upper Ferry
1381;2,5,9,22;76;M;Harbour
1382;26,27,28,29,30;62;F;Gull Point
1383;6,7,27;59;M;Upper Ferry
1384;1,14,24;36;F;Harbour
1385;1,22,23,24,25;46;M;Ropewalk
1386;8,10;51;M;Upper Ferry
1387;1,5;45;F;Harbour
1388;2,5;47;F;Harbour
1389;1;41;M;Harbour
1390;6,7;44;M;Upper Ferry
1391;2,5,22;70;M;Harbour
1392;13,15;43;F;Saltmarsh
1393;22;75;F;Ropewalk
1394;1,2,4,14,29;38;M;Harbour
1395;2,4,11;42;F;Harbour
1396;16,17,19,20;44;M;Beacon Hill
1397;11,14,15;55;F;Saltmarsh
1398;6,8,9,22,23;54;F;Ropewalk
1399;1,4,5,11,28;52;M;Harbour
1400;11,13,14;50;F;Saltmarsh
1401;1,2,4,11;55;F;Harbour
1402;1,2,4,10,24;48;M;Harbour
1403;6;38;M;Upper Ferry
1404;21,22;32;F;Ropewalk
1405;18,19,20;58;M;Beacon Hill
1406;16,19,20;38;M;Beacon Hill
1407;1,3,5,26;27;M;Harbour
1408;1,7,10,11;83;M;Upper Ferry
1409;1,3;41;F;Harbour
1410;3,4,20;54;F;Harbour
1411;21,22;44;M;Ropewalk
1412;1,4,5,8;60;F;Harbour
1413;21,22,23,26,29;35;F;Ropewalk
1414;20,27,29,30;26;M;Gull Point
1415;6,7,8,9;80;F;Upper Ferry
1416;11,14;35;F;Saltmarsh
1417;28,29,30;45;M;Gull Point
1418;14,17,18,19,20;72;M;Beacon Hill
1419;16,18,20;48;F;Beacon Hill
1420;17,18,20,30;38;M;Beacon Hill
1421;4,19;25;F;Harbour
1422;3,7,16,19,20;36;M;Beacon Hill
1423;11,14,15;32;F;Saltmarsh
1424;4,6,10;48;F;Upper Ferry
1425;4;73;M;Harbour
1426;7;29;M;Upper Ferry
1427;11,12,15;49;F;Saltmarsh
1428;7,9,11,27;43;F;Upper Ferry
1429;11,12,13,14;40;F;Saltmarsh
1430;18;55;F;Upper Ferry
1431;11,14;44;M;Saltmarsh
1432;22,23,24;52;M;Ropewalk
1433;1,3,4,5,13;41;M;Harbour
1434;11,12,14,18;42;M;Saltmarsh
1435;11,19,20;58;F;Beacon Hill
1436;1,2,3,5;45;M;Harbour
1437;6,7,10,15;36;M;Upper Ferry
1438;16;34;M;Beacon Hill
1439;7,11,12,13,15;56;F;Saltmarsh
1440;6,8;52;F;Upper Ferry
1441;9;56;F;Upper Ferry
1442;1,2,3,10;28;F;Harbour
1443;3,6,8;39;M;Upper Ferry
1444;17,20,28;60;M;Beacon Hill
1445;19;23;F;Beacon Hill
1446;18;33;F;Beacon Hill
1447;9;27;M;Upper Ferry
1448;1,2,5,27;22;F;Harbour
1449;1,2,3,4,7;46;M;Harbour
1450;3;30;M;Harbour
1451;7,8,10;44;F;Upper Ferry
1452;1,3,5;37;M;Harbour
1453;10;52;M;Upper Ferry
1454;10,17;64;M;Beacon Hill
1455;10;36;F;Upper Ferry
1456;22,23,25;21;F;Ropewalk
1457;11;50;F;Saltmarsh
1458;11,16,19,20;36;M;Beacon Hill
1459;22,28;67;M;Gull Point
1460;1,10,11,24;38;M;Harbour
1461;9;77;F;Upper Ferry
1462;3,17;39;F;Harbour
1463;1;67;F;Harbour
1464;17,18,20;44;M;Beacon Hill
1465;1,3,4,5,20;30;F;Harbour
1466;11;43;F;Saltmarsh
1467;22,25;63;F;Ropewalk
1468;6,7,10,11;77;F;Upper Ferry
1469;11,14;36;M;Saltmarsh
1470;5,12,20;44;M;Harbour
1471;17,18,20,28;30;F;Beacon Hill
1472;19;65;F;Beacon Hill
1473;11,12,13,14,15;57;F;Saltmarsh
1474;19,22,29;47;F;Ropewalk
1475;11;37;M;Saltmarsh
1476;11,12,15;71;M;Saltmarsh
1477;2,3,4,8,14;65;F;Harbour
1478;11,17;76;M;Beacon Hill
1479;8;78;M;Upper Ferry
1480;11,14;56;F;Saltmarsh
1481;7,8,9,10,13;46;M;Upper Ferry
1482;1,4,5,11;37;F;Harbour
1483;7,8;42;M;Upper Ferry
1484;11,23,25,26;30;M;Ropewalk
1485;14;48;M;Saltmarsh
1486;1,2,3,4,5;25;F;Harbour
1487;6,10,11;62;M;Upper Ferry
1488;14,22,23,24,25;43;M;Ropewalk
1489;1,2,3,4,5;61;F;Harbour
1490;17;58;F;Harbour
1491;18,19,20;34;M;Beacon Hill
1492;11,12,13;53;F;Saltmarsh
1493;11,20;42;M;Beacon Hill
1494;8;65;F;Upper Ferry
1495;11,12,13,14;55;M;Saltmarsh
1496;1,2,3,4,10;44;F;Harbour
1497;1,4,5,19,20;49;F;Harbour
1498;11,12,13,14,15;36;F;Saltmarsh
1499;16,22,23,24;31;F;Ropewalk
1500;11;69;F;Saltmarsh
1501;1,5;57;M;Harbour
1502;1,2,3,4;50;F;Harbour
1503;9,18,19,20;40;M;Beacon Hill
1504;8;25;F;Upper Ferry
1505;1,3,4,5,27;47;M;Harbour
1506;3;19;M;Harbour
1507;22,23;42;M;Ropewalk
1508;6,9,14;35;M;Upper Ferry
1509;1,2,3,4;48;M;Harbour
1510;1,3;25;M;Harbour
1511;1,3,5,20,30;57;M;Harbour
1512;2,16,27,29;48;F;Gull Point
1513;6,7,29;46;M;Upper Ferry
1514;6,7,8;33;F;Upper Ferry
1515;1,2,4,5;37;M;Harbour
1516;1,4,18;45;M;Harbour
1517;20;58;M;Beacon Hill
1518;1,22,23,25,29;39;M;Ropewalk
1519;10;60;M;Upper Ferry
1520;4;58;M;Harbour
1521;20,27,28,29,30;69;M;Gull Point
1522;4,7,9,10;57;F;Upper Ferry
1523;2,5;38;F;Harbour
1524;1,2,3,4,5;42;F;Harbour
1525;8;51;F;Upper Ferry
1526;25,26,28,29;60;M;Ropewalk
1527;6,8;47;M;Upper Ferry
1528;17,29;43;F;Beacon Hill
1529;7,9,12;35;M;Upper Ferry
1530;11,12,13,14,15;66;F;Saltmarsh
1531;9;38;F;Harbour
1532;6,7,8;54;F;Upper Ferry
1533;6,9;36;M;Upper Ferry
1534;7,10;47;M;Upper Ferry
1535;17;45;F;Beacon Hill
1536;2,3,4,5,10;69;M;Harbour
1537;6,7,8,10;46;M;Upper Ferry
1538;6,7,8,9,10;47;F;Upper Ferry
1539;11,21,22;48;M;Ropewalk
1540;1,2,5,12;40;M;Harbour
1541;4;30;F;Upper Ferry
1542;11,12,13,14,15;19;F;Saltmarsh
1543;1,2,5;59;F;Harbour
1544;16,20;47;F;Beacon Hill
1545;2,26,27,28;40;F;Gull Point
1546;6,7,8,9,10;72;M;Upper Ferry
1547;6,8,9,11;56;M;Upper Ferry
1548;1,2,3,4;75;F;Harbour
1549;20;53;M;Beacon Hill
1550;8,10;40;F;Upper Ferry
1551;11,12,14;54;F;Saltmarsh
1552;1,3,4;25;F;Harbour
1553;11,12,15,28;38;M;Saltmarsh
1554;6;28;F;Upper Ferry
1555;11,28,30;52;M;Gull Point
1556;24,27,28,29,30;44;M;Gull Point
1557;11,12,13,14;68;F;Saltmarsh
1558;1,2,3,5,14;74;M;Harbour
1559;1,2,3,6,13;49;F;Harbour
1560;11,12,13,14,20;25;M;Saltmarsh
1561;11;45;M;Beacon Hill
1562;22;31;F;Ropewalk
1563;22;59;M;Ropewalk
1564;19;61;M;Beacon Hill
1565;10;47;M;Upper Ferry
1566;1,11,13,14,15;31;F;Saltmarsh
1567;1,2,3,4,5;39;F;Harbour
1568;11,13,14,15;38;F;Saltmarsh
1569;1,6,10;40;M;Upper Ferry
1570;11,20;26;F;Saltmarsh
1571;1,2,3,4,5;35;F;Harbour
1572;5;30;M;Harbour
1573;11,12,13,14,17;85;F;Saltmarsh
1574;10;51;M;Upper Ferry
1575;14;72;F;Harbour
1576;28,30;57;M;Gull Point
1577;3;53;M;Harbour
1578;11,16,22,23,24;48;F;Ropewalk
1579;7,22,23;39;F;Ropewalk
1580;2,3,5,17,28;73;M;Harbour
1581;22,23,24,25;46;F;Ropewalk
1582;17,19;54;F;Beacon Hill
1583;2;72;M;Harbour
1584;6,11,13,14,24;70;M;Saltmarsh
1585;10,17,22,24;40;M;Ropewalk
1586;1,2,3,4,22;42;M;Harbour
1587;1,2,5,15,27;29;F;Harbour
1588;1,2,4;38;F;Harbour
1589;22;78;M;Ropewalk
1590;2,3,4,11;26;M;Harbour
1591;13;43;M;Harbour
1592;1,4;42;M;Harbour
1593;11,16,17,19,20;40;F;Beacon Hill
1594;5,18,22;60;M;Harbour
1595;8,28;55;F;Gull Point
1596;4;36;M;Harbour
1597;7;33;F;Upper Ferry
1598;1,2,3,4,24;46;F;Harbour
1599;1,2,3,4,12;72;M;Harbour
1600;2,3,11;52;F;Harbour
1601;11,12,13;80;M;Saltmarsh
1602;1,2,3,5;64;M;Harbour
1603;5,6,7,9,10;34;M;Upper Ferry
1604;10,22,24;43;F;Ropewalk
1605;7,11,13,14;28;F;Saltmarsh
1606;1,4,5,14;32;F;Harbour
1607;1;41;F;Harbour
1608;10,11,12,14,29;28;F;Saltmarsh
1609;8,28;31;F;Upper Ferry
1610;2,3,4,5;55;M;Harbour
1611;1,3;33;M;Harbour
1612;7,9,16;44;M;Upper Ferry
1613;6,11,12,13,14;48;F;Saltmarsh
1614;10;42;M;Upper Ferry
1615;1,5;29;F;Harbour
1616;1,2,3,4,26;60;M;Harbour
1617;11;44;F;Upper Ferry
1618;21,23;67;M;Ropewalk
1619;1,3,20,22;28;F;Harbour
1620;1,4,5,8,28;66;M;Harbour
1621;2,3,4,5,13;50;M;Harbour
1622;12,13,14;77;M;Saltmarsh
1623;2,3,5,9;31;M;Harbour
1624;6;45;F;Upper Ferry
1625;6,8;52;M;Upper Ferry
1626;7,8,11;58;M;Upper Ferry
1627;2,6;59;M;Upper Ferry
1628;17,18,28;51;F;Beacon Hill
1629;8;57;M;Upper Ferry
1630;1,3,4,14,22;29;F;Harbour
1631;9,19,20;67;F;Beacon Hill
1632;2,3,4,5;33;F;Harbour
1633;2,3,5,10;49;F;Harbour
1634;2,3,4;48;M;Harbour
1635;28,29;43;M;Gull Point
1636;11,13,14,20;55;F;Saltmarsh
1637;13;73;M;Saltmarsh
1638;2,3;80;F;Harbour
1639;11,16,20;57;M;Beacon Hill
1640;4;65;M;Harbour
1641;12;71;F;Saltmarsh
1642;16,18,19,20;61;F;Beacon Hill
1643;6,8;64;F;Upper Ferry
1644;1,3,4,11,14;33;M;Harbour
1645;26,27;67;F;Gull Point
1646;1,11;62;M;Harbour
1647;3;55;M;Harbour
1648;11,12,27;26;F;Saltmarsh
1649;13,15;54;F;Saltmarsh
1650;5;53;F;Harbour
1651;1,2,3,4,28;33;M;Harbour
1652;7,8,9,10;74;F;Upper Ferry
1653;3,4,27,28,30;34;M;Gull Point
1654;2,20,27,28,29;27;F;Gull Point
1655;1,2,3,11;60;F;Harbour
1656;20,22,24,25,28;68;M;Ropewalk
1657;6,20;28;M;Upper Ferry
1658;3,13,22;61;F;Harbour
1659;8,9,10,11,17;52;M;Upper Ferry
1660;1,2,4,28;28;F;Harbour
1661;16,17,19,27;58;F;Beacon Hill
1662;11,14;43;F;Saltmarsh
1663;1,2,3,4,14;45;M;Harbour
1664;1,3;46;F;Harbour
1665;7,11,16,17;83;M;Beacon Hill
1666;7,20,27,28,29;79;F;Gull Point
1667;5;44;M;Harbour
1668;27,28,30;38;M;Gull Point
1669;11,14;30;M;Saltmarsh
1670;1,2,4;50;M;Harbour
1671;3,11,12,16;43;F;Beacon Hill
1672;16;24;F;Beacon Hill
1673;6,7,8,10;33;M;Upper Ferry
1674;14;37;M;Saltmarsh
1675;2,3,28;52;F;Harbour
1676;11,14,15;44;M;Saltmarsh
1677;1,11;63;M;Harbour
1678;6,8,9,10,14;56;F;Upper Ferry
1679;13,16,17,18;41;F;Beacon Hill
1680;20;31;F;Beacon Hill
1681;10,11,13,15;39;M;Saltmarsh
1682;21,22,23,24;35;M;Ropewalk
1683;4,16,19,20,22;40;F;Beacon Hill
1684;11,12,13,14,27;31;F;Saltmarsh
1685;8,12;23;F;Saltmarsh
1686;4;45;F;Harbour
1687;2,3,5,12,14;55;F;Harbour
1688;4,6;65;M;Harbour
1689;17;18;F;Beacon Hill
1690;28;36;F;Gull Point
1691;1,2,3,5,11;72;F;Harbour
1692;3,27,28,29,30;35;M;Gull Point
1693;16,17,18,19,20;30;M;Beacon Hill
1694;4;29;F;Harbour
1695;6,9,24;28;M;Upper Ferry
1696;1;29;F;Harbour
1697;19,20;61;M;Beacon Hill
1698;10;32;M;Upper Ferry
1699;7,10;28;F;Upper Ferry
1700;11,12,13,14,15;82;M;Saltmarsh
1701;1,2,3;57;M;Harbour
1702;14,17,20;34;F;Beacon Hill
1703;14;56;F;Saltmarsh
1704;4;41;M;Harbour
1705;11,14;39;M;Saltmarsh
1706;7,10,14;63;M;Upper Ferry
1707;12,22,23,24,28;58;F;Ropewalk
1708;26,27,28,29,30;38;M;Gull Point
1709;1,2,3,14;85;F;Harbour
1710;7,16,17,19,20;34;M;Beacon Hill
1711;12,14;48;F;Saltmarsh
1712;2,6,7,8,10;49;F;Upper Ferry
1713;1,3,5,13;46;F;Harbour
1714;24;40;M;Ropewalk
1715;1,14;36;M;Saltmarsh
1716;5,13,14,15;34;M;Saltmarsh
1717;27,28,29,30;67;M;Gull Point
1718;1,2,3,4,5;67;F;Harbour
1719;6,8;66;F;Upper Ferry
1720;4,5,6;63;M;Harbour
1721;3;33;M;Harbour
1722;28,29;30;M;Gull Point
1723;6,7,9,14;37;M;Upper Ferry
1724;16,17,18,19,20;28;F;Beacon Hill
1725;20;29;M;Ropewalk
1726;6,7,8,9;55;F;Upper Ferry
1727;18;59;M;Beacon Hill
1728;1,2,3,5,30;43;F;Harbour
1729;2,3,4,5,11;48;M;Harbour
1730;4,5,17,18,28;47;F;Harbour
1731;1,4,30;74;M;Harbour
1732;1,5,11;38;F;Harbour
1733;1,2,4,5,8;76;M;Harbour
1734;2,3,4,9;40;M;Harbour
1735;1,2,4,5;64;F;Harbour
1736;11,13,14,20;28;M;Saltmarsh
1737;6,7,8,10;40;M;Upper Ferry
1738;27;72;F;Gull Point
1739;12;48;M;Saltmarsh
1740;24;42;M;Ropewalk
1741;16,19,20,23;33;F;Beacon Hill
1742;21,25;33;M;Ropewalk
1743;3,11;57;F;Gull Point
1744;6,7,8,9;56;M;Upper Ferry
1745;1,3;37;M;Harbour
1746;1,2,11,22;35;M;Harbour
1747;2,29;30;M;Gull Point
1748;2;29;F;Harbour
1749;27;52;F;Gull Point
1750;19,20;38;M;Beacon Hill
1751;16,18,19,20;58;F;Beacon Hill
1752;4;26;F;Harbour
1753;15,22,25;39;F;Ropewalk
1754;3;38;F;Harbour
1755;16,19,20,29,30;39;M;Beacon Hill
1756;1,2,3,4,5;19;F;Harbour
1757;10,27,28,30;33;F;Gull Point
1758;1,4,16,22;47;F;Harbour
1759;1,2;37;M;Harbour
1760;6,8,9,10;47;M;Upper Ferry
1761;1,4,5;45;F;Harbour
1762;2,4,5,28;35;F;Harbour
1763;6,7,9,12,15;40;F;Upper Ferry
1764;1,5,20;70;F;Harbour
1765;11,13,15;56;M;Saltmarsh
1766;11,17,19,20;43;F;Beacon Hill
1767;6,7,8,9,10;30;M;Upper Ferry
1768;11,12,13;47;F;Saltmarsh
1769;2,5;31;M;Harbour
1770;6,7,8,9,10;34;F;Upper Ferry
1771;7,11,14;30;M;Saltmarsh
1772;23,24;62;F;Ropewalk
1773;6,7,8,9,20;68;M;Upper Ferry
1774;6,27,28,29,30;28;F;Gull Point
1775;9;54;F;Upper Ferry
1776;11,12,13,14,20;52;M;Saltmarsh
1777;17,19,20,27;54;F;Beacon Hill
1778;3,11;71;M;Harbour
1779;1,8,18,20;32;M;Beacon Hill
1780;11,17,18,19,20;67;M;Beacon Hill
1781;1,5;54;F;Harbour
1782;11,13;44;M;Saltmarsh
1783;6,8;28;M;Upper Ferry
1784;1,5;37;M;Harbour
1785;2,4,9;39;F;Harbour
1786;1,2,3,29;41;M;Harbour
1787;5,22,24;47;M;Ropewalk
1788;17;46;M;Beacon Hill
1789;17,18,19,20;29;M;Beacon Hill
1790;3,5;27;F;Harbour
1791;16,18,19,20,28;47;F;Beacon Hill
1792;5,7,9,11;74;F;Harbour
1793;7,8,9,10;82;F;Upper Ferry
1794;1,2,4,5,19;49;M;Harbour
1795;11,22;68;F;Ropewalk
1796;6,9;76;M;Upper Ferry
1797;11,12,13,14,15;30;F;Saltmarsh
1798;2,4;52;M;Harbour
1799;4,26;32;F;Harbour
1800;16,17,19,20;38;M;Beacon Hill
1801;14;28;F;Saltmarsh
1802;11,12,14,15,27;36;M;Saltmarsh
1803;10;33;M;Upper Ferry
1804;11,12,13,14;52;M;Saltmarsh
1805;21,22,23,24,25;66;M;Ropewalk
1806;14,16,17,18,20;57;F;Beacon Hill
1807;11,16,17,19;60;F;Beacon Hill
1808;6,7,8,10,26;36;M;Upper Ferry
1809;6,7;57;F;Upper Ferry
1810;25;42;M;Ropewalk
1811;3,4,11,13;66;M;Harbour
1812;6;36;F;Upper Ferry
1813;11,12,30;47;M;Harbour
1814;6,8,10;39;M;Upper Ferry
1815;1,2,3,5;44;F;Harbour
1816;20,22,24;70;M;Ropewalk
1817;21,22;39;F;Ropewalk
1818;8;34;M;Upper Ferry
1819;4,13,17,19,20;80;M;Beacon Hill
1820;11,16;66;M;Beacon Hill
1821;21,23,24,25,28;43;M;Ropewalk
1822;17,19,20;29;F;Beacon Hill
1823;3,10;32;F;Harbour
1824;14,28;58;F;Saltmarsh
1825;2,4;33;M;Harbour
1826;8;31;M;Upper Ferry
1827;18;66;F;Harbour
1828;1;47;M;Harbour
1829;24,25;50;M;Ropewalk
1830;6,7,10,27;30;M;Upper Ferry
1831;3,6,7,8,10;35;F;Upper Ferry
1832;14;43;F;Saltmarsh
1833;1,3;58;M;Harbour
1834;14;62;M;Saltmarsh
1835;7,18,19,20;29;M;Beacon Hill
1836;1,4,5,11,29;65;F;Harbour
1837;16,17,18,20,22;35;M;Beacon Hill
1838;6,8,9;46;F;Upper Ferry
1839;6,7,8,10;47;F;Upper Ferry
1840;6,7;35;M;Upper Ferry
1841;23;28;F;Harbour
1842;1,4,20;64;F;Harbour
1843;3;42;F;Harbour
1844;3,19,20;74;M;Beacon Hill
1845;11,13,14,23;61;F;Saltmarsh
1846;29;28;M;Gull Point
1847;2,3,4,8;67;F;Harbour
1848;16,20;48;F;Beacon Hill
1849;11,13;36;M;Saltmarsh
1850;7,9,10,11;40;F;Upper Ferry
1851;9,11,17,19,20;43;M;Beacon Hill
1852;1,2,3,4,5;31;M;Harbour
1853;17;57;M;Beacon Hill
1854;29;52;F;Harbour
1855;7,10;48;F;Upper Ferry
1856;12;46;M;Saltmarsh
1857;4,5;31;M;Harbour
1858;7,18,27,28,30;26;M;Gull Point
1859;1,2,4,23;34;F;Harbour
1860;7,14,22,23;41;F;Ropewalk
1861;27,28,29,30;77;F;Gull Point
1862;17,20;46;F;Beacon Hill
1863;7,8;38;F;Upper Ferry
1864;14,16,17,18,23;51;F;Beacon Hill
1865;7,11,13,14,28;41;M;Saltmarsh
1866;26;39;M;Gull Point
1867;7,11,12,13;54;F;Saltmarsh
1868;3,4,5,8,14;57;F;Harbour
1869;10;59;F;Saltmarsh
1870;2,4;34;M;Harbour
1871;6,7,9,10,26;64;F;Upper Ferry
1872;4,11,25;85;M;Harbour
1873;10;46;M;Upper Ferry
1874;12;68;F;Beacon Hill
1875;2,3,11;79;M;Harbour
1876;6,7;41;F;Upper Ferry
1877;3,14,21;35;M;Harbour
1878;8,9;34;F;Upper Ferry
1879;8,11;30;M;Upper Ferry
1880;4,5,8;40;M;Harbour
1881;19;69;F;Upper Ferry
1882;11,12,13,14;30;M;Saltmarsh
1883;6,9;56;F;Upper Ferry
1884;2,3,5,11;40;M;Harbour
1885;5,6,8;54;M;Upper Ferry
1886;3,4;43;M;Harbour
1887;2;55;M;Harbour
1888;6,7,10,26;72;F;Upper Ferry
1889;1;37;F;Harbour
1890;11,15;27;M;Saltmarsh
1891;1,2,4;48;M;Harbour
1892;18,20;40;F;Beacon Hill
1893;19;29;M;Beacon Hill
1894;15,16,17,18,20;40;M;Beacon Hill
1895;17,18,19,20,23;37;M;Beacon Hill
1896;11;76;M;Saltmarsh
1897;19,22,23;54;M;Ropewalk
1898;1,4,5,11;34;F;Harbour
1899;1,2,3,4;69;M;Harbour
1900;7,8;35;F;Upper Ferry
1901;14,23,27,28,30;23;M;Gull Point
1902;6,7,10,13,20;43;M;Upper Ferry
1903;12,14;52;F;Saltmarsh
1904;2,5;68;M;Harbour
1905;11,14,17,27,28;36;M;Saltmarsh
1906;13,17,18,19,20;81;M;Beacon Hill
1907;11,12,13;60;M;Saltmarsh
1908;6,22,30;69;M;Harbour
1909;6,7,10;45;F;Upper Ferry
1910;7,10;34;M;Upper Ferry
1911;1,2,4;45;F;Harbour
1912;1,2;62;F;Harbour
1913;11,13,14,18;33;F;Saltmarsh
1914;2;35;M;Harbour
1915;1,2,3,22,29;50;F;Harbour
1916;11,12,13,14,15;57;F;Saltmarsh
1917;18,20;24;M;Beacon Hill
1918;5,22;68;M;Harbour
1919;5;49;M;Harbour
1920;21,22,23,24,25;45;M;Ropewalk
1921;11,12,13,14,22;18;F;Saltmarsh
1922;1,16,17,18,20;74;M;Beacon Hill
1923;11,14;79;M;Saltmarsh
1924;11,12,30;73;M;Saltmarsh
1925;4,5;47;F;Harbour
1926;4;46;F;Harbour
1927;16,20,24;50;M;Ropewalk
1928;1,2,4,10;40;M;Harbour
1929;11,12,13,14;41;F;Saltmarsh
1930;11,17,19,20;74;M;Beacon Hill
1931;7,12;27;M;Upper Ferry
1932;1,4;27;F;Harbour
1933;11,14,15;54;M;Saltmarsh
1934;6,7,8,9,10;21;M;Upper Ferry
1935;1,2;76;M;Harbour
1936;7,9,10,30;70;F;Upper Ferry
1937;11,12,14,15;56;M;Saltmarsh
1938;2,4,5,10;56;M;Harbour
1939;6,8,9,10;69;M;Upper Ferry
1940;1,2,12;41;M;Harbour
1941;8,10;55;M;Upper Ferry
1942;1,3;44;F;Harbour
1943;3,6,7,9,23;37;M;Upper Ferry
1944;7;56;M;Upper Ferry
1945;2,3,4;47;F;Harbour
1946;2,5;47;F;Harbour
1947;11,13,15,20;28;M;Saltmarsh
1948;10,11,13,14,22;37;M;Saltmarsh
1949;22,23,24;55;F;Ropewalk
1950;4,11,13,14;40;M;Saltmarsh
1951;11;40;F;Saltmarsh
1952;26,28;56;M;Gull Point
1953;14,26,27,28,30;54;F;Gull Point
1954;4,7,8,9,13;34;M;Upper Ferry
1955;7,8;47;M;Upper Ferry
1956;6,27,28,29;25;F;Gull Point
1957;6,7,8;59;F;Upper Ferry
1958;17;46;F;Beacon Hill
1959;1;59;M;Harbour
1960;3;40;M;Harbour
1961;3,29;41;F;Harbour
1962;6,7,10;64;M;Upper Ferry
1963;8,10;25;M;Upper Ferry
1964;2,4;41;M;Harbour
1965;2,4,5,6,17;37;F;Harbour
1966;1,5,27;38;F;Harbour
1967;12,22,23;55;M;Ropewalk
1968;20;50;F;Beacon Hill
1969;18,19,20,24;85;F;Beacon Hill
1970;2;84;M;Saltmarsh
1971;11,13,14,15;23;M;Saltmarsh
1972;10;69;M;Upper Ferry
1973;11,13,25;55;F;Saltmarsh
1974;7,8,9;55;F;Upper Ferry
1975;21,22,25;38;M;Ropewalk
1976;2;65;M;Harbour
1977;8;41;F;Upper Ferry
1978;16,17,19,20;36;F;Beacon Hill
1979;11,13,19;27;F;Saltmarsh
1980;16,17,18,20;44;F;Beacon Hill
1981;19;35;F;Beacon Hill
1982;4,6,7,9;36;F;Upper Ferry
1983;7;27;F;Upper Ferry
1984;1,2,4,5;42;M;Harbour
1985;9;69;F;Upper Ferry
1986;27,28,29;55;F;Gull Point
1987;1,3,5;27;M;Harbour
1988;21,22,24,28;47;M;Ropewalk
1989;10,22,25;75;F;Ropewalk
1990;16,17,19;54;F;Beacon Hill
1991;3,4,5;39;F;Harbour
1992;22;35;F;Ropewalk
1993;26,27,28,29;83;F;Gull Point
1994;7;54;M;Upper Ferry
1995;1,2,3,4,8;33;F;Harbour
1996;1;51;F;Harbour
1997;2,3,4,5,27;48;M;Harbour
1998;2,5;56;M;Harbour
1999;1,2,3,11,26;49;M;Harbour
2000;2,5;63;F;Harbour
2001;7,8,10,27;51;F;Upper Ferry
2002;14,16,17,20,24;41;F;Beacon Hill
2003;8,27,28,29,30;51;F;Gull Point
2004;2,5,17;55;F;Harbour
2005;17,21,23,24;31;M;Ropewalk
2006;24;35;M;Ropewalk
2007;27;38;F;Gull Point
2008;6,8,9,10,27;40;F;Upper Ferry
2009;8,10;62;F;Upper Ferry
2010;3,4;50;M;Harbour
2011;2,4,16,28;31;F;Harbour
2012;3;73;F;Harbour
2013;2,3;40;M;Harbour
2014;8,23;67;F;Upper Ferry
2015;1,3,5;35;M;Harbour
2016;3;49;F;Harbour
2017;6,7,8,9,10;38;M;Upper Ferry
2018;1,3,4,5,11;34;F;Harbour
2019;6,22,23,24;43;F;Ropewalk
2020;4,16,19,20;62;M;Beacon Hill
2021;1,2,5,14;70;F;Harbour
2022;9,20;41;F;Beacon Hill
2023;1,17,28,29;42;F;Gull Point
2024;17,20;68;M;Beacon Hill
2025;2;61;M;Harbour
2026;11;32;M;Saltmarsh
2027;6,17;58;M;Beacon Hill
2028;14,24,25;83;F;Ropewalk
2029;2,6,9;42;F;Upper Ferry
2030;28;76;F;Harbour
2031;6,7,16;77;F;Upper Ferry
2032;1,2,5,11,30;49;M;Harbour
2033;11,21;80;F;Ropewalk
2034;11,14,15;29;M;Saltmarsh
2035;6,7,8,9;40;F;Upper Ferry
2036;10,14;39;F;Saltmarsh
2037;26,29;30;M;Gull Point
2038;1,3,5;59;M;Harbour
2039;20,21;43;F;Ropewalk
2040;1;59;M;Harbour
2041;6,7;46;M;Upper Ferry
2042;6,8,9,10;71;M;Upper Ferry
2043;6,7,8,9,10;57;F;Upper Ferry
2044;6,7,8,9,10;41;M;Upper Ferry
2045;14;69;F;Saltmarsh
2046;1,2,6,8,10;24;F;Upper Ferry
2047;1,3,5;46;M;Harbour
2048;3,25;29;M;Harbour
2049;6,12,14;41;F;Upper Ferry
2050;6,8,10,22;67;F;Upper Ferry
2051;2,4,20;72;F;Harbour
2052;2,20;59;M;Harbour
2053;6,21,23,24;38;F;Ropewalk
2054;4;58;M;Harbour
2055;1,2,3,4;63;M;Harbour
2056;6,7,8,10;36;M;Upper Ferry
2057;11;44;F;Saltmarsh
2058;11,12,13,14,22;22;F;Saltmarsh
2059;11,13,14,15;51;M;Saltmarsh
2060;6,7,8,10;60;F;Upper Ferry
2061;7,8,10;56;M;Upper Ferry
2062;1,2,4,7;49;M;Harbour
2063;17,18,20,29;71;M;Beacon Hill
2064;22,25;26;F;Ropewalk
2065;4,26,28,30;57;M;Gull Point
2066;1,5;73;F;Harbour
2067;8,9,16,17;51;F;Upper Ferry
2068;1,4,5,17;49;F;Harbour
2069;12,16,17,18,20;65;M;Beacon Hill
2070;17,19;45;F;Beacon Hill
2071;2,4,7,12,19;61;M;Harbour
2072;1,2,3,5,30;41;F;Harbour
2073;6;36;M;Ropewalk
2074;11;58;M;Saltmarsh
2075;1,2,3,20;36;F;Harbour
2076;6,7,10;40;F;Upper Ferry
2077;8,9,10;32;F;Upper Ferry
2078;12,13,14,24;25;M;Saltmarsh
2079;1,6,17,19,20;31;M;Beacon Hill
2080;16,17,18,19,20;47;M;Beacon Hill
2081;11;39;M;Harbour
2082;2,4,8;29;F;Harbour
2083;11,18;56;F;Saltmarsh
2084;11;51;M;Saltmarsh
2085;3,4,5,9;29;M;Harbour
2086;6,10;45;F;Upper Ferry
2087;11,17,18,20;56;M;Beacon Hill
2088;16,19,20;63;F;Beacon Hill
2089;21,24,25;45;F;Ropewalk
2090;11,13,14;68;F;Saltmarsh
2091;7,10;59;M;Upper Ferry
2092;11,13,14;43;M;Saltmarsh
2093;16,18,20;53;F;Beacon Hill
2094;2,3,20,22;35;F;Harbour
2095;6,10,16,19,20;19;M;Beacon Hill
2096;6,7,9,10,28;47;M;Upper Ferry
2097;1,27,28,30;33;M;Gull Point
2098;1,2,4;33;M;Harbour
2099;19;46;F;Beacon Hill
2100;20;45;M;Ropewalk
2101;17,18,19,20;61;M;Beacon Hill
2102;7,11,13;31;M;Saltmarsh
2103;22,23,25;35;F;Ropewalk
2104;2;53;M;Harbour
2105;6,7,8,10,28;31;F;Upper Ferry
2106;30;69;M;Gull Point
2107;6,8,9;17;M;Upper Ferry
2108;9;40;F;Upper Ferry
2109;1,2,3,4,5;43;F;Harbour
2110;2,4;42;F;Harbour
2111;1,2,4,5;35;F;Harbour
2112;11,12,13,14,15;29;M;Saltmarsh
2113;3,4,5,29;55;F;Harbour
2114;5,20;25;M;Beacon Hill
2115;4,5,27,28;72;F;Harbour
2116;1,3,9,14;44;M;Harbour
2117;6,7,9,10;63;F;Upper Ferry
2118;1,4,5,10,12;49;F;Harbour
2119;4,5,10,27;36;F;Harbour
2120;10,11,28,30;61;M;Gull Point
2121;28,29;66;F;Gull Point
2122;11,12,13,14,22;34;M;Saltmarsh
2123;17,20;32;M;Beacon Hill
2124;1,4,26;45;F;Harbour
2125;1,2,4,7;47;F;Harbour
2126;1,5,11,13;41;F;Harbour
2127;7,20;55;M;Upper Ferry
2128;16,20,22;34;M;Beacon Hill
2129;27;43;F;Upper Ferry
2130;6,7,10;39;F;Upper Ferry
2131;11;80;M;Harbour
2132;1,4,5;63;F;Harbour
2133;6,7,8,10,12;36;F;Upper Ferry
2134;1,2,3;34;M;Harbour
2135;10;36;F;Upper Ferry
2136;12,14;35;F;Saltmarsh
2137;2;45;M;Harbour
2138;27,28,30;43;F;Gull Point
2139;6,11,12,14;61;M;Saltmarsh
2140;15,27,28,29;85;M;Gull Point
2141;6,8,9,10,13;17;F;Upper Ferry
2142;11,12,13,14,15;43;F;Saltmarsh
2143;6,11,28,29,30;37;M;Gull Point
2144;6,7,8,9,28;44;M;Upper Ferry
2145;17,19;37;F;Beacon Hill
2146;19,20;53;F;Beacon Hill
2147;4,5;39;M;Harbour
2148;6,8;62;F;Upper Ferry
2149;1,8;34;M;Upper Ferry
2150;1;80;F;Harbour
2151;1;57;M;Harbour
2152;1,2,3,6,13;48;F;Harbour
2153;17,19,20;36;F;Beacon Hill
2154;20;41;M;Gull Point
2155;2;66;F;Harbour
2156;6,11,12,13;37;F;Saltmarsh
2157;11,13,14;64;F;Saltmarsh
2158;8,28;57;M;Harbour
2159;18,19,20;52;F;Beacon Hill
2160;6,7;38;M;Upper Ferry
2161;1,3,4;71;M;Harbour
2162;1,2,6,14,27;34;F;Harbour
2163;4,11,13;73;M;Saltmarsh
2164;7,27,28,29;36;M;Gull Point
2165;11,13,14,15;50;M;Saltmarsh
2166;12,13,24,27,28;62;M;Gull Point
2167;3,5;55;M;Harbour
2168;3,4,21;33;M;Harbour
2169;19,21,22,24;50;M;Ropewalk
2170;6,7,8,10;56;M;Upper Ferry
2171;10,11,13,14,15;41;M;Saltmarsh
2172;11;48;F;Saltmarsh
2173;6;66;F;Upper Ferry
2174;16;50;M;Beacon Hill
2175;14;38;M;Saltmarsh
2176;28,29;64;M;Gull Point
2177;4,5,22,23,24;54;M;Ropewalk
2178;11,12,14;42;F;Saltmarsh
2179;6,7,11,28;40;M;Upper Ferry
2180;11,12,13;39;F;Saltmarsh
2181;5;32;M;Harbour
2182;6,22,23;69;M;Ropewalk
2183;10,11,12,13,14;75;M;Saltmarsh
2184;1,3,4;67;M;Harbour
2185;16,18;60;M;Beacon Hill
2186;18;28;M;Beacon Hill
2187;28,30;46;M;Gull Point
2188;13,30;55;F;Gull Point
2189;6,8,10;29;M;Upper Ferry
2190;1,2,4,5;60;F;Harbour
2191;1,2,4,22,28;65;F;Harbour
2192;4,5,25;36;M;Harbour
2193;1,3,5;45;F;Harbour
2194;18,20;53;M;Beacon Hill
2195;1,2,4,5;43;F;Harbour
2196;1,6,7;24;F;Upper Ferry
2197;11,14;34;F;Saltmarsh
2198;1,3,5,26,28;77;F;Harbour
2199;11,12,14,15,28;27;F;Saltmarsh
2200;11,13,15;25;M;Saltmarsh
2201;11,12,13,14,22;37;M;Saltmarsh
2202;1,4,5,11,13;72;F;Harbour
2203;13;24;F;Saltmarsh
2204;2,4,5;27;F;Harbour
2205;1,3;53;M;Harbour
2206;16,22,24,25;52;F;Ropewalk
2207;14,21,22,24;42;F;Ropewalk
2208;21,22,24,25;57;M;Ropewalk
2209;1,3,4;43;F;Harbour
2210;6;71;M;Upper Ferry
2211;3;46;F;Harbour
2212;4;35;M;Upper Ferry
2213;1,3,4,5,13;41;F;Harbour
2214;18;58;M;Upper Ferry
2215;7,16,18,19,20;42;M;Beacon Hill
2216;26,29;75;M;Gull Point
2217;3,18,20;61;F;Beacon Hill
2218;8;67;F;Upper Ferry
2219;6,7,10,29;47;F;Upper Ferry
2220;6,7,9,10,22;39;F;Upper Ferry
2221;9,11,12,14,15;44;F;Saltmarsh
2222;11,22;59;M;Saltmarsh
2223;7,8,9,20;50;F;Upper Ferry
2224;11,12,13,15;47;M;Saltmarsh
2225;2,3,4,19;22;F;Harbour
2226;1,2,3,4,5;47;M;Harbour
2227;16,20;63;M;Beacon Hill
2228;2,22;75;F;Harbour
2229;22;54;F;Ropewalk
2230;11,26,27,28,30;64;F;Gull Point
2231;20;39;F;Harbour
2232;1,2,3,4,16;42;M;Harbour
2233;11,13,14,29;33;F;Saltmarsh
2234;1,3,4,5,11;50;F;Harbour
2235;1,3,5,8,11;34;M;Harbour
2236;1,6,10;66;F;Upper Ferry
2237;2;22;F;Harbour
2238;13,14;34;M;Saltmarsh
2239;4,5;36;F;Harbour
2240;11,12,13,15;56;M;Saltmarsh
2241;17,19,20;74;F;Beacon Hill
2242;1,2,3,4,11;30;F;Harbour
2243;22,24;85;F;Ropewalk
2244;11;58;F;Saltmarsh
2245;10,11,13,14;52;M;Saltmarsh
2246;11,13,15,22,28;72;M;Saltmarsh
2247;3;58;F;Harbour
2248;1,2,14;46;F;Harbour
2249;11,12,13,14,15;68;M;Saltmarsh
2250;6,8,9,24;39;F;Upper Ferry
2251;24;36;F;Ropewalk
2252;4,5,8;39;F;Harbour
2253;18;47;F;Beacon Hill
2254;18,20;32;M;Beacon Hill
2255;11,16,17,18,19;83;M;Beacon Hill
2256;13,14,20;59;M;Saltmarsh
2257;1,3,4,5;31;M;Harbour
2258;27,28;30;M;Gull Point
2259;1,2;78;M;Harbour
2260;1,3,5,11,19;29;M;Harbour
2261;21,22,23;28;F;Ropewalk
2262;11,22,23,24,25;64;M;Ropewalk
2263;8;37;F;Upper Ferry
2264;1,2,3,4,13;43;F;Harbour
2265;1,13,14;52;F;Saltmarsh
2266;14,17,21,22,23;41;M;Ropewalk
2267;11,26,27,30;34;F;Gull Point
2268;3,4;42;M;Harbour
2269;11,16,18,19,20;37;F;Beacon Hill
2270;8,12,16;45;F;Beacon Hill
2271;22,23,28;43;F;Ropewalk
2272;16,20;60;M;Beacon Hill
2273;11,12,13,14,15;52;M;Saltmarsh
2274;5,7,8,9,11;70;M;Upper Ferry
2275;6,7,8,29;62;F;Upper Ferry
2276;9,11,13,15,27;33;M;Saltmarsh
2277;1,4;48;M;Harbour
2278;11,14,15;40;F;Saltmarsh
2279;1,5;44;F;Harbour
2280;1,2,4;48;M;Harbour
2281;4,5;73;F;Harbour
2282;1,2,3,4,5;34;F;Harbour
2283;2;40;F;Harbour
2284;1;62;M;Harbour
2285;1,3,11,16,23;56;F;Harbour
2286;1,2,3,11,13;41;F;Harbour
2287;1,3,21,22,23;60;F;Ropewalk
2288;8;36;M;Upper Ferry
2289;4;24;M;Harbour
2290;1,2,3,7,15;63;M;Harbour
2291;9,17,18,19,20;35;M;Beacon Hill
2292;11;40;F;Saltmarsh
2293;6,7;71;M;Upper Ferry
2294;1,3,5;60;F;Harbour
2295;6,8;62;F;Upper Ferry
2296;7,8,10,22;61;F;Upper Ferry
2297;1,3,5;52;M;Harbour
2298;10,27,28,29;40;F;Gull Point
2299;18,19,20,29;62;M;Beacon Hill
2300;17,19,20;39;F;Beacon Hill
2301;3,13,14;46;M;Saltmarsh
2302;10,22,24,25;26;F;Ropewalk
2303;21;46;F;Ropewalk
2304;11,12;71;F;Saltmarsh
2305;6,8,27;49;M;Upper Ferry
2306;1,2,3,5;61;M;Harbour
2307;6,8,10,14;77;M;Upper Ferry
2308;1,2,3,4,5;25;F;Harbour
2309;4;35;F;Harbour
2310;18,19;48;M;Beacon Hill
2311;4,5;64;M;Harbour
2312;3,12,19;19;M;Harbour
2313;4,24;33;M;Ropewalk
2314;1,7,13,14;33;M;Saltmarsh
2315;11;57;F;Saltmarsh
2316;1,3,4,5;81;M;Harbour
2317;1,2,3,4,20;81;F;Harbour
2318;1,2,4,14;60;F;Harbour
2319;2,4,6;60;M;Harbour
2320;2;31;F;Harbour
2321;1,2,4,5,25;75;F;Harbour
2322;2,14;63;M;Harbour
2323;5,16;28;F;Ropewalk
2324;26,27;38;M;Gull Point
2325;2,9,13;33;F;Saltmarsh
2326;16,17,20,28;76;M;Beacon Hill
2327;8;38;F;Upper Ferry
2328;7,8,10;49;F;Upper Ferry
2329;6,7,9,10,14;52;F;Upper Ferry
2330;6,13;41;F;Saltmarsh
2331;1,2,3,4,30;73;F;Harbour
2332;1,2,5,6;41;M;Harbour
2333;2,3,4;42;M;Harbour
2334;11,12,13,14;46;M;Saltmarsh
2335;28,29;32;M;Gull Point
2336;7,11,13,14,15;35;F;Saltmarsh
2337;2,11;59;F;Harbour
2338;2;52;M;Harbour
2339;11,12,13,14;31;M;Saltmarsh
2340;11,13,20;58;M;Saltmarsh
2341;7,8;30;F;Upper Ferry
2342;11,12,26;35;M;Harbour
2343;2;67;F;Harbour
2344;1,2,3,4;66;M;Harbour
2345;9,11,13,14;25;F;Saltmarsh
2346;1,11,19,20;61;F;Beacon Hill
2347;8,16,19,30;62;F;Beacon Hill
2348;12,13;36;F;Beacon Hill
2349;5;72;F;Harbour
2350;6,16,18;35;M;Beacon Hill
2351;2;67;M;Harbour
2352;3,14;40;F;Harbour
2353;1,2,3,4,27;35;M;Harbour
2354;2,3,4,14,28;39;F;Harbour
2355;6,7,9,11;35;F;Upper Ferry
2356;14;36;F;Saltmarsh
2357;3,4,5,16,28;49;M;Harbour
2358;1,2,3,4,5;58;F;Harbour
2359;11,12,13,14;52;M;Saltmarsh
2360;6,7,8,10,15;42;M;Upper Ferry
2361;28;56;F;Gull Point
2362;2,3,17;33;F;Harbour
2363;2,3,4;50;M;Harbour
2364;9;19;M;Upper Ferry
2365;3;31;F;Harbour
2366;19;74;F;Beacon Hill
2367;6,7,8,9,10;47;F;Upper Ferry
2368;26;62;M;Upper Ferry
2369;13;59;F;Saltmarsh
2370;11;35;M;Saltmarsh
2371;6,8,10,16,22;82;F;Upper Ferry
2372;1,3,4,19;71;M;Harbour
2373;11;43;F;Saltmarsh
2374;2,3,4,15,27;39;F;Harbour
2375;7;45;F;Upper Ferry
2376;11,12,14,15;67;F;Saltmarsh
2377;7;32;M;Upper Ferry
2378;17;43;M;Beacon Hill
2379;11,18,20;43;M;Beacon Hill
2380;5,18,19,20,28;36;F;Beacon Hill
2381;11,12,13,14,15;49;M;Saltmarsh
2382;6,7,10;36;M;Upper Ferry
2383;8,10;26;M;Upper Ferry
2384;11,12,13,14,15;58;F;Saltmarsh
2385;21,22,24;79;F;Ropewalk
2386;2,11,14,22;77;F;Ropewalk
2387;11,13,15,18;32;M;Saltmarsh
2388;17,18,19,20,28;61;F;Beacon Hill
2389;3,5,22,25;38;M;Harbour
2390;8;37;F;Upper Ferry
2391;30;50;M;Gull Point
2392;12,13;56;M;Saltmarsh
2393;11,12,14,15;43;F;Saltmarsh
2394;22,23,25;34;F;Ropewalk
2395;8,10;59;F;Upper Ferry
2396;4,5;44;M;Harbour
2397;1,11,12,13,15;28;F;Saltmarsh
2398;6;34;M;Upper Ferry
2399;6,7;57;F;Upper Ferry
2400;3,5,7,12,14;54;F;Harbour
2401;3,5,22;34;F;Harbour
2402;16,20;56;M;Beacon Hill
2403;27,28,29,30;56;F;Gull Point
2404;1,2,3,4,5;58;F;Harbour
2405;11,12,13,14,24;29;F;Saltmarsh
2406;4;34;F;Harbour
2407;11,13,14;76;F;Saltmarsh
2408;1;63;F;Harbour
2409;22,23,24,25,29;52;M;Ropewalk
2410;7,10;73;F;Upper Ferry
2411;13,14,28;58;M;Saltmarsh
2412;3,6,23;53;F;Upper Ferry
2413;11,12,13,14,15;49;F;Saltmarsh
2414;12,13;42;F;Saltmarsh
2415;7,8,10;57;F;Upper Ferry
2416;1,2;49;M;Harbour
2417;3,11;49;M;Harbour
2418;1,3,4,5;55;F;Harbour
2419;28;40;M;Beacon Hill
2420;7,8,10,14;52;M;Upper Ferry
2421;6,7,10,11;33;F;Upper Ferry
2422;3;44;M;Harbour
2423;6,7,8,9,10;35;M;Upper Ferry
2424;1,4,10;52;F;Upper Ferry
2425;6,14,24;49;F;Saltmarsh
2426;17,18;69;M;Beacon Hill
2427;6,8,20;55;F;Upper Ferry
2428;16,17,20;24;F;Beacon Hill
2429;4;50;M;Harbour
2430;10;63;F;Upper Ferry
2431;11,12,13,14,15;50;M;Saltmarsh
2432;22;38;F;Ropewalk
2433;11,27,30;82;M;Gull Point
2434;8,18;60;M;Beacon Hill
2435;11,14,19,30;69;M;Saltmarsh
2436;6,7,8,9,10;69;F;Upper Ferry
2437;7,8;41;F;Upper Ferry
2438;7,9,22,29;56;M;Upper Ferry
2439;11,18,22,24,25;40;F;Ropewalk
2440;1,7,8;83;M;Upper Ferry
2441;2,4,6,7,25;71;M;Harbour
2442;6,11,19,20;41;M;Beacon Hill
2443;7;36;M;Upper Ferry
2444;6,7,8,9,10;26;M;Upper Ferry
2445;2,18,22,24,25;65;M;Ropewalk
2446;1,2,3,4,5;62;M;Harbour
2447;1,4,5;71;F;Harbour
2448;11,13,14;63;F;Saltmarsh
2449;1,3,5,7,11;31;F;Harbour
2450;9,22,23;32;F;Ropewalk
2451;28;35;M;Gull Point
2452;29;63;M;Harbour
2453;8,22,24,28;55;M;Ropewalk
2454;6,7,8;50;F;Upper Ferry
2455;2,8,11,14;36;F;Saltmarsh
2456;9,10;54;F;Upper Ferry
2457;22,23;50;M;Ropewalk
2458;7,8;83;M;Upper Ferry
2459;21,22;68;F;Ropewalk
2460;6,7;28;M;Upper Ferry
2461;1,2,3,4;40;F;Harbour
2462;26,27,28,29,30;24;M;Gull Point
2463;1,2,5,22;50;M;Harbour
2464;3;68;F;Harbour
2465;11,14;59;M;Saltmarsh
2466;14,26,27,28,30;45;F;Gull Point
2467;20,24;40;F;Ropewalk
2468;11,17,19,21;31;F;Beacon Hill
2469;1,2,5,14;29;M;Harbour
2470;1,3,4,28;44;F;Harbour
2471;17,18,29;65;M;Beacon Hill
2472;18,19;37;M;Beacon Hill
2473;28,29;31;F;Gull Point
2474;6,7,8,22;29;M;Upper Ferry
2475;13,14,25;53;M;Saltmarsh
2476;3;41;M;Harbour
2477;2,5;40;F;Harbour
2478;11;40;M;Saltmarsh
2479;3,11,13,14,15;32;M;Saltmarsh
2480;2;53;F;Harbour
2481;11,13;36;M;Saltmarsh
2482;2,22,24,29;47;F;Ropewalk
2483;16,19;75;F;Beacon Hill
2484;7,13;35;M;Upper Ferry
2485;1;59;F;Harbour
2486;7;43;F;Harbour
2487;2,3,4,22,28;55;M;Harbour
2488;2,6,7,8,12;41;F;Upper Ferry
2489;6,8,15;51;M;Upper Ferry
2490;8;27;M;Upper Ferry
2491;1,2;69;M;Harbour
2492;4,6,7,10,13;62;F;Upper Ferry
2493;2,3,4,5;43;M;Harbour
2494;22,23,25;43;F;Ropewalk
2495;4,5,17,20,30;47;F;Beacon Hill
2496;22,24;84;M;Ropewalk
2497;7,10;38;M;Upper Ferry
2498;19,20;38;F;Beacon Hill
2499;1,3;58;M;Harbour
2500;7,8,10,11,28;58;M;Upper Ferry
2501;3,7,22;66;M;Upper Ferry
2502;3,4;47;F;Harbour
2503;1,2;34;F;Harbour
2504;23;62;M;Ropewalk
2505;8,9,10,28;55;F;Upper Ferry
2506;11,16,18,20;43;F;Beacon Hill
2507;1,4,5,14;38;M;Harbour
2508;11,13,14;64;F;Saltmarsh
2509;14;66;M;Saltmarsh
2510;19,23;31;F;Ropewalk
2511;3,4,5;58;M;Harbour
2512;9,14,24,27,29;75;M;Gull Point
2513;14,19,22,23,25;22;M;Ropewalk
2514;1,3,4;48;M;Harbour
2515;6,7,10;42;M;Upper Ferry
2516;7,10;39;F;Upper Ferry
2517;24,27,28,29;63;M;Gull Point
2518;14,15;59;F;Saltmarsh
2519;2,4;24;M;Harbour
2520;10,11,28;23;M;Upper Ferry
2521;17,18,20;47;F;Beacon Hill
2522;1,2,4;52;F;Harbour
2523;5,14,17,18,20;61;M;Beacon Hill
2524;12;25;F;Saltmarsh
2525;17,18,19,20,22;38;M;Beacon Hill
2526;5;28;F;Harbour
2527;2,4,27,28,29;40;F;Gull Point
2528;8,9,14,28;29;M;Upper Ferry
2529;3;47;M;Saltmarsh
2530;2,4;76;F;Harbour
2531;1,2,3,5,13;40;F;Harbour
2532;1;35;F;Harbour
2533;11,12,13,14,28;62;F;Saltmarsh
2534;21,22,23,24,25;30;M;Ropewalk
2535;11,12,13,14,17;61;F;Saltmarsh
2536;4;71;M;Harbour
2537;1,3,5,6,22;35;F;Harbour
2538;29;43;M;Gull Point
2539;7,8,9;61;F;Upper Ferry
2540;11,22,23,24,28;81;F;Ropewalk
2541;16,17;43;F;Beacon Hill
2542;19;68;F;Beacon Hill
2543;17,18,20,23;45;F;Beacon Hill
2544;7,10;22;F;Upper Ferry
2545;6,7;66;F;Upper Ferry
2546;5;44;F;Harbour
2547;26,28;62;M;Gull Point
2548;1,2,3,17;38;F;Harbour
2549;24;49;M;Ropewalk
2550;1,3,4,5,15;42;M;Harbour
2551;11,15;71;M;Saltmarsh
2552;22,24;24;F;Ropewalk
2553;11,12,14,15;34;F;Saltmarsh
2554;11;58;M;Saltmarsh
2555;2;28;M;Upper Ferry
2556;1,2,5,13;27;F;Harbour
2557;27,28,29,30;39;M;Gull Point
2558;11,14,15;52;M;Saltmarsh
2559;7,27,29;29;F;Gull Point
2560;21,22;37;M;Ropewalk
2561;2,3,4,5,14;61;M;Harbour
2562;11,16;27;M;Beacon Hill
2563;14;38;M;Saltmarsh
2564;2,3,4;70;M;Harbour
2565;11,12,13,14,15;35;F;Saltmarsh
2566;27,28,29;69;M;Gull Point
2567;2,5,27;28;M;Harbour
2568;14;49;M;Saltmarsh
2569;10;46;M;Upper Ferry
2570;10,26;30;F;Upper Ferry
2571;13,14;61;F;Saltmarsh
2572;2,3,5;66;M;Harbour
2573;1,3,4,7;51;M;Harbour
2574;1,2;27;M;Harbour
2575;6,8,9,10;33;M;Upper Ferry
2576;11,12,14;59;F;Saltmarsh
2577;6,7,8,9,10;70;M;Upper Ferry
2578;16,19,22;35;M;Beacon Hill
2579;1,5,11,12;65;F;Harbour
2580;2,3,5,18;62;M;Harbour
2581;13;33;F;Saltmarsh
2582;17,20;33;M;Beacon Hill
2583;9,16;40;M;Upper Ferry
2584;1,2,4,6,27;73;F;Harbour
2585;1,7,8,10;56;M;Upper Ferry
2586;11,13,14;41;F;Saltmarsh
2587;7,9,10;68;M;Upper Ferry
2588;17,22;39;M;Beacon Hill
2589;1,2,5,6,11;32;M;Harbour
2590;15;39;F;Saltmarsh
2591;6,7,8,10;39;F;Upper Ferry
2592;1,2,3,4;45;M;Harbour
2593;1,2,3,7,11;41;M;Harbour
2594;1,3,6,11;53;F;Harbour
2595;10,11,13,14;38;M;Saltmarsh
2596;22;42;F;Ropewalk
2597;16,17,18,20;26;M;Beacon Hill
2598;11,12,14;34;F;Saltmarsh
2599;4;33;M;Harbour
2600;14;34;M;Saltmarsh
2601;17,19;28;M;Beacon Hill
2602;6,7,11,12,28;35;M;Upper Ferry
2603;7;64;M;Upper Ferry
2604;10;41;F;Upper Ferry
2605;7,8,10,20,30;74;M;Upper Ferry
2606;3;42;F;Harbour
2607;6,7,14,29;51;M;Upper Ferry
2608;2,4,5,10;80;F;Harbour
2609;11,12,13,14,15;34;M;Saltmarsh
2610;1,3,4,5;46;M;Harbour
2611;6;42;F;Upper Ferry
2612;1,3,5;20;F;Harbour
2613;19;39;F;Beacon Hill
2614;20,21,22,23;46;M;Ropewalk
2615;16,17,20;48;M;Beacon Hill
2616;3,6,7,10;37;F;Upper Ferry
2617;7,8,10,17;27;M;Upper Ferry
2618;11;28;M;Saltmarsh
2619;1,3,4,22;71;M;Harbour
2620;2,3,4;39;F;Harbour
2621;7,22,24,25;40;F;Ropewalk
2622;6,8,10;70;M;Upper Ferry
2623;11,19;42;F;Beacon Hill
2624;6,7,8,9,10;60;F;Upper Ferry
2625;3,5;60;F;Harbour
2626;2,4,5;23;M;Harbour
2627;11,13,14;86;F;Saltmarsh
2628;6,7,8,10,13;69;F;Upper Ferry
2629;1,5,25;22;F;Harbour
2630;2;76;F;Harbour
2631;23,29;62;M;Ropewalk
2632;5,9,20;65;F;Beacon Hill
2633;1,2,3,5;50;F;Harbour
2634;9;30;M;Upper Ferry
2635;11,13,14;77;M;Saltmarsh
2636;6,16,20;52;M;Beacon Hill
2637;4,8;34;M;Harbour
2638;11,13;52;F;Saltmarsh
2639;11,12,14;58;M;Saltmarsh
2640;11;40;M;Saltmarsh
2641;2,3,4;33;M;Harbour
2642;6,7,27;50;M;Upper Ferry
2643;11,27;77;F;Saltmarsh
2644;1,28;32;M;Harbour
2645;11;35;F;Saltmarsh
2646;6,7,8,9,12;48;M;Upper Ferry
2647;10,11,12,13,14;50;M;Saltmarsh
2648;16,17,18,20,23;41;F;Beacon Hill
2649;16,17,18,19;42;F;Beacon Hill
2650;2,4,28;29;F;Harbour
2651;3,11,13,14,15;41;M;Saltmarsh
2652;5;66;M;Harbour
2653;10;40;M;Upper Ferry
2654;12;69;M;Beacon Hill
2655;16,17,19;48;F;Beacon Hill
2656;26,28,30;69;F;Gull Point
2657;1,4;38;F;Harbour
2658;7,8,10;33;M;Upper Ferry
2659;11,14;24;F;Saltmarsh
2660;19;58;F;Beacon Hill
2661;6,24,25;79;F;Ropewalk
2662;10;51;M;Upper Ferry
2663;1,2,4,5,15;30;M;Harbour
2664;2,3;34;F;Harbour
2665;17;51;F;Beacon Hill
2666;2,5;42;F;Harbour
2667;1,2,5,14,16;35;F;Harbour
2668;16,17,19,20;37;M;Beacon Hill
2669;29;44;M;Gull Point
2670;6,8,10;58;F;Upper Ferry
2671;18,20,22;41;F;Beacon Hill
2672;6,8,24;47;M;Upper Ferry
2673;1,3,4,5,30;61;F;Harbour
2674;11,13;40;F;Saltmarsh
2675;1,3;68;M;Harbour
2676;6,11,13;44;F;Upper Ferry
2677;11,12,13,14,15;79;F;Saltmarsh
2678;27,28;40;M;Gull Point
2679;25;71;M;Ropewalk
2680;1,3;70;M;Harbour
2681;5,7,8,9,28;76;M;Upper Ferry
2682;3,4,5,23;28;F;Harbour
2683;2;42;F;Harbour
2684;27,30;43;F;Gull Point
2685;1,3,4,6,8;56;M;Harbour
2686;6,7,8,10,21;78;M;Upper Ferry
2687;18,19;62;F;Beacon Hill
2688;1,11,28;76;M;Harbour
2689;4,6,7,9,10;66;M;Upper Ferry
2690;1;53;F;Harbour
2691;8,18,19,20,24;36;M;Beacon Hill
2692;6,7,9,29;50;F;Upper Ferry
2693;3,11;58;F;Harbour
2694;1,20;39;M;Harbour
2695;11,13,14,15;39;F;Saltmarsh
2696;6,7,9,10;43;M;Upper Ferry
2697;1,3,4,25;45;F;Harbour
2698;4;53;M;Harbour
2699;7,10;57;M;Upper Ferry
2700;6,8,10,19;25;M;Upper Ferry
2701;6,8,10;70;F;Upper Ferry
2702;12,14;83;M;Saltmarsh
2703;1,6,7,8,10;39;M;Upper Ferry
2704;3,20;77;M;Harbour
2705;3;32;M;Harbour
2706;6,10;53;M;Upper Ferry
2707;27,29,30;38;M;Gull Point
2708;6,8,9,10,29;55;F;Upper Ferry
2709;6,10;55;F;Upper Ferry
2710;1,3,4,18;32;F;Harbour
2711;2,6,7,13;76;F;Upper Ferry
2712;1,2,3,4;64;M;Harbour
2713;4,5;53;M;Harbour
2714;29;44;F;Harbour
2715;6;33;M;Upper Ferry
2716;3,4,5,8;33;F;Harbour
2717;4;75;M;Harbour
2718;1,2,3,4,23;50;F;Harbour
2719;7,8,9,10;49;F;Upper Ferry
2720;1,2,3,4,5;31;F;Harbour
2721;20;48;M;Beacon Hill
2722;18,19;22;F;Beacon Hill
2723;6;33;M;Upper Ferry
2724;11,18,22,23,24;51;F;Ropewalk
2725;7,10,11,12,22;37;M;Upper Ferry
2726;1,5,13;53;F;Harbour
2727;22;29;F;Ropewalk
2728;19,27,28,29,30;81;M;Gull Point
2729;1,3;33;M;Harbour
2730;6,8,9;28;M;Upper Ferry
2731;3,4;59;F;Harbour
2732;11,13,14,15;34;M;Saltmarsh
2733;13;78;M;Beacon Hill
2734;1,5;44;M;Harbour
2735;19;38;F;Beacon Hill
2736;7,10,11;24;M;Upper Ferry
2737;3,11,18;59;F;Harbour
2738;3,4,29;42;F;Harbour
2739;2,3,5,19,28;47;F;Harbour
2740;1,5;50;F;Harbour
2741;6,7,9,14;19;F;Upper Ferry
2742;1,3,4,17;67;M;Harbour
2743;6;40;M;Ropewalk
2744;6,7,8,10,20;35;M;Upper Ferry
2745;6,7,10;61;M;Upper Ferry
2746;16,18,20,24;36;M;Beacon Hill
2747;1,4,5,22;27;M;Harbour
2748;8;45;M;Harbour
2749;11,12,13,14;27;F;Saltmarsh
2750;11,14;41;M;Saltmarsh
2751;6,7;45;M;Upper Ferry
2752;18;42;F;Beacon Hill
2753;11,12,13,14;51;F;Saltmarsh
2754;11,13;62;F;Saltmarsh
2755;17,18,19,20;46;F;Beacon Hill
2756;4,16,17,19,29;52;F;Beacon Hill
2757;23,24,30;38;F;Ropewalk
2758;7,10;71;F;Upper Ferry
2759;20,25;36;F;Beacon Hill
2760;13,17;36;F;Beacon Hill
2761;11;82;F;Harbour
2762;6,7,8,10,11;39;M;Upper Ferry
2763;22,24,25,30;38;F;Ropewalk
2764;6,10;71;F;Upper Ferry
2765;6,7,8,11;32;F;Upper Ferry
2766;7,8,9;46;M;Upper Ferry
2767;18,19,24;38;M;Beacon Hill
2768;7,8,9,10,14;57;F;Upper Ferry
2769;1,3;72;F;Harbour
2770;11,12,13,14,15;67;F;Saltmarsh
2771;27,28,29,30;49;F;Gull Point
2772;4,11,13,14,15;72;F;Saltmarsh
2773;1,4,14;73;M;Harbour
2774;1,2,3,5,25;63;M;Harbour
2775;1;56;F;Upper Ferry
2776;7,11,20;48;F;Beacon Hill
2777;14,22;44;F;Ropewalk
2778;16,20;24;F;Beacon Hill
2779;2;62;M;Harbour
2780;12,13;70;F;Saltmarsh
2781;20;42;M;Beacon Hill
2782;7,10,11,14;24;M;Upper Ferry
2783;2,3,4;22;F;Harbour
2784;7,18,20;79;M;Upper Ferry
2785;7,8,9,10;50;M;Upper Ferry
2786;6,7,8,10,27;51;M;Upper Ferry
2787;1,2,3,4,6;26;M;Harbour
2788;4;52;M;Harbour
2789;11,16,17,19,20;29;M;Beacon Hill
2790;7,27;40;F;Upper Ferry
2791;12,13,14,22;35;M;Saltmarsh
2792;6,7,10,30;20;F;Upper Ferry
2793;1,2,5;39;F;Harbour
2794;16,20;38;F;Beacon Hill
2795;22,23,24,30;83;M;Ropewalk
2796;20;57;M;Beacon Hill
2797;20;32;M;Beacon Hill
2798;6;67;F;Upper Ferry
2799;13,22,23,24,25;44;M;Ropewalk
2800;15,26,28;31;F;Gull Point
2801;11,13,14,24;26;F;Saltmarsh
2802;11,16,18,19,20;35;M;Beacon Hill
2803;4,22;64;F;Harbour
2804;1,11;54;F;Harbour
2805;11,12,13,18,28;61;F;Saltmarsh
2806;6,7,8,10;57;F;Upper Ferry
2807;4;47;F;Harbour
2808;11,13;31;F;Saltmarsh
2809;1,3,10,20;39;F;Harbour
2810;5,11,13,14,30;43;F;Saltmarsh
2811;4;83;F;Saltmarsh
2812;17,18,20;36;F;Beacon Hill
2813;1,3,4,5;76;M;Harbour
2814;1,4,5,19;71;F;Harbour
2815;20;26;F;Beacon Hill
2816;25;43;M;Ropewalk
2817;22,23,24,29;51;F;Ropewalk
2818;11,12,14;62;F;Saltmarsh
2819;7;68;F;Upper Ferry
2820;16,18;73;F;Beacon Hill
2821;7,9,10;34;F;Upper Ferry
2822;18;43;F;Ropewalk
2823;6,7,10,20;37;M;Upper Ferry
2824;1,3,4,7,16;44;M;Harbour
2825;1,4,17;77;M;Harbour
2826;22,23,25,28;31;F;Ropewalk
2827;7,8,9,13;49;M;Upper Ferry
2828;1,2,3,4,5;81;M;Harbour
2829;2,3,4,11,29;51;F;Harbour
2830;6,7,8,10,14;54;M;Upper Ferry
2831;28,30;32;F;Gull Point
2832;2,3,4;77;M;Harbour
2833;6,7,8,20,25;54;F;Beacon Hill
2834;6,8,20;52;F;Upper Ferry
2835;18;64;M;Beacon Hill
2836;22,23,24;42;F;Ropewalk
2837;17,21,22,23,24;40;M;Ropewalk
2838;1,2,7,14;27;M;Harbour
2839;8,16,18,20;50;F;Beacon Hill
2840;1;44;M;Harbour
2841;3,6;59;M;Harbour
2842;3,4,5,11;34;F;Harbour
2843;8,27;60;M;Gull Point
2844;14;47;F;Ropewalk
2845;16,17,20;44;M;Beacon Hill
2846;1,3;39;M;Harbour
2847;1,3,12,29;35;F;Harbour
2848;17,19;43;M;Beacon Hill
2849;7,9,10;64;F;Upper Ferry
2850;17,20,26;39;F;Beacon Hill
2851;11,12,13,14,15;48;M;Saltmarsh
2852;6,7,8,10,14;55;M;Upper Ferry
2853;6,7,8,12,18;65;F;Upper Ferry
2854;11,20;53;F;Beacon Hill
2855;6,8;22;F;Upper Ferry
2856;1,3,14;60;M;Harbour
2857;6,7,10;26;F;Upper Ferry
2858;17,19,20;60;F;Beacon Hill
2859;11,13;63;F;Saltmarsh
2860;11,16,19,20;66;F;Beacon Hill
2861;8,16,18,19,20;22;M;Beacon Hill
2862;11,12,13,15;67;M;Saltmarsh
2863;20;31;F;Beacon Hill
2864;4,5;59;F;Harbour
2865;4;44;M;Harbour
2866;3,30;30;F;Harbour
2867;2,7,8,9,11;24;F;Upper Ferry
2868;6,9,10;35;M;Upper Ferry
2869;1,5,13,28;39;M;Harbour
2870;16,22;38;F;Beacon Hill
2871;4,5,6,29;50;F;Harbour
2872;5,20,28;49;M;Harbour
2873;6,7,10;44;M;Upper Ferry
2874;6,8,9;52;F;Upper Ferry
2875;2,3;45;M;Harbour
2876;8,9,10,11,28;71;M;Upper Ferry
2877;7,10;53;F;Upper Ferry
2878;11;57;M;Ropewalk
2879;2,11,14,28;77;F;Saltmarsh
2880;3;81;M;Harbour
2881;28,29,30;82;F;Gull Point
2882;22,23;43;M;Ropewalk
2883;22,23;40;F;Ropewalk
2884;2,6,7,8;36;F;Upper Ferry
2885;2,3,4,5;41;F;Harbour
2886;22,25;34;F;Ropewalk
2887;2,16,18;53;M;Beacon Hill
2888;11,15;66;M;Saltmarsh
2889;4,5;28;M;Harbour
2890;7;25;F;Upper Ferry
2891;1,2,5,12;72;M;Harbour
2892;16,24,27,28,30;44;F;Gull Point
2893;1,2,4;52;M;Harbour
2894;11,14,22,23,25;75;F;Ropewalk
2895;16,19;18;F;Beacon Hill
2896;9,14;36;F;Saltmarsh
2897;16,17,19,29;72;M;Beacon Hill
2898;2,4;54;F;Harbour
2899;1,3,4,5,17;69;F;Harbour
2900;6,16,18,19,20;54;M;Beacon Hill
2901;6,8,9,10;68;F;Upper Ferry
2902;2,23;43;F;Harbour
2903;6,7,8,9,10;68;M;Upper Ferry
2904;11,12,13,14,15;23;M;Saltmarsh
2905;10,20;71;M;Beacon Hill
2906;16,18,20;66;F;Beacon Hill
2907;5;51;F;Harbour
2908;2,4;50;M;Harbour
2909;21,22,24;68;M;Ropewalk
2910;6,7,10;45;F;Upper Ferry
2911;2,3,4,5,7;28;M;Harbour
2912;4;55;M;Harbour
2913;22,23,24,25,27;30;F;Ropewalk
2914;5;35;F;Harbour
2915;9,16,17,20;45;F;Beacon Hill
2916;11,13,14;49;M;Saltmarsh
2917;4,20;21;M;Harbour
2918;22;74;M;Ropewalk
2919;24;39;M;Ropewalk
2920;4,17;45;M;Harbour
2921;6,7,8,9,10;44;F;Upper Ferry
2922;6,7,9,14,28;66;F;Upper Ferry
2923;7,9,11;37;M;Upper Ferry
2924;1,4,28,29,30;47;M;Gull Point
2925;6,7,10,14,22;59;M;Upper Ferry
2926;13,14;57;F;Saltmarsh
2927;22,24,27,28;25;M;Ropewalk
2928;21,22,23,24;41;M;Ropewalk
2929;11,12;53;M;Saltmarsh
2930;9,27,29;41;F;Gull Point
2931;8,9;27;M;Upper Ferry
2932;19;80;M;Beacon Hill
2933;2,8,11,16;26;F;Harbour
2934;6,8;25;M;Upper Ferry
2935;7;41;M;Upper Ferry
2936;11,13,14;81;M;Saltmarsh
2937;1,4;37;M;Harbour
2938;3,5;20;F;Harbour
2939;1,7,8,9,13;52;F;Upper Ferry
2940;26,28,30;56;F;Gull Point
2941;22,23,24,28;36;M;Ropewalk
2942;14;39;F;Saltmarsh
2943;1,2,3,13,29;61;M;Harbour
2944;16,18,19,20;55;M;Beacon Hill
2945;3,15;60;F;Harbour
2946;27;52;F;Harbour
2947;7,10,29;61;F;Upper Ferry
2948;1,4,5,24;24;F;Harbour
2949;1,3;28;M;Harbour
2950;13,16,17,18,20;46;F;Beacon Hill
2951;1,2,3,4,9;52;F;Harbour
2952;1,3,4,5,11;28;F;Harbour
2953;6,7;60;F;Upper Ferry
2954;1,2,3,4;40;F;Harbour
2955;7,13,27,28,30;49;F;Gull Point
2956;6,7,8,9,10;38;F;Upper Ferry
2957;15;27;F;Saltmarsh
2958;21,22,23,25;31;M;Ropewalk
2959;4,6,8;32;M;Upper Ferry
2960;11;41;F;Saltmarsh
2961;6,7,10,11,28;65;F;Upper Ferry
2962;17,20;49;F;Beacon Hill
2963;6,7,9,10,27;47;F;Upper Ferry
2964;8;69;M;Upper Ferry
2965;22;63;F;Ropewalk
2966;4,7,10,22,30;50;F;Upper Ferry
2967;6,11,28;31;M;Upper Ferry
2968;23;60;M;Ropewalk
2969;11,12,13,14;70;M;Saltmarsh
2970;11,12;54;F;Saltmarsh
2971;7;49;F;Upper Ferry
2972;7,9,10;37;M;Upper Ferry
2973;22,23,24;48;F;Ropewalk
2974;19;70;F;Harbour
2975;18,27,28;34;M;Gull Point
2976;12,14;28;M;Saltmarsh
2977;16;49;F;Beacon Hill
2978;22,24,28,29,30;65;F;Gull Point
2979;11,16,17,20,28;66;F;Beacon Hill
2980;1,2,4,14,20;49;M;Harbour
2981;20;32;F;Beacon Hill
2982;14,20;37;M;Beacon Hill
2983;27;62;M;Gull Point
2984;2;50;F;Harbour
2985;20;56;M;Beacon Hill
2986;5,16,17,18,20;32;F;Beacon Hill
2987;11;31;F;Saltmarsh
2988;19,20;53;M;Beacon Hill
2989;2,4,6,28;37;F;Harbour
2990;7,9,10,14,20;44;M;Upper Ferry
2991;2,11,14;49;F;Saltmarsh
2992;2,10,23,25;35;M;Ropewalk
2993;12,17,18,20;36;F;Beacon Hill
2994;1,2,3,4,23;33;F;Harbour
2995;11,18,19;75;F;Beacon Hill
2996;12;45;M;Beacon Hill
2997;16,18,19;42;M;Beacon Hill
2998;2,17,19,20;37;M;Beacon Hill
2999;11,13,14;33;F;Saltmarsh
3000;11,13,14,28;50;M;Saltmarsh
3001;1,2,5,7;69;M;Harbour
3002;6,9,10;69;F;Upper Ferry
3003;22;79;F;Ropewalk
3004;28;39;F;Gull Point
3005;1,4,28;36;M;Harbour
3006;5,11,13,14,15;80;F;Saltmarsh
3007;6,7,9,13;35;M;Upper Ferry
3008;11,13,14;51;M;Saltmarsh
3009;3,6,10,11,14;69;F;Upper Ferry
3010;1,4,5;32;M;Harbour
3011;11;67;F;Saltmarsh
3012;7,8,10;66;M;Upper Ferry
3013;7,9;39;F;Upper Ferry
3014;24,25;55;M;Ropewalk
3015;12,13,14;35;F;Saltmarsh
3016;5;54;F;Harbour
3017;3,5;37;F;Harbour
3018;6,7,9,10,19;85;M;Upper Ferry
3019;1,4,5,30;43;M;Harbour
3020;14,18,19;74;M;Beacon Hill
3021;16,17,20,28;49;F;Beacon Hill
3022;1,3,5,13,28;71;M;Harbour
3023;3;45;M;Harbour
3024;4,13;59;M;Harbour
3025;6;40;F;Upper Ferry
3026;4;24;M;Harbour
3027;8,10,23;47;M;Upper Ferry
3028;7;36;M;Upper Ferry
3029;16,17,19;34;F;Beacon Hill
3030;6,7,16;43;F;Upper Ferry
3031;1,2,3,4,5;29;M;Harbour
3032;3;61;M;Harbour
3033;17,18;73;F;Beacon Hill
3034;23;24;F;Beacon Hill
3035;6,16,19,20;44;F;Beacon Hill
3036;14,16,18,19,20;49;M;Beacon Hill
3037;3;50;F;Harbour
3038;3;30;M;Harbour
3039;8;63;F;Upper Ferry
3040;3,5,11;42;M;Harbour
3041;11,13,14;40;M;Saltmarsh
3042;2,3,4;86;M;Harbour
3043;18,20;80;M;Beacon Hill
3044;1,3,14;80;M;Harbour
3045;23;34;M;Saltmarsh
3046;1;45;F;Harbour
3047;11,16,17,18,20;25;M;Beacon Hill
3048;22,28;47;M;Ropewalk
3049;11;24;F;Saltmarsh
3050;1,5;71;F;Harbour
3051;3;53;M;Harbour
3052;16,17;54;F;Beacon Hill
3053;2,4,7,11;70;M;Harbour
3054;6;42;F;Upper Ferry
3055;17,18,20;59;F;Beacon Hill
3056;16,19;34;F;Beacon Hill
3057;28;21;M;Gull Point
3058;14,15;58;F;Saltmarsh
3059;8;55;M;Upper Ferry
3060;6;81;M;Upper Ferry
3061;7,10,11,22;28;M;Upper Ferry
3062;9;72;M;Upper Ferry
3063;3,27,28,30;68;F;Gull Point
3064;22;47;F;Ropewalk
3065;10,14,20;63;F;Upper Ferry
3066;26,28;31;M;Gull Point
3067;11,28;27;M;Gull Point
3068;7,8,10;28;F;Upper Ferry
3069;11,13,15;33;F;Saltmarsh
3070;7,8,10;34;M;Upper Ferry
3071;13,14;34;F;Saltmarsh
3072;20;64;F;Beacon Hill
3073;19;66;M;Beacon Hill
3074;2,3,4,9;81;F;Harbour
3075;3,4,5;73;M;Harbour
3076;11,12;56;F;Saltmarsh
3077;2,4,5,20,27;47;F;Harbour
3078;14,19,20;34;F;Beacon Hill
3079;1,2,3,4;73;M;Harbour
3080;5;40;F;Harbour
3081;11,12,13,14;78;F;Saltmarsh
3082;17,18,19,20;44;M;Beacon Hill
3083;6,7,11;54;M;Upper Ferry
3084;3,6,7,8,10;74;M;Upper Ferry
3085;7,8,10,28;45;M;Upper Ferry
3086;1,3,4,5;31;M;Harbour
3087;7,8,10;52;F;Upper Ferry
3088;11,13,28;43;F;Saltmarsh
3089;11,13,15;48;F;Saltmarsh
3090;1,2,3,4,5;42;M;Harbour
3091;11,13;28;M;Saltmarsh
3092;2,6,22,23,25;48;F;Ropewalk
3093;6,7,9,10,13;47;F;Upper Ferry
3094;8,10,29;46;M;Beacon Hill
3095;1,17,18,20;27;M;Beacon Hill
3096;4,8,28;41;M;Upper Ferry
3097;2;28;F;Harbour
3098;5,11,13,14,15;82;M;Saltmarsh
3099;2;76;F;Harbour
3100;28,29,30;59;M;Gull Point
3101;6,22,23;72;M;Ropewalk
3102;11,13,14;45;M;Saltmarsh
3103;2,11,12,13,14;33;F;Saltmarsh
3104;14,16,18,19,20;53;F;Beacon Hill
3105;7,22;71;F;Ropewalk
3106;13;44;F;Saltmarsh
3107;6,7,8,9,10;38;F;Upper Ferry
3108;2,4;31;M;Harbour
3109;18,20;31;F;Beacon Hill
3110;8;58;M;Harbour
3111;2,3,4,27;45;M;Harbour
3112;19,20;33;F;Beacon Hill
3113;17,20;49;M;Beacon Hill
3114;6,8,10,23;42;F;Upper Ferry
3115;16,17,21,22;56;F;Ropewalk
3116;18,24;45;M;Ropewalk
3117;8,10;74;F;Upper Ferry
3118;1,2,3,4,5;43;F;Harbour
3119;11;45;M;Harbour
3120;6,7,8,9,13;41;F;Upper Ferry
3121;3,4,5,10,11;27;M;Harbour
3122;4,6;35;F;Harbour
3123;7,9,10,23,27;56;M;Upper Ferry
3124;6,7,8,9,10;57;F;Upper Ferry
3125;1,3,11,14;78;M;Saltmarsh
3126;16,19,20;76;F;Beacon Hill
3127;11,15;41;F;Saltmarsh
3128;27,29,30;51;M;Gull Point
3129;2,5;43;F;Harbour
3130;6,7,8,9,10;34;M;Upper Ferry
3131;6,10;34;M;Upper Ferry
3132;6,8,17;35;F;Upper Ferry
3133;1,14;63;M;Harbour
3134;11,13,14,15;68;F;Saltmarsh
3135;3,11,12;35;F;Saltmarsh
3136;2,3,4,22;68;F;Harbour
3137;4,5;34;M;Harbour
3138;24;46;F;Harbour
3139;7,8,20;52;M;Upper Ferry
3140;22,23;37;M;Ropewalk
3141;5,16;79;F;Harbour
3142;1,2,3,11,14;44;F;Harbour
3143;16,23;50;M;Beacon Hill
3144;2,8;51;F;Upper Ferry
3145;7,8;26;F;Upper Ferry
3146;11,18,19,20;39;F;Beacon Hill
3147;4,5,12;36;M;Harbour
3148;28,29;44;M;Gull Point
3149;6,7,10;41;M;Upper Ferry
3150;7;69;F;Upper Ferry
3151;27,28,29;77;F;Gull Point
3152;11,14;76;M;Saltmarsh
3153;1,3,5,11;33;M;Harbour
3154;1,4;63;M;Harbour
3155;15,16,17,18;32;F;Beacon Hill
3156;6,11;53;F;Upper Ferry
3157;2,8,10;39;F;Upper Ferry
3158;1,3,4,5,11;65;F;Harbour
3159;1,5;45;M;Harbour
3160;2,3,4;38;M;Harbour
3161;1,3;71;M;Harbour
3162;6,28,30;70;F;Gull Point
3163;7;37;F;Upper Ferry
3164;4;70;F;Harbour
3165;7;26;M;Upper Ferry
3166;1,2,4,12;39;M;Harbour
3167;12,23,24;41;M;Ropewalk
3168;27,29;70;M;Gull Point
3169;11,14;58;M;Saltmarsh
3170;8,20;73;M;Beacon Hill
3171;7,8,9,10,23;31;F;Upper Ferry
3172;2,3;38;M;Harbour
3173;9,11,14;44;M;Saltmarsh
3174;2,4,16,30;28;M;Harbour
3175;6,7,10,14,28;36;M;Upper Ferry
3176;16,19,20;27;F;Beacon Hill
3177;2;45;F;Harbour
3178;17,19,20,30;16;M;Beacon Hill
3179;3,4,16;45;F;Harbour
3180;14,20;37;F;Beacon Hill
3181;1,2,3;72;F;Harbour
3182;7,9,11;36;M;Upper Ferry
3183;7;34;M;Upper Ferry
3184;3;69;M;Harbour
3185;14,15;60;F;Saltmarsh
3186;1,4;50;F;Harbour
3187;11,14,30;73;M;Saltmarsh
3188;6,7,8,10,27;42;F;Upper Ferry
3189;12;30;F;Ropewalk
3190;6,7,10;47;F;Upper Ferry
3191;2;58;F;Harbour
3192;6;43;M;Upper Ferry
3193;11;77;F;Saltmarsh
3194;4,7;51;F;Harbour
3195;2;50;M;Harbour
3196;1,2,3,4,5;48;M;Harbour
3197;5,20;58;F;Beacon Hill
3198;1,11;62;M;Harbour
3199;1,2,3,4,5;38;M;Harbour
3200;6,11,14,28;41;F;Saltmarsh
3201;4;22;F;Harbour
3202;11,12,13,14,28;65;F;Saltmarsh
3203;13,14,20;26;M;Beacon Hill
3204;11,12,13,14,24;43;M;Saltmarsh
3205;17,18,22;42;F;Beacon Hill
3206;1,2,5,14;70;M;Harbour
3207;11,16,18,20,22;67;F;Beacon Hill
3208;11;66;M;Saltmarsh
3209;2,6;40;F;Upper Ferry
3210;11,13;46;F;Saltmarsh
3211;11,13,14;34;M;Saltmarsh
3212;2,4;49;F;Harbour
3213;1,2,5,25;21;F;Harbour
3214;7,14,15;43;M;Saltmarsh
3215;1,2,4,11;57;F;Harbour
3216;4,6,7,8;42;M;Upper Ferry
3217;28;61;F;Upper Ferry
3218;11;53;M;Saltmarsh
3219;14;60;F;Harbour
3220;14;38;F;Saltmarsh
3221;19,20;30;M;Beacon Hill
3222;7,10;29;M;Upper Ferry
3223;6,7,8,9,10;51;M;Upper Ferry
3224;2,3;28;F;Harbour
3225;10,22,23,24,25;50;F;Ropewalk
3226;28;43;M;Gull Point
3227;20,30;70;F;Beacon Hill
3228;6,7,8,9,10;24;F;Upper Ferry
3229;14,20;50;M;Beacon Hill
3230;7;25;M;Upper Ferry
3231;1,2,3,4,5;62;M;Harbour
3232;7,8,11;59;M;Upper Ferry
3233;1,4;43;M;Harbour
3234;2,4,5,14,28;65;M;Harbour
3235;11,13;30;F;Saltmarsh
3236;14,18,22,23;30;F;Ropewalk
3237;11,28;52;F;Gull Point
3238;11,13,14;43;M;Saltmarsh
3239;1,2,3,4,5;38;F;Harbour
3240;1,3,5,30;61;M;Harbour
3241;6,17,20;56;F;Beacon Hill
3242;1,2,3,4,5;25;F;Harbour
3243;11,17,18,19,20;75;M;Beacon Hill
3244;11,18,19,20;38;F;Beacon Hill
3245;2,4,18;72;M;Harbour
3246;20;27;F;Beacon Hill
3247;8;52;M;Upper Ferry
3248;2,3,4,5,28;40;F;Harbour
3249;14;50;M;Beacon Hill
3250;2,4,29;23;M;Harbour
3251;11,14,15;43;M;Saltmarsh
3252;1,3,30;26;F;Harbour
3253;16,21,22,23;36;F;Ropewalk
3254;16,19,20;26;M;Beacon Hill
3255;2,6,7,8,10;76;M;Upper Ferry
3256;3,4,7;51;M;Harbour
3257;28;33;F;Gull Point
3258;6,7,9,10,11;60;M;Upper Ferry
3259;22,23;80;M;Ropewalk
3260;27,30;48;F;Gull Point
3261;11,12,13,15,28;49;F;Saltmarsh
3262;6,10;75;F;Upper Ferry
3263;5;44;F;Harbour
3264;8,10;21;M;Upper Ferry
3265;7,8,10;41;F;Upper Ferry
3266;2,3,4;37;M;Harbour
3267;1,2,3,4;33;M;Harbour
3268;18,20;80;M;Beacon Hill
3269;4,21,22;39;M;Ropewalk
3270;9;43;M;Upper Ferry
3271;27,28,30;44;M;Gull Point
3272;11,14,20;31;F;Saltmarsh
3273;7,9,10,11;61;F;Upper Ferry
3274;16,20;73;F;Beacon Hill
3275;13;35;F;Saltmarsh
3276;2;29;F;Beacon Hill
3277;24;42;M;Gull Point
3278;6,9,10,11;60;M;Upper Ferry
3279;1,3,4,5,29;35;M;Harbour
3280;3,11,14;78;M;Saltmarsh
3281;6,24;32;M;Upper Ferry
3282;11,12,14;61;M;Saltmarsh
3283;11,16,17,19,20;69;F;Beacon Hill
3284;3;23;F;Harbour
3285;11,12,14,15;54;M;Saltmarsh
3286;22;41;M;Ropewalk
3287;17,20,24;59;M;Beacon Hill
3288;1,3,11;50;M;Harbour
3289;6,7,8;34;M;Upper Ferry
3290;3,6,8,9,10;46;M;Upper Ferry
3291;11,12,13,30;38;M;Saltmarsh
3292;6,8;48;F;Upper Ferry
3293;6,7,8,9,10;47;M;Upper Ferry
3294;7,8,10,24;78;F;Upper Ferry
3295;11,13;48;F;Saltmarsh
3296;1;64;F;Harbour
3297;7,8,9,10,28;51;M;Upper Ferry
3298;22;52;F;Ropewalk
3299;11,21;43;F;Saltmarsh
3300;13,20;59;F;Beacon Hill
3301;8,13,17,18,20;36;F;Beacon Hill
3302;22;86;M;Ropewalk
3303;3,11;29;M;Harbour
3304;3,5,22;51;M;Harbour
3305;2,3,19;52;F;Harbour
3306;4,8,10;61;M;Upper Ferry
3307;1,3,4,5;66;F;Harbour
3308;11,12,15,28;50;M;Saltmarsh
3309;16,17,18;49;F;Beacon Hill
3310;18;37;F;Beacon Hill
3311;9;75;F;Upper Ferry
3312;8,9;38;F;Upper Ferry
3313;1,20;30;F;Harbour
3314;26,27,28,29,30;74;F;Gull Point
3315;16,18,19;35;M;Beacon Hill
3316;19,20;78;M;Beacon Hill
3317;7,9,10;38;M;Upper Ferry
3318;1,3;49;M;Harbour
3319;2;69;M;Harbour
3320;1,3,5,14,20;59;M;Harbour
3321;3,16,17,27,28;31;F;Gull Point
3322;1,3,10;29;F;Harbour
3323;6,7,10,17;41;F;Upper Ferry
3324;14;48;F;Saltmarsh
3325;17,19,20;53;M;Beacon Hill
3326;6,7;39;M;Upper Ferry
3327;11;41;M;Saltmarsh
3328;6,8;41;F;Upper Ferry
3329;17,18;62;F;Beacon Hill
3330;1,2,3,4,5;68;F;Harbour
3331;1,2,5,11,23;46;M;Harbour
3332;6,10;43;M;Upper Ferry
3333;11,13,14,15;48;F;Saltmarsh
3334;19;62;F;Upper Ferry
3335;1,2,3,4;32;M;Harbour
3336;14,24;46;F;Ropewalk
3337;2,5,14;52;F;Harbour
3338;1,2,3,5;59;M;Harbour
3339;12,14,22,23;47;M;Ropewalk
3340;1,2,3,10,20;67;F;Beacon Hill
3341;11,13;65;F;Saltmarsh
3342;11,12,13,14,15;42;M;Saltmarsh
3343;1;51;F;Harbour
3344;11,12,13;56;M;Saltmarsh
3345;6,7,28;31;M;Upper Ferry
3346;6;48;F;Upper Ferry
3347;7,11,13,14;41;F;Saltmarsh
3348;7,8,10,19;57;F;Upper Ferry
3349;9,21,22,23,25;29;M;Ropewalk
3350;2,3,5;36;M;Harbour
3351;2,3,4,5;51;M;Harbour
3352;18,20;49;M;Beacon Hill
3353;1,2,14;28;F;Harbour
3354;1,2,17;44;F;Harbour
3355;16,20;46;M;Beacon Hill
3356;1,2,3,18;68;M;Harbour
3357;3;27;M;Harbour
3358;14;58;F;Saltmarsh
3359;6,7,8,9;17;M;Upper Ferry
3360;1;40;F;Harbour
3361;1,2,3,4,23;53;M;Harbour
3362;16,20;46;F;Beacon Hill
3363;7;34;F;Upper Ferry
3364;14,28;43;F;Saltmarsh
3365;20,25;28;M;Ropewalk
3366;27;34;M;Gull Point
3367;16,19,20,22;41;M;Beacon Hill
3368;7,8,10;44;F;Upper Ferry
3369;13;41;M;Saltmarsh
3370;3,21,22,24;41;F;Ropewalk
3371;25;81;M;Ropewalk
3372;6,7,8,9,10;40;M;Upper Ferry
3373;21,22,23,24,25;52;F;Ropewalk
3374;22,23,24,25;47;F;Ropewalk
3375;7,8,9,10,29;42;M;Upper Ferry
3376;6;58;M;Upper Ferry
3377;6,8,10,17;53;F;Upper Ferry
3378;3,27;66;F;Harbour
3379;11,21,22,23,24;55;F;Ropewalk
3380;22,24;41;F;Ropewalk
3381;1,3,4,5;45;F;Harbour
3382;2,3,5;63;M;Harbour
3383;16,17,19,20,23;60;F;Beacon Hill
3384;4,5,20,22;34;F;Harbour
3385;1,2,4,11,20;29;M;Harbour
3386;7,8,10,11,21;32;F;Upper Ferry
3387;7,11,13,14;35;M;Saltmarsh
3388;14,22,23,24;58;F;Ropewalk
3389;1,4;60;F;Harbour
3390;1,4,5;58;F;Harbour
3391;2,3,4,5,23;78;M;Harbour
3392;3;68;M;Harbour
3393;11,12,13,14;18;M;Saltmarsh
3394;6,9;62;F;Upper Ferry
3395;11,13,15;22;F;Saltmarsh
3396;11,12,13,14,27;59;F;Saltmarsh
3397;14;37;M;Saltmarsh
3398;6,8;47;F;Upper Ferry
3399;7;33;M;Upper Ferry
3400;22;40;M;Ropewalk
3401;6;30;F;Upper Ferry
3402;4,17;46;M;Harbour
3403;2;58;M;Harbour
3404;1,4,11;40;M;Harbour
3405;2,3;38;M;Harbour
3406;6,11,14,27,28;47;F;Gull Point
3407;1,3,4,5;46;M;Harbour
3408;16,17,18,19,20;64;M;Beacon Hill
3409;11,12;32;M;Saltmarsh
3410;19,27,28,29;51;F;Gull Point
3411;4,5,11;44;M;Harbour
3412;6,8,21,22,25;61;M;Ropewalk
3413;1,4,5,8,28;45;M;Harbour
3414;1,2,3,4,5;33;F;Harbour
3415;9;43;M;Upper Ferry
3416;24;45;F;Ropewalk
3417;5,11;34;M;Saltmarsh
3418;18,20,26,27;58;M;Beacon Hill
3419;6,7;52;M;Upper Ferry
3420;1,2,3,4;45;M;Harbour
3421;1,2,3,4,28;53;M;Harbour
3422;3;27;M;Harbour
3423;1,2,3,4;36;M;Harbour
3424;28,29;33;F;Gull Point
3425;6,8;32;F;Upper Ferry
3426;7,21,22,23,24;26;F;Ropewalk
3427;30;29;F;Gull Point
3428;15,22,23,25;61;F;Ropewalk
3429;4,22,25;51;M;Harbour
3430;3,4,5,7,8;32;M;Harbour
3431;12,15;42;M;Saltmarsh
3432;6,7,8,10,28;51;F;Upper Ferry
3433;7,8,9,10,27;33;M;Upper Ferry
3434;11;39;F;Ropewalk
3435;12;21;F;Saltmarsh
3436;17,19,26;62;F;Beacon Hill
3437;6,16;48;F;Beacon Hill
3438;8,23;30;F;Upper Ferry
3439;8;38;F;Upper Ferry
3440;11,14;23;M;Saltmarsh
3441;22,23;41;M;Ropewalk
3442;6,22,23,24;39;F;Ropewalk
3443;5,22;62;M;Ropewalk
3444;16;21;M;Harbour
3445;2,3,5,22,28;54;M;Harbour
3446;11,13,14;60;M;Saltmarsh
3447;10;46;M;Upper Ferry
3448;28,29,30;32;M;Gull Point
3449;1;36;F;Harbour
3450;29;46;M;Gull Point
3451;27;59;F;Gull Point
3452;3;65;F;Harbour
3453;1,2,4,16,22;48;M;Harbour
3454;11,16,17,19,20;37;M;Beacon Hill
3455;11,14;46;M;Saltmarsh
3456;3,5,9,12,19;59;M;Harbour
3457;21,22,24;55;M;Ropewalk
3458;1,18,19,20;51;F;Beacon Hill
3459;4,7,8,9;83;F;Upper Ferry
3460;6;65;F;Upper Ferry
3461;25;45;M;Ropewalk
3462;6,7,12;44;F;Upper Ferry
3463;13;41;F;Saltmarsh
3464;11,12,13,14,20;58;M;Saltmarsh
3465;1,3,4,11,29;53;M;Harbour
3466;16,20,23;35;M;Beacon Hill
3467;1,3,4,6,18;70;F;Harbour
3468;6,7,8,10;25;F;Upper Ferry
3469;5;46;F;Harbour
3470;2,3,4;73;F;Harbour
3471;20;74;F;Beacon Hill
3472;2,3,4,5,11;36;M;Harbour
3473;11,12,14;66;F;Saltmarsh
3474;11,14,15;42;F;Saltmarsh
3475;14,16,18,19,30;39;M;Beacon Hill
3476;1,2,3,5,25;60;F;Harbour
3477;1;52;M;Harbour
3478;11,12,14;31;M;Saltmarsh
3479;1,2,3;30;F;Harbour
3480;11,13,17,22,23;63;M;Ropewalk
3481;3,25;79;M;Harbour
3482;6,13,16,19;69;M;Beacon Hill
3483;7,8,10,16;22;F;Upper Ferry
3484;6,8,9,10,13;41;F;Upper Ferry
3485;6,7,8,10;58;M;Upper Ferry
3486;1,6,20;34;F;Harbour
3487;12;60;F;Saltmarsh
3488;9,10,13,30;52;F;Upper Ferry
3489;13,15;41;F;Saltmarsh
3490;6,7,9,10,28;51;M;Upper Ferry
3491;10,22,24,25;36;M;Ropewalk
3492;6,8,11,15;63;M;Upper Ferry
3493;21,22,24;32;F;Ropewalk
3494;2,4,11;23;F;Harbour
3495;4,9,13,24;42;M;Upper Ferry
3496;14,27;64;M;Saltmarsh
3497;1,2,3,20;37;M;Harbour
3498;11,12,13,14,15;35;M;Saltmarsh
3499;1,2;25;F;Harbour
3500;29;42;M;Gull Point
3501;14;32;M;Beacon Hill
3502;11,12,14,16,19;59;F;Saltmarsh
3503;11;38;F;Saltmarsh
3504;11,16,17;45;M;Beacon Hill
3505;11,13,14;40;M;Saltmarsh
3506;3,9,11,28,29;65;F;Gull Point
3507;2,3,4;57;M;Harbour
3508;12,13,14,15,16;28;F;Saltmarsh
3509;2,5;40;F;Harbour
3510;6;34;M;Upper Ferry
3511;14;41;M;Saltmarsh
3512;11,14,15;39;M;Saltmarsh
3513;1,3,5;39;M;Harbour
3514;11,14,15,19;51;F;Saltmarsh
3515;11,12,14;54;F;Saltmarsh
3516;22;49;F;Harbour
3517;1,3,4;25;F;Harbour
3518;7,8,10,13;48;M;Upper Ferry
3519;10,17,18,20;38;M;Beacon Hill
3520;9;46;F;Upper Ferry
3521;18;38;M;Beacon Hill
3522;2,3,4,11,22;51;F;Harbour
3523;7,22,24;45;M;Ropewalk
3524;11,15;35;F;Saltmarsh
3525;4;34;F;Harbour
3526;1,2,3;48;F;Harbour
3527;11,12;59;M;Saltmarsh
3528;24;24;F;Ropewalk
3529;7,11,12,13;60;M;Saltmarsh
3530;1,3,4,5,10;43;M;Harbour
3531;5,17;60;F;Harbour
3532;2,7,9,10,30;61;F;Upper Ferry
3533;5;39;M;Harbour
3534;5;63;F;Harbour
3535;6,7,8,10;26;M;Upper Ferry
3536;3;36;F;Harbour
3537;19;49;F;Beacon Hill
3538;6;31;F;Upper Ferry
3539;22;66;M;Ropewalk
3540;6,7,9,10,19;43;M;Upper Ferry
3541;7;67;M;Upper Ferry
3542;16,18,20;43;F;Beacon Hill
3543;11,12,13,14,15;22;F;Saltmarsh
3544;6,8,10;59;F;Upper Ferry
3545;1,3,5;31;M;Harbour
3546;1,2,3,5;72;M;Harbour
3547;1,14,22,23,24;46;F;Ropewalk
3548;7;48;M;Upper Ferry
3549;11,28;40;F;Gull Point
3550;1,2,3,4,5;24;M;Harbour
3551;15;57;M;Saltmarsh
3552;11,14;32;M;Saltmarsh
3553;16,17,20;49;M;Beacon Hill
3554;4;48;F;Harbour
3555;1,19,20,27;36;F;Beacon Hill
3556;2,10;31;M;Harbour
3557;14,28,29;81;F;Gull Point
3558;1;50;M;Harbour
3559;7,10,11,14,19;18;F;Upper Ferry
3560;27,28,29,30;41;M;Gull Point
3561;6,7,8,9,10;32;F;Upper Ferry
3562;11,12,14,15;69;F;Saltmarsh
3563;1,6,7,8,9;52;M;Upper Ferry
3564;11,13,15;22;F;Saltmarsh
3565;4,7,11,14;68;M;Saltmarsh
3566;8,11,22;51;M;Upper Ferry
3567;1,4,5,22;41;M;Harbour
3568;11,12,14;42;F;Saltmarsh
3569;6,11,21,22,25;33;F;Ropewalk
3570;11,14;80;M;Saltmarsh
3571;4,13,28,30;67;M;Gull Point
3572;4,27,28;72;M;Harbour
3573;1,2;58;F;Harbour
3574;6,22,23,24,25;50;M;Ropewalk
3575;2,3,4,5;54;F;Harbour
3576;2,3,4,5;17;M;Harbour
3577;1,3;69;F;Harbour
3578;1,3,14,17;62;F;Harbour
3579;1;43;F;Beacon Hill
3580;1,2;21;F;Harbour
3581;1,30;41;F;Harbour
3582;7,10;69;M;Upper Ferry
3583;17,18,19;33;F;Beacon Hill
3584;3,11,12,13,14;65;F;Saltmarsh
3585;11,15;85;M;Saltmarsh
3586;22;73;F;Ropewalk
3587;6,9,22;26;F;Upper Ferry
3588;11;37;M;Saltmarsh
3589;16,18,19,20;58;F;Beacon Hill
3590;2,11,27;27;M;Harbour
3591;14;31;M;Saltmarsh
3592;11,21,23,25,30;28;M;Ropewalk
3593;6,7,8,10,11;41;F;Upper Ferry
3594;18;54;F;Beacon Hill
3595;4,21,25,28;57;M;Ropewalk
3596;10,11,22,23,25;47;F;Ropewalk
3597;4,7,18;40;M;Upper Ferry
3598;1,3,5,11,12;41;F;Harbour
3599;14;54;M;Saltmarsh
3600;1,9,28;46;M;Harbour
3601;14;36;F;Saltmarsh
3602;11,13,14;65;M;Saltmarsh
3603;24,26,28;78;M;Gull Point
3604;11,12,13,14,15;44;F;Saltmarsh
3605;3,4,5,8,12;60;M;Harbour
3606;2;31;M;Harbour
3607;21,22,23,24,30;43;M;Ropewalk
3608;6,7,8,9;58;F;Upper Ferry
3609;27,28;41;M;Gull Point
3610;7,21,22,27;60;F;Ropewalk
3611;7,8,9,11,13;42;F;Upper Ferry
3612;6,9,22,23,24;43;M;Ropewalk
3613;1,2,3,4;46;M;Harbour
3614;16,17,19,20;48;M;Beacon Hill
3615;26,27,28,29;59;M;Gull Point
3616;3,5;45;M;Harbour
3617;8;47;F;Upper Ferry
3618;11,17,19,20;59;F;Beacon Hill
3619;11,12,13,14,29;79;M;Saltmarsh
3620;18,20,25;39;M;Beacon Hill
3621;6,7;27;M;Upper Ferry
3622;11,12,13;73;F;Saltmarsh
3623;2;24;F;Harbour
3624;27;36;M;Gull Point
3625;11,13;23;M;Saltmarsh
3626;22;26;F;Upper Ferry
3627;19;48;M;Beacon Hill
3628;7,26,27,28;55;M;Gull Point
3629;1,2,3,4,14;46;F;Harbour
3630;10;43;M;Upper Ferry
3631;11,12,13;66;M;Saltmarsh
3632;8;55;F;Upper Ferry
3633;6,14;63;F;Upper Ferry
3634;4,16,20;68;M;Beacon Hill
3635;1,2,3,4,14;74;F;Harbour
3636;1,3;56;M;Harbour
3637;2,5;33;F;Harbour
3638;1,2,3,4,28;42;F;Harbour
3639;6,8,9,10,20;65;M;Upper Ferry
3640;16,17,19;48;F;Beacon Hill
3641;8,9,10,17,29;63;F;Upper Ferry
3642;6,7,8;67;F;Upper Ferry
3643;9;51;M;Upper Ferry
3644;17,18,20;37;F;Beacon Hill
3645;1,4;38;F;Harbour
3646;14;42;M;Saltmarsh
3647;26,27,28,30;53;F;Gull Point
3648;13;69;M;Saltmarsh
3649;17,20,28;65;M;Beacon Hill
3650;1,11,12,13,14;26;M;Saltmarsh
3651;1,2,4,5;32;F;Harbour
3652;23;32;F;Ropewalk
3653;4;45;M;Harbour
3654;16,17,18,19,20;64;F;Beacon Hill
3655;6,7,8,9,10;30;M;Upper Ferry
3656;5,16,17;43;F;Beacon Hill
3657;1,4,5;33;M;Harbour
3658;25;71;M;Ropewalk
3659;16;28;F;Beacon Hill
3660;1,2;74;M;Harbour
3661;1,3,4,9,18;58;M;Harbour
3662;1,3,4,5,12;30;M;Harbour
3663;1,3,8,11,22;56;M;Harbour
3664;6,7,8,10,27;85;M;Upper Ferry
3665;1,4,13;81;M;Harbour
3666;6,14,22,23,25;39;M;Ropewalk
3667;2,3,4,6,11;30;M;Harbour
3668;6,7,10,14;58;F;Upper Ferry
3669;1,2,4,5,30;26;F;Harbour
3670;11,13,14,18;44;F;Saltmarsh
3671;6,11,13,14;61;M;Saltmarsh
3672;1,7,28;41;F;Harbour
3673;1,2,3,4,5;60;F;Harbour
3674;28,29,30;67;M;Gull Point
3675;16,17,20;34;M;Beacon Hill
3676;7,19,20,22,24;56;M;Ropewalk
3677;11,12,14;24;M;Saltmarsh
3678;18,19,20,30;62;M;Beacon Hill
3679;2,4;28;F;Harbour
3680;6,8,10;54;M;Upper Ferry
3681;9,11,12,13,14;53;M;Saltmarsh
3682;11,12,14;41;M;Saltmarsh
3683;6,7;52;M;Upper Ferry
3684;1,3,4,5;27;F;Harbour
3685;6,8,10,24;58;F;Upper Ferry
3686;8,26,28,29;31;M;Gull Point
3687;11,13,14,18;47;F;Saltmarsh
3688;17,19;45;F;Beacon Hill
3689;4,26,28,29,30;79;F;Gull Point
3690;27,28,29,30;32;F;Gull Point
3691;14,16,18,19,20;37;M;Beacon Hill
3692;23;40;M;Ropewalk
3693;4;39;M;Harbour
3694;4,6,23,24,25;41;M;Ropewalk
3695;6;45;M;Upper Ferry
3696;3,4,27;36;M;Harbour
3697;1,2,4,5,28;46;M;Harbour
3698;22,23;58;M;Ropewalk
3699;22,25;66;F;Ropewalk
3700;21,22,25;45;F;Ropewalk
3701;22,23,24;56;M;Ropewalk
3702;26,28,30;63;M;Gull Point
3703;6,8;36;M;Upper Ferry
3704;4,23;47;F;Harbour
3705;2,3,5;40;F;Harbour
3706;11,12,14;56;F;Saltmarsh
3707;6,7,8,10;40;F;Upper Ferry
3708;1,4;36;F;Harbour
3709;2,28;51;M;Harbour
3710;3,8;36;M;Harbour
3711;6,9,21;37;M;Upper Ferry
3712;3;50;M;Gull Point
3713;10,18,20;58;M;Beacon Hill
3714;1,2,14;54;M;Harbour
3715;8;59;F;Upper Ferry
3716;11,13,14,15;69;F;Saltmarsh
3717;1,17,18,19,20;72;F;Beacon Hill
3718;2,3,4;34;F;Harbour
3719;11,20;46;F;Beacon Hill
3720;11,12,13,14,15;23;F;Saltmarsh
3721;11,26,28,30;19;F;Gull Point
3722;14;53;M;Harbour
3723;11,12,14,15,19;36;F;Saltmarsh
3724;10,11,14;42;M;Saltmarsh
3725;1,3,22,23,25;39;F;Ropewalk
3726;11,13;49;F;Saltmarsh
3727;23,24;64;M;Ropewalk
3728;11,12,13,14,21;28;M;Saltmarsh
3729;1,3,4,5,13;54;M;Harbour
3730;14;49;F;Saltmarsh
3731;1,4,17,20;29;F;Harbour
3732;3,27,28,29,30;60;M;Gull Point
3733;1,2,4,16;74;F;Harbour
3734;3;57;M;Harbour
3735;11,12,13,14;51;F;Saltmarsh
3736;2,3;58;M;Harbour
3737;5,29;38;F;Harbour
3738;2,4;30;F;Harbour
3739;3,4;47;M;Harbour
3740;17,19;45;F;Beacon Hill
3741;12,13,15;39;M;Saltmarsh
3742;18;45;M;Beacon Hill
3743;16,18,19,20;46;M;Beacon Hill
3744;22,24;28;M;Ropewalk
3745;1,2,3,4,30;40;M;Harbour
3746;22,23;41;M;Ropewalk
3747;2,3,5,8,16;53;M;Harbour
3748;7;29;M;Upper Ferry
3749;3,11,18,19,20;75;M;Beacon Hill
3750;11,13,14;37;F;Saltmarsh
3751;11,14,15;28;F;Saltmarsh
3752;9,16,18,20;48;M;Beacon Hill
3753;1,11,12,13,14;53;M;Saltmarsh
3754;28;43;M;Gull Point
3755;4,18,24,25;40;F;Ropewalk
3756;2,21,22,23,24;69;M;Ropewalk
3757;24;39;M;Ropewalk
3758;22,24,27;59;F;Ropewalk
3759;12,16,22,24;63;F;Ropewalk
3760;3,17,20;45;M;Beacon Hill
3761;11,13,14,15;57;M;Saltmarsh
3762;1,2,3,4,11;33;F;Harbour
3763;18,19;52;M;Beacon Hill
3764;1,2,3;41;F;Harbour
3765;11;32;M;Saltmarsh
3766;1,3,4,10;67;F;Harbour
3767;8,10;60;M;Upper Ferry
3768;2,7;46;M;Upper Ferry
3769;11,13,14,15,30;49;M;Saltmarsh
3770;14,17,19;70;M;Beacon Hill
3771;11;50;M;Saltmarsh
3772;2,3;44;M;Harbour
3773;16;42;M;Beacon Hill
3774;6,7,10;30;M;Upper Ferry
3775;11,14;30;F;Saltmarsh
3776;1,11;39;M;Harbour
3777;8,11,13,14;44;M;Saltmarsh
3778;1,3,4;39;M;Harbour
3779;6,9;26;F;Upper Ferry
3780;1,2,3,4,5;62;M;Harbour
3781;6,7,8,9;65;F;Upper Ferry
3782;9,10,20;41;M;Upper Ferry
3783;2,16,19,20;44;F;Beacon Hill
3784;1,2;34;M;Harbour
3785;7;41;F;Saltmarsh
3786;11,22,25;47;F;Ropewalk
3787;2,4,13;45;M;Harbour
3788;7;61;M;Upper Ferry
3789;20,26,28,29,30;31;F;Gull Point
3790;1,3,4,12,30;46;M;Harbour
3791;7,8;62;F;Upper Ferry
3792;11;60;M;Saltmarsh
3793;1,2,5,11,23;45;M;Harbour
3794;19;32;M;Beacon Hill
3795;1,2,5;61;F;Harbour
3796;24;74;M;Ropewalk
3797;19,27;36;M;Gull Point
3798;1,3,13,29;36;M;Harbour
3799;3,4,5,11,14;44;F;Harbour
3800;10,11,12,14,28;77;F;Saltmarsh
3801;10,22;44;M;Harbour
3802;2,27;64;M;Harbour
3803;1,3,5,11,28;34;M;Harbour
3804;4;45;F;Harbour
3805;13,15,16,18;59;F;Beacon Hill
3806;11,13,15,16;58;M;Saltmarsh
3807;2,3,25;79;M;Harbour
3808;2,3,4,5,9;37;F;Harbour
3809;13,16,20;77;M;Beacon Hill
3810;20;66;M;Saltmarsh
3811;13;47;F;Saltmarsh
3812;18,19,20,22,28;67;M;Beacon Hill
3813;17;38;M;Beacon Hill
3814;1,3,4,5,7;58;M;Harbour
3815;6,7,8,30;54;M;Upper Ferry
3816;3,4,10;26;M;Harbour
3817;22;31;F;Ropewalk
3818;11;68;F;Saltmarsh
3819;11,14,23,27;36;F;Saltmarsh
3820;17,18,19,20;40;M;Beacon Hill
3821;11;34;F;Saltmarsh
3822;6,7,10;64;F;Upper Ferry
3823;3,4;83;F;Harbour
3824;4,7,9,10;71;F;Upper Ferry
3825;22,23,24,25;55;F;Ropewalk
3826;3;45;M;Harbour
3827;7,12,27,28,30;35;F;Gull Point
3828;7,9,10,18,20;72;M;Upper Ferry
3829;7;60;F;Upper Ferry
3830;11;44;F;Saltmarsh
3831;27,28,30;40;F;Gull Point
3832;7;45;M;Beacon Hill
3833;21,22;49;F;Ropewalk
3834;17,18,19,20,28;38;F;Beacon Hill
3835;2,4,14;49;F;Harbour
3836;13,27,28,29,30;27;F;Gull Point
3837;11,13,15,23,26;66;M;Saltmarsh
3838;2,5,11;37;F;Harbour
3839;1,2,3,4,8;32;F;Harbour
3840;11,14;29;F;Saltmarsh
3841;7,18;71;M;Upper Ferry
3842;17,20;40;F;Beacon Hill
3843;3,11,14,22,28;25;F;Ropewalk
3844;9,11,13,14;35;F;Saltmarsh
3845;9,11,13;35;M;Ropewalk
3846;3,4;35;F;Harbour
3847;6,7,10,11;54;F;Upper Ferry
3848;1;48;F;Harbour
3849;1,3,4;25;M;Harbour
3850;26,28,29;64;M;Gull Point
3851;2,3,4,7,14;38;F;Harbour
3852;11,13;39;M;Saltmarsh
3853;23,24;73;F;Ropewalk
3854;6,10,12,13;31;F;Upper Ferry
3855;2,4,5,27;26;F;Harbour
3856;16,17,20;59;M;Beacon Hill
3857;11,14;78;M;Saltmarsh
3858;11,13,14,15,29;71;F;Saltmarsh
3859;7;36;F;Harbour
3860;22;54;F;Ropewalk
3861;4,7,8,19;41;F;Upper Ferry
3862;6,7,9;43;F;Upper Ferry
3863;22,23,24,25;44;F;Ropewalk
3864;6,7;28;M;Upper Ferry
3865;1,2,4;55;F;Harbour
3866;21;61;M;Ropewalk
3867;13,14,15;49;M;Saltmarsh
3868;1,22,23,25,28;37;F;Ropewalk
3869;6,8,19;52;M;Upper Ferry
3870;13,16,17,19,20;42;M;Beacon Hill
3871;14,15;40;M;Saltmarsh
3872;4;31;F;Harbour
3873;4,5,7;47;M;Harbour
3874;2,3,4,15,22;33;M;Harbour
3875;11,13;75;F;Saltmarsh
3876;6,7,10;82;M;Upper Ferry
3877;11,15;69;F;Saltmarsh
3878;11,28;35;M;Saltmarsh
3879;9,22,26,27,28;20;F;Gull Point
3880;3,7,8;55;F;Upper Ferry
3881;11,12,14,27;34;F;Saltmarsh
3882;5;34;M;Harbour
3883;11,12,14,20,24;52;F;Saltmarsh
3884;1,4;48;F;Harbour
3885;6,7,9,11;52;F;Upper Ferry
3886;5,7,9;34;F;Upper Ferry
3887;30;70;M;Ropewalk
3888;2;25;M;Harbour
3889;3,5,6,9,18;65;M;Harbour
3890;1;59;M;Harbour
3891;1,4,5,18;38;F;Harbour
3892;3,5,7,8,9;34;M;Upper Ferry
3893;16,17,19,20;54;F;Beacon Hill
3894;6,7,8,10,20;39;M;Upper Ferry
3895;22,24,27,29;36;M;Ropewalk
3896;1,2,28;36;M;Harbour
3897;4;45;F;Harbour
3898;11,12,13,14,15;60;M;Saltmarsh
3899;1,2,4,19;56;M;Harbour
3900;19,20;42;F;Beacon Hill
3901;10;33;F;Upper Ferry
3902;1,4,7;76;F;Harbour
3903;11,12,13,14;41;F;Saltmarsh
3904;11,12,13,26;86;M;Saltmarsh
3905;22,23,24,25;31;M;Ropewalk
3906;7,8,9,10;23;M;Upper Ferry
3907;7,8,10,22;24;F;Upper Ferry
3908;7,8,10;46;F;Upper Ferry
3909;3,4,5,6,22;37;F;Harbour
3910;27,28,29,30;50;M;Gull Point
3911;9;52;F;Upper Ferry
3912;6,9,10;25;M;Upper Ferry
3913;1,3,4,5;34;F;Harbour
3914;2,10,11,21;52;M;Harbour
3915;3,7;52;F;Upper Ferry
3916;22;32;F;Ropewalk
3917;11;27;F;Ropewalk
3918;3,11,19,20;55;F;Beacon Hill
3919;6,10,11;68;M;Upper Ferry
3920;23,28;59;M;Ropewalk
3921;1,3,22;36;M;Harbour
3922;12,15,24;64;M;Saltmarsh
3923;6,7,8,10,15;74;F;Upper Ferry
3924;8;30;F;Upper Ferry
3925;1,3;34;M;Harbour
3926;14,27,30;53;M;Gull Point
3927;27,29;31;F;Gull Point
3928;22,25;35;M;Ropewalk
3929;1,22;55;F;Harbour
3930;16;46;F;Beacon Hill
3931;10;75;M;Upper Ferry
3932;3,4;63;F;Harbour
3933;6,7,8,10,11;54;M;Upper Ferry
3934;1,2,3,4,8;44;M;Harbour
3935;11,12,13,14,15;49;F;Saltmarsh
3936;11,15,25,29;34;M;Saltmarsh
3937;1,2,3,4,5;44;F;Harbour
3938;3,4;51;F;Harbour
3939;11,12,13;37;F;Saltmarsh
3940;11,12,13,14,15;35;F;Saltmarsh
3941;11,13,14,18;35;M;Saltmarsh
3942;1,2,3,4,5;32;M;Harbour
3943;19,20,27;70;M;Beacon Hill
3944;20,26,27,29;70;M;Gull Point
3945;7;51;F;Upper Ferry
3946;23;38;M;Harbour
3947;11,18,19,20;47;F;Beacon Hill
3948;7,8;50;M;Upper Ferry
3949;2,4;32;M;Harbour
3950;2,3,4;69;F;Harbour
3951;2,3,4,10,11;31;F;Harbour
3952;19,20,23;54;F;Beacon Hill
3953;18,19,20;67;M;Beacon Hill
3954;6,22,25;57;M;Ropewalk
3955;1,3,4,5;47;F;Harbour
3956;6,9,10,20;54;F;Upper Ferry
3957;16;26;M;Saltmarsh
3958;18,19,20;69;F;Beacon Hill
3959;12,22,24,25;76;M;Ropewalk
3960;8,9,10;23;F;Upper Ferry
3961;3;46;M;Harbour
3962;7,10;27;F;Upper Ferry
3963;11,13,14;19;M;Saltmarsh
3964;2,3,4;64;M;Harbour
3965;8;52;M;Upper Ferry
3966;5,12,14;43;M;Harbour
3967;16,18,19;47;M;Beacon Hill
3968;14;35;F;Saltmarsh
3969;11,13,14;24;M;Saltmarsh
3970;5;61;F;Harbour
3971;2;27;M;Harbour
3972;6,7,8,9,10;38;M;Upper Ferry
3973;6,7,8,10,27;35;F;Upper Ferry
3974;5,6,7,8,20;43;M;Upper Ferry
3975;1,2,3,4,5;48;F;Harbour
3976;1,2,3,4,16;59;F;Harbour
3977;3,4,5;48;M;Harbour
3978;11,12;19;M;Saltmarsh
3979;8;60;F;Upper Ferry
3980;1,10,29;55;F;Upper Ferry
3981;12,13,17;61;M;Saltmarsh
3982;16,19,20;46;M;Beacon Hill
3983;22,23,24,25;75;F;Ropewalk
3984;23;47;M;Saltmarsh
3985;16,20,28;18;M;Beacon Hill
3986;21,22,23;24;F;Ropewalk
3987;6,7,8,9,10;59;F;Upper Ferry
3988;18;36;M;Beacon Hill
3989;7;39;M;Upper Ferry
3990;1,2,3,5;65;F;Harbour
3991;21,22,23,25;34;F;Ropewalk
3992;20;24;F;Beacon Hill
3993;6,7,10;35;M;Upper Ferry
3994;18,20;45;F;Beacon Hill
3995;17,19;53;F;Beacon Hill
3996;13;37;F;Saltmarsh
3997;6,17,18,20;27;M;Beacon Hill
3998;1,2,3,5,14;38;M;Harbour
3999;21,22,24,27;61;F;Ropewalk
4000;19,22,23,24;57;F;Ropewalk
4001;11,12,14,15,29;38;M;Saltmarsh
4002;7,22,24;34;F;Ropewalk
4003;7;38;M;Upper Ferry
4004;6,7,29;37;M;Upper Ferry
4005;1;73;M;Harbour
4006;4,5;26;M;Harbour
4007;8;48;F;Upper Ferry
4008;6,10;21;F;Upper Ferry
4009;13,27;55;F;Gull Point
4010;1,22,25,28;64;M;Ropewalk
4011;1,2,3,4;56;M;Harbour
4012;4,8,9,10;37;F;Upper Ferry
4013;6,7,9,12,13;72;F;Upper Ferry
4014;11,13,14;48;F;Saltmarsh
4015;4,11,12,14,28;40;M;Saltmarsh
4016;1,4,11;77;M;Harbour
4017;3,4,18;54;F;Harbour
4018;2,3,4,5;45;F;Harbour
4019;6,7,8,9;32;M;Upper Ferry
4020;7,10;28;F;Upper Ferry
4021;7,8,9,10;62;F;Upper Ferry
4022;2,4;43;F;Harbour
4023;2,3,4,5,7;71;F;Harbour
4024;7;29;F;Upper Ferry
4025;4,10,11,15;40;F;Harbour
4026;1,6,7,8,10;48;M;Upper Ferry
4027;4;47;F;Harbour
4028;11,12,13,14,29;76;M;Saltmarsh
4029;11,19;76;F;Beacon Hill
4030;1,3,4,5;57;M;Harbour
4031;6,19;64;M;Upper Ferry
4032;6,11,12;56;M;Saltmarsh
4033;1,4;48;M;Harbour
4034;15,22;52;M;Ropewalk
4035;1,2,4,11,29;37;F;Harbour
4036;11,12,13,14,15;41;M;Saltmarsh
4037;7,8,10,22;70;F;Upper Ferry
4038;22,23,27;79;M;Ropewalk
4039;17,18,20;69;F;Beacon Hill
4040;16,17,18,20,28;39;M;Beacon Hill
4041;5,13,19;38;F;Harbour
4042;2,4,16,24;26;F;Harbour
4043;28;55;F;Gull Point
4044;1,2,3,8;33;M;Harbour
4045;5,12,17,20;30;M;Beacon Hill
4046;22,26,27,29,30;50;M;Gull Point
4047;1,2,3,4,5;58;M;Harbour
4048;26,27,28,29,30;34;F;Gull Point
4049;19,20;66;F;Beacon Hill
4050;1,2,3,4,20;44;F;Harbour
4051;1,3,4,8;27;F;Harbour
4052;1,2,3;36;F;Harbour
4053;5,14;49;M;Harbour
4054;1,2,3,4;82;M;Harbour
4055;1,2,3,4,11;36;F;Harbour
4056;16,17,19,20;34;F;Beacon Hill
4057;20,22,23,24;59;F;Ropewalk
4058;11;81;M;Saltmarsh
4059;6,8;36;F;Upper Ferry
4060;11,12,14;45;M;Saltmarsh
4061;6,16,18;83;F;Beacon Hill
4062;1,6,7,8;41;M;Upper Ferry
4063;2;30;F;Harbour
4064;1,3,4;42;M;Harbour
4065;1,2,3,4;33;F;Harbour
4066;5,14;71;F;Harbour
4067;22,24;43;F;Ropewalk
4068;11,14;58;M;Saltmarsh
4069;4,13,14,15,17;36;M;Saltmarsh
4070;6,7,8,9,22;39;F;Upper Ferry
4071;11,19;31;M;Beacon Hill
4072;6,9;29;M;Upper Ferry
4073;6,27,29,30;27;F;Gull Point
4074;11,13,21,22;45;M;Ropewalk
4075;1,2,3,4,22;40;M;Harbour
4076;12;50;F;Saltmarsh
4077;11,12,13,14;21;M;Saltmarsh
4078;28;45;M;Gull Point
4079;19,28;68;F;Beacon Hill
4080;28,29,30;40;M;Gull Point
4081;6,7,8,28;33;M;Upper Ferry
4082;11,13,14;40;F;Saltmarsh
4083;1,2,3,10;33;M;Harbour
4084;7;33;F;Upper Ferry
4085;6,9;46;F;Upper Ferry
4086;23,24;68;M;Ropewalk
4087;8,9,22;27;F;Upper Ferry
4088;17,19,20;22;F;Beacon Hill
4089;3,10,20;37;F;Harbour
4090;5,6,9,11;32;M;Upper Ferry
4091;7,9;37;F;Upper Ferry
4092;3,4,28;42;F;Harbour
4093;6,9,10,18,22;31;F;Upper Ferry
4094;2,3,6;55;M;Harbour
4095;11,13,14;63;F;Saltmarsh
4096;22,27,28;56;M;Gull Point
4097;3,4,20,30;33;F;Harbour
4098;6,7,8,10;33;F;Upper Ferry
4099;1;29;M;Harbour
4100;13,21,22,23,24;47;M;Ropewalk
4101;24,28,30;61;F;Gull Point
4102;2,13,29;32;F;Harbour
4103;24;33;F;Ropewalk
4104;11;29;F;Saltmarsh
4105;3,6,7,9,10;37;F;Upper Ferry
4106;16,17,18,19,20;23;M;Beacon Hill
4107;15,16,17,19,20;37;M;Beacon Hill
4108;17,18,19,22,23;53;F;Beacon Hill
4109;1,5;36;F;Harbour
4110;1,24;54;M;Harbour
4111;21,22,24;50;F;Ropewalk
4112;1,3,5;42;M;Harbour
4113;19;75;M;Beacon Hill
4114;6,9,10;33;F;Upper Ferry
4115;11,13,14,15;50;F;Saltmarsh
4116;8,9,13;82;F;Upper Ferry
4117;22,28,29,30;35;M;Gull Point
4118;19;48;F;Beacon Hill
4119;11,21,22,24;79;F;Ropewalk
4120;1,4,6;23;F;Harbour
4121;11,13,14;79;M;Saltmarsh
4122;28;38;F;Harbour
4123;1,6,11,16;57;M;Harbour
4124;11;33;F;Ropewalk
4125;16,17,19,20;73;M;Beacon Hill
4126;20;27;M;Beacon Hill
4127;5,6,7,20;23;F;Upper Ferry
4128;22,23;31;M;Ropewalk
4129;7,11,12,13,14;46;F;Saltmarsh
4130;20;49;M;Beacon Hill
4131;1,2,3,4;45;F;Harbour
4132;1,5,20,29;35;F;Harbour
4133;3,16,18,19,20;50;F;Beacon Hill
4134;7,14;40;M;Upper Ferry
4135;19,20;47;M;Beacon Hill
4136;1,6,8,10,11;62;M;Upper Ferry
4137;6,8,26;27;F;Upper Ferry
4138;2,3,4,11,14;29;M;Harbour
4139;23;42;F;Ropewalk
4140;1,5,28;31;M;Harbour
4141;3,5,20,22;78;M;Harbour
4142;6,8;75;F;Upper Ferry
4143;11,14,17;67;M;Saltmarsh
4144;2,17,20,27;37;F;Beacon Hill
4145;1,2,3,4,28;41;M;Harbour
4146;6;30;M;Upper Ferry
4147;6,7,8,20;60;M;Upper Ferry
4148;1,12;38;F;Harbour
4149;7,16,17,20;35;F;Beacon Hill
4150;2,9,10,11;31;F;Upper Ferry
4151;1,16,20;30;F;Beacon Hill
4152;10,11;19;F;Upper Ferry
4153;11,29;25;F;Gull Point
4154;3,5;67;F;Harbour
4155;2;65;M;Harbour
4156;8,16,18,19,20;42;M;Beacon Hill
4157;14;66;F;Saltmarsh
4158;4;65;F;Harbour
4159;8;24;F;Upper Ferry
4160;8,11,12,13,14;40;M;Saltmarsh
4161;6,11,12,14;61;F;Saltmarsh
4162;2,3,5;64;F;Harbour
4163;22,27,28,30;42;F;Gull Point
4164;16,17,20,22;31;M;Beacon Hill
4165;14,26;60;M;Gull Point
4166;13;69;M;Saltmarsh
4167;3,30;39;F;Harbour
4168;7,8,22;50;M;Upper Ferry
4169;2;80;M;Ropewalk
4170;11;44;M;Saltmarsh
4171;6,8;54;M;Upper Ferry
4172;19,20,27;56;M;Beacon Hill
4173;12;37;M;Saltmarsh
4174;6,7,10,12,25;42;M;Upper Ferry
4175;1,3,27;46;M;Harbour
4176;1,2,3,5,11;50;F;Harbour
4177;7;31;M;Upper Ferry
4178;11,12,14;27;M;Saltmarsh
4179;14;30;F;Saltmarsh
4180;1;62;M;Harbour
4181;27,29,30;42;M;Gull Point
4182;1,2;26;M;Harbour
4183;10;22;F;Upper Ferry
4184;1,2,3,5,10;40;M;Harbour
4185;6,9,10;52;M;Upper Ferry
4186;11,12,14;44;M;Saltmarsh
4187;4,11,14;56;F;Saltmarsh
4188;11,14;48;F;Saltmarsh
4189;1,4,5;75;F;Harbour
4190;16,18,19;48;M;Beacon Hill
4191;7;46;M;Upper Ferry
4192;7,22,23,24,25;46;F;Ropewalk
4193;11,12,22,25,28;44;M;Ropewalk
4194;7,21,22;50;F;Ropewalk
4195;11,22;67;F;Ropewalk
4196;11,15;43;F;Saltmarsh
4197;7;39;M;Upper Ferry
4198;4,28;67;F;Harbour
4199;9,10;44;F;Upper Ferry
4200;1,5;64;M;Harbour
4201;6,10;42;F;Upper Ferry
4202;11,27,28,29;32;M;Gull Point
4203;11,12,14;78;F;Saltmarsh
4204;1,2,3,5;35;F;Harbour
4205;7,8,10;29;M;Upper Ferry
4206;7,10,17,19,20;71;F;Beacon Hill
4207;1,2,3,4,14;70;M;Harbour
4208;16,17,20;41;M;Beacon Hill
4209;5;70;F;Harbour
4210;1,2,4,5,11;70;M;Harbour
4211;1,3,4,20;48;F;Harbour
4212;6,8,9,10,14;73;F;Upper Ferry
4213;14,17,20;50;M;Beacon Hill
4214;4,5;23;M;Harbour
4215;14,16,17,19,20;35;M;Beacon Hill
4216;13;45;M;Saltmarsh
4217;2,3,4,7;40;M;Harbour
4218;1,2,3,4,20;67;M;Harbour
4219;5,11,12,14,15;44;F;Saltmarsh
4220;11;40;F;Harbour
4221;9;34;F;Upper Ferry
4222;3,16,18,20;62;M;Beacon Hill
4223;11,12,14;28;M;Saltmarsh
4224;8;63;M;Upper Ferry
4225;16,17,18,20;50;F;Beacon Hill
4226;6,7,8,20;62;M;Upper Ferry
4227;1,2,3,7,14;51;F;Harbour
4228;3,7,8,10;58;F;Upper Ferry
4229;1,14,25;51;F;Harbour
4230;11,21,22,25;45;F;Ropewalk
4231;1,2,3,4,28;73;M;Harbour
4232;24,30;50;F;Upper Ferry
4233;6,8,9,10,12;46;F;Upper Ferry
4234;7;40;M;Upper Ferry
4235;1,2,4,11;22;M;Harbour
4236;23;40;M;Ropewalk
4237;6,7,8,10;31;M;Upper Ferry
4238;6;34;M;Upper Ferry
4239;5;38;M;Harbour
4240;16,17,19,20;26;M;Beacon Hill
4241;4;78;F;Harbour
4242;13;38;M;Saltmarsh
4243;6,7,8;31;F;Upper Ferry
4244;6,7,8,9,10;42;M;Upper Ferry
4245;3,8;51;F;Harbour
4246;7,8,10;52;F;Upper Ferry
4247;10;24;M;Upper Ferry
4248;1,2,3,27;53;F;Harbour
4249;16,18,19;49;F;Beacon Hill
4250;16,26,27,28,30;67;M;Gull Point
4251;9,22,28;37;F;Gull Point
4252;6,16,20;33;F;Beacon Hill
4253;11,27,29;39;F;Gull Point
4254;11,12;73;M;Saltmarsh
4255;16;36;M;Harbour
4256;8;40;F;Upper Ferry
4257;11,15;35;M;Saltmarsh
4258;6;44;F;Upper Ferry
4259;20,28;35;F;Beacon Hill
4260;21,22,23;52;F;Ropewalk
4261;6,9,10,30;35;F;Upper Ferry
4262;10,17;50;M;Upper Ferry
4263;8,11;28;F;Upper Ferry
4264;8,9,11,18;74;M;Upper Ferry
4265;6,7,8,10,17;32;F;Upper Ferry
4266;1,2,4;44;M;Harbour
4267;3,4,19;27;F;Harbour
4268;2,3,6;40;F;Harbour
4269;6,7,8,10,28;56;F;Upper Ferry
4270;6,7,10,11;68;F;Upper Ferry
4271;11,12,20,22,27;30;M;Saltmarsh
4272;22,23,24;71;M;Ropewalk
4273;11,13,14;38;M;Saltmarsh
4274;13;51;M;Saltmarsh
4275;7,8,10,28,30;48;F;Upper Ferry
4276;8,11,13,29;63;M;Saltmarsh
4277;7,10;37;M;Upper Ferry
4278;1,2,3,4;81;F;Harbour
4279;10,27,28,29,30;57;M;Gull Point
4280;6,10;38;F;Upper Ferry
4281;11,14;36;F;Saltmarsh
4282;18,26,28,29,30;78;M;Gull Point
4283;1,2,3,5,27;44;M;Harbour
4284;1,4,5;74;M;Harbour
4285;4;73;M;Harbour
4286;7;46;F;Saltmarsh
4287;1,3,4,11;46;M;Harbour
4288;5;55;F;Harbour
4289;1,3,4;47;M;Harbour
4290;13,14;47;F;Saltmarsh
4291;1,2,3;34;M;Harbour
4292;3,5;33;M;Harbour
4293;11,13,14,19,22;46;F;Saltmarsh
4294;26,28,30;61;M;Gull Point
4295;1,7,14;45;M;Upper Ferry
4296;1,2,3,22;74;F;Harbour
4297;11,12,13,14;81;M;Saltmarsh
4298;3,4,10;44;M;Harbour
4299;6,11;47;M;Upper Ferry
4300;30;50;F;Gull Point
4301;5;72;F;Harbour
4302;1,3,4,5;44;M;Harbour
4303;6,10,24;50;F;Upper Ferry
4304;9,11,13,14;48;F;Saltmarsh
4305;13,17,19,20;51;F;Beacon Hill
4306;26,27,28;32;M;Gull Point
4307;11,19,27,28,30;30;F;Gull Point
4308;11,20;26;F;Harbour
4309;28;66;M;Gull Point
4310;7,8,9,10;34;M;Upper Ferry
4311;11;74;F;Upper Ferry
4312;10;25;M;Saltmarsh
4313;22,23;44;M;Ropewalk
4314;6,7,8,9,30;47;F;Upper Ferry
4315;17;47;M;Beacon Hill
4316;16,18,20,23,27;35;F;Beacon Hill
4317;1,2;23;M;Harbour
4318;1,2;42;F;Harbour
4319;1,4;71;F;Harbour
4320;2,4,17,22;55;M;Harbour
4321;1,2,4,5,11;34;M;Harbour
4322;7,10,16,30;41;F;Upper Ferry
4323;1,3,4,7,28;27;M;Harbour
4324;14;47;M;Saltmarsh
4325;11,13,14;37;F;Saltmarsh
4326;11,16,17,20;65;M;Beacon Hill
4327;11,12,13;64;M;Saltmarsh
4328;1,2,5;42;F;Harbour
4329;10;47;M;Upper Ferry
4330;28;62;F;Gull Point
4331;11,13,14;46;M;Saltmarsh
4332;20,22;46;M;Ropewalk
4333;21,22,25;44;M;Ropewalk
4334;3,5,19;70;F;Harbour
4335;1,2,4;42;M;Harbour
4336;14,20;34;M;Saltmarsh
4337;8,10,28;50;F;Upper Ferry
4338;11,12,13,14;59;F;Saltmarsh
4339;22;33;M;Ropewalk
4340;6,7,8,10,11;49;F;Upper Ferry
4341;8,21,22,24,28;70;F;Ropewalk
4342;7,27,28,29;39;F;Gull Point
4343;2,3;19;M;Harbour
4344;11,13,14,30;42;M;Saltmarsh
4345;2,28;24;F;Ropewalk
4346;3,4,5,13;79;M;Harbour
4347;11,14;49;M;Saltmarsh
4348;11,12,13,15;69;F;Saltmarsh
4349;11,16,19,20,27;73;M;Beacon Hill
4350;3,5;32;F;Harbour
4351;3;46;F;Harbour
4352;21,23,24,25;50;F;Ropewalk
4353;1,2,3,4,30;33;M;Harbour
4354;7,8,9,30;59;M;Upper Ferry
4355;6,10,11;73;F;Upper Ferry
4356;11,19,27,28,30;53;M;Gull Point
4357;6,7,8,9;24;F;Upper Ferry
4358;2,3,27,28,29;37;M;Gull Point
4359;8;19;M;Upper Ferry
4360;11,21,23;54;F;Ropewalk
4361;2,3,5,11;52;M;Harbour
4362;6,21,22,23,24;46;M;Ropewalk
4363;20;58;F;Beacon Hill
4364;6,8,9;28;M;Upper Ferry
4365;6,11,22,24;32;M;Ropewalk
4366;3;42;M;Harbour
4367;1,2,11,21;58;F;Harbour
4368;6,11,16,19,20;49;F;Beacon Hill
4369;20,28;62;M;Harbour
4370;14;77;F;Upper Ferry
4371;26,27,28,29;69;M;Gull Point
4372;11,14,17;61;F;Saltmarsh
4373;20;54;M;Beacon Hill
4374;7,9,10,20;69;F;Upper Ferry
4375;6;36;F;Upper Ferry
4376;21,23,24,30;42;F;Ropewalk
4377;11,17,18,20;38;F;Beacon Hill
4378;1,2,3,4,5;71;M;Harbour
4379;6,7;59;M;Upper Ferry
4380;6,8,10,22;44;F;Upper Ferry
4381;8,27,28,29,30;53;M;Gull Point
4382;11,12,13,30;27;F;Saltmarsh
4383;11;51;F;Saltmarsh
4384;2,5,8,18;35;F;Harbour
4385;3,4;36;F;Harbour
4386;2,6,7,10,14;56;F;Upper Ferry
4387;4;62;M;Harbour
4388;11,12,13;32;F;Saltmarsh
4389;6,8,10,14;62;M;Upper Ferry
4390;6,8;38;M;Upper Ferry
4391;2,3,29;72;M;Harbour
4392;3,20;64;F;Beacon Hill
4393;21,22,23,24;52;M;Ropewalk
4394;11,13,14;39;F;Saltmarsh
4395;11,12,14,15,25;81;F;Saltmarsh
4396;2,4;22;F;Harbour
4397;1,3,4,5,27;68;M;Harbour
4398;22;71;F;Ropewalk
4399;6,10,14;30;M;Upper Ferry
4400;6,8,10,19;25;F;Upper Ferry
4401;6,7,8,9,13;52;M;Upper Ferry
4402;26,27,28,29,30;22;F;Gull Point
4403;1,13,22,23;83;M;Ropewalk
4404;11,12;61;M;Saltmarsh
4405;7,9,10;39;F;Upper Ferry
4406;4;50;M;Harbour
4407;6,8,10;45;M;Upper Ferry
4408;19,27;51;M;Beacon Hill
4409;24;37;M;Ropewalk
4410;3;31;M;Harbour
4411;14;37;M;Saltmarsh
4412;1,2,4;23;F;Harbour
4413;6,7,9,10;33;M;Upper Ferry
4414;28;32;M;Gull Point
4415;1,2,4;37;F;Harbour
4416;28,29,30;43;F;Gull Point
4417;3,4,5,7,13;41;F;Harbour
4418;2,3,5,6;46;M;Harbour
4419;10;47;F;Upper Ferry
4420;4,20;73;M;Beacon Hill
4421;1,10,16,18;46;F;Beacon Hill
4422;3,20,22,23,28;59;M;Ropewalk
4423;17,20;33;M;Beacon Hill
4424;6,7;77;M;Upper Ferry
4425;8,9,17;40;M;Upper Ferry
4426;10;41;M;Upper Ferry
4427;1,6,8,11,30;42;F;Upper Ferry
4428;16,20,24;46;M;Beacon Hill
4429;2,3,17;21;M;Harbour
4430;1,2,4,5,11;59;F;Harbour
4431;18,19,22;66;F;Beacon Hill
4432;1,2,3,4,28;47;F;Harbour
4433;1,8,17,19,20;44;F;Beacon Hill
4434;6,8,9,30;82;F;Upper Ferry
4435;18,19;42;F;Beacon Hill
4436;14,17,22,23;24;F;Ropewalk
4437;20;74;M;Beacon Hill
4438;18,20;30;M;Beacon Hill
4439;11;65;M;Saltmarsh
4440;26,28,29;48;F;Gull Point
4441;15,16,18,19,20;34;M;Beacon Hill
4442;7,17;26;M;Beacon Hill
4443;17,18,19,20;36;F;Beacon Hill
4444;1,4,5,7,8;39;F;Harbour
4445;6,8,11;77;F;Upper Ferry
4446;8,9,10;44;F;Upper Ferry
4447;18;61;F;Beacon Hill
4448;6,9,10;39;M;Upper Ferry
4449;22,24,28;36;M;Ropewalk
4450;13;26;F;Upper Ferry
4451;6,8,10;55;M;Upper Ferry
4452;1,2,4,5,6;28;M;Harbour
4453;21,22,23,24;32;F;Ropewalk
4454;13,26;84;M;Gull Point
4455;1;50;F;Harbour
4456;2,9,22,24,25;35;F;Ropewalk
4457;11,13,14,26;38;M;Saltmarsh
4458;1,4,5,13;43;F;Harbour
4459;8,9;33;F;Upper Ferry
4460;22,24;36;M;Ropewalk
4461;1,3;47;F;Harbour
4462;17,18,19,22;45;F;Beacon Hill
4463;11,13,15;36;M;Saltmarsh
4464;19;60;F;Beacon Hill
4465;1,4;57;M;Harbour
4466;22,24;40;F;Ropewalk
4467;7,8,10;29;M;Upper Ferry
4468;1,2,3,5,22;40;F;Harbour
4469;7,11;29;M;Upper Ferry
4470;1,7,26;50;F;Upper Ferry
4471;5,24;62;F;Harbour
4472;7,8,10;73;M;Upper Ferry
4473;7,20,26;46;F;Beacon Hill
4474;11,15,21;64;M;Saltmarsh
4475;10;34;F;Upper Ferry
4476;1,2;26;F;Harbour
4477;5,28;23;F;Harbour
4478;6,22,24;48;F;Ropewalk
4479;1,3,4;62;M;Harbour
4480;1,3,5,11,28;39;F;Harbour
4481;13;51;M;Saltmarsh
4482;29,30;60;M;Gull Point
4483;1,4,14,16;46;F;Harbour
4484;3,10,28;53;F;Harbour
4485;2,17,18,20;44;F;Beacon Hill
4486;7,8,9,10;43;F;Upper Ferry
4487;14,16,17,19,20;80;M;Beacon Hill
4488;11,13,14,15,21;41;M;Saltmarsh
4489;6;26;F;Upper Ferry
4490;22,24;41;M;Ropewalk
4491;6,7,8,10,24;69;F;Upper Ferry
4492;11,14,30;44;M;Saltmarsh
4493;6;54;M;Upper Ferry
4494;2,13,27;72;F;Harbour
4495;3,14,15;51;M;Saltmarsh
4496;7,8,9,10;56;F;Upper Ferry
4497;2,5,11;47;M;Harbour
4498;6,7,8,9,10;48;M;Upper Ferry
4499;3,8,9,10,14;55;M;Upper Ferry
4500;1,3,4;53;M;Harbour
4501;7,9,10,11,19;58;M;Upper Ferry
4502;1,3,5;33;F;Harbour
4503;6,7,8,10,22;30;M;Upper Ferry
4504;1;51;M;Harbour
4505;5;23;M;Harbour
4506;1,2,4,5,14;32;F;Harbour
4507;7,8,10,17;24;F;Upper Ferry
4508;16,17,19,20,30;57;M;Beacon Hill
4509;18,20,22;64;F;Beacon Hill
4510;4;38;M;Harbour
4511;11,13,14;43;F;Saltmarsh
4512;5;79;M;Harbour
4513;1,2,3,4;55;M;Harbour
4514;1;44;F;Ropewalk
4515;29;57;F;Harbour
4516;6,7,8,9,10;33;F;Upper Ferry
4517;22;65;F;Ropewalk
4518;1,2,3,4,28;59;M;Harbour
4519;11,12,13,14;45;F;Saltmarsh
4520;1,2,3;30;F;Harbour
4521;6,8;46;M;Upper Ferry
4522;1,2;73;M;Harbour
4523;10;45;F;Upper Ferry
4524;9,14,15,18;43;F;Saltmarsh
4525;6,7,9,10,20;42;M;Upper Ferry
4526;9;55;M;Upper Ferry
4527;26;63;F;Gull Point
4528;19,20;73;F;Beacon Hill
4529;16,22,23,25;42;M;Ropewalk
4530;6,7,10,13,18;31;F;Upper Ferry
4531;2,3,5,28;22;F;Harbour
4532;23;48;F;Upper Ferry
4533;2;64;F;Harbour
4534;3,4;53;F;Harbour
4535;22;39;M;Ropewalk
4536;7;38;F;Upper Ferry
4537;1,2,3;57;M;Harbour
4538;6,7,8,10,13;43;M;Upper Ferry
4539;2,3,4,12,14;80;F;Harbour
4540;1,3,4;32;M;Harbour
4541;11,12,13,14,15;25;F;Saltmarsh
4542;9,11,13,14,20;32;M;Saltmarsh
4543;2,3,4,20;28;F;Harbour
4544;1,2,3;58;M;Harbour
4545;2,16;83;M;Beacon Hill
4546;24;73;M;Upper Ferry
4547;7,9,10;55;F;Upper Ferry
4548;4;64;M;Harbour
4549;16,19;65;F;Beacon Hill
4550;6,7;67;F;Upper Ferry
4551;3;61;F;Harbour
4552;4;31;M;Harbour
4553;6,7,8,14;37;F;Upper Ferry
4554;19,20;60;F;Beacon Hill
4555;18,26,27,28,29;40;M;Gull Point
4556;4;31;M;Harbour
4557;6,7,20;52;F;Upper Ferry
4558;3,4,5,6;42;M;Harbour
4559;3,7,10;33;M;Upper Ferry
4560;1,3,4,13,29;73;F;Harbour
4561;2,11,30;47;F;Saltmarsh
4562;6,7,8,23;50;M;Upper Ferry
4563;1,3,4,5,14;47;F;Harbour
4564;8;63;F;Upper Ferry
4565;1,2,3,11,27;71;F;Harbour
4566;5,11,13,14,15;69;F;Saltmarsh
4567;1,2,3,4,18;48;F;Harbour
4568;1,3,4,30;29;M;Harbour
4569;1,4,5,19;72;M;Harbour
4570;5,22;66;M;Ropewalk
4571;3,21,22,23;62;F;Ropewalk
4572;13,15;45;M;Saltmarsh
4573;1;35;M;Harbour
4574;11,13,14;56;M;Saltmarsh
4575;1,2,6,7;41;M;Upper Ferry
4576;2,4;50;M;Harbour
4577;8,9,10,11,25;69;F;Upper Ferry
4578;6,16,22,23,24;66;M;Ropewalk
4579;7,10;32;M;Upper Ferry
4580;29;39;F;Gull Point
4581;11,12,13,14,15;48;M;Saltmarsh
4582;1,2;38;F;Harbour
4583;27,28;49;M;Gull Point
4584;6,7,8,9,10;53;M;Upper Ferry
4585;14,22,23,24;71;F;Ropewalk
4586;19,28;52;F;Gull Point
4587;1,2,3,5,11;64;M;Harbour
4588;11,12;28;F;Saltmarsh
4589;11,13,14;29;M;Saltmarsh
4590;2,4,5,11,28;53;F;Harbour
4591;11,12,14;28;M;Saltmarsh
4592;2,14,19,20;40;M;Beacon Hill
4593;1,2,3,4,5;57;F;Harbour
4594;8,9,10;55;M;Upper Ferry
4595;7,20;78;F;Upper Ferry
4596;2,3;55;M;Harbour
4597;22,28;43;M;Ropewalk
4598;2,11,12;56;F;Harbour
4599;6,9,10,14;68;M;Upper Ferry
4600;11,12,13,14,15;64;F;Saltmarsh
4601;11,13;65;F;Saltmarsh
4602;21,22;41;F;Ropewalk
4603;2;30;F;Harbour
4604;12,13,14;33;F;Saltmarsh
4605;4;28;M;Harbour
4606;11,12,14;33;M;Saltmarsh
4607;15;50;M;Saltmarsh
4608;22,24;59;F;Ropewalk
4609;22;45;M;Ropewalk
4610;1,2,3,4,5;19;M;Harbour
4611;1,4,20;37;M;Harbour
4612;11;45;F;Saltmarsh
4613;6,7,8,11,13;32;F;Upper Ferry
4614;5,19,20;69;F;Harbour
4615;22,23,24;51;F;Ropewalk
4616;11,26,28,29,30;43;F;Gull Point
4617;2,3,7;39;F;Harbour
4618;2;27;M;Harbour
4619;6,16,20,25;68;F;Beacon Hill
4620;6,9;62;M;Upper Ferry
4621;27;60;F;Gull Point
4622;7,9,10,22,30;29;F;Upper Ferry
4623;11,12,14;37;F;Saltmarsh
4624;16,17;55;F;Beacon Hill
4625;6,22;32;M;Upper Ferry
4626;17,21,22,24;52;M;Ropewalk
4627;8,17;39;M;Upper Ferry
4628;6,10,20;46;M;Upper Ferry
4629;22;34;F;Ropewalk
4630;6,9;50;M;Upper Ferry
4631;27,28,29,30;22;F;Gull Point
4632;18,20,28;47;M;Beacon Hill
4633;3;72;F;Harbour
4634;6,21,23,25;45;F;Ropewalk
4635;1,3,5,12,19;57;F;Harbour
4636;1,2,4,5,11;48;F;Harbour
4637;6,18,19;47;M;Beacon Hill
4638;14,15;44;M;Saltmarsh
4639;23,28,29;77;M;Gull Point
4640;11,13,14,15;78;M;Saltmarsh
4641;6,7,8,10;42;F;Upper Ferry
4642;8,9,28;47;F;Upper Ferry
4643;14,15;45;M;Saltmarsh
4644;10;42;F;Upper Ferry
4645;6,8,9,10;42;M;Upper Ferry
4646;28,30;65;M;Gull Point
4647;12,14,22;27;F;Saltmarsh
4648;6;34;M;Upper Ferry
4649;11,21,22,24,25;47;M;Ropewalk
4650;9;34;F;Upper Ferry
4651;1,6,8,10;72;F;Upper Ferry
4652;3,4,18;46;F;Harbour
4653;7,26,28;44;M;Gull Point
4654;1,3,5,7,26;62;M;Harbour
4655;6,7,9,10;56;M;Upper Ferry
4656;1;38;M;Harbour
4657;7,10;23;M;Upper Ferry
4658;3;20;F;Harbour
4659;11,12,14;51;M;Saltmarsh
4660;22,24,25;44;F;Ropewalk
4661;2,3,4,5,21;45;M;Harbour
4662;6,7,8,17;61;M;Upper Ferry
4663;11,20,22,23,25;61;M;Ropewalk
4664;1,2,4,13;36;M;Harbour
4665;2;54;F;Harbour
4666;2,5;38;M;Harbour
4667;22,24;56;F;Ropewalk
4668;8,9,22,27;43;F;Upper Ferry
4669;20,21,22,25;56;F;Ropewalk
4670;9,22,24;53;M;Ropewalk
4671;8,16,18,19,20;83;F;Beacon Hill
4672;1,2,3,4,5;61;F;Harbour
4673;20;49;M;Beacon Hill
4674;4,6;47;M;Harbour
4675;12,13,14;28;M;Saltmarsh
4676;14,22,23,24,25;32;F;Ropewalk
4677;22,24,25;26;M;Ropewalk
4678;11,18,20,22;35;F;Beacon Hill
4679;1,4;44;M;Harbour
4680;11;56;F;Saltmarsh
4681;11,19,27,29;46;M;Gull Point
4682;11,22,23,24,30;63;F;Ropewalk
4683;1,2,3,5,8;47;M;Harbour
4684;2,3,4,11;32;M;Harbour
4685;3,6;59;M;Harbour
4686;6,8,9;31;F;Upper Ferry
4687;17,19,25;45;F;Beacon Hill
4688;13,17,18,19,20;60;M;Beacon Hill
4689;12;41;M;Saltmarsh
4690;12,13;64;M;Saltmarsh
4691;3,19,22;76;F;Ropewalk
4692;7,10;37;M;Upper Ferry
4693;7,8,9,10,26;47;M;Upper Ferry
4694;11,12;37;M;Saltmarsh
4695;2,5,29;26;F;Harbour
4696;6,7,10;38;F;Upper Ferry
4697;26,28,29,30;68;F;Gull Point
4698;1,12,28;28;M;Harbour
4699;3,4,5;55;M;Harbour
4700;1,3,4,5,7;48;M;Harbour
4701;6,7,8,9,10;41;M;Upper Ferry
4702;1,2,3,7,11;42;M;Harbour
4703;1,5;50;M;Harbour
4704;4;81;F;Harbour
4705;11,15;64;F;Saltmarsh
4706;1,3,4,5;36;F;Harbour
4707;23;42;M;Ropewalk
4708;11,12,13,14,15;35;M;Saltmarsh
4709;19,26,28,30;39;F;Gull Point
4710;6,8,10,27;31;M;Upper Ferry
4711;3,5,20;55;F;Harbour
4712;17,18,19,20,23;43;F;Beacon Hill
4713;13,14;39;M;Saltmarsh
4714;11,12,13,15;41;M;Saltmarsh
4715;6;34;M;Upper Ferry
4716;11,17,18,30;33;F;Beacon Hill
4717;3;55;M;Harbour
4718;22,23;47;F;Ropewalk
4719;6,8,10;35;M;Upper Ferry
4720;18,19,20;74;M;Beacon Hill
4721;11,17,19,20,22;38;F;Beacon Hill
4722;18,20;59;M;Beacon Hill
4723;12,26,27,28,30;22;M;Gull Point
4724;7,14,20,22;64;F;Beacon Hill
4725;11,13,14;29;F;Saltmarsh
4726;10,11,13,14;29;F;Saltmarsh
4727;7;58;M;Upper Ferry
4728;16,18,20,22,30;47;F;Beacon Hill
4729;10,22,23,24,25;31;M;Ropewalk
4730;1,3,4,10,12;56;F;Harbour
4731;9,11,14,22;74;M;Saltmarsh
4732;8,10,30;32;F;Upper Ferry
4733;13,16,17,20;39;M;Beacon Hill
4734;7;69;F;Upper Ferry
4735;1,2,3,4,9;35;F;Harbour
4736;11,21,22,23,25;37;M;Ropewalk
4737;16,18,20;35;M;Beacon Hill
4738;2,3,4,5,22;35;F;Harbour
4739;26,27;41;F;Gull Point
4740;2,3,4,5;33;F;Harbour
4741;17,18,19,20;65;F;Beacon Hill
4742;1;60;M;Harbour
4743;2;76;F;Harbour
4744;1,4;59;M;Harbour
4745;2,3,4;47;F;Harbour
4746;1,5,15,29;44;F;Harbour
4747;4,5,7,9,10;43;M;Upper Ferry
4748;1;35;M;Harbour
4749;7,8,10;36;F;Upper Ferry
4750;14,19,22,24,25;43;F;Ropewalk
4751;21,22,25;42;M;Ropewalk
4752;2,3,11;55;M;Harbour
4753;1,2,4,5;66;M;Harbour
4754;16,18,19;43;F;Beacon Hill
4755;1,2,4,5,8;69;M;Harbour
4756;7;71;F;Gull Point
4757;10,14,22,24;48;M;Ropewalk
4758;6,8,9,10;23;M;Upper Ferry
4759;6,7,10;30;F;Upper Ferry
4760;6;59;M;Upper Ferry
4761;23,24;32;F;Ropewalk
4762;1,3,4,5,14;26;M;Harbour
4763;6,7,9,10;38;M;Upper Ferry
4764;3;35;M;Harbour
4765;19,20;67;F;Beacon Hill
4766;1,2,5,10;24;F;Harbour
4767;12,16,18,19,20;56;F;Beacon Hill
4768;10,16,17,18;80;M;Beacon Hill
4769;4;42;M;Harbour
4770;16,17,18,19,20;40;F;Beacon Hill
4771;6,8;78;F;Upper Ferry
4772;3,8,10;34;F;Upper Ferry
4773;10;69;F;Upper Ferry
4774;24;29;F;Beacon Hill
4775;16,18,20,21;43;F;Beacon Hill
4776;13;40;M;Saltmarsh
4777;6,7,9,27;50;M;Upper Ferry
4778;30;21;M;Gull Point
4779;8;32;M;Upper Ferry
4780;18,20;47;F;Beacon Hill
4781;1,2,3,4,11;72;M;Harbour
4782;6,7,10;80;M;Upper Ferry
4783;6,7,8,9;39;M;Upper Ferry
4784;1,2,3;71;M;Harbour
4785;2,5;44;F;Harbour
4786;11,12,14;51;F;Saltmarsh
4787;16,17,19,20;60;M;Beacon Hill
4788;2,3,4,5;46;F;Harbour
4789;6,7,8,9,10;33;M;Upper Ferry
4790;11,12,13,14,15;56;F;Saltmarsh
4791;3,6,7,9,10;72;F;Upper Ferry
4792;6,7,8,14;44;F;Upper Ferry
4793;1,3;34;F;Harbour
4794;1,4,23;28;M;Harbour
4795;2,4,11;46;M;Harbour
4796;2,13;40;M;Harbour
4797;21,22;40;F;Ropewalk
4798;1,3;55;F;Harbour
4799;5;48;F;Harbour
4800;8;41;M;Upper Ferry
