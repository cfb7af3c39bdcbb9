META
key;value
description;Port Selwyn (an invented town)
currency;USD
comment;The town, its projects and its voters are invented.
num_projects;30
num_votes;4800
budget;900000
vote_type;approval
PROJECTS
project_id;name;cost;votes;category;district
1;Harbour street trees;35000;834;environment;Harbour
2;Harbour library corner;31000;749;culture;Harbour
3;Harbour playground;73000;821;children;Harbour
4;Harbour sports pitch;206500;796;sport;Harbour
5;Harbour summer concerts;19500;617;culture;Harbour
6;Upper Ferry playground;109500;707;children;Upper Ferry
7;Upper Ferry library corner;41000;735;culture;Upper Ferry
8;Upper Ferry outdoor gym;36000;618;sport;Upper Ferry
9;Upper Ferry safer crossing;52000;433;streets;Upper Ferry
10;Upper Ferry benches;14000;624;streets;Upper Ferry
11;Saltmarsh sports pitch;225000;1003;sport;Saltmarsh
12;Saltmarsh benches;13500;386;streets;Saltmarsh
13;Saltmarsh cycle lane;144000;563;streets;Saltmarsh
14;Saltmarsh playground;111500;705;children;Saltmarsh
15;Saltmarsh summer concerts;18000;243;culture;Saltmarsh
16;Beacon Hill library corner;40500;314;culture;Beacon Hill
17;Beacon Hill cycle lane;118500;321;streets;Beacon Hill
18;Beacon Hill community garden;23000;323;environment;Beacon Hill
19;Beacon Hill sports pitch;154500;363;sport;Beacon Hill
20;Beacon Hill youth club;91500;587;children;Beacon Hill
21;Ropewalk benches;15500;144;streets;Ropewalk
22;Ropewalk sports pitch;170000;515;sport;Ropewalk
23;Ropewalk library corner;37000;274;culture;Ropewalk
24;Ropewalk outdoor gym;52500;277;sport;Ropewalk
25;Ropewalk community garden;15500;178;environment;Ropewalk
26;Gull Point benches;14500;123;streets;Gull Point
27;Gull Point community garden;18000;264;environment;Gull Point
28;Gull Point cycle lane;183500;425;streets;Gull Point
29;Gull Point youth club;67000;243;children;Gull Point
30;Gull Point summer concerts;27500;233;culture;Gull Point
VOTES
voter_id;vote;district;age;sex
1;7,8,10;Upper Ferry;52;M
2;14,15;Saltmarsh;66;F
3;2,3;Harbour;28;M
4;1,2,4,5,14;Harbour;61;M
5;20;Beacon Hill;36;M
6;16,17,18,19,20;Beacon Hill;41;M
7;11,13;Saltmarsh;46;F
8;10,22,24;Ropewalk;50;M
9;4;Harbour;47;M
10;21,22,27;Ropewalk;72;F
11;1,2,4;Harbour;47;F
12;3,5,14,27,28;Gull Point;65;M
13;11;Saltmarsh;31;M
14;11,13,14,30;Saltmarsh;28;F
15;28,29,30;Gull Point;38;F
16;14,17,19,20;Beacon Hill;41;F
17;16,17,18,19,20;Beacon Hill;45;M
18;1,4,5,11,26;Harbour;57;F
19;6,7,8,9;Upper Ferry;42;F
20;4;Harbour;44;F
21;2;Harbour;52;M
22;1,2,3;Harbour;52;M
23;7,22;Ropewalk;19;M
24;3,5;Harbour;70;F
25;3,5;Harbour;35;M
26;6,7,8,10,28;Upper Ferry;60;F
27;6,22,23,25;Ropewalk;50;F
28;30;Gull Point;49;F
29;7,11,13,14,15;Saltmarsh;74;M
30;1,3,4,5;Harbour;37;M
31;11,12;Saltmarsh;26;M
32;1,11,12,14,15;Saltmarsh;33;M
33;1,3,5,14;Harbour;34;M
34;11;Saltmarsh;57;F
35;7,8,10,22;Upper Ferry;59;F
36;11,12;Saltmarsh;26;M
37;11,13,14;Saltmarsh;43;M
38;12,14;Saltmarsh;32;F
39;6,7,9,10,22;Upper Ferry;24;F
40;11,12,13;Saltmarsh;67;F
41;22;Harbour;45;F
42;10;Upper Ferry;74;F
43;3,4,25;Harbour;67;F
44;8,10,19;Upper Ferry;53;M
45;8;Upper Ferry;58;F
46;18,20,27;Beacon Hill;61;M
47;3,6,8,23,28;Upper Ferry;23;M
48;1;Harbour;20;M
49;7,10,14,22;Upper Ferry;41;M
50;3,4,11,20;Harbour;48;F
51;18,20;Beacon Hill;69;F
52;6;Upper Ferry;52;M
53;6,7,8,9,10;Upper Ferry;61;M
54;20;Ropewalk;49;F
55;8,10;Upper Ferry;29;M
56;6,8,9;Upper Ferry;62;F
57;6,9,10;Upper Ferry;42;M
58;5,6,7,10,23;Upper Ferry;19;M
59;1,2,5,10;Harbour;18;F
60;2,14;Saltmarsh;54;F
61;11,14;Ropewalk;22;F
62;6,11,12,14;Saltmarsh;74;F
63;11,16,17,19,20;Beacon Hill;44;F
64;10;Gull Point;41;F
65;1,22,23,24,25;Ropewalk;41;F
66;16,19,20;Beacon Hill;70;M
67;18,20;Beacon Hill;39;F
68;8,16,17,19,20;Beacon Hill;39;M
69;1,2,5;Harbour;35;M
70;7,10,16,28;Upper Ferry;21;F
71;6,7,9,14;Upper Ferry;36;M
72;3,4,5,18,20;Harbour;42;M
73;13;Saltmarsh;39;F
74;7,8,9;Upper Ferry;62;M
75;11,13,14;Saltmarsh;21;F
76;11,12,13,14,15;Saltmarsh;52;F
77;2;Harbour;52;F
78;6,7,8,10,12;Upper Ferry;54;F
79;7,9,10;Upper Ferry;24;M
80;11,14;Saltmarsh;32;F
81;2,4,15;Harbour;60;F
82;2,3,4,13,20;Harbour;56;M
83;7;Upper Ferry;64;F
84;8,9,10,28;Upper Ferry;40;F
85;11;Saltmarsh;79;M
86;6,7,9,10,17;Upper Ferry;52;F
87;2,3,5;Harbour;63;M
88;21,22,23,24;Ropewalk;38;F
89;1,2,3;Harbour;63;F
90;5,14;Harbour;18;M
91;5,18;Harbour;40;M
92;6,8,9;Upper Ferry;27;M
93;1,5;Harbour;41;M
94;6,8,9,10;Upper Ferry;51;M
95;22,24;Ropewalk;24;F
96;3,4,5,16;Harbour;49;F
97;6,7,8,13;Upper Ferry;52;F
98;11,14,15,29;Saltmarsh;57;M
99;22,24,25;Ropewalk;36;F
100;27,28,30;Gull Point;35;M
101;1,5,11;Harbour;17;M
102;7,8,28;Upper Ferry;54;M
103;11,21,24,25;Ropewalk;37;F
104;4,5;Harbour;74;M
105;11;Saltmarsh;32;F
106;1,3,5,7,28;Harbour;68;M
107;16,20,23;Beacon Hill;41;M
108;21,22,25;Ropewalk;63;F
109;8,27;Upper Ferry;51;M
110;1,15;Harbour;61;F
111;1,2,3,4;Harbour;42;F
112;6,7,8,9,10;Upper Ferry;49;M
113;24;Ropewalk;50;M
114;1,2,3,4,5;Harbour;43;F
115;11,12,13,14;Saltmarsh;32;F
116;10,14;Upper Ferry;36;M
117;1,2,3,4,5;Harbour;46;F
118;11,12,13,14;Saltmarsh;72;M
119;6,7,8,9;Upper Ferry;68;F
120;6,8,10;Upper Ferry;45;M
121;20;Beacon Hill;75;F
122;6,7,8,9;Upper Ferry;54;M
123;28;Beacon Hill;50;M
124;8;Upper Ferry;26;M
125;1,2,4,9,14;Harbour;60;M
126;6,8,9,10;Upper Ferry;48;F
127;22,23,24;Ropewalk;71;F
128;11,14,15,16;Saltmarsh;32;F
129;28;Gull Point;49;F
130;1,5;Harbour;33;M
131;6,30;Upper Ferry;85;M
132;3,8,14,19,20;Beacon Hill;36;F
133;7,11,12,13,15;Saltmarsh;62;F
134;11,12,13,14,24;Saltmarsh;45;M
135;1,11,12,14,15;Saltmarsh;33;F
136;20,22,23,24,30;Ropewalk;30;M
137;7,11,13,14,15;Saltmarsh;53;F
138;11,13,14,15,16;Saltmarsh;36;F
139;11,18;Saltmarsh;50;F
140;1,12,13,14;Saltmarsh;27;F
141;6,8;Upper Ferry;29;M
142;11,12,13,14,15;Saltmarsh;36;F
143;11,13;Saltmarsh;30;F
144;18,20;Beacon Hill;34;F
145;6,7,9,10;Upper Ferry;25;F
146;2,3,4;Harbour;36;F
147;3,6,7,9,10;Upper Ferry;52;M
148;13,22,23,24;Ropewalk;48;F
149;11,12,15;Saltmarsh;24;M
150;11,13,14,15;Saltmarsh;65;F
151;6,7,9;Upper Ferry;75;M
152;3,7,8;Upper Ferry;58;F
153;3,7,16;Beacon Hill;50;F
154;11;Harbour;53;M
155;3,13,21,22;Ropewalk;42;M
156;21,22,23;Ropewalk;38;F
157;26,27,28,30;Gull Point;37;M
158;3,4;Harbour;27;M
159;3,5;Harbour;40;M
160;11,21,22,23;Ropewalk;52;F
161;4,6;Upper Ferry;42;M
162;1,2,3,6;Harbour;56;F
163;6,8,10;Upper Ferry;31;F
164;11,12,14;Saltmarsh;31;M
165;1;Harbour;49;M
166;6,7,8,9,10;Upper Ferry;60;F
167;7,11,12,14;Saltmarsh;37;M
168;10,18,19,20;Beacon Hill;45;M
169;7,13;Harbour;41;M
170;16,18,20;Beacon Hill;45;F
171;6,7,9,11;Upper Ferry;37;M
172;6;Upper Ferry;68;F
173;11,13,14,15;Saltmarsh;42;M
174;1;Harbour;53;M
175;22,24;Ropewalk;79;F
176;28;Harbour;51;F
177;14;Saltmarsh;63;F
178;1,4;Harbour;44;F
179;11,13,14;Saltmarsh;36;M
180;6,22,24,25;Ropewalk;84;M
181;11,21,22,23;Ropewalk;36;F
182;3,22;Harbour;23;M
183;11,12,13,14,28;Saltmarsh;46;F
184;6,9,22,24,25;Ropewalk;78;M
185;2,3;Harbour;34;M
186;5,8,20;Upper Ferry;58;F
187;16,17,18,19,20;Beacon Hill;56;M
188;8,16,18,20,25;Beacon Hill;22;M
189;10,11;Upper Ferry;34;M
190;4,11,12,13,14;Saltmarsh;62;F
191;11;Saltmarsh;45;M
192;8,19;Upper Ferry;62;F
193;11,13,14,15,22;Saltmarsh;54;F
194;5,11,13,14,15;Saltmarsh;68;F
195;13;Saltmarsh;62;M
196;6,7,8,10,11;Upper Ferry;48;F
197;8;Upper Ferry;32;F
198;6,7,9,10;Upper Ferry;41;F
199;4,24;Ropewalk;44;M
200;4;Harbour;60;M
201;5,11;Harbour;45;F
202;1,2,3,13,15;Harbour;71;F
203;10,21,22,23,25;Ropewalk;45;F
204;13,28,29;Gull Point;64;M
205;2,3,5;Harbour;48;M
206;1,14;Harbour;45;M
207;5;Harbour;30;F
208;11,12,13,14;Saltmarsh;42;M
209;6,8,10,20;Upper Ferry;47;F
210;14,19;Beacon Hill;29;F
211;1,15,30;Harbour;46;M
212;1,22,25;Ropewalk;40;M
213;3,7,9,10,11;Upper Ferry;36;F
214;13,20;Beacon Hill;59;F
215;18,20;Beacon Hill;29;F
216;22,23,24;Ropewalk;42;F
217;6,10;Upper Ferry;48;F
218;11,12,13,14,15;Saltmarsh;29;M
219;11,12,13,14;Saltmarsh;26;F
220;2,3,10;Harbour;61;F
221;6,7,8,10,24;Upper Ferry;74;F
222;22,24;Ropewalk;35;M
223;21,23;Ropewalk;54;F
224;2,3,4,5,27;Harbour;39;F
225;11,14;Saltmarsh;65;M
226;9,10;Upper Ferry;46;M
227;3;Harbour;51;M
228;1,3,4,7;Harbour;30;M
229;17,29;Beacon Hill;43;F
230;26,27,28,29,30;Gull Point;57;F
231;6,7,8,9;Upper Ferry;44;M
232;7,8,10;Upper Ferry;65;F
233;8,9,20;Upper Ferry;38;F
234;16,18;Beacon Hill;62;F
235;18,19;Beacon Hill;56;F
236;1,2,4,5;Harbour;27;M
237;20;Harbour;51;F
238;1,8,21,23,25;Ropewalk;59;F
239;8;Upper Ferry;81;F
240;11,12,13,14;Saltmarsh;81;M
241;15,18,19;Beacon Hill;57;M
242;3,11,13,14,24;Saltmarsh;51;M
243;29;Beacon Hill;46;M
244;11,13,14;Saltmarsh;26;M
245;1,3,4,5,27;Harbour;50;F
246;1;Harbour;36;M
247;11,27,28,29;Gull Point;67;M
248;4;Harbour;66;M
249;12,13,14;Saltmarsh;68;M
250;7;Ropewalk;26;F
251;1,2,4;Harbour;31;F
252;2,14,22,28;Harbour;49;F
253;6,9;Upper Ferry;49;M
254;7;Upper Ferry;43;M
255;2,6,7,10,20;Upper Ferry;23;M
256;6;Upper Ferry;71;M
257;27,28,29,30;Gull Point;24;F
258;2,3,4;Harbour;58;M
259;27,28,29;Gull Point;80;F
260;3,5;Harbour;59;F
261;21,22,23,29;Ropewalk;43;F
262;6,7,8,10;Upper Ferry;41;F
263;16,17,18,20;Beacon Hill;42;M
264;1,4,5;Harbour;35;F
265;6;Upper Ferry;35;M
266;11;Saltmarsh;53;F
267;11,14,15;Saltmarsh;36;F
268;17,18,19,20,28;Beacon Hill;42;M
269;2,3,4,24;Harbour;61;F
270;6,8;Upper Ferry;57;M
271;11,13,14,18,20;Saltmarsh;31;F
272;1,4,17,19,26;Harbour;60;F
273;18;Beacon Hill;44;F
274;6,8,9,20;Upper Ferry;61;F
275;4,5,20,23;Harbour;44;M
276;1,2,3,4,15;Harbour;50;F
277;11,12,13,14;Saltmarsh;28;F
278;1,5,7,12,22;Harbour;68;M
279;4,22;Harbour;52;F
280;6,7,10,11,20;Upper Ferry;52;M
281;2,3,4,5,23;Harbour;32;M
282;17,19,20,29;Beacon Hill;54;F
283;12,13;Saltmarsh;27;F
284;17;Ropewalk;71;F
285;11;Saltmarsh;43;M
286;4;Harbour;40;M
287;6,7,8,9,11;Upper Ferry;56;F
288;2,3,25;Harbour;34;M
289;2,3;Harbour;30;M
290;11,12,13,14,15;Saltmarsh;77;F
291;11,16,17,20;Beacon Hill;59;M
292;1,2,3,5,7;Harbour;50;M
293;6,9,10,11;Upper Ferry;53;F
294;3,19,20;Beacon Hill;58;F
295;26,27,29;Gull Point;56;F
296;1,4;Harbour;39;F
297;1,2,5,22;Harbour;66;F
298;16,17,19,20;Beacon Hill;39;M
299;6;Upper Ferry;59;F
300;6,7,8,9,10;Upper Ferry;31;M
301;6,11,12,13,14;Saltmarsh;40;F
302;17,18,19,20,22;Beacon Hill;31;M
303;5,16;Harbour;71;F
304;28;Gull Point;17;F
305;2,26,28,29;Gull Point;28;F
306;7,20;Upper Ferry;64;M
307;8,9;Upper Ferry;59;M
308;1,2;Harbour;40;M
309;11,13,15;Saltmarsh;56;F
310;2,3;Harbour;61;F
311;7,10,12,17,23;Upper Ferry;34;F
312;22;Ropewalk;69;F
313;6,8,10;Upper Ferry;49;M
314;2,20,23,26;Beacon Hill;82;M
315;5,9;Harbour;62;F
316;21,22,28;Ropewalk;36;F
317;5;Harbour;70;F
318;1,2,3,4;Harbour;44;F
319;5,18,29;Beacon Hill;44;M
320;7,8;Upper Ferry;52;M
321;20;Harbour;23;M
322;4,5;Harbour;59;F
323;19;Beacon Hill;33;M
324;2,3,4,5,18;Harbour;66;F
325;3;Harbour;57;F
326;29,30;Gull Point;54;F
327;19;Beacon Hill;33;M
328;9,10;Upper Ferry;42;F
329;4,7,22;Harbour;74;M
330;13,22,25,27;Ropewalk;26;F
331;20;Beacon Hill;30;F
332;11,13;Saltmarsh;58;M
333;7;Upper Ferry;38;M
334;3,22;Upper Ferry;46;M
335;13;Gull Point;38;F
336;6,7,8;Upper Ferry;54;F
337;1,3,11,14;Harbour;73;M
338;2;Harbour;27;M
339;12,14;Saltmarsh;25;F
340;3,20;Beacon Hill;55;F
341;12,13;Saltmarsh;65;M
342;3,16,18,20,24;Beacon Hill;28;F
343;1,19,27;Harbour;40;M
344;6,10;Upper Ferry;36;M
345;2,3;Harbour;42;M
346;8;Upper Ferry;29;M
347;1,3,4,11,30;Harbour;64;F
348;16,17,20,27;Beacon Hill;64;F
349;1,2,3,4,11;Harbour;57;M
350;1,2,4;Harbour;73;F
351;11,14,19,20;Beacon Hill;76;M
352;7,9,10,14,28;Upper Ferry;59;M
353;4,7,10,11;Upper Ferry;25;F
354;27,28,29,30;Gull Point;23;F
355;3,23;Ropewalk;47;M
356;1,2;Harbour;28;M
357;1,2,3,12,20;Harbour;32;F
358;6,7,9,10,29;Upper Ferry;56;F
359;13;Saltmarsh;21;F
360;7;Upper Ferry;62;M
361;11,14,28;Saltmarsh;54;M
362;9,11,12,13,14;Saltmarsh;44;M
363;18,20;Beacon Hill;46;M
364;1,3,11;Harbour;32;M
365;11,14,15;Saltmarsh;83;F
366;1,3,4;Harbour;41;M
367;1,2,11;Harbour;30;F
368;1,3,4,5,27;Harbour;40;F
369;2,3,4,5,28;Harbour;26;M
370;17,18,19,20,21;Beacon Hill;31;M
371;6,7,8,20,26;Upper Ferry;26;F
372;6;Upper Ferry;58;F
373;6,7;Upper Ferry;75;M
374;1,2,3;Harbour;46;F
375;1,2,3,5;Harbour;59;F
376;3,4,5,12,20;Harbour;39;M
377;1,4,11,22;Ropewalk;25;F
378;6,7,8;Upper Ferry;71;F
379;6,7,8,23;Upper Ferry;60;M
380;11;Harbour;45;M
381;16,19,20,30;Beacon Hill;37;F
382;11,12,13,14,30;Saltmarsh;23;F
383;3,6,7,8,10;Upper Ferry;34;M
384;6,9;Upper Ferry;38;F
385;6,7;Upper Ferry;40;F
386;11,13,14,15;Saltmarsh;63;F
387;11,12,13,14,27;Saltmarsh;45;M
388;11,12,13,15;Saltmarsh;34;M
389;22,23,24,25;Ropewalk;55;M
390;18,28,29,30;Gull Point;26;M
391;1;Harbour;77;F
392;1,4,6,7,9;Upper Ferry;40;M
393;3,4,11;Harbour;33;M
394;6,7,8,10;Upper Ferry;71;F
395;13,16,18,20,24;Beacon Hill;32;M
396;11,15,30;Saltmarsh;59;M
397;11,12,13;Saltmarsh;29;M
398;4;Harbour;39;M
399;8,17,18,19,20;Beacon Hill;66;F
400;11,13;Saltmarsh;58;F
401;6,7,8,9,10;Upper Ferry;45;F
402;16,17,19,20;Beacon Hill;38;M
403;11;Harbour;43;F
404;1,3,5,23;Harbour;65;M
405;18;Beacon Hill;47;F
406;4,11,20;Harbour;59;M
407;2,4,5;Harbour;62;F
408;6,8;Upper Ferry;41;M
409;11,18,19,20,28;Beacon Hill;33;F
410;13,14;Saltmarsh;38;F
411;3,4,5,8,11;Harbour;73;M
412;4;Harbour;35;M
413;7,11,13,14,15;Saltmarsh;27;M
414;16;Upper Ferry;21;F
415;2,4,13;Harbour;42;M
416;1,4,5,30;Harbour;43;M
417;1,2,3,4,9;Harbour;36;M
418;22,23,25,26;Ropewalk;34;M
419;5,19;Harbour;54;F
420;11,13,14,23;Saltmarsh;35;M
421;22,24,25,28;Ropewalk;44;F
422;11,13,14,22;Saltmarsh;36;M
423;1,2,5;Harbour;24;M
424;8,11,13,14,22;Saltmarsh;42;F
425;1,2,3,4,19;Harbour;27;M
426;6,10,24;Upper Ferry;57;M
427;1,2,5,14,27;Harbour;46;F
428;21,25;Ropewalk;29;F
429;25;Ropewalk;37;F
430;7;Beacon Hill;87;M
431;6;Upper Ferry;34;F
432;19,25;Beacon Hill;31;M
433;2,28;Gull Point;57;F
434;7,8,10,11;Upper Ferry;63;M
435;5,7,8,10,13;Upper Ferry;42;M
436;1,2,3,4,5;Harbour;35;M
437;1,2,5,28;Harbour;31;M
438;17,18;Beacon Hill;58;F
439;1,2,4,19,28;Harbour;43;F
440;11,14,15;Saltmarsh;75;F
441;2;Harbour;35;M
442;14;Saltmarsh;47;M
443;19,20,26;Beacon Hill;30;M
444;11,12,27,28,29;Gull Point;49;M
445;6,7,8,9;Upper Ferry;30;M
446;8;Upper Ferry;43;M
447;9;Upper Ferry;56;M
448;11,12,13,14;Saltmarsh;40;F
449;16,17,18,19,20;Beacon Hill;64;M
450;1,5,16;Harbour;50;F
451;8,11;Upper Ferry;39;M
452;2,4;Harbour;68;M
453;4;Harbour;53;M
454;16,17,18,19,20;Beacon Hill;49;M
455;13,24,25;Ropewalk;30;M
456;28;Gull Point;29;M
457;1,2,3,4;Harbour;31;M
458;6,7,8;Upper Ferry;27;M
459;17,22,23,24,25;Ropewalk;52;F
460;6,7,9,15;Upper Ferry;40;F
461;6,7;Upper Ferry;32;M
462;16,17,18,19;Beacon Hill;33;F
463;22,24;Ropewalk;84;M
464;1,3,4,30;Harbour;37;M
465;7,8,9,14;Upper Ferry;53;F
466;1,3,4,9;Harbour;65;M
467;1,4,5;Harbour;52;F
468;6,7,8,9,10;Upper Ferry;67;F
469;5,7,25;Harbour;50;M
470;16,25,30;Beacon Hill;82;F
471;8,10,11,14;Upper Ferry;49;M
472;1,3,4;Harbour;50;F
473;11,12,13,14,23;Saltmarsh;48;M
474;5;Harbour;68;M
475;1,2,5;Harbour;62;F
476;24,28;Gull Point;21;M
477;1,2,3,5,29;Harbour;53;F
478;1,2,3,4,7;Harbour;52;F
479;7,8,9,10,26;Upper Ferry;74;M
480;1,2,5;Harbour;64;F
481;6,16,18;Beacon Hill;65;F
482;2,4,24;Harbour;25;F
483;2,3,22;Harbour;26;F
484;27,30;Gull Point;61;M
485;6,8,9;Upper Ferry;37;M
486;24,25,28;Ropewalk;53;F
487;21,22,23,24;Ropewalk;37;F
488;11,17,19,20;Beacon Hill;39;M
489;1,4,5;Harbour;27;M
490;11,14,15,25;Saltmarsh;57;M
491;1,3,4,5,12;Harbour;44;F
492;3,4;Harbour;67;M
493;23;Ropewalk;18;F
494;8,9,18,28;Upper Ferry;27;F
495;16,18,20;Beacon Hill;53;M
496;6;Upper Ferry;50;M
497;17,18,20,22;Beacon Hill;85;F
498;11,12;Saltmarsh;61;M
499;28,29;Gull Point;37;M
500;8;Upper Ferry;46;F
501;21,22,24;Ropewalk;33;F
502;11,16,18,20;Beacon Hill;42;F
503;11;Saltmarsh;48;M
504;6,10,18;Upper Ferry;62;M
505;6,7,8,9,11;Upper Ferry;35;M
506;11,13,14,15,24;Saltmarsh;36;F
507;2,4;Harbour;48;F
508;5,7,8,9,10;Upper Ferry;78;M
509;4,11,14,15,27;Saltmarsh;30;F
510;4,6,7,9,10;Upper Ferry;41;M
511;1,4,5,6,28;Harbour;77;M
512;1,2,3,20;Harbour;61;F
513;6,18,20,22;Beacon Hill;76;F
514;1,11,21,22,24;Ropewalk;40;M
515;29;Beacon Hill;56;F
516;11,13;Saltmarsh;35;M
517;11,12,13,14,15;Saltmarsh;76;M
518;1,5,22;Harbour;58;F
519;8,21;Ropewalk;33;F
520;6;Upper Ferry;70;M
521;11,15;Saltmarsh;41;F
522;1,2,3,4,5;Harbour;56;M
523;8;Beacon Hill;52;M
524;2,4;Harbour;58;M
525;27,28;Gull Point;51;F
526;16,17,19,20;Beacon Hill;31;M
527;6,9,26;Upper Ferry;28;F
528;11,12,14,27;Saltmarsh;48;F
529;3,4,5,7,8;Harbour;42;F
530;7,8,9;Upper Ferry;43;M
531;1,2,3,4;Harbour;65;F
532;1,3,4,22;Harbour;27;M
533;1,2,5,10,27;Harbour;49;F
534;1,3,4,8,22;Harbour;45;F
535;7;Upper Ferry;72;F
536;2,3,30;Harbour;50;M
537;1,3,4,5,24;Harbour;26;F
538;9,10;Upper Ferry;65;M
539;3,27,28,30;Gull Point;72;M
540;9,18,19;Beacon Hill;24;F
541;26;Upper Ferry;28;M
542;1,4,5,22;Harbour;53;F
543;2,8,11;Harbour;53;M
544;7,8,9,10;Upper Ferry;77;F
545;11,13,15,20;Saltmarsh;58;F
546;18;Beacon Hill;43;F
547;6,7,8,9;Upper Ferry;48;M
548;11,23,24;Ropewalk;31;F
549;16,17,19,20;Beacon Hill;55;M
550;20;Ropewalk;59;M
551;8,9,10,11,13;Upper Ferry;22;F
552;7,9,10;Upper Ferry;58;F
553;2,4,5,29;Harbour;42;M
554;11,12,13,14,26;Saltmarsh;37;M
555;2,4,20,29;Harbour;33;M
556;6,7,9,10,29;Upper Ferry;74;F
557;3;Harbour;38;M
558;8,30;Upper Ferry;54;M
559;1,2,4,5;Harbour;61;F
560;4,22;Harbour;45;M
561;9;Upper Ferry;33;F
562;6,7,9;Upper Ferry;50;F
563;11,13,14,15;Saltmarsh;36;M
564;1,2,3;Harbour;28;M
565;6,7,9,10,11;Upper Ferry;77;F
566;1,3,4;Harbour;54;M
567;2,3,4,11;Harbour;70;F
568;6,7,9,10;Upper Ferry;20;M
569;3,11;Saltmarsh;40;M
570;7,8,9,13,30;Upper Ferry;47;M
571;16,17;Beacon Hill;50;M
572;6,20;Beacon Hill;39;F
573;4,5;Harbour;59;F
574;1;Harbour;76;M
575;2;Harbour;29;F
576;11,13;Saltmarsh;28;F
577;6,8,9;Upper Ferry;57;M
578;11,13,14;Saltmarsh;25;F
579;5;Harbour;37;M
580;3,5,11;Harbour;62;M
581;1,2,3,5,18;Harbour;61;F
582;30;Beacon Hill;40;F
583;11,14;Saltmarsh;42;F
584;7;Upper Ferry;32;F
585;22,23,24,28;Ropewalk;82;F
586;3,4,5;Harbour;38;F
587;1,4,16,30;Harbour;45;M
588;6,7,10,30;Upper Ferry;64;F
589;14;Saltmarsh;50;M
590;4,26,28,29;Gull Point;62;F
591;7,8,10,23;Upper Ferry;41;F
592;4;Harbour;41;M
593;11,13,14,29;Saltmarsh;35;M
594;1,3,5;Harbour;86;F
595;6,20;Beacon Hill;57;F
596;6,10,19;Upper Ferry;40;M
597;1,2,3,4,5;Harbour;31;F
598;2,3;Harbour;45;M
599;28;Beacon Hill;65;M
600;3,21,22,25;Ropewalk;56;F
601;4;Harbour;42;F
602;30;Gull Point;64;F
603;22,23,24;Ropewalk;47;F
604;6,7,8,10,20;Upper Ferry;39;M
605;3,4,10;Harbour;35;M
606;1,5,11;Harbour;38;M
607;6,7,8,10,22;Upper Ferry;40;F
608;3;Harbour;23;F
609;5;Harbour;46;F
610;2;Harbour;58;F
611;2,7,21,22;Ropewalk;62;M
612;1,10;Harbour;46;M
613;11,14,21,22,23;Ropewalk;58;F
614;9,18;Upper Ferry;36;M
615;18,19,20;Beacon Hill;71;F
616;7,8,9,10;Upper Ferry;18;M
617;26,27,28;Gull Point;30;F
618;1,2,3;Harbour;29;F
619;1,2,5;Harbour;47;F
620;6,8,10;Upper Ferry;41;F
621;6,20,27,30;Upper Ferry;53;F
622;7,8,10,22;Upper Ferry;45;M
623;6,7,12;Upper Ferry;76;M
624;3;Harbour;57;F
625;6,14;Upper Ferry;48;M
626;3,9,16,20,28;Beacon Hill;37;M
627;8,21,22,23;Ropewalk;55;M
628;7,11,13;Upper Ferry;69;F
629;23,27,28,29,30;Gull Point;32;F
630;28;Gull Point;52;M
631;6,7,8,11,13;Upper Ferry;28;M
632;4;Harbour;30;F
633;16,19;Beacon Hill;39;F
634;26,27,28,29,30;Gull Point;48;F
635;11,12,13,14,15;Saltmarsh;53;F
636;26,28;Gull Point;68;M
637;6;Upper Ferry;41;F
638;6,8,27;Upper Ferry;34;M
639;1,4,20;Harbour;63;M
640;7;Upper Ferry;53;F
641;13;Ropewalk;69;M
642;1,7,13,18;Harbour;43;F
643;1,3,28;Harbour;39;F
644;3;Harbour;40;M
645;5,6,7,8,29;Upper Ferry;51;F
646;3,11,12,13,14;Saltmarsh;52;F
647;6;Upper Ferry;60;F
648;22;Ropewalk;27;M
649;8,11,12,13,14;Saltmarsh;73;M
650;11,12,13,14,15;Saltmarsh;70;M
651;6,11,20;Saltmarsh;47;M
652;6,8,16;Upper Ferry;65;M
653;1,3,4,5;Harbour;54;M
654;1,4;Harbour;30;F
655;11,13,14;Saltmarsh;35;F
656;4;Harbour;45;M
657;8;Upper Ferry;38;M
658;11,14;Saltmarsh;56;F
659;14,20;Saltmarsh;47;F
660;1,3,5,23,27;Harbour;36;F
661;1,5,6,9,26;Harbour;57;M
662;2;Harbour;49;M
663;11,12,13;Saltmarsh;40;F
664;20;Beacon Hill;56;M
665;1,2,3,4,18;Harbour;59;F
666;1,2,3,5,15;Harbour;73;F
667;1,4,5;Harbour;46;M
668;11,12,13,21,28;Saltmarsh;33;M
669;3,4,5,13,20;Harbour;35;F
670;2,22,23,24,25;Ropewalk;33;M
671;2;Harbour;35;F
672;11,12,13,14,20;Saltmarsh;23;M
673;11,12,13,15;Saltmarsh;25;F
674;25,27,28,29,30;Gull Point;38;M
675;11;Beacon Hill;76;M
676;22,24;Ropewalk;62;F
677;4,11,12,13;Saltmarsh;51;M
678;1,3,4,5,25;Harbour;57;F
679;2,6,7,8,10;Upper Ferry;28;M
680;16,19;Beacon Hill;42;M
681;3,6,7,8,9;Upper Ferry;46;M
682;11,12,13,14;Saltmarsh;42;M
683;1,3;Harbour;45;M
684;11;Saltmarsh;69;M
685;10;Upper Ferry;40;M
686;28,30;Gull Point;64;M
687;4,5;Harbour;31;M
688;7,13;Upper Ferry;72;F
689;16,17,18,20,27;Beacon Hill;46;F
690;7,8;Upper Ferry;50;F
691;7,8,10;Upper Ferry;40;M
692;9;Upper Ferry;53;F
693;5;Harbour;48;F
694;7;Upper Ferry;45;M
695;14;Ropewalk;41;M
696;16,18;Beacon Hill;32;M
697;6,7,9,10;Upper Ferry;41;M
698;13;Saltmarsh;47;M
699;11,16,20;Beacon Hill;37;M
700;14,20;Beacon Hill;36;F
701;2,5;Harbour;47;M
702;1,2,5,19;Harbour;30;M
703;28;Gull Point;61;F
704;3,4,5;Harbour;57;M
705;17;Beacon Hill;28;M
706;11,12,14,15;Saltmarsh;66;F
707;21,22,24;Ropewalk;63;M
708;1,2,3,29;Harbour;31;F
709;8,18,21,22,25;Ropewalk;45;F
710;20;Ropewalk;50;M
711;1,2,4,7;Harbour;32;M
712;19,20,23;Beacon Hill;36;M
713;1,2,3,4,20;Harbour;37;M
714;6,23;Ropewalk;44;F
715;6;Upper Ferry;69;M
716;16,20;Beacon Hill;38;F
717;18;Beacon Hill;45;M
718;1,14;Harbour;30;F
719;22,24;Ropewalk;50;M
720;1,2,17;Harbour;44;M
721;1,2,3,4,28;Harbour;48;M
722;6,7,8,9,10;Upper Ferry;76;M
723;2;Harbour;44;M
724;11,14;Saltmarsh;47;F
725;5,28;Harbour;20;F
726;11,12,13,28;Saltmarsh;35;F
727;16;Beacon Hill;35;M
728;27,28,30;Gull Point;61;F
729;7;Upper Ferry;48;F
730;1,2,4,5;Harbour;51;M
731;13,14;Saltmarsh;39;M
732;11,13;Saltmarsh;60;M
733;12,21,22,23,28;Ropewalk;40;M
734;11,12,13,14,15;Saltmarsh;54;F
735;6,7,8,29;Upper Ferry;65;F
736;1,2,3,4;Harbour;37;M
737;16,17,20;Beacon Hill;64;F
738;11,12,14;Saltmarsh;32;M
739;3,10;Harbour;56;M
740;11;Harbour;49;M
741;1;Harbour;30;F
742;9;Upper Ferry;38;F
743;7,10,13;Upper Ferry;56;M
744;2,4;Harbour;51;F
745;3,6,9,10;Upper Ferry;35;F
746;6,11,12,13;Saltmarsh;65;M
747;3,7,8,9,10;Upper Ferry;46;F
748;18,20;Beacon Hill;37;M
749;2,5;Harbour;71;F
750;1,3,5,21;Harbour;49;F
751;11,13,14,15,22;Saltmarsh;52;F
752;11,13;Saltmarsh;73;M
753;1,18,19;Beacon Hill;56;M
754;2,21,22,23;Ropewalk;49;M
755;6,7,9,10,12;Upper Ferry;76;M
756;19;Beacon Hill;54;M
757;11,12,13,14,15;Saltmarsh;19;F
758;7;Upper Ferry;36;M
759;9,10;Upper Ferry;38;F
760;11,14,26,27,29;Gull Point;29;F
761;7,10,16;Upper Ferry;61;F
762;7,9,10,14;Upper Ferry;55;M
763;6,7,10,24;Upper Ferry;46;M
764;14;Saltmarsh;46;M
765;1,2,3,19;Harbour;35;F
766;11,13;Saltmarsh;73;M
767;2;Harbour;42;F
768;6;Upper Ferry;55;M
769;6,7;Upper Ferry;43;M
770;12,15;Saltmarsh;39;M
771;14,20;Saltmarsh;29;M
772;11,12,13,14;Saltmarsh;67;M
773;1,2,3,9,20;Harbour;28;M
774;10,25;Upper Ferry;51;M
775;17;Beacon Hill;41;M
776;6,7,8,9,28;Upper Ferry;62;M
777;6,16,17,20;Beacon Hill;56;F
778;11;Saltmarsh;65;F
779;5,11;Saltmarsh;34;F
780;1,11,13,14;Saltmarsh;34;F
781;20,27,28,29,30;Gull Point;82;M
782;2,3;Harbour;38;M
783;2,20;Harbour;40;M
784;1,2,3,4,9;Harbour;40;M
785;3,4,5,8,22;Harbour;87;F
786;1,4;Harbour;24;F
787;2,4,26;Gull Point;25;M
788;1,3;Harbour;47;F
789;6,9;Upper Ferry;53;F
790;22,29;Ropewalk;53;M
791;6,7,18,27;Upper Ferry;54;F
792;2;Harbour;39;M
793;1,2,3,4;Harbour;66;F
794;5,6,7,8,11;Upper Ferry;49;M
795;7,8,10;Upper Ferry;39;F
796;7,8,12,20,22;Upper Ferry;70;F
797;6,8,10,13,29;Upper Ferry;47;M
798;2,3,4,24;Harbour;46;F
799;20,22,25;Ropewalk;43;M
800;26,27,29;Gull Point;52;M
801;7,12,13,14;Saltmarsh;20;F
802;1,3,4;Harbour;38;M
803;11,22,23;Ropewalk;46;F
804;7,8,28;Upper Ferry;61;F
805;9,10;Upper Ferry;32;M
806;2,3,4,11,13;Harbour;38;M
807;22,24,25;Ropewalk;70;F
808;12,13,15;Saltmarsh;67;M
809;6,7,10,22;Upper Ferry;46;M
810;6,7,8,13;Upper Ferry;74;F
811;7;Upper Ferry;20;M
812;8,10,20;Upper Ferry;68;M
813;11,12,13,14,15;Saltmarsh;29;M
814;25,27,28,29,30;Gull Point;36;F
815;1;Harbour;49;M
816;21,22,23;Ropewalk;47;M
817;11,22;Ropewalk;67;M
818;1,3,28;Harbour;53;F
819;29,30;Gull Point;43;F
820;22,24;Ropewalk;35;M
821;4,11,20,28;Beacon Hill;24;F
822;2,4;Harbour;35;M
823;7,8,10,29;Upper Ferry;39;M
824;16;Beacon Hill;66;F
825;11,14;Saltmarsh;32;M
826;3,4,22;Harbour;31;M
827;7,16,17,18,20;Beacon Hill;28;F
828;6,7,8,10,17;Upper Ferry;50;M
829;2,5;Harbour;49;F
830;2,7,10,14;Upper Ferry;53;M
831;1,2,4;Harbour;46;M
832;6,8,9,10;Upper Ferry;27;F
833;1,2,4,5;Harbour;48;M
834;26,27,28,29;Gull Point;56;F
835;1,3,5;Harbour;46;F
836;6,9,10;Upper Ferry;52;M
837;7;Upper Ferry;67;F
838;8,19;Upper Ferry;46;M
839;7,12;Upper Ferry;65;M
840;4;Ropewalk;56;F
841;1,2,5;Harbour;34;M
842;14,27,28,29,30;Gull Point;74;F
843;2,3,6,7,10;Upper Ferry;42;F
844;12,27,28,29,30;Gull Point;62;M
845;8,9,29;Upper Ferry;39;F
846;1,2,4,26;Harbour;54;M
847;18,20;Beacon Hill;30;F
848;1,3,5;Harbour;62;M
849;11,15,18,19,20;Beacon Hill;71;M
850;23;Ropewalk;38;M
851;5;Harbour;46;F
852;7;Upper Ferry;37;F
853;11,12,13,14;Saltmarsh;41;M
854;25;Ropewalk;75;F
855;9,21,22,23,25;Ropewalk;35;M
856;8,10,11,24;Upper Ferry;78;F
857;13;Saltmarsh;51;M
858;18,20;Beacon Hill;36;M
859;3,4;Harbour;50;M
860;5,23;Ropewalk;34;F
861;22,23,24,27;Ropewalk;66;F
862;2,3,14,20;Harbour;44;M
863;11,13,14,15;Saltmarsh;71;F
864;16,17,18,19,28;Beacon Hill;39;F
865;11,13,14;Saltmarsh;44;F
866;4,5,9,28;Harbour;52;M
867;1,2,3,4,5;Harbour;68;F
868;4,12,22,27;Harbour;38;M
869;1,10,21;Harbour;48;M
870;6,7,10,14;Upper Ferry;35;M
871;20,22;Beacon Hill;49;M
872;11,13,14;Saltmarsh;65;F
873;22;Ropewalk;56;F
874;7,8,29;Upper Ferry;57;M
875;10;Upper Ferry;41;M
876;1;Harbour;38;F
877;14,22,28,29;Gull Point;34;F
878;11,12,13,14,22;Saltmarsh;45;F
879;12,26,30;Gull Point;39;M
880;16,21,22,23,24;Ropewalk;30;M
881;1,2;Harbour;40;M
882;11,12,13;Saltmarsh;28;F
883;7;Upper Ferry;49;M
884;4,17,18,20;Beacon Hill;51;F
885;2,3,14;Harbour;36;M
886;11,13;Saltmarsh;56;M
887;11,13;Saltmarsh;35;F
888;6,7,8;Upper Ferry;31;F
889;1,4,5;Harbour;35;M
890;11,12,13,22;Saltmarsh;56;F
891;14;Harbour;71;F
892;9;Upper Ferry;68;M
893;1,3,4,5,29;Harbour;65;F
894;7,9,10,11;Upper Ferry;38;F
895;2,3,4,5;Harbour;72;M
896;11;Saltmarsh;59;F
897;14;Saltmarsh;26;M
898;11,13;Saltmarsh;42;M
899;8,20;Upper Ferry;36;F
900;18,20,27;Beacon Hill;51;F
901;12,13,14;Saltmarsh;49;M
902;6,10;Upper Ferry;32;F
903;20;Beacon Hill;18;M
904;28,29;Gull Point;39;M
905;8,10,23;Upper Ferry;31;M
906;27,28,29;Gull Point;67;M
907;11,13,14;Saltmarsh;61;F
908;7;Upper Ferry;36;F
909;6,7,9;Upper Ferry;64;M
910;14;Saltmarsh;33;M
911;6,8,9,10,14;Upper Ferry;50;F
912;23;Ropewalk;21;M
913;8;Upper Ferry;44;F
914;13;Saltmarsh;55;F
915;3,7,11,22,24;Ropewalk;43;M
916;11,17,30;Beacon Hill;73;F
917;13;Saltmarsh;74;F
918;15,20,25;Beacon Hill;47;M
919;16,19,20;Beacon Hill;63;F
920;6,11,14,15;Saltmarsh;80;F
921;7,9;Upper Ferry;40;F
922;7,22;Ropewalk;58;M
923;2,3,4;Harbour;38;F
924;2,3;Harbour;35;F
925;6,7,8,9,10;Upper Ferry;37;M
926;1,2,3,4,29;Harbour;29;F
927;3,26,28,29;Gull Point;27;M
928;10,13;Upper Ferry;54;F
929;8,11,22,23;Ropewalk;64;M
930;7,11,12,13,14;Saltmarsh;49;F
931;2,3;Harbour;58;F
932;6,22;Ropewalk;58;M
933;11,22,24,25,27;Ropewalk;47;M
934;3;Harbour;73;M
935;14,19,23;Beacon Hill;52;F
936;11,12,13;Saltmarsh;43;M
937;2,4,5,14,29;Harbour;49;M
938;6,7,8,9;Upper Ferry;46;F
939;11,16,17,19,20;Beacon Hill;38;M
940;1,2,3,5,28;Harbour;22;F
941;5,11,13,14,25;Saltmarsh;31;M
942;7,8;Upper Ferry;37;F
943;6,8,9,27;Upper Ferry;26;F
944;2,4;Harbour;28;F
945;16,17,20,22;Beacon Hill;82;M
946;8,13;Saltmarsh;36;F
947;13;Saltmarsh;53;F
948;11,14,29;Saltmarsh;79;M
949;6,7,8,22;Upper Ferry;31;M
950;1,20;Beacon Hill;41;M
951;6,7,10,11;Upper Ferry;33;F
952;14,22,23;Ropewalk;36;M
953;6,7,8,10;Upper Ferry;18;F
954;3,4;Harbour;33;F
955;6,8,9,23;Upper Ferry;38;F
956;8,10;Upper Ferry;61;F
957;16,27,28,29;Gull Point;40;M
958;8,9,10;Upper Ferry;78;F
959;22,25;Ropewalk;65;F
960;4,5,14,19;Harbour;52;M
961;1,2,4;Harbour;63;F
962;1,3,5,22;Harbour;34;F
963;16,17;Beacon Hill;69;M
964;11,13,14;Saltmarsh;35;F
965;6,8;Upper Ferry;79;F
966;1,6,8,9,22;Upper Ferry;25;M
967;24,30;Ropewalk;69;F
968;1,2,3,4;Harbour;76;M
969;17,20;Beacon Hill;27;F
970;6,8,24,28;Upper Ferry;39;F
971;11,13,14,15,20;Saltmarsh;39;F
972;18;Beacon Hill;63;M
973;11;Upper Ferry;62;F
974;4;Harbour;40;F
975;1,2,3,4,5;Harbour;73;M
976;4;Harbour;36;M
977;1;Harbour;46;M
978;8,10;Upper Ferry;47;F
979;11,13,14,15;Saltmarsh;31;M
980;6,7,8;Upper Ferry;41;M
981;22,28,29;Gull Point;22;F
982;22,24;Ropewalk;42;F
983;9,16,17,18,20;Beacon Hill;39;M
984;17,18,20;Beacon Hill;44;F
985;6,7,8,9;Upper Ferry;62;M
986;17;Beacon Hill;53;F
987;1,2,4,5,6;Harbour;34;M
988;1,3,22;Harbour;58;F
989;1,3;Harbour;35;F
990;6,11;Upper Ferry;83;M
991;18,19;Beacon Hill;37;M
992;3,4;Harbour;24;M
993;6,8;Upper Ferry;39;M
994;6,11,13,28;Saltmarsh;51;F
995;3,21,22,23,24;Ropewalk;63;F
996;14;Saltmarsh;38;M
997;1,3,5,11,24;Harbour;42;F
998;1,3,4,5;Harbour;62;F
999;6,7;Upper Ferry;23;M
1000;19,20;Beacon Hill;63;F
1001;16,17,19,20,29;Beacon Hill;59;F
1002;11,13,14,15,20;Saltmarsh;80;F
1003;3;Harbour;65;F
1004;3,25;Harbour;41;M
1005;4,20;Harbour;77;F
1006;2,4,5,10;Harbour;46;F
1007;6,10;Upper Ferry;71;F
1008;3,5;Harbour;75;M
1009;11,12,13,14,21;Saltmarsh;71;M
1010;6,8,9;Upper Ferry;47;F
1011;13,16,18,19,22;Beacon Hill;61;F
1012;8,10,18;Upper Ferry;32;M
1013;6,20;Beacon Hill;84;F
1014;2,28;Harbour;41;M
1015;12,13,14;Saltmarsh;52;M
1016;21,22,24;Ropewalk;41;F
1017;3,4,5,19,22;Harbour;61;M
1018;16;Ropewalk;69;F
1019;11,13,14,15;Saltmarsh;39;M
1020;26,27,28,29,30;Gull Point;25;M
1021;1,3,5,16;Harbour;76;M
1022;6,7,8,10;Upper Ferry;31;M
1023;11,12,13,14;Saltmarsh;83;F
1024;11,13,15;Saltmarsh;27;M
1025;7,11,13,14;Saltmarsh;60;F
1026;22,23,25;Ropewalk;38;F
1027;2,3,5,10;Harbour;42;M
1028;16;Beacon Hill;49;M
1029;6,8,10;Upper Ferry;52;M
1030;17,23,24;Ropewalk;42;F
1031;19,26,29,30;Gull Point;43;M
1032;7;Upper Ferry;52;F
1033;2,25;Upper Ferry;44;F
1034;10,22,23;Ropewalk;44;F
1035;11,27,28,29,30;Gull Point;21;F
1036;1,16,18,20;Beacon Hill;49;F
1037;24;Ropewalk;59;F
1038;3,28;Gull Point;49;F
1039;7,8,27;Upper Ferry;42;M
1040;3,6,7,10;Upper Ferry;28;M
1041;1,2,3,4,29;Harbour;68;M
1042;7,8,10;Upper Ferry;68;M
1043;2,3,11,13;Harbour;40;M
1044;20;Beacon Hill;82;F
1045;13;Saltmarsh;18;F
1046;22,24;Ropewalk;41;M
1047;11,13;Saltmarsh;52;F
1048;2,3,4;Harbour;42;M
1049;6,9,10;Upper Ferry;39;F
1050;6,8,10;Upper Ferry;33;F
1051;6,11;Upper Ferry;30;M
1052;12,27,28,30;Gull Point;53;F
1053;11;Saltmarsh;48;F
1054;6,7,10;Upper Ferry;72;F
1055;1,12,22;Harbour;36;F
1056;11,13,14,28;Saltmarsh;35;M
1057;1,2,3,4,16;Harbour;40;F
1058;8;Upper Ferry;54;F
1059;18,21,22,23;Ropewalk;38;M
1060;11,13,23,24;Ropewalk;59;M
1061;11,12,13,21,26;Saltmarsh;60;M
1062;11,14,22;Saltmarsh;37;M
1063;6,7,9,10;Upper Ferry;63;F
1064;11,13;Saltmarsh;41;F
1065;6;Upper Ferry;82;F
1066;11,12,16;Saltmarsh;75;M
1067;22,28;Gull Point;25;M
1068;16,18,20,26;Beacon Hill;29;M
1069;2,3,4,5;Harbour;51;M
1070;5,11;Harbour;42;F
1071;11,12,13,14;Saltmarsh;37;F
1072;16,27,28;Gull Point;20;M
1073;11,12,13,28;Saltmarsh;36;M
1074;13,14,16,19,20;Beacon Hill;55;F
1075;1,2,10,14,20;Harbour;47;F
1076;1,2,13;Harbour;40;M
1077;27,28,29,30;Gull Point;22;F
1078;22;Ropewalk;35;M
1079;6,7,10;Upper Ferry;59;F
1080;9,17,19,20;Beacon Hill;51;M
1081;12,13,14;Saltmarsh;54;M
1082;17,20,21;Beacon Hill;57;M
1083;10,11,12,13,14;Saltmarsh;49;M
1084;11,14;Saltmarsh;59;F
1085;11,17,28;Gull Point;33;F
1086;7;Upper Ferry;56;M
1087;17,20;Beacon Hill;43;F
1088;12;Gull Point;39;M
1089;3;Harbour;35;F
1090;1,2,3,5;Harbour;40;M
1091;6,7,8,10;Upper Ferry;76;F
1092;5,11,13,14;Saltmarsh;22;M
1093;7,10;Upper Ferry;60;F
1094;26,27,29,30;Gull Point;37;M
1095;3,4;Harbour;67;M
1096;7,8,9;Upper Ferry;26;M
1097;1,2,3,4,20;Harbour;50;M
1098;1,2,3,4;Harbour;52;M
1099;11,18,23;Saltmarsh;57;M
1100;2,4,5;Harbour;31;F
1101;26,27,29,30;Gull Point;57;M
1102;3;Beacon Hill;29;F
1103;2,3,15,30;Harbour;59;M
1104;17;Beacon Hill;37;M
1105;1,5,9,12;Harbour;34;F
1106;6,7,8,11;Upper Ferry;34;M
1107;2,20;Harbour;50;F
1108;1,3,4,5,14;Harbour;20;F
1109;6,7,8,10,11;Upper Ferry;54;M
1110;18,19,22,25,28;Ropewalk;44;F
1111;1,3,4,11;Harbour;34;M
1112;3,22;Harbour;69;F
1113;7,9;Upper Ferry;56;M
1114;10,29;Gull Point;47;M
1115;21;Upper Ferry;62;F
1116;22,24,25;Ropewalk;32;M
1117;15;Saltmarsh;32;M
1118;7,10;Upper Ferry;44;M
1119;16,17;Beacon Hill;39;F
1120;2,3,4,14,23;Harbour;21;F
1121;9,10,18;Upper Ferry;38;F
1122;2,4;Harbour;39;M
1123;4;Upper Ferry;38;F
1124;7,26,28;Gull Point;35;F
1125;1,2,3,5;Harbour;55;F
1126;2,23;Harbour;41;M
1127;11,14;Saltmarsh;51;M
1128;13,22,23,24,25;Ropewalk;69;M
1129;11,13,14;Saltmarsh;42;F
1130;29,30;Gull Point;64;M
1131;6,7,8,11,30;Upper Ferry;67;F
1132;1,28,30;Gull Point;38;F
1133;1,2,26;Harbour;48;M
1134;17,18,20;Beacon Hill;28;M
1135;6,26;Upper Ferry;54;F
1136;18;Beacon Hill;51;F
1137;1,2,3,5,28;Harbour;75;F
1138;6,8,9,10;Upper Ferry;42;M
1139;23;Ropewalk;37;F
1140;11,17;Beacon Hill;22;M
1141;7;Upper Ferry;29;M
1142;28;Upper Ferry;39;M
1143;22,26,27,29,30;Gull Point;51;F
1144;4,11,21;Harbour;42;F
1145;3,5;Harbour;76;F
1146;1,3,5;Harbour;49;F
1147;14;Saltmarsh;77;F
1148;22,27;Ropewalk;33;M
1149;1,4;Harbour;52;F
1150;19,20;Beacon Hill;48;F
1151;17;Beacon Hill;68;F
1152;1,3,5,9,19;Harbour;42;F
1153;3,6,11,20,28;Upper Ferry;24;F
1154;11,14;Saltmarsh;33;M
1155;1,3,4,5;Harbour;42;M
1156;27,28;Gull Point;63;M
1157;1,2,3,4,5;Harbour;47;F
1158;1,2,3,4,5;Harbour;46;F
1159;11,12,30;Saltmarsh;32;M
1160;7,8,9,10;Upper Ferry;37;F
1161;5,18,20;Beacon Hill;47;M
1162;11,13,14,27;Saltmarsh;58;F
1163;2,3,5,12,16;Harbour;51;M
1164;7,8,11;Upper Ferry;56;M
1165;26,28;Gull Point;79;M
1166;6,7,8,9,10;Upper Ferry;48;M
1167;3,5;Harbour;40;F
1168;4,11,22,23,24;Ropewalk;73;F
1169;3,5,27,28;Harbour;59;F
1170;3,6,9,10;Upper Ferry;35;M
1171;27,30;Gull Point;24;F
1172;3,17,21,22,24;Ropewalk;72;M
1173;1,2;Harbour;66;F
1174;1,2;Harbour;62;F
1175;20;Upper Ferry;60;F
1176;7,13,14;Saltmarsh;50;F
1177;11,17,18,19,20;Beacon Hill;64;F
1178;1,3,5;Harbour;67;F
1179;7,10;Upper Ferry;71;M
1180;7,11,22;Upper Ferry;67;M
1181;6,8;Upper Ferry;25;M
1182;14;Saltmarsh;32;M
1183;7;Upper Ferry;67;M
1184;30;Upper Ferry;72;M
1185;11,17,18,19;Beacon Hill;64;F
1186;1,4,9,14;Harbour;28;M
1187;11,15;Saltmarsh;46;F
1188;17;Beacon Hill;39;M
1189;8;Upper Ferry;47;F
1190;2,11;Harbour;67;M
1191;14,17;Harbour;30;F
1192;15,16,18,20,22;Beacon Hill;38;F
1193;18;Beacon Hill;57;F
1194;19;Beacon Hill;60;F
1195;2,8;Harbour;26;F
1196;1,2,4,24;Harbour;65;M
1197;7,30;Gull Point;42;F
1198;11,12,14;Saltmarsh;40;F
1199;10;Upper Ferry;39;M
1200;29;Gull Point;33;F
1201;6,27;Gull Point;40;F
1202;9;Harbour;77;F
1203;17;Beacon Hill;35;M
1204;11,19;Beacon Hill;70;F
1205;22,24;Ropewalk;53;M
1206;22;Ropewalk;48;F
1207;19;Beacon Hill;43;F
1208;2,3,5,22;Harbour;57;F
1209;6,27;Upper Ferry;28;M
1210;2,3,4,5,14;Harbour;72;M
1211;7,11,12,13,14;Saltmarsh;40;F
1212;12,13,14,15;Saltmarsh;49;M
1213;9,17,28,30;Gull Point;58;M
1214;2,5,19;Harbour;46;F
1215;5;Harbour;58;M
1216;5,20,22;Harbour;23;M
1217;10,18,22,28;Harbour;40;F
1218;23;Ropewalk;34;F
1219;11,12,14;Saltmarsh;46;F
1220;1,2,3,5,9;Harbour;35;F
1221;13,14;Saltmarsh;38;M
1222;11,12,13,14;Saltmarsh;53;M
1223;1,6,7;Upper Ferry;50;F
1224;1;Harbour;41;M
1225;11,12,14,15;Saltmarsh;54;F
1226;11;Saltmarsh;28;F
1227;1,2,4,5,28;Harbour;29;M
1228;11;Upper Ferry;71;F
1229;2,3,4,28;Harbour;30;F
1230;8,9,20;Upper Ferry;51;M
1231;9,16,19,20;Beacon Hill;42;F
1232;11,12,13,14,26;Saltmarsh;38;F
1233;8,9,10;Upper Ferry;33;M
1234;10,16,17,19,20;Beacon Hill;29;F
1235;3,4;Harbour;50;F
1236;11,13,14,16;Saltmarsh;79;M
1237;5,28;Harbour;40;F
1238;12;Saltmarsh;29;M
1239;11,12,14;Saltmarsh;70;M
1240;11,12,13,14;Saltmarsh;33;M
1241;22,23,24,28;Ropewalk;30;F
1242;17,19,20;Beacon Hill;39;F
1243;3,27,28,29,30;Gull Point;64;M
1244;22;Harbour;63;M
1245;4,27,28,29,30;Gull Point;61;F
1246;11,12,13,14,15;Saltmarsh;29;M
1247;1,2,4,5;Harbour;42;F
1248;1,4,28;Harbour;84;F
1249;1,3,5;Harbour;38;F
1250;6,7,8,22;Upper Ferry;40;F
1251;5,11,13,14;Saltmarsh;59;F
1252;22,23,25;Ropewalk;66;F
1253;19,24,29;Beacon Hill;41;M
1254;21,24,25;Ropewalk;27;F
1255;22,24;Ropewalk;47;M
1256;11,23;Ropewalk;68;F
1257;26,28;Gull Point;29;M
1258;20;Beacon Hill;76;M
1259;1,2,3,5,29;Harbour;35;M
1260;12,14;Saltmarsh;51;F
1261;6,7,10;Upper Ferry;41;F
1262;11,13,14,15;Saltmarsh;70;M
1263;4,5,12;Harbour;60;M
1264;1,22,23;Ropewalk;59;F
1265;5;Harbour;56;M
1266;6,7,8,9,10;Upper Ferry;41;F
1267;2;Harbour;41;M
1268;22,24;Ropewalk;36;F
1269;21,22,25,26,27;Ropewalk;44;M
1270;26;Gull Point;73;F
1271;2,3,4,5,14;Harbour;61;M
1272;7,8,9,10;Upper Ferry;45;F
1273;20,23,25;Ropewalk;26;F
1274;21,22,23,24,25;Ropewalk;68;M
1275;3,4;Harbour;65;M
1276;7,8,9,10;Upper Ferry;26;F
1277;3,5;Harbour;55;M
1278;18,19;Beacon Hill;67;F
1279;11;Ropewalk;20;M
1280;6,20,22,24;Ropewalk;62;F
1281;11,17,18,20;Beacon Hill;38;M
1282;1,7,8;Upper Ferry;56;M
1283;7,8;Upper Ferry;55;F
1284;11,12,13,14,15;Saltmarsh;41;F
1285;7;Upper Ferry;80;F
1286;13,27,28,29,30;Gull Point;21;M
1287;6,7,8,10,19;Upper Ferry;38;F
1288;6,10,13,23,28;Upper Ferry;35;F
1289;29;Gull Point;70;M
1290;2,4;Harbour;59;F
1291;6,9,10,22;Upper Ferry;41;M
1292;1,2,3,28;Harbour;61;F
1293;22,24,25;Ropewalk;36;F
1294;6,7,11;Upper Ferry;56;F
1295;7,8,11,28;Upper Ferry;41;F
1296;23;Ropewalk;40;M
1297;13;Ropewalk;50;F
1298;2,5,14;Harbour;82;F
1299;1,30;Harbour;40;F
1300;21;Ropewalk;24;F
1301;27,28,29,30;Gull Point;47;M
1302;11,13,14;Saltmarsh;43;M
1303;7,17,19,20;Beacon Hill;47;F
1304;2,4,5,14;Harbour;36;F
1305;6,7,10,15;Upper Ferry;37;F
1306;1,4,5,11,29;Harbour;34;M
1307;1,3,5,21;Harbour;33;M
1308;1,3,12;Harbour;52;M
1309;7,9,10;Upper Ferry;36;M
1310;11;Saltmarsh;60;F
1311;6,7,9,10,27;Upper Ferry;75;F
1312;16,17,19,20;Beacon Hill;31;M
1313;2,5,11;Harbour;51;F
1314;1,2;Harbour;19;M
1315;1,2,3,4,22;Harbour;66;F
1316;9,28;Upper Ferry;51;M
1317;16,17,18,20;Beacon Hill;27;F
1318;4;Harbour;58;F
1319;21,22,24,25,27;Ropewalk;69;F
1320;1,10;Upper Ferry;34;F
1321;1;Harbour;38;F
1322;14;Harbour;42;M
1323;18,19,20,22,28;Beacon Hill;55;M
1324;4;Harbour;52;F
1325;6;Upper Ferry;64;M
1326;5,14,23;Harbour;43;F
1327;6,9,10;Upper Ferry;56;F
1328;6,7,8,10;Upper Ferry;38;M
1329;1,2,3;Harbour;38;F
1330;1,2,3,22;Harbour;55;M
1331;28;Gull Point;61;F
1332;11,14;Saltmarsh;47;M
1333;22,30;Ropewalk;45;F
1334;26,27,28,29;Gull Point;76;M
1335;11,14;Saltmarsh;57;F
1336;8,21;Ropewalk;68;M
1337;7,8,10;Upper Ferry;49;F
1338;1,3,4,5,7;Harbour;69;M
1339;9,16,17,19;Beacon Hill;34;F
1340;1,26,28;Upper Ferry;16;M
1341;2;Harbour;64;F
1342;6,8,9;Upper Ferry;25;F
1343;6,10,23;Upper Ferry;25;F
1344;11,27,28,29,30;Gull Point;69;F
1345;23,24;Ropewalk;69;F
1346;2,17;Beacon Hill;24;F
1347;22,24;Ropewalk;18;M
1348;1,2,4,5,7;Harbour;45;F
1349;1,2,12;Harbour;68;F
1350;11;Upper Ferry;43;F
1351;13,14;Saltmarsh;58;M
1352;1,2,3,4,5;Harbour;40;F
1353;9,23;Harbour;55;F
1354;4;Harbour;42;F
1355;23,28;Harbour;25;F
1356;2,4,5,22;Harbour;60;M
1357;4;Harbour;40;F
1358;1,2,4,11;Harbour;41;F
1359;6,7,8,14,16;Upper Ferry;54;M
1360;11,14,15;Saltmarsh;27;M
1361;1,16,18,20,28;Beacon Hill;39;M
1362;2,3,4,5,7;Harbour;33;M
1363;7,9,10;Upper Ferry;75;F
1364;4,22,23,24,28;Ropewalk;42;F
1365;3,4,5,11,23;Harbour;43;F
1366;6,8,9,10,28;Upper Ferry;37;F
1367;1,2,4,5;Harbour;54;M
1368;1,4;Harbour;59;M
1369;17,22,23,24;Ropewalk;47;M
1370;11,13,14,17,30;Saltmarsh;66;M
1371;6,9,10;Upper Ferry;28;M
1372;20;Beacon Hill;41;M
1373;26,28;Gull Point;64;M
1374;11,12,14,15;Saltmarsh;47;F
1375;6,11,27;Upper Ferry;54;M
1376;1,5,6;Harbour;33;F
1377;11;Gull Point;74;M
1378;6,17,20;Beacon Hill;70;M
1379;1,2,3,4,5;Harbour;68;F
1380;6,7,9,10;Upper Ferry;67;M
1381;2,5,9,22;Harbour;76;M
1382;26,27,28,29,30;Gull Point;62;F
1383;6,7,27;Upper Ferry;59;M
1384;1,14,24;Harbour;36;F
1385;1,22,23,24,25;Ropewalk;46;M
1386;8,10;Upper Ferry;51;M
1387;1,5;Harbour;45;F
1388;2,5;Harbour;47;F
1389;1;Harbour;41;M
1390;6,7;Upper Ferry;44;M
1391;2,5,22;Harbour;70;M
1392;13,15;Saltmarsh;43;F
1393;22;Ropewalk;75;F
1394;1,2,4,14,29;Harbour;38;M
1395;2,4,11;Harbour;42;F
1396;16,17,19,20;Beacon Hill;44;M
1397;11,14,15;Saltmarsh;55;F
1398;6,8,9,22,23;Ropewalk;54;F
1399;1,4,5,11,28;Harbour;52;M
1400;11,13,14;Saltmarsh;50;F
1401;1,2,4,11;Harbour;55;F
1402;1,2,4,10,24;Harbour;48;M
1403;6;Upper Ferry;38;M
1404;21,22;Ropewalk;32;F
1405;18,19,20;Beacon Hill;58;M
1406;16,19,20;Beacon Hill;38;M
1407;1,3,5,26;Harbour;27;M
1408;1,7,10,11;Upper Ferry;83;M
1409;1,3;Harbour;41;F
1410;3,4,20;Harbour;54;F
1411;21,22;Ropewalk;44;M
1412;1,4,5,8;Harbour;60;F
1413;21,22,23,26,29;Ropewalk;35;F
1414;20,27,29,30;Gull Point;26;M
1415;6,7,8,9;Upper Ferry;80;F
1416;11,14;Saltmarsh;35;F
1417;28,29,30;Gull Point;45;M
1418;14,17,18,19,20;Beacon Hill;72;M
1419;16,18,20;Beacon Hill;48;F
1420;17,18,20,30;Beacon Hill;38;M
1421;4,19;Harbour;25;F
1422;3,7,16,19,20;Beacon Hill;36;M
1423;11,14,15;Saltmarsh;32;F
1424;4,6,10;Upper Ferry;48;F
1425;4;Harbour;73;M
1426;7;Upper Ferry;29;M
1427;11,12,15;Saltmarsh;49;F
1428;7,9,11,27;Upper Ferry;43;F
1429;11,12,13,14;Saltmarsh;40;F
1430;18;Upper Ferry;55;F
1431;11,14;Saltmarsh;44;M
1432;22,23,24;Ropewalk;52;M
1433;1,3,4,5,13;Harbour;41;M
1434;11,12,14,18;Saltmarsh;42;M
1435;11,19,20;Beacon Hill;58;F
1436;1,2,3,5;Harbour;45;M
1437;6,7,10,15;Upper Ferry;36;M
1438;16;Beacon Hill;34;M
1439;7,11,12,13,15;Saltmarsh;56;F
1440;6,8;Upper Ferry;52;F
1441;9;Upper Ferry;56;F
1442;1,2,3,10;Harbour;28;F
1443;3,6,8;Upper Ferry;39;M
1444;17,20,28;Beacon Hill;60;M
1445;19;Beacon Hill;23;F
1446;18;Beacon Hill;33;F
1447;9;Upper Ferry;27;M
1448;1,2,5,27;Harbour;22;F
1449;1,2,3,4,7;Harbour;46;M
1450;3;Harbour;30;M
1451;7,8,10;Upper Ferry;44;F
1452;1,3,5;Harbour;37;M
1453;10;Upper Ferry;52;M
1454;10,17;Beacon Hill;64;M
1455;10;Upper Ferry;36;F
1456;22,23,25;Ropewalk;21;F
1457;11;Saltmarsh;50;F
1458;11,16,19,20;Beacon Hill;36;M
1459;22,28;Gull Point;67;M
1460;1,10,11,24;Harbour;38;M
1461;9;Upper Ferry;77;F
1462;3,17;Harbour;39;F
1463;1;Harbour;67;F
1464;17,18,20;Beacon Hill;44;M
1465;1,3,4,5,20;Harbour;30;F
1466;11;Saltmarsh;43;F
1467;22,25;Ropewalk;63;F
1468;6,7,10,11;Upper Ferry;77;F
1469;11,14;Saltmarsh;36;M
1470;5,12,20;Harbour;44;M
1471;17,18,20,28;Beacon Hill;30;F
1472;19;Beacon Hill;65;F
1473;11,12,13,14,15;Saltmarsh;57;F
1474;19,22,29;Ropewalk;47;F
1475;11;Saltmarsh;37;M
1476;11,12,15;Saltmarsh;71;M
1477;2,3,4,8,14;Harbour;65;F
1478;11,17;Beacon Hill;76;M
1479;8;Upper Ferry;78;M
1480;11,14;Saltmarsh;56;F
1481;7,8,9,10,13;Upper Ferry;46;M
1482;1,4,5,11;Harbour;37;F
1483;7,8;Upper Ferry;42;M
1484;11,23,25,26;Ropewalk;30;M
1485;14;Saltmarsh;48;M
1486;1,2,3,4,5;Harbour;25;F
1487;6,10,11;Upper Ferry;62;M
1488;14,22,23,24,25;Ropewalk;43;M
1489;1,2,3,4,5;Harbour;61;F
1490;17;Harbour;58;F
1491;18,19,20;Beacon Hill;34;M
1492;11,12,13;Saltmarsh;53;F
1493;11,20;Beacon Hill;42;M
1494;8;Upper Ferry;65;F
1495;11,12,13,14;Saltmarsh;55;M
1496;1,2,3,4,10;Harbour;44;F
1497;1,4,5,19,20;Harbour;49;F
1498;11,12,13,14,15;Saltmarsh;36;F
1499;16,22,23,24;Ropewalk;31;F
1500;11;Saltmarsh;69;F
1501;1,5;Harbour;57;M
1502;1,2,3,4;Harbour;50;F
1503;9,18,19,20;Beacon Hill;40;M
1504;8;Upper Ferry;25;F
1505;1,3,4,5,27;Harbour;47;M
1506;3;Harbour;19;M
1507;22,23;Ropewalk;42;M
1508;6,9,14;Upper Ferry;35;M
1509;1,2,3,4;Harbour;48;M
1510;1,3;Harbour;25;M
1511;1,3,5,20,30;Harbour;57;M
1512;2,16,27,29;Gull Point;48;F
1513;6,7,29;Upper Ferry;46;M
1514;6,7,8;Upper Ferry;33;F
1515;1,2,4,5;Harbour;37;M
1516;1,4,18;Harbour;45;M
1517;20;Beacon Hill;58;M
1518;1,22,23,25,29;Ropewalk;39;M
1519;10;Upper Ferry;60;M
1520;4;Harbour;58;M
1521;20,27,28,29,30;Gull Point;69;M
1522;4,7,9,10;Upper Ferry;57;F
1523;2,5;Harbour;38;F
1524;1,2,3,4,5;Harbour;42;F
1525;8;Upper Ferry;51;F
1526;25,26,28,29;Ropewalk;60;M
1527;6,8;Upper Ferry;47;M
1528;17,29;Beacon Hill;43;F
1529;7,9,12;Upper Ferry;35;M
1530;11,12,13,14,15;Saltmarsh;66;F
1531;9;Harbour;38;F
1532;6,7,8;Upper Ferry;54;F
1533;6,9;Upper Ferry;36;M
1534;7,10;Upper Ferry;47;M
1535;17;Beacon Hill;45;F
1536;2,3,4,5,10;Harbour;69;M
1537;6,7,8,10;Upper Ferry;46;M
1538;6,7,8,9,10;Upper Ferry;47;F
1539;11,21,22;Ropewalk;48;M
1540;1,2,5,12;Harbour;40;M
1541;4;Upper Ferry;30;F
1542;11,12,13,14,15;Saltmarsh;19;F
1543;1,2,5;Harbour;59;F
1544;16,20;Beacon Hill;47;F
1545;2,26,27,28;Gull Point;40;F
1546;6,7,8,9,10;Upper Ferry;72;M
1547;6,8,9,11;Upper Ferry;56;M
1548;1,2,3,4;Harbour;75;F
1549;20;Beacon Hill;53;M
1550;8,10;Upper Ferry;40;F
1551;11,12,14;Saltmarsh;54;F
1552;1,3,4;Harbour;25;F
1553;11,12,15,28;Saltmarsh;38;M
1554;6;Upper Ferry;28;F
1555;11,28,30;Gull Point;52;M
1556;24,27,28,29,30;Gull Point;44;M
1557;11,12,13,14;Saltmarsh;68;F
1558;1,2,3,5,14;Harbour;74;M
1559;1,2,3,6,13;Harbour;49;F
1560;11,12,13,14,20;Saltmarsh;25;M
1561;11;Beacon Hill;45;M
1562;22;Ropewalk;31;F
1563;22;Ropewalk;59;M
1564;19;Beacon Hill;61;M
1565;10;Upper Ferry;47;M
1566;1,11,13,14,15;Saltmarsh;31;F
1567;1,2,3,4,5;Harbour;39;F
1568;11,13,14,15;Saltmarsh;38;F
1569;1,6,10;Upper Ferry;40;M
1570;11,20;Saltmarsh;26;F
1571;1,2,3,4,5;Harbour;35;F
1572;5;Harbour;30;M
1573;11,12,13,14,17;Saltmarsh;85;F
1574;10;Upper Ferry;51;M
1575;14;Harbour;72;F
1576;28,30;Gull Point;57;M
1577;3;Harbour;53;M
1578;11,16,22,23,24;Ropewalk;48;F
1579;7,22,23;Ropewalk;39;F
1580;2,3,5,17,28;Harbour;73;M
1581;22,23,24,25;Ropewalk;46;F
1582;17,19;Beacon Hill;54;F
1583;2;Harbour;72;M
1584;6,11,13,14,24;Saltmarsh;70;M
1585;10,17,22,24;Ropewalk;40;M
1586;1,2,3,4,22;Harbour;42;M
1587;1,2,5,15,27;Harbour;29;F
1588;1,2,4;Harbour;38;F
1589;22;Ropewalk;78;M
1590;2,3,4,11;Harbour;26;M
1591;13;Harbour;43;M
1592;1,4;Harbour;42;M
1593;11,16,17,19,20;Beacon Hill;40;F
1594;5,18,22;Harbour;60;M
1595;8,28;Gull Point;55;F
1596;4;Harbour;36;M
1597;7;Upper Ferry;33;F
1598;1,2,3,4,24;Harbour;46;F
1599;1,2,3,4,12;Harbour;72;M
1600;2,3,11;Harbour;52;F
1601;11,12,13;Saltmarsh;80;M
1602;1,2,3,5;Harbour;64;M
1603;5,6,7,9,10;Upper Ferry;34;M
1604;10,22,24;Ropewalk;43;F
1605;7,11,13,14;Saltmarsh;28;F
1606;1,4,5,14;Harbour;32;F
1607;1;Harbour;41;F
1608;10,11,12,14,29;Saltmarsh;28;F
1609;8,28;Upper Ferry;31;F
1610;2,3,4,5;Harbour;55;M
1611;1,3;Harbour;33;M
1612;7,9,16;Upper Ferry;44;M
1613;6,11,12,13,14;Saltmarsh;48;F
1614;10;Upper Ferry;42;M
1615;1,5;Harbour;29;F
1616;1,2,3,4,26;Harbour;60;M
1617;11;Upper Ferry;44;F
1618;21,23;Ropewalk;67;M
1619;1,3,20,22;Harbour;28;F
1620;1,4,5,8,28;Harbour;66;M
1621;2,3,4,5,13;Harbour;50;M
1622;12,13,14;Saltmarsh;77;M
1623;2,3,5,9;Harbour;31;M
1624;6;Upper Ferry;45;F
1625;6,8;Upper Ferry;52;M
1626;7,8,11;Upper Ferry;58;M
1627;2,6;Upper Ferry;59;M
1628;17,18,28;Beacon Hill;51;F
1629;8;Upper Ferry;57;M
1630;1,3,4,14,22;Harbour;29;F
1631;9,19,20;Beacon Hill;67;F
1632;2,3,4,5;Harbour;33;F
1633;2,3,5,10;Harbour;49;F
1634;2,3,4;Harbour;48;M
1635;28,29;Gull Point;43;M
1636;11,13,14,20;Saltmarsh;55;F
1637;13;Saltmarsh;73;M
1638;2,3;Harbour;80;F
1639;11,16,20;Beacon Hill;57;M
1640;4;Harbour;65;M
1641;12;Saltmarsh;71;F
1642;16,18,19,20;Beacon Hill;61;F
1643;6,8;Upper Ferry;64;F
1644;1,3,4,11,14;Harbour;33;M
1645;26,27;Gull Point;67;F
1646;1,11;Harbour;62;M
1647;3;Harbour;55;M
1648;11,12,27;Saltmarsh;26;F
1649;13,15;Saltmarsh;54;F
1650;5;Harbour;53;F
1651;1,2,3,4,28;Harbour;33;M
1652;7,8,9,10;Upper Ferry;74;F
1653;3,4,27,28,30;Gull Point;34;M
1654;2,20,27,28,29;Gull Point;27;F
1655;1,2,3,11;Harbour;60;F
1656;20,22,24,25,28;Ropewalk;68;M
1657;6,20;Upper Ferry;28;M
1658;3,13,22;Harbour;61;F
1659;8,9,10,11,17;Upper Ferry;52;M
1660;1,2,4,28;Harbour;28;F
1661;16,17,19,27;Beacon Hill;58;F
1662;11,14;Saltmarsh;43;F
1663;1,2,3,4,14;Harbour;45;M
1664;1,3;Harbour;46;F
1665;7,11,16,17;Beacon Hill;83;M
1666;7,20,27,28,29;Gull Point;79;F
1667;5;Harbour;44;M
1668;27,28,30;Gull Point;38;M
1669;11,14;Saltmarsh;30;M
1670;1,2,4;Harbour;50;M
1671;3,11,12,16;Beacon Hill;43;F
1672;16;Beacon Hill;24;F
1673;6,7,8,10;Upper Ferry;33;M
1674;14;Saltmarsh;37;M
1675;2,3,28;Harbour;52;F
1676;11,14,15;Saltmarsh;44;M
1677;1,11;Harbour;63;M
1678;6,8,9,10,14;Upper Ferry;56;F
1679;13,16,17,18;Beacon Hill;41;F
1680;20;Beacon Hill;31;F
1681;10,11,13,15;Saltmarsh;39;M
1682;21,22,23,24;Ropewalk;35;M
1683;4,16,19,20,22;Beacon Hill;40;F
1684;11,12,13,14,27;Saltmarsh;31;F
1685;8,12;Saltmarsh;23;F
1686;4;Harbour;45;F
1687;2,3,5,12,14;Harbour;55;F
1688;4,6;Harbour;65;M
1689;17;Beacon Hill;18;F
1690;28;Gull Point;36;F
1691;1,2,3,5,11;Harbour;72;F
1692;3,27,28,29,30;Gull Point;35;M
1693;16,17,18,19,20;Beacon Hill;30;M
1694;4;Harbour;29;F
1695;6,9,24;Upper Ferry;28;M
1696;1;Harbour;29;F
1697;19,20;Beacon Hill;61;M
1698;10;Upper Ferry;32;M
1699;7,10;Upper Ferry;28;F
1700;11,12,13,14,15;Saltmarsh;82;M
1701;1,2,3;Harbour;57;M
1702;14,17,20;Beacon Hill;34;F
1703;14;Saltmarsh;56;F
1704;4;Harbour;41;M
1705;11,14;Saltmarsh;39;M
1706;7,10,14;Upper Ferry;63;M
1707;12,22,23,24,28;Ropewalk;58;F
1708;26,27,28,29,30;Gull Point;38;M
1709;1,2,3,14;Harbour;85;F
1710;7,16,17,19,20;Beacon Hill;34;M
1711;12,14;Saltmarsh;48;F
1712;2,6,7,8,10;Upper Ferry;49;F
1713;1,3,5,13;Harbour;46;F
1714;24;Ropewalk;40;M
1715;1,14;Saltmarsh;36;M
1716;5,13,14,15;Saltmarsh;34;M
1717;27,28,29,30;Gull Point;67;M
1718;1,2,3,4,5;Harbour;67;F
1719;6,8;Upper Ferry;66;F
1720;4,5,6;Harbour;63;M
1721;3;Harbour;33;M
1722;28,29;Gull Point;30;M
1723;6,7,9,14;Upper Ferry;37;M
1724;16,17,18,19,20;Beacon Hill;28;F
1725;20;Ropewalk;29;M
1726;6,7,8,9;Upper Ferry;55;F
1727;18;Beacon Hill;59;M
1728;1,2,3,5,30;Harbour;43;F
1729;2,3,4,5,11;Harbour;48;M
1730;4,5,17,18,28;Harbour;47;F
1731;1,4,30;Harbour;74;M
1732;1,5,11;Harbour;38;F
1733;1,2,4,5,8;Harbour;76;M
1734;2,3,4,9;Harbour;40;M
1735;1,2,4,5;Harbour;64;F
1736;11,13,14,20;Saltmarsh;28;M
1737;6,7,8,10;Upper Ferry;40;M
1738;27;Gull Point;72;F
1739;12;Saltmarsh;48;M
1740;24;Ropewalk;42;M
1741;16,19,20,23;Beacon Hill;33;F
1742;21,25;Ropewalk;33;M
1743;3,11;Gull Point;57;F
1744;6,7,8,9;Upper Ferry;56;M
1745;1,3;Harbour;37;M
1746;1,2,11,22;Harbour;35;M
1747;2,29;Gull Point;30;M
1748;2;Harbour;29;F
1749;27;Gull Point;52;F
1750;19,20;Beacon Hill;38;M
1751;16,18,19,20;Beacon Hill;58;F
1752;4;Harbour;26;F
1753;15,22,25;Ropewalk;39;F
1754;3;Harbour;38;F
1755;16,19,20,29,30;Beacon Hill;39;M
1756;1,2,3,4,5;Harbour;19;F
1757;10,27,28,30;Gull Point;33;F
1758;1,4,16,22;Harbour;47;F
1759;1,2;Harbour;37;M
1760;6,8,9,10;Upper Ferry;47;M
1761;1,4,5;Harbour;45;F
1762;2,4,5,28;Harbour;35;F
1763;6,7,9,12,15;Upper Ferry;40;F
1764;1,5,20;Harbour;70;F
1765;11,13,15;Saltmarsh;56;M
1766;11,17,19,20;Beacon Hill;43;F
1767;6,7,8,9,10;Upper Ferry;30;M
1768;11,12,13;Saltmarsh;47;F
1769;2,5;Harbour;31;M
1770;6,7,8,9,10;Upper Ferry;34;F
1771;7,11,14;Saltmarsh;30;M
1772;23,24;Ropewalk;62;F
1773;6,7,8,9,20;Upper Ferry;68;M
1774;6,27,28,29,30;Gull Point;28;F
1775;9;Upper Ferry;54;F
1776;11,12,13,14,20;Saltmarsh;52;M
1777;17,19,20,27;Beacon Hill;54;F
1778;3,11;Harbour;71;M
1779;1,8,18,20;Beacon Hill;32;M
1780;11,17,18,19,20;Beacon Hill;67;M
1781;1,5;Harbour;54;F
1782;11,13;Saltmarsh;44;M
1783;6,8;Upper Ferry;28;M
1784;1,5;Harbour;37;M
1785;2,4,9;Harbour;39;F
1786;1,2,3,29;Harbour;41;M
1787;5,22,24;Ropewalk;47;M
1788;17;Beacon Hill;46;M
1789;17,18,19,20;Beacon Hill;29;M
1790;3,5;Harbour;27;F
1791;16,18,19,20,28;Beacon Hill;47;F
1792;5,7,9,11;Harbour;74;F
1793;7,8,9,10;Upper Ferry;82;F
1794;1,2,4,5,19;Harbour;49;M
1795;11,22;Ropewalk;68;F
1796;6,9;Upper Ferry;76;M
1797;11,12,13,14,15;Saltmarsh;30;F
1798;2,4;Harbour;52;M
1799;4,26;Harbour;32;F
1800;16,17,19,20;Beacon Hill;38;M
1801;14;Saltmarsh;28;F
1802;11,12,14,15,27;Saltmarsh;36;M
1803;10;Upper Ferry;33;M
1804;11,12,13,14;Saltmarsh;52;M
1805;21,22,23,24,25;Ropewalk;66;M
1806;14,16,17,18,20;Beacon Hill;57;F
1807;11,16,17,19;Beacon Hill;60;F
1808;6,7,8,10,26;Upper Ferry;36;M
1809;6,7;Upper Ferry;57;F
1810;25;Ropewalk;42;M
1811;3,4,11,13;Harbour;66;M
1812;6;Upper Ferry;36;F
1813;11,12,30;Harbour;47;M
1814;6,8,10;Upper Ferry;39;M
1815;1,2,3,5;Harbour;44;F
1816;20,22,24;Ropewalk;70;M
1817;21,22;Ropewalk;39;F
1818;8;Upper Ferry;34;M
1819;4,13,17,19,20;Beacon Hill;80;M
1820;11,16;Beacon Hill;66;M
1821;21,23,24,25,28;Ropewalk;43;M
1822;17,19,20;Beacon Hill;29;F
1823;3,10;Harbour;32;F
1824;14,28;Saltmarsh;58;F
1825;2,4;Harbour;33;M
1826;8;Upper Ferry;31;M
1827;18;Harbour;66;F
1828;1;Harbour;47;M
1829;24,25;Ropewalk;50;M
1830;6,7,10,27;Upper Ferry;30;M
1831;3,6,7,8,10;Upper Ferry;35;F
1832;14;Saltmarsh;43;F
1833;1,3;Harbour;58;M
1834;14;Saltmarsh;62;M
1835;7,18,19,20;Beacon Hill;29;M
1836;1,4,5,11,29;Harbour;65;F
1837;16,17,18,20,22;Beacon Hill;35;M
1838;6,8,9;Upper Ferry;46;F
1839;6,7,8,10;Upper Ferry;47;F
1840;6,7;Upper Ferry;35;M
1841;23;Harbour;28;F
1842;1,4,20;Harbour;64;F
1843;3;Harbour;42;F
1844;3,19,20;Beacon Hill;74;M
1845;11,13,14,23;Saltmarsh;61;F
1846;29;Gull Point;28;M
1847;2,3,4,8;Harbour;67;F
1848;16,20;Beacon Hill;48;F
1849;11,13;Saltmarsh;36;M
1850;7,9,10,11;Upper Ferry;40;F
1851;9,11,17,19,20;Beacon Hill;43;M
1852;1,2,3,4,5;Harbour;31;M
1853;17;Beacon Hill;57;M
1854;29;Harbour;52;F
1855;7,10;Upper Ferry;48;F
1856;12;Saltmarsh;46;M
1857;4,5;Harbour;31;M
1858;7,18,27,28,30;Gull Point;26;M
1859;1,2,4,23;Harbour;34;F
1860;7,14,22,23;Ropewalk;41;F
1861;27,28,29,30;Gull Point;77;F
1862;17,20;Beacon Hill;46;F
1863;7,8;Upper Ferry;38;F
1864;14,16,17,18,23;Beacon Hill;51;F
1865;7,11,13,14,28;Saltmarsh;41;M
1866;26;Gull Point;39;M
1867;7,11,12,13;Saltmarsh;54;F
1868;3,4,5,8,14;Harbour;57;F
1869;10;Saltmarsh;59;F
1870;2,4;Harbour;34;M
1871;6,7,9,10,26;Upper Ferry;64;F
1872;4,11,25;Harbour;85;M
1873;10;Upper Ferry;46;M
1874;12;Beacon Hill;68;F
1875;2,3,11;Harbour;79;M
1876;6,7;Upper Ferry;41;F
1877;3,14,21;Harbour;35;M
1878;8,9;Upper Ferry;34;F
1879;8,11;Upper Ferry;30;M
1880;4,5,8;Harbour;40;M
1881;19;Upper Ferry;69;F
1882;11,12,13,14;Saltmarsh;30;M
1883;6,9;Upper Ferry;56;F
1884;2,3,5,11;Harbour;40;M
1885;5,6,8;Upper Ferry;54;M
1886;3,4;Harbour;43;M
1887;2;Harbour;55;M
1888;6,7,10,26;Upper Ferry;72;F
1889;1;Harbour;37;F
1890;11,15;Saltmarsh;27;M
1891;1,2,4;Harbour;48;M
1892;18,20;Beacon Hill;40;F
1893;19;Beacon Hill;29;M
1894;15,16,17,18,20;Beacon Hill;40;M
1895;17,18,19,20,23;Beacon Hill;37;M
1896;11;Saltmarsh;76;M
1897;19,22,23;Ropewalk;54;M
1898;1,4,5,11;Harbour;34;F
1899;1,2,3,4;Harbour;69;M
1900;7,8;Upper Ferry;35;F
1901;14,23,27,28,30;Gull Point;23;M
1902;6,7,10,13,20;Upper Ferry;43;M
1903;12,14;Saltmarsh;52;F
1904;2,5;Harbour;68;M
1905;11,14,17,27,28;Saltmarsh;36;M
1906;13,17,18,19,20;Beacon Hill;81;M
1907;11,12,13;Saltmarsh;60;M
1908;6,22,30;Harbour;69;M
1909;6,7,10;Upper Ferry;45;F
1910;7,10;Upper Ferry;34;M
1911;1,2,4;Harbour;45;F
1912;1,2;Harbour;62;F
1913;11,13,14,18;Saltmarsh;33;F
1914;2;Harbour;35;M
1915;1,2,3,22,29;Harbour;50;F
1916;11,12,13,14,15;Saltmarsh;57;F
1917;18,20;Beacon Hill;24;M
1918;5,22;Harbour;68;M
1919;5;Harbour;49;M
1920;21,22,23,24,25;Ropewalk;45;M
1921;11,12,13,14,22;Saltmarsh;18;F
1922;1,16,17,18,20;Beacon Hill;74;M
1923;11,14;Saltmarsh;79;M
1924;11,12,30;Saltmarsh;73;M
1925;4,5;Harbour;47;F
1926;4;Harbour;46;F
1927;16,20,24;Ropewalk;50;M
1928;1,2,4,10;Harbour;40;M
1929;11,12,13,14;Saltmarsh;41;F
1930;11,17,19,20;Beacon Hill;74;M
1931;7,12;Upper Ferry;27;M
1932;1,4;Harbour;27;F
1933;11,14,15;Saltmarsh;54;M
1934;6,7,8,9,10;Upper Ferry;21;M
1935;1,2;Harbour;76;M
1936;7,9,10,30;Upper Ferry;70;F
1937;11,12,14,15;Saltmarsh;56;M
1938;2,4,5,10;Harbour;56;M
1939;6,8,9,10;Upper Ferry;69;M
1940;1,2,12;Harbour;41;M
1941;8,10;Upper Ferry;55;M
1942;1,3;Harbour;44;F
1943;3,6,7,9,23;Upper Ferry;37;M
1944;7;Upper Ferry;56;M
1945;2,3,4;Harbour;47;F
1946;2,5;Harbour;47;F
1947;11,13,15,20;Saltmarsh;28;M
1948;10,11,13,14,22;Saltmarsh;37;M
1949;22,23,24;Ropewalk;55;F
1950;4,11,13,14;Saltmarsh;40;M
1951;11;Saltmarsh;40;F
1952;26,28;Gull Point;56;M
1953;14,26,27,28,30;Gull Point;54;F
1954;4,7,8,9,13;Upper Ferry;34;M
1955;7,8;Upper Ferry;47;M
1956;6,27,28,29;Gull Point;25;F
1957;6,7,8;Upper Ferry;59;F
1958;17;Beacon Hill;46;F
1959;1;Harbour;59;M
1960;3;Harbour;40;M
1961;3,29;Harbour;41;F
1962;6,7,10;Upper Ferry;64;M
1963;8,10;Upper Ferry;25;M
1964;2,4;Harbour;41;M
1965;2,4,5,6,17;Harbour;37;F
1966;1,5,27;Harbour;38;F
1967;12,22,23;Ropewalk;55;M
1968;20;Beacon Hill;50;F
1969;18,19,20,24;Beacon Hill;85;F
1970;2;Saltmarsh;84;M
1971;11,13,14,15;Saltmarsh;23;M
1972;10;Upper Ferry;69;M
1973;11,13,25;Saltmarsh;55;F
1974;7,8,9;Upper Ferry;55;F
1975;21,22,25;Ropewalk;38;M
1976;2;Harbour;65;M
1977;8;Upper Ferry;41;F
1978;16,17,19,20;Beacon Hill;36;F
1979;11,13,19;Saltmarsh;27;F
1980;16,17,18,20;Beacon Hill;44;F
1981;19;Beacon Hill;35;F
1982;4,6,7,9;Upper Ferry;36;F
1983;7;Upper Ferry;27;F
1984;1,2,4,5;Harbour;42;M
1985;9;Upper Ferry;69;F
1986;27,28,29;Gull Point;55;F
1987;1,3,5;Harbour;27;M
1988;21,22,24,28;Ropewalk;47;M
1989;10,22,25;Ropewalk;75;F
1990;16,17,19;Beacon Hill;54;F
1991;3,4,5;Harbour;39;F
1992;22;Ropewalk;35;F
1993;26,27,28,29;Gull Point;83;F
1994;7;Upper Ferry;54;M
1995;1,2,3,4,8;Harbour;33;F
1996;1;Harbour;51;F
1997;2,3,4,5,27;Harbour;48;M
1998;2,5;Harbour;56;M
1999;1,2,3,11,26;Harbour;49;M
2000;2,5;Harbour;63;F
2001;7,8,10,27;Upper Ferry;51;F
2002;14,16,17,20,24;Beacon Hill;41;F
2003;8,27,28,29,30;Gull Point;51;F
2004;2,5,17;Harbour;55;F
2005;17,21,23,24;Ropewalk;31;M
2006;24;Ropewalk;35;M
2007;27;Gull Point;38;F
2008;6,8,9,10,27;Upper Ferry;40;F
2009;8,10;Upper Ferry;62;F
2010;3,4;Harbour;50;M
2011;2,4,16,28;Harbour;31;F
2012;3;Harbour;73;F
2013;2,3;Harbour;40;M
2014;8,23;Upper Ferry;67;F
2015;1,3,5;Harbour;35;M
2016;3;Harbour;49;F
2017;6,7,8,9,10;Upper Ferry;38;M
2018;1,3,4,5,11;Harbour;34;F
2019;6,22,23,24;Ropewalk;43;F
2020;4,16,19,20;Beacon Hill;62;M
2021;1,2,5,14;Harbour;70;F
2022;9,20;Beacon Hill;41;F
2023;1,17,28,29;Gull Point;42;F
2024;17,20;Beacon Hill;68;M
2025;2;Harbour;61;M
2026;11;Saltmarsh;32;M
2027;6,17;Beacon Hill;58;M
2028;14,24,25;Ropewalk;83;F
2029;2,6,9;Upper Ferry;42;F
2030;28;Harbour;76;F
2031;6,7,16;Upper Ferry;77;F
2032;1,2,5,11,30;Harbour;49;M
2033;11,21;Ropewalk;80;F
2034;11,14,15;Saltmarsh;29;M
2035;6,7,8,9;Upper Ferry;40;F
2036;10,14;Saltmarsh;39;F
2037;26,29;Gull Point;30;M
2038;1,3,5;Harbour;59;M
2039;20,21;Ropewalk;43;F
2040;1;Harbour;59;M
2041;6,7;Upper Ferry;46;M
2042;6,8,9,10;Upper Ferry;71;M
2043;6,7,8,9,10;Upper Ferry;57;F
2044;6,7,8,9,10;Upper Ferry;41;M
2045;14;Saltmarsh;69;F
2046;1,2,6,8,10;Upper Ferry;24;F
2047;1,3,5;Harbour;46;M
2048;3,25;Harbour;29;M
2049;6,12,14;Upper Ferry;41;F
2050;6,8,10,22;Upper Ferry;67;F
2051;2,4,20;Harbour;72;F
2052;2,20;Harbour;59;M
2053;6,21,23,24;Ropewalk;38;F
2054;4;Harbour;58;M
2055;1,2,3,4;Harbour;63;M
2056;6,7,8,10;Upper Ferry;36;M
2057;11;Saltmarsh;44;F
2058;11,12,13,14,22;Saltmarsh;22;F
2059;11,13,14,15;Saltmarsh;51;M
2060;6,7,8,10;Upper Ferry;60;F
2061;7,8,10;Upper Ferry;56;M
2062;1,2,4,7;Harbour;49;M
2063;17,18,20,29;Beacon Hill;71;M
2064;22,25;Ropewalk;26;F
2065;4,26,28,30;Gull Point;57;M
2066;1,5;Harbour;73;F
2067;8,9,16,17;Upper Ferry;51;F
2068;1,4,5,17;Harbour;49;F
2069;12,16,17,18,20;Beacon Hill;65;M
2070;17,19;Beacon Hill;45;F
2071;2,4,7,12,19;Harbour;61;M
2072;1,2,3,5,30;Harbour;41;F
2073;6;Ropewalk;36;M
2074;11;Saltmarsh;58;M
2075;1,2,3,20;Harbour;36;F
2076;6,7,10;Upper Ferry;40;F
2077;8,9,10;Upper Ferry;32;F
2078;12,13,14,24;Saltmarsh;25;M
2079;1,6,17,19,20;Beacon Hill;31;M
2080;16,17,18,19,20;Beacon Hill;47;M
2081;11;Harbour;39;M
2082;2,4,8;Harbour;29;F
2083;11,18;Saltmarsh;56;F
2084;11;Saltmarsh;51;M
2085;3,4,5,9;Harbour;29;M
2086;6,10;Upper Ferry;45;F
2087;11,17,18,20;Beacon Hill;56;M
2088;16,19,20;Beacon Hill;63;F
2089;21,24,25;Ropewalk;45;F
2090;11,13,14;Saltmarsh;68;F
2091;7,10;Upper Ferry;59;M
2092;11,13,14;Saltmarsh;43;M
2093;16,18,20;Beacon Hill;53;F
2094;2,3,20,22;Harbour;35;F
2095;6,10,16,19,20;Beacon Hill;19;M
2096;6,7,9,10,28;Upper Ferry;47;M
2097;1,27,28,30;Gull Point;33;M
2098;1,2,4;Harbour;33;M
2099;19;Beacon Hill;46;F
2100;20;Ropewalk;45;M
2101;17,18,19,20;Beacon Hill;61;M
2102;7,11,13;Saltmarsh;31;M
2103;22,23,25;Ropewalk;35;F
2104;2;Harbour;53;M
2105;6,7,8,10,28;Upper Ferry;31;F
2106;30;Gull Point;69;M
2107;6,8,9;Upper Ferry;17;M
2108;9;Upper Ferry;40;F
2109;1,2,3,4,5;Harbour;43;F
2110;2,4;Harbour;42;F
2111;1,2,4,5;Harbour;35;F
2112;11,12,13,14,15;Saltmarsh;29;M
2113;3,4,5,29;Harbour;55;F
2114;5,20;Beacon Hill;25;M
2115;4,5,27,28;Harbour;72;F
2116;1,3,9,14;Harbour;44;M
2117;6,7,9,10;Upper Ferry;63;F
2118;1,4,5,10,12;Harbour;49;F
2119;4,5,10,27;Harbour;36;F
2120;10,11,28,30;Gull Point;61;M
2121;28,29;Gull Point;66;F
2122;11,12,13,14,22;Saltmarsh;34;M
2123;17,20;Beacon Hill;32;M
2124;1,4,26;Harbour;45;F
2125;1,2,4,7;Harbour;47;F
2126;1,5,11,13;Harbour;41;F
2127;7,20;Upper Ferry;55;M
2128;16,20,22;Beacon Hill;34;M
2129;27;Upper Ferry;43;F
2130;6,7,10;Upper Ferry;39;F
2131;11;Harbour;80;M
2132;1,4,5;Harbour;63;F
2133;6,7,8,10,12;Upper Ferry;36;F
2134;1,2,3;Harbour;34;M
2135;10;Upper Ferry;36;F
2136;12,14;Saltmarsh;35;F
2137;2;Harbour;45;M
2138;27,28,30;Gull Point;43;F
2139;6,11,12,14;Saltmarsh;61;M
2140;15,27,28,29;Gull Point;85;M
2141;6,8,9,10,13;Upper Ferry;17;F
2142;11,12,13,14,15;Saltmarsh;43;F
2143;6,11,28,29,30;Gull Point;37;M
2144;6,7,8,9,28;Upper Ferry;44;M
2145;17,19;Beacon Hill;37;F
2146;19,20;Beacon Hill;53;F
2147;4,5;Harbour;39;M
2148;6,8;Upper Ferry;62;F
2149;1,8;Upper Ferry;34;M
2150;1;Harbour;80;F
2151;1;Harbour;57;M
2152;1,2,3,6,13;Harbour;48;F
2153;17,19,20;Beacon Hill;36;F
2154;20;Gull Point;41;M
2155;2;Harbour;66;F
2156;6,11,12,13;Saltmarsh;37;F
2157;11,13,14;Saltmarsh;64;F
2158;8,28;Harbour;57;M
2159;18,19,20;Beacon Hill;52;F
2160;6,7;Upper Ferry;38;M
2161;1,3,4;Harbour;71;M
2162;1,2,6,14,27;Harbour;34;F
2163;4,11,13;Saltmarsh;73;M
2164;7,27,28,29;Gull Point;36;M
2165;11,13,14,15;Saltmarsh;50;M
2166;12,13,24,27,28;Gull Point;62;M
2167;3,5;Harbour;55;M
2168;3,4,21;Harbour;33;M
2169;19,21,22,24;Ropewalk;50;M
2170;6,7,8,10;Upper Ferry;56;M
2171;10,11,13,14,15;Saltmarsh;41;M
2172;11;Saltmarsh;48;F
2173;6;Upper Ferry;66;F
2174;16;Beacon Hill;50;M
2175;14;Saltmarsh;38;M
2176;28,29;Gull Point;64;M
2177;4,5,22,23,24;Ropewalk;54;M
2178;11,12,14;Saltmarsh;42;F
2179;6,7,11,28;Upper Ferry;40;M
2180;11,12,13;Saltmarsh;39;F
2181;5;Harbour;32;M
2182;6,22,23;Ropewalk;69;M
2183;10,11,12,13,14;Saltmarsh;75;M
2184;1,3,4;Harbour;67;M
2185;16,18;Beacon Hill;60;M
2186;18;Beacon Hill;28;M
2187;28,30;Gull Point;46;M
2188;13,30;Gull Point;55;F
2189;6,8,10;Upper Ferry;29;M
2190;1,2,4,5;Harbour;60;F
2191;1,2,4,22,28;Harbour;65;F
2192;4,5,25;Harbour;36;M
2193;1,3,5;Harbour;45;F
2194;18,20;Beacon Hill;53;M
2195;1,2,4,5;Harbour;43;F
2196;1,6,7;Upper Ferry;24;F
2197;11,14;Saltmarsh;34;F
2198;1,3,5,26,28;Harbour;77;F
2199;11,12,14,15,28;Saltmarsh;27;F
2200;11,13,15;Saltmarsh;25;M
2201;11,12,13,14,22;Saltmarsh;37;M
2202;1,4,5,11,13;Harbour;72;F
2203;13;Saltmarsh;24;F
2204;2,4,5;Harbour;27;F
2205;1,3;Harbour;53;M
2206;16,22,24,25;Ropewalk;52;F
2207;14,21,22,24;Ropewalk;42;F
2208;21,22,24,25;Ropewalk;57;M
2209;1,3,4;Harbour;43;F
2210;6;Upper Ferry;71;M
2211;3;Harbour;46;F
2212;4;Upper Ferry;35;M
2213;1,3,4,5,13;Harbour;41;F
2214;18;Upper Ferry;58;M
2215;7,16,18,19,20;Beacon Hill;42;M
2216;26,29;Gull Point;75;M
2217;3,18,20;Beacon Hill;61;F
2218;8;Upper Ferry;67;F
2219;6,7,10,29;Upper Ferry;47;F
2220;6,7,9,10,22;Upper Ferry;39;F
2221;9,11,12,14,15;Saltmarsh;44;F
2222;11,22;Saltmarsh;59;M
2223;7,8,9,20;Upper Ferry;50;F
2224;11,12,13,15;Saltmarsh;47;M
2225;2,3,4,19;Harbour;22;F
2226;1,2,3,4,5;Harbour;47;M
2227;16,20;Beacon Hill;63;M
2228;2,22;Harbour;75;F
2229;22;Ropewalk;54;F
2230;11,26,27,28,30;Gull Point;64;F
2231;20;Harbour;39;F
2232;1,2,3,4,16;Harbour;42;M
2233;11,13,14,29;Saltmarsh;33;F
2234;1,3,4,5,11;Harbour;50;F
2235;1,3,5,8,11;Harbour;34;M
2236;1,6,10;Upper Ferry;66;F
2237;2;Harbour;22;F
2238;13,14;Saltmarsh;34;M
2239;4,5;Harbour;36;F
2240;11,12,13,15;Saltmarsh;56;M
2241;17,19,20;Beacon Hill;74;F
2242;1,2,3,4,11;Harbour;30;F
2243;22,24;Ropewalk;85;F
2244;11;Saltmarsh;58;F
2245;10,11,13,14;Saltmarsh;52;M
2246;11,13,15,22,28;Saltmarsh;72;M
2247;3;Harbour;58;F
2248;1,2,14;Harbour;46;F
2249;11,12,13,14,15;Saltmarsh;68;M
2250;6,8,9,24;Upper Ferry;39;F
2251;24;Ropewalk;36;F
2252;4,5,8;Harbour;39;F
2253;18;Beacon Hill;47;F
2254;18,20;Beacon Hill;32;M
2255;11,16,17,18,19;Beacon Hill;83;M
2256;13,14,20;Saltmarsh;59;M
2257;1,3,4,5;Harbour;31;M
2258;27,28;Gull Point;30;M
2259;1,2;Harbour;78;M
2260;1,3,5,11,19;Harbour;29;M
2261;21,22,23;Ropewalk;28;F
2262;11,22,23,24,25;Ropewalk;64;M
2263;8;Upper Ferry;37;F
2264;1,2,3,4,13;Harbour;43;F
2265;1,13,14;Saltmarsh;52;F
2266;14,17,21,22,23;Ropewalk;41;M
2267;11,26,27,30;Gull Point;34;F
2268;3,4;Harbour;42;M
2269;11,16,18,19,20;Beacon Hill;37;F
2270;8,12,16;Beacon Hill;45;F
2271;22,23,28;Ropewalk;43;F
2272;16,20;Beacon Hill;60;M
2273;11,12,13,14,15;Saltmarsh;52;M
2274;5,7,8,9,11;Upper Ferry;70;M
2275;6,7,8,29;Upper Ferry;62;F
2276;9,11,13,15,27;Saltmarsh;33;M
2277;1,4;Harbour;48;M
2278;11,14,15;Saltmarsh;40;F
2279;1,5;Harbour;44;F
2280;1,2,4;Harbour;48;M
2281;4,5;Harbour;73;F
2282;1,2,3,4,5;Harbour;34;F
2283;2;Harbour;40;F
2284;1;Harbour;62;M
2285;1,3,11,16,23;Harbour;56;F
2286;1,2,3,11,13;Harbour;41;F
2287;1,3,21,22,23;Ropewalk;60;F
2288;8;Upper Ferry;36;M
2289;4;Harbour;24;M
2290;1,2,3,7,15;Harbour;63;M
2291;9,17,18,19,20;Beacon Hill;35;M
2292;11;Saltmarsh;40;F
2293;6,7;Upper Ferry;71;M
2294;1,3,5;Harbour;60;F
2295;6,8;Upper Ferry;62;F
2296;7,8,10,22;Upper Ferry;61;F
2297;1,3,5;Harbour;52;M
2298;10,27,28,29;Gull Point;40;F
2299;18,19,20,29;Beacon Hill;62;M
2300;17,19,20;Beacon Hill;39;F
2301;3,13,14;Saltmarsh;46;M
2302;10,22,24,25;Ropewalk;26;F
2303;21;Ropewalk;46;F
2304;11,12;Saltmarsh;71;F
2305;6,8,27;Upper Ferry;49;M
2306;1,2,3,5;Harbour;61;M
2307;6,8,10,14;Upper Ferry;77;M
2308;1,2,3,4,5;Harbour;25;F
2309;4;Harbour;35;F
2310;18,19;Beacon Hill;48;M
2311;4,5;Harbour;64;M
2312;3,12,19;Harbour;19;M
2313;4,24;Ropewalk;33;M
2314;1,7,13,14;Saltmarsh;33;M
2315;11;Saltmarsh;57;F
2316;1,3,4,5;Harbour;81;M
2317;1,2,3,4,20;Harbour;81;F
2318;1,2,4,14;Harbour;60;F
2319;2,4,6;Harbour;60;M
2320;2;Harbour;31;F
2321;1,2,4,5,25;Harbour;75;F
2322;2,14;Harbour;63;M
2323;5,16;Ropewalk;28;F
2324;26,27;Gull Point;38;M
2325;2,9,13;Saltmarsh;33;F
2326;16,17,20,28;Beacon Hill;76;M
2327;8;Upper Ferry;38;F
2328;7,8,10;Upper Ferry;49;F
2329;6,7,9,10,14;Upper Ferry;52;F
2330;6,13;Saltmarsh;41;F
2331;1,2,3,4,30;Harbour;73;F
2332;1,2,5,6;Harbour;41;M
2333;2,3,4;Harbour;42;M
2334;11,12,13,14;Saltmarsh;46;M
2335;28,29;Gull Point;32;M
2336;7,11,13,14,15;Saltmarsh;35;F
2337;2,11;Harbour;59;F
2338;2;Harbour;52;M
2339;11,12,13,14;Saltmarsh;31;M
2340;11,13,20;Saltmarsh;58;M
2341;7,8;Upper Ferry;30;F
2342;11,12,26;Harbour;35;M
2343;2;Harbour;67;F
2344;1,2,3,4;Harbour;66;M
2345;9,11,13,14;Saltmarsh;25;F
2346;1,11,19,20;Beacon Hill;61;F
2347;8,16,19,30;Beacon Hill;62;F
2348;12,13;Beacon Hill;36;F
2349;5;Harbour;72;F
2350;6,16,18;Beacon Hill;35;M
2351;2;Harbour;67;M
2352;3,14;Harbour;40;F
2353;1,2,3,4,27;Harbour;35;M
2354;2,3,4,14,28;Harbour;39;F
2355;6,7,9,11;Upper Ferry;35;F
2356;14;Saltmarsh;36;F
2357;3,4,5,16,28;Harbour;49;M
2358;1,2,3,4,5;Harbour;58;F
2359;11,12,13,14;Saltmarsh;52;M
2360;6,7,8,10,15;Upper Ferry;42;M
2361;28;Gull Point;56;F
2362;2,3,17;Harbour;33;F
2363;2,3,4;Harbour;50;M
2364;9;Upper Ferry;19;M
2365;3;Harbour;31;F
2366;19;Beacon Hill;74;F
2367;6,7,8,9,10;Upper Ferry;47;F
2368;26;Upper Ferry;62;M
2369;13;Saltmarsh;59;F
2370;11;Saltmarsh;35;M
2371;6,8,10,16,22;Upper Ferry;82;F
2372;1,3,4,19;Harbour;71;M
2373;11;Saltmarsh;43;F
2374;2,3,4,15,27;Harbour;39;F
2375;7;Upper Ferry;45;F
2376;11,12,14,15;Saltmarsh;67;F
2377;7;Upper Ferry;32;M
2378;17;Beacon Hill;43;M
2379;11,18,20;Beacon Hill;43;M
2380;5,18,19,20,28;Beacon Hill;36;F
2381;11,12,13,14,15;Saltmarsh;49;M
2382;6,7,10;Upper Ferry;36;M
2383;8,10;Upper Ferry;26;M
2384;11,12,13,14,15;Saltmarsh;58;F
2385;21,22,24;Ropewalk;79;F
2386;2,11,14,22;Ropewalk;77;F
2387;11,13,15,18;Saltmarsh;32;M
2388;17,18,19,20,28;Beacon Hill;61;F
2389;3,5,22,25;Harbour;38;M
2390;8;Upper Ferry;37;F
2391;30;Gull Point;50;M
2392;12,13;Saltmarsh;56;M
2393;11,12,14,15;Saltmarsh;43;F
2394;22,23,25;Ropewalk;34;F
2395;8,10;Upper Ferry;59;F
2396;4,5;Harbour;44;M
2397;1,11,12,13,15;Saltmarsh;28;F
2398;6;Upper Ferry;34;M
2399;6,7;Upper Ferry;57;F
2400;3,5,7,12,14;Harbour;54;F
2401;3,5,22;Harbour;34;F
2402;16,20;Beacon Hill;56;M
2403;27,28,29,30;Gull Point;56;F
2404;1,2,3,4,5;Harbour;58;F
2405;11,12,13,14,24;Saltmarsh;29;F
2406;4;Harbour;34;F
2407;11,13,14;Saltmarsh;76;F
2408;1;Harbour;63;F
2409;22,23,24,25,29;Ropewalk;52;M
2410;7,10;Upper Ferry;73;F
2411;13,14,28;Saltmarsh;58;M
2412;3,6,23;Upper Ferry;53;F
2413;11,12,13,14,15;Saltmarsh;49;F
2414;12,13;Saltmarsh;42;F
2415;7,8,10;Upper Ferry;57;F
2416;1,2;Harbour;49;M
2417;3,11;Harbour;49;M
2418;1,3,4,5;Harbour;55;F
2419;28;Beacon Hill;40;M
2420;7,8,10,14;Upper Ferry;52;M
2421;6,7,10,11;Upper Ferry;33;F
2422;3;Harbour;44;M
2423;6,7,8,9,10;Upper Ferry;35;M
2424;1,4,10;Upper Ferry;52;F
2425;6,14,24;Saltmarsh;49;F
2426;17,18;Beacon Hill;69;M
2427;6,8,20;Upper Ferry;55;F
2428;16,17,20;Beacon Hill;24;F
2429;4;Harbour;50;M
2430;10;Upper Ferry;63;F
2431;11,12,13,14,15;Saltmarsh;50;M
2432;22;Ropewalk;38;F
2433;11,27,30;Gull Point;82;M
2434;8,18;Beacon Hill;60;M
2435;11,14,19,30;Saltmarsh;69;M
2436;6,7,8,9,10;Upper Ferry;69;F
2437;7,8;Upper Ferry;41;F
2438;7,9,22,29;Upper Ferry;56;M
2439;11,18,22,24,25;Ropewalk;40;F
2440;1,7,8;Upper Ferry;83;M
2441;2,4,6,7,25;Harbour;71;M
2442;6,11,19,20;Beacon Hill;41;M
2443;7;Upper Ferry;36;M
2444;6,7,8,9,10;Upper Ferry;26;M
2445;2,18,22,24,25;Ropewalk;65;M
2446;1,2,3,4,5;Harbour;62;M
2447;1,4,5;Harbour;71;F
2448;11,13,14;Saltmarsh;63;F
2449;1,3,5,7,11;Harbour;31;F
2450;9,22,23;Ropewalk;32;F
2451;28;Gull Point;35;M
2452;29;Harbour;63;M
2453;8,22,24,28;Ropewalk;55;M
2454;6,7,8;Upper Ferry;50;F
2455;2,8,11,14;Saltmarsh;36;F
2456;9,10;Upper Ferry;54;F
2457;22,23;Ropewalk;50;M
2458;7,8;Upper Ferry;83;M
2459;21,22;Ropewalk;68;F
2460;6,7;Upper Ferry;28;M
2461;1,2,3,4;Harbour;40;F
2462;26,27,28,29,30;Gull Point;24;M
2463;1,2,5,22;Harbour;50;M
2464;3;Harbour;68;F
2465;11,14;Saltmarsh;59;M
2466;14,26,27,28,30;Gull Point;45;F
2467;20,24;Ropewalk;40;F
2468;11,17,19,21;Beacon Hill;31;F
2469;1,2,5,14;Harbour;29;M
2470;1,3,4,28;Harbour;44;F
2471;17,18,29;Beacon Hill;65;M
2472;18,19;Beacon Hill;37;M
2473;28,29;Gull Point;31;F
2474;6,7,8,22;Upper Ferry;29;M
2475;13,14,25;Saltmarsh;53;M
2476;3;Harbour;41;M
2477;2,5;Harbour;40;F
2478;11;Saltmarsh;40;M
2479;3,11,13,14,15;Saltmarsh;32;M
2480;2;Harbour;53;F
2481;11,13;Saltmarsh;36;M
2482;2,22,24,29;Ropewalk;47;F
2483;16,19;Beacon Hill;75;F
2484;7,13;Upper Ferry;35;M
2485;1;Harbour;59;F
2486;7;Harbour;43;F
2487;2,3,4,22,28;Harbour;55;M
2488;2,6,7,8,12;Upper Ferry;41;F
2489;6,8,15;Upper Ferry;51;M
2490;8;Upper Ferry;27;M
2491;1,2;Harbour;69;M
2492;4,6,7,10,13;Upper Ferry;62;F
2493;2,3,4,5;Harbour;43;M
2494;22,23,25;Ropewalk;43;F
2495;4,5,17,20,30;Beacon Hill;47;F
2496;22,24;Ropewalk;84;M
2497;7,10;Upper Ferry;38;M
2498;19,20;Beacon Hill;38;F
2499;1,3;Harbour;58;M
2500;7,8,10,11,28;Upper Ferry;58;M
2501;3,7,22;Upper Ferry;66;M
2502;3,4;Harbour;47;F
2503;1,2;Harbour;34;F
2504;23;Ropewalk;62;M
2505;8,9,10,28;Upper Ferry;55;F
2506;11,16,18,20;Beacon Hill;43;F
2507;1,4,5,14;Harbour;38;M
2508;11,13,14;Saltmarsh;64;F
2509;14;Saltmarsh;66;M
2510;19,23;Ropewalk;31;F
2511;3,4,5;Harbour;58;M
2512;9,14,24,27,29;Gull Point;75;M
2513;14,19,22,23,25;Ropewalk;22;M
2514;1,3,4;Harbour;48;M
2515;6,7,10;Upper Ferry;42;M
2516;7,10;Upper Ferry;39;F
2517;24,27,28,29;Gull Point;63;M
2518;14,15;Saltmarsh;59;F
2519;2,4;Harbour;24;M
2520;10,11,28;Upper Ferry;23;M
2521;17,18,20;Beacon Hill;47;F
2522;1,2,4;Harbour;52;F
2523;5,14,17,18,20;Beacon Hill;61;M
2524;12;Saltmarsh;25;F
2525;17,18,19,20,22;Beacon Hill;38;M
2526;5;Harbour;28;F
2527;2,4,27,28,29;Gull Point;40;F
2528;8,9,14,28;Upper Ferry;29;M
2529;3;Saltmarsh;47;M
2530;2,4;Harbour;76;F
2531;1,2,3,5,13;Harbour;40;F
2532;1;Harbour;35;F
2533;11,12,13,14,28;Saltmarsh;62;F
2534;21,22,23,24,25;Ropewalk;30;M
2535;11,12,13,14,17;Saltmarsh;61;F
2536;4;Harbour;71;M
2537;1,3,5,6,22;Harbour;35;F
2538;29;Gull Point;43;M
2539;7,8,9;Upper Ferry;61;F
2540;11,22,23,24,28;Ropewalk;81;F
2541;16,17;Beacon Hill;43;F
2542;19;Beacon Hill;68;F
2543;17,18,20,23;Beacon Hill;45;F
2544;7,10;Upper Ferry;22;F
2545;6,7;Upper Ferry;66;F
2546;5;Harbour;44;F
2547;26,28;Gull Point;62;M
2548;1,2,3,17;Harbour;38;F
2549;24;Ropewalk;49;M
2550;1,3,4,5,15;Harbour;42;M
2551;11,15;Saltmarsh;71;M
2552;22,24;Ropewalk;24;F
2553;11,12,14,15;Saltmarsh;34;F
2554;11;Saltmarsh;58;M
2555;2;Upper Ferry;28;M
2556;1,2,5,13;Harbour;27;F
2557;27,28,29,30;Gull Point;39;M
2558;11,14,15;Saltmarsh;52;M
2559;7,27,29;Gull Point;29;F
2560;21,22;Ropewalk;37;M
2561;2,3,4,5,14;Harbour;61;M
2562;11,16;Beacon Hill;27;M
2563;14;Saltmarsh;38;M
2564;2,3,4;Harbour;70;M
2565;11,12,13,14,15;Saltmarsh;35;F
2566;27,28,29;Gull Point;69;M
2567;2,5,27;Harbour;28;M
2568;14;Saltmarsh;49;M
2569;10;Upper Ferry;46;M
2570;10,26;Upper Ferry;30;F
2571;13,14;Saltmarsh;61;F
2572;2,3,5;Harbour;66;M
2573;1,3,4,7;Harbour;51;M
2574;1,2;Harbour;27;M
2575;6,8,9,10;Upper Ferry;33;M
2576;11,12,14;Saltmarsh;59;F
2577;6,7,8,9,10;Upper Ferry;70;M
2578;16,19,22;Beacon Hill;35;M
2579;1,5,11,12;Harbour;65;F
2580;2,3,5,18;Harbour;62;M
2581;13;Saltmarsh;33;F
2582;17,20;Beacon Hill;33;M
2583;9,16;Upper Ferry;40;M
2584;1,2,4,6,27;Harbour;73;F
2585;1,7,8,10;Upper Ferry;56;M
2586;11,13,14;Saltmarsh;41;F
2587;7,9,10;Upper Ferry;68;M
2588;17,22;Beacon Hill;39;M
2589;1,2,5,6,11;Harbour;32;M
2590;15;Saltmarsh;39;F
2591;6,7,8,10;Upper Ferry;39;F
2592;1,2,3,4;Harbour;45;M
2593;1,2,3,7,11;Harbour;41;M
2594;1,3,6,11;Harbour;53;F
2595;10,11,13,14;Saltmarsh;38;M
2596;22;Ropewalk;42;F
2597;16,17,18,20;Beacon Hill;26;M
2598;11,12,14;Saltmarsh;34;F
2599;4;Harbour;33;M
2600;14;Saltmarsh;34;M
2601;17,19;Beacon Hill;28;M
2602;6,7,11,12,28;Upper Ferry;35;M
2603;7;Upper Ferry;64;M
2604;10;Upper Ferry;41;F
2605;7,8,10,20,30;Upper Ferry;74;M
2606;3;Harbour;42;F
2607;6,7,14,29;Upper Ferry;51;M
2608;2,4,5,10;Harbour;80;F
2609;11,12,13,14,15;Saltmarsh;34;M
2610;1,3,4,5;Harbour;46;M
2611;6;Upper Ferry;42;F
2612;1,3,5;Harbour;20;F
2613;19;Beacon Hill;39;F
2614;20,21,22,23;Ropewalk;46;M
2615;16,17,20;Beacon Hill;48;M
2616;3,6,7,10;Upper Ferry;37;F
2617;7,8,10,17;Upper Ferry;27;M
2618;11;Saltmarsh;28;M
2619;1,3,4,22;Harbour;71;M
2620;2,3,4;Harbour;39;F
2621;7,22,24,25;Ropewalk;40;F
2622;6,8,10;Upper Ferry;70;M
2623;11,19;Beacon Hill;42;F
2624;6,7,8,9,10;Upper Ferry;60;F
2625;3,5;Harbour;60;F
2626;2,4,5;Harbour;23;M
2627;11,13,14;Saltmarsh;86;F
2628;6,7,8,10,13;Upper Ferry;69;F
2629;1,5,25;Harbour;22;F
2630;2;Harbour;76;F
2631;23,29;Ropewalk;62;M
2632;5,9,20;Beacon Hill;65;F
2633;1,2,3,5;Harbour;50;F
2634;9;Upper Ferry;30;M
2635;11,13,14;Saltmarsh;77;M
2636;6,16,20;Beacon Hill;52;M
2637;4,8;Harbour;34;M
2638;11,13;Saltmarsh;52;F
2639;11,12,14;Saltmarsh;58;M
2640;11;Saltmarsh;40;M
2641;2,3,4;Harbour;33;M
2642;6,7,27;Upper Ferry;50;M
2643;11,27;Saltmarsh;77;F
2644;1,28;Harbour;32;M
2645;11;Saltmarsh;35;F
2646;6,7,8,9,12;Upper Ferry;48;M
2647;10,11,12,13,14;Saltmarsh;50;M
2648;16,17,18,20,23;Beacon Hill;41;F
2649;16,17,18,19;Beacon Hill;42;F
2650;2,4,28;Harbour;29;F
2651;3,11,13,14,15;Saltmarsh;41;M
2652;5;Harbour;66;M
2653;10;Upper Ferry;40;M
2654;12;Beacon Hill;69;M
2655;16,17,19;Beacon Hill;48;F
2656;26,28,30;Gull Point;69;F
2657;1,4;Harbour;38;F
2658;7,8,10;Upper Ferry;33;M
2659;11,14;Saltmarsh;24;F
2660;19;Beacon Hill;58;F
2661;6,24,25;Ropewalk;79;F
2662;10;Upper Ferry;51;M
2663;1,2,4,5,15;Harbour;30;M
2664;2,3;Harbour;34;F
2665;17;Beacon Hill;51;F
2666;2,5;Harbour;42;F
2667;1,2,5,14,16;Harbour;35;F
2668;16,17,19,20;Beacon Hill;37;M
2669;29;Gull Point;44;M
2670;6,8,10;Upper Ferry;58;F
2671;18,20,22;Beacon Hill;41;F
2672;6,8,24;Upper Ferry;47;M
2673;1,3,4,5,30;Harbour;61;F
2674;11,13;Saltmarsh;40;F
2675;1,3;Harbour;68;M
2676;6,11,13;Upper Ferry;44;F
2677;11,12,13,14,15;Saltmarsh;79;F
2678;27,28;Gull Point;40;M
2679;25;Ropewalk;71;M
2680;1,3;Harbour;70;M
2681;5,7,8,9,28;Upper Ferry;76;M
2682;3,4,5,23;Harbour;28;F
2683;2;Harbour;42;F
2684;27,30;Gull Point;43;F
2685;1,3,4,6,8;Harbour;56;M
2686;6,7,8,10,21;Upper Ferry;78;M
2687;18,19;Beacon Hill;62;F
2688;1,11,28;Harbour;76;M
2689;4,6,7,9,10;Upper Ferry;66;M
2690;1;Harbour;53;F
2691;8,18,19,20,24;Beacon Hill;36;M
2692;6,7,9,29;Upper Ferry;50;F
2693;3,11;Harbour;58;F
2694;1,20;Harbour;39;M
2695;11,13,14,15;Saltmarsh;39;F
2696;6,7,9,10;Upper Ferry;43;M
2697;1,3,4,25;Harbour;45;F
2698;4;Harbour;53;M
2699;7,10;Upper Ferry;57;M
2700;6,8,10,19;Upper Ferry;25;M
2701;6,8,10;Upper Ferry;70;F
2702;12,14;Saltmarsh;83;M
2703;1,6,7,8,10;Upper Ferry;39;M
2704;3,20;Harbour;77;M
2705;3;Harbour;32;M
2706;6,10;Upper Ferry;53;M
2707;27,29,30;Gull Point;38;M
2708;6,8,9,10,29;Upper Ferry;55;F
2709;6,10;Upper Ferry;55;F
2710;1,3,4,18;Harbour;32;F
2711;2,6,7,13;Upper Ferry;76;F
2712;1,2,3,4;Harbour;64;M
2713;4,5;Harbour;53;M
2714;29;Harbour;44;F
2715;6;Upper Ferry;33;M
2716;3,4,5,8;Harbour;33;F
2717;4;Harbour;75;M
2718;1,2,3,4,23;Harbour;50;F
2719;7,8,9,10;Upper Ferry;49;F
2720;1,2,3,4,5;Harbour;31;F
2721;20;Beacon Hill;48;M
2722;18,19;Beacon Hill;22;F
2723;6;Upper Ferry;33;M
2724;11,18,22,23,24;Ropewalk;51;F
2725;7,10,11,12,22;Upper Ferry;37;M
2726;1,5,13;Harbour;53;F
2727;22;Ropewalk;29;F
2728;19,27,28,29,30;Gull Point;81;M
2729;1,3;Harbour;33;M
2730;6,8,9;Upper Ferry;28;M
2731;3,4;Harbour;59;F
2732;11,13,14,15;Saltmarsh;34;M
2733;13;Beacon Hill;78;M
2734;1,5;Harbour;44;M
2735;19;Beacon Hill;38;F
2736;7,10,11;Upper Ferry;24;M
2737;3,11,18;Harbour;59;F
2738;3,4,29;Harbour;42;F
2739;2,3,5,19,28;Harbour;47;F
2740;1,5;Harbour;50;F
2741;6,7,9,14;Upper Ferry;19;F
2742;1,3,4,17;Harbour;67;M
2743;6;Ropewalk;40;M
2744;6,7,8,10,20;Upper Ferry;35;M
2745;6,7,10;Upper Ferry;61;M
2746;16,18,20,24;Beacon Hill;36;M
2747;1,4,5,22;Harbour;27;M
2748;8;Harbour;45;M
2749;11,12,13,14;Saltmarsh;27;F
2750;11,14;Saltmarsh;41;M
2751;6,7;Upper Ferry;45;M
2752;18;Beacon Hill;42;F
2753;11,12,13,14;Saltmarsh;51;F
2754;11,13;Saltmarsh;62;F
2755;17,18,19,20;Beacon Hill;46;F
2756;4,16,17,19,29;Beacon Hill;52;F
2757;23,24,30;Ropewalk;38;F
2758;7,10;Upper Ferry;71;F
2759;20,25;Beacon Hill;36;F
2760;13,17;Beacon Hill;36;F
2761;11;Harbour;82;F
2762;6,7,8,10,11;Upper Ferry;39;M
2763;22,24,25,30;Ropewalk;38;F
2764;6,10;Upper Ferry;71;F
2765;6,7,8,11;Upper Ferry;32;F
2766;7,8,9;Upper Ferry;46;M
2767;18,19,24;Beacon Hill;38;M
2768;7,8,9,10,14;Upper Ferry;57;F
2769;1,3;Harbour;72;F
2770;11,12,13,14,15;Saltmarsh;67;F
2771;27,28,29,30;Gull Point;49;F
2772;4,11,13,14,15;Saltmarsh;72;F
2773;1,4,14;Harbour;73;M
2774;1,2,3,5,25;Harbour;63;M
2775;1;Upper Ferry;56;F
2776;7,11,20;Beacon Hill;48;F
2777;14,22;Ropewalk;44;F
2778;16,20;Beacon Hill;24;F
2779;2;Harbour;62;M
2780;12,13;Saltmarsh;70;F
2781;20;Beacon Hill;42;M
2782;7,10,11,14;Upper Ferry;24;M
2783;2,3,4;Harbour;22;F
2784;7,18,20;Upper Ferry;79;M
2785;7,8,9,10;Upper Ferry;50;M
2786;6,7,8,10,27;Upper Ferry;51;M
2787;1,2,3,4,6;Harbour;26;M
2788;4;Harbour;52;M
2789;11,16,17,19,20;Beacon Hill;29;M
2790;7,27;Upper Ferry;40;F
2791;12,13,14,22;Saltmarsh;35;M
2792;6,7,10,30;Upper Ferry;20;F
2793;1,2,5;Harbour;39;F
2794;16,20;Beacon Hill;38;F
2795;22,23,24,30;Ropewalk;83;M
2796;20;Beacon Hill;57;M
2797;20;Beacon Hill;32;M
2798;6;Upper Ferry;67;F
2799;13,22,23,24,25;Ropewalk;44;M
2800;15,26,28;Gull Point;31;F
2801;11,13,14,24;Saltmarsh;26;F
2802;11,16,18,19,20;Beacon Hill;35;M
2803;4,22;Harbour;64;F
2804;1,11;Harbour;54;F
2805;11,12,13,18,28;Saltmarsh;61;F
2806;6,7,8,10;Upper Ferry;57;F
2807;4;Harbour;47;F
2808;11,13;Saltmarsh;31;F
2809;1,3,10,20;Harbour;39;F
2810;5,11,13,14,30;Saltmarsh;43;F
2811;4;Saltmarsh;83;F
2812;17,18,20;Beacon Hill;36;F
2813;1,3,4,5;Harbour;76;M
2814;1,4,5,19;Harbour;71;F
2815;20;Beacon Hill;26;F
2816;25;Ropewalk;43;M
2817;22,23,24,29;Ropewalk;51;F
2818;11,12,14;Saltmarsh;62;F
2819;7;Upper Ferry;68;F
2820;16,18;Beacon Hill;73;F
2821;7,9,10;Upper Ferry;34;F
2822;18;Ropewalk;43;F
2823;6,7,10,20;Upper Ferry;37;M
2824;1,3,4,7,16;Harbour;44;M
2825;1,4,17;Harbour;77;M
2826;22,23,25,28;Ropewalk;31;F
2827;7,8,9,13;Upper Ferry;49;M
2828;1,2,3,4,5;Harbour;81;M
2829;2,3,4,11,29;Harbour;51;F
2830;6,7,8,10,14;Upper Ferry;54;M
2831;28,30;Gull Point;32;F
2832;2,3,4;Harbour;77;M
2833;6,7,8,20,25;Beacon Hill;54;F
2834;6,8,20;Upper Ferry;52;F
2835;18;Beacon Hill;64;M
2836;22,23,24;Ropewalk;42;F
2837;17,21,22,23,24;Ropewalk;40;M
2838;1,2,7,14;Harbour;27;M
2839;8,16,18,20;Beacon Hill;50;F
2840;1;Harbour;44;M
2841;3,6;Harbour;59;M
2842;3,4,5,11;Harbour;34;F
2843;8,27;Gull Point;60;M
2844;14;Ropewalk;47;F
2845;16,17,20;Beacon Hill;44;M
2846;1,3;Harbour;39;M
2847;1,3,12,29;Harbour;35;F
2848;17,19;Beacon Hill;43;M
2849;7,9,10;Upper Ferry;64;F
2850;17,20,26;Beacon Hill;39;F
2851;11,12,13,14,15;Saltmarsh;48;M
2852;6,7,8,10,14;Upper Ferry;55;M
2853;6,7,8,12,18;Upper Ferry;65;F
2854;11,20;Beacon Hill;53;F
2855;6,8;Upper Ferry;22;F
2856;1,3,14;Harbour;60;M
2857;6,7,10;Upper Ferry;26;F
2858;17,19,20;Beacon Hill;60;F
2859;11,13;Saltmarsh;63;F
2860;11,16,19,20;Beacon Hill;66;F
2861;8,16,18,19,20;Beacon Hill;22;M
2862;11,12,13,15;Saltmarsh;67;M
2863;20;Beacon Hill;31;F
2864;4,5;Harbour;59;F
2865;4;Harbour;44;M
2866;3,30;Harbour;30;F
2867;2,7,8,9,11;Upper Ferry;24;F
2868;6,9,10;Upper Ferry;35;M
2869;1,5,13,28;Harbour;39;M
2870;16,22;Beacon Hill;38;F
2871;4,5,6,29;Harbour;50;F
2872;5,20,28;Harbour;49;M
2873;6,7,10;Upper Ferry;44;M
2874;6,8,9;Upper Ferry;52;F
2875;2,3;Harbour;45;M
2876;8,9,10,11,28;Upper Ferry;71;M
2877;7,10;Upper Ferry;53;F
2878;11;Ropewalk;57;M
2879;2,11,14,28;Saltmarsh;77;F
2880;3;Harbour;81;M
2881;28,29,30;Gull Point;82;F
2882;22,23;Ropewalk;43;M
2883;22,23;Ropewalk;40;F
2884;2,6,7,8;Upper Ferry;36;F
2885;2,3,4,5;Harbour;41;F
2886;22,25;Ropewalk;34;F
2887;2,16,18;Beacon Hill;53;M
2888;11,15;Saltmarsh;66;M
2889;4,5;Harbour;28;M
2890;7;Upper Ferry;25;F
2891;1,2,5,12;Harbour;72;M
2892;16,24,27,28,30;Gull Point;44;F
2893;1,2,4;Harbour;52;M
2894;11,14,22,23,25;Ropewalk;75;F
2895;16,19;Beacon Hill;18;F
2896;9,14;Saltmarsh;36;F
2897;16,17,19,29;Beacon Hill;72;M
2898;2,4;Harbour;54;F
2899;1,3,4,5,17;Harbour;69;F
2900;6,16,18,19,20;Beacon Hill;54;M
2901;6,8,9,10;Upper Ferry;68;F
2902;2,23;Harbour;43;F
2903;6,7,8,9,10;Upper Ferry;68;M
2904;11,12,13,14,15;Saltmarsh;23;M
2905;10,20;Beacon Hill;71;M
2906;16,18,20;Beacon Hill;66;F
2907;5;Harbour;51;F
2908;2,4;Harbour;50;M
2909;21,22,24;Ropewalk;68;M
2910;6,7,10;Upper Ferry;45;F
2911;2,3,4,5,7;Harbour;28;M
2912;4;Harbour;55;M
2913;22,23,24,25,27;Ropewalk;30;F
2914;5;Harbour;35;F
2915;9,16,17,20;Beacon Hill;45;F
2916;11,13,14;Saltmarsh;49;M
2917;4,20;Harbour;21;M
2918;22;Ropewalk;74;M
2919;24;Ropewalk;39;M
2920;4,17;Harbour;45;M
2921;6,7,8,9,10;Upper Ferry;44;F
2922;6,7,9,14,28;Upper Ferry;66;F
2923;7,9,11;Upper Ferry;37;M
2924;1,4,28,29,30;Gull Point;47;M
2925;6,7,10,14,22;Upper Ferry;59;M
2926;13,14;Saltmarsh;57;F
2927;22,24,27,28;Ropewalk;25;M
2928;21,22,23,24;Ropewalk;41;M
2929;11,12;Saltmarsh;53;M
2930;9,27,29;Gull Point;41;F
2931;8,9;Upper Ferry;27;M
2932;19;Beacon Hill;80;M
2933;2,8,11,16;Harbour;26;F
2934;6,8;Upper Ferry;25;M
2935;7;Upper Ferry;41;M
2936;11,13,14;Saltmarsh;81;M
2937;1,4;Harbour;37;M
2938;3,5;Harbour;20;F
2939;1,7,8,9,13;Upper Ferry;52;F
2940;26,28,30;Gull Point;56;F
2941;22,23,24,28;Ropewalk;36;M
2942;14;Saltmarsh;39;F
2943;1,2,3,13,29;Harbour;61;M
2944;16,18,19,20;Beacon Hill;55;M
2945;3,15;Harbour;60;F
2946;27;Harbour;52;F
2947;7,10,29;Upper Ferry;61;F
2948;1,4,5,24;Harbour;24;F
2949;1,3;Harbour;28;M
2950;13,16,17,18,20;Beacon Hill;46;F
2951;1,2,3,4,9;Harbour;52;F
2952;1,3,4,5,11;Harbour;28;F
2953;6,7;Upper Ferry;60;F
2954;1,2,3,4;Harbour;40;F
2955;7,13,27,28,30;Gull Point;49;F
2956;6,7,8,9,10;Upper Ferry;38;F
2957;15;Saltmarsh;27;F
2958;21,22,23,25;Ropewalk;31;M
2959;4,6,8;Upper Ferry;32;M
2960;11;Saltmarsh;41;F
2961;6,7,10,11,28;Upper Ferry;65;F
2962;17,20;Beacon Hill;49;F
2963;6,7,9,10,27;Upper Ferry;47;F
2964;8;Upper Ferry;69;M
2965;22;Ropewalk;63;F
2966;4,7,10,22,30;Upper Ferry;50;F
2967;6,11,28;Upper Ferry;31;M
2968;23;Ropewalk;60;M
2969;11,12,13,14;Saltmarsh;70;M
2970;11,12;Saltmarsh;54;F
2971;7;Upper Ferry;49;F
2972;7,9,10;Upper Ferry;37;M
2973;22,23,24;Ropewalk;48;F
2974;19;Harbour;70;F
2975;18,27,28;Gull Point;34;M
2976;12,14;Saltmarsh;28;M
2977;16;Beacon Hill;49;F
2978;22,24,28,29,30;Gull Point;65;F
2979;11,16,17,20,28;Beacon Hill;66;F
2980;1,2,4,14,20;Harbour;49;M
2981;20;Beacon Hill;32;F
2982;14,20;Beacon Hill;37;M
2983;27;Gull Point;62;M
2984;2;Harbour;50;F
2985;20;Beacon Hill;56;M
2986;5,16,17,18,20;Beacon Hill;32;F
2987;11;Saltmarsh;31;F
2988;19,20;Beacon Hill;53;M
2989;2,4,6,28;Harbour;37;F
2990;7,9,10,14,20;Upper Ferry;44;M
2991;2,11,14;Saltmarsh;49;F
2992;2,10,23,25;Ropewalk;35;M
2993;12,17,18,20;Beacon Hill;36;F
2994;1,2,3,4,23;Harbour;33;F
2995;11,18,19;Beacon Hill;75;F
2996;12;Beacon Hill;45;M
2997;16,18,19;Beacon Hill;42;M
2998;2,17,19,20;Beacon Hill;37;M
2999;11,13,14;Saltmarsh;33;F
3000;11,13,14,28;Saltmarsh;50;M
3001;1,2,5,7;Harbour;69;M
3002;6,9,10;Upper Ferry;69;F
3003;22;Ropewalk;79;F
3004;28;Gull Point;39;F
3005;1,4,28;Harbour;36;M
3006;5,11,13,14,15;Saltmarsh;80;F
3007;6,7,9,13;Upper Ferry;35;M
3008;11,13,14;Saltmarsh;51;M
3009;3,6,10,11,14;Upper Ferry;69;F
3010;1,4,5;Harbour;32;M
3011;11;Saltmarsh;67;F
3012;7,8,10;Upper Ferry;66;M
3013;7,9;Upper Ferry;39;F
3014;24,25;Ropewalk;55;M
3015;12,13,14;Saltmarsh;35;F
3016;5;Harbour;54;F
3017;3,5;Harbour;37;F
3018;6,7,9,10,19;Upper Ferry;85;M
3019;1,4,5,30;Harbour;43;M
3020;14,18,19;Beacon Hill;74;M
3021;16,17,20,28;Beacon Hill;49;F
3022;1,3,5,13,28;Harbour;71;M
3023;3;Harbour;45;M
3024;4,13;Harbour;59;M
3025;6;Upper Ferry;40;F
3026;4;Harbour;24;M
3027;8,10,23;Upper Ferry;47;M
3028;7;Upper Ferry;36;M
3029;16,17,19;Beacon Hill;34;F
3030;6,7,16;Upper Ferry;43;F
3031;1,2,3,4,5;Harbour;29;M
3032;3;Harbour;61;M
3033;17,18;Beacon Hill;73;F
3034;23;Beacon Hill;24;F
3035;6,16,19,20;Beacon Hill;44;F
3036;14,16,18,19,20;Beacon Hill;49;M
3037;3;Harbour;50;F
3038;3;Harbour;30;M
3039;8;Upper Ferry;63;F
3040;3,5,11;Harbour;42;M
3041;11,13,14;Saltmarsh;40;M
3042;2,3,4;Harbour;86;M
3043;18,20;Beacon Hill;80;M
3044;1,3,14;Harbour;80;M
3045;23;Saltmarsh;34;M
3046;1;Harbour;45;F
3047;11,16,17,18,20;Beacon Hill;25;M
3048;22,28;Ropewalk;47;M
3049;11;Saltmarsh;24;F
3050;1,5;Harbour;71;F
3051;3;Harbour;53;M
3052;16,17;Beacon Hill;54;F
3053;2,4,7,11;Harbour;70;M
3054;6;Upper Ferry;42;F
3055;17,18,20;Beacon Hill;59;F
3056;16,19;Beacon Hill;34;F
3057;28;Gull Point;21;M
3058;14,15;Saltmarsh;58;F
3059;8;Upper Ferry;55;M
3060;6;Upper Ferry;81;M
3061;7,10,11,22;Upper Ferry;28;M
3062;9;Upper Ferry;72;M
3063;3,27,28,30;Gull Point;68;F
3064;22;Ropewalk;47;F
3065;10,14,20;Upper Ferry;63;F
3066;26,28;Gull Point;31;M
3067;11,28;Gull Point;27;M
3068;7,8,10;Upper Ferry;28;F
3069;11,13,15;Saltmarsh;33;F
3070;7,8,10;Upper Ferry;34;M
3071;13,14;Saltmarsh;34;F
3072;20;Beacon Hill;64;F
3073;19;Beacon Hill;66;M
3074;2,3,4,9;Harbour;81;F
3075;3,4,5;Harbour;73;M
3076;11,12;Saltmarsh;56;F
3077;2,4,5,20,27;Harbour;47;F
3078;14,19,20;Beacon Hill;34;F
3079;1,2,3,4;Harbour;73;M
3080;5;Harbour;40;F
3081;11,12,13,14;Saltmarsh;78;F
3082;17,18,19,20;Beacon Hill;44;M
3083;6,7,11;Upper Ferry;54;M
3084;3,6,7,8,10;Upper Ferry;74;M
3085;7,8,10,28;Upper Ferry;45;M
3086;1,3,4,5;Harbour;31;M
3087;7,8,10;Upper Ferry;52;F
3088;11,13,28;Saltmarsh;43;F
3089;11,13,15;Saltmarsh;48;F
3090;1,2,3,4,5;Harbour;42;M
3091;11,13;Saltmarsh;28;M
3092;2,6,22,23,25;Ropewalk;48;F
3093;6,7,9,10,13;Upper Ferry;47;F
3094;8,10,29;Beacon Hill;46;M
3095;1,17,18,20;Beacon Hill;27;M
3096;4,8,28;Upper Ferry;41;M
3097;2;Harbour;28;F
3098;5,11,13,14,15;Saltmarsh;82;M
3099;2;Harbour;76;F
3100;28,29,30;Gull Point;59;M
3101;6,22,23;Ropewalk;72;M
3102;11,13,14;Saltmarsh;45;M
3103;2,11,12,13,14;Saltmarsh;33;F
3104;14,16,18,19,20;Beacon Hill;53;F
3105;7,22;Ropewalk;71;F
3106;13;Saltmarsh;44;F
3107;6,7,8,9,10;Upper Ferry;38;F
3108;2,4;Harbour;31;M
3109;18,20;Beacon Hill;31;F
3110;8;Harbour;58;M
3111;2,3,4,27;Harbour;45;M
3112;19,20;Beacon Hill;33;F
3113;17,20;Beacon Hill;49;M
3114;6,8,10,23;Upper Ferry;42;F
3115;16,17,21,22;Ropewalk;56;F
3116;18,24;Ropewalk;45;M
3117;8,10;Upper Ferry;74;F
3118;1,2,3,4,5;Harbour;43;F
3119;11;Harbour;45;M
3120;6,7,8,9,13;Upper Ferry;41;F
3121;3,4,5,10,11;Harbour;27;M
3122;4,6;Harbour;35;F
3123;7,9,10,23,27;Upper Ferry;56;M
3124;6,7,8,9,10;Upper Ferry;57;F
3125;1,3,11,14;Saltmarsh;78;M
3126;16,19,20;Beacon Hill;76;F
3127;11,15;Saltmarsh;41;F
3128;27,29,30;Gull Point;51;M
3129;2,5;Harbour;43;F
3130;6,7,8,9,10;Upper Ferry;34;M
3131;6,10;Upper Ferry;34;M
3132;6,8,17;Upper Ferry;35;F
3133;1,14;Harbour;63;M
3134;11,13,14,15;Saltmarsh;68;F
3135;3,11,12;Saltmarsh;35;F
3136;2,3,4,22;Harbour;68;F
3137;4,5;Harbour;34;M
3138;24;Harbour;46;F
3139;7,8,20;Upper Ferry;52;M
3140;22,23;Ropewalk;37;M
3141;5,16;Harbour;79;F
3142;1,2,3,11,14;Harbour;44;F
3143;16,23;Beacon Hill;50;M
3144;2,8;Upper Ferry;51;F
3145;7,8;Upper Ferry;26;F
3146;11,18,19,20;Beacon Hill;39;F
3147;4,5,12;Harbour;36;M
3148;28,29;Gull Point;44;M
3149;6,7,10;Upper Ferry;41;M
3150;7;Upper Ferry;69;F
3151;27,28,29;Gull Point;77;F
3152;11,14;Saltmarsh;76;M
3153;1,3,5,11;Harbour;33;M
3154;1,4;Harbour;63;M
3155;15,16,17,18;Beacon Hill;32;F
3156;6,11;Upper Ferry;53;F
3157;2,8,10;Upper Ferry;39;F
3158;1,3,4,5,11;Harbour;65;F
3159;1,5;Harbour;45;M
3160;2,3,4;Harbour;38;M
3161;1,3;Harbour;71;M
3162;6,28,30;Gull Point;70;F
3163;7;Upper Ferry;37;F
3164;4;Harbour;70;F
3165;7;Upper Ferry;26;M
3166;1,2,4,12;Harbour;39;M
3167;12,23,24;Ropewalk;41;M
3168;27,29;Gull Point;70;M
3169;11,14;Saltmarsh;58;M
3170;8,20;Beacon Hill;73;M
3171;7,8,9,10,23;Upper Ferry;31;F
3172;2,3;Harbour;38;M
3173;9,11,14;Saltmarsh;44;M
3174;2,4,16,30;Harbour;28;M
3175;6,7,10,14,28;Upper Ferry;36;M
3176;16,19,20;Beacon Hill;27;F
3177;2;Harbour;45;F
3178;17,19,20,30;Beacon Hill;16;M
3179;3,4,16;Harbour;45;F
3180;14,20;Beacon Hill;37;F
3181;1,2,3;Harbour;72;F
3182;7,9,11;Upper Ferry;36;M
3183;7;Upper Ferry;34;M
3184;3;Harbour;69;M
3185;14,15;Saltmarsh;60;F
3186;1,4;Harbour;50;F
3187;11,14,30;Saltmarsh;73;M
3188;6,7,8,10,27;Upper Ferry;42;F
3189;12;Ropewalk;30;F
3190;6,7,10;Upper Ferry;47;F
3191;2;Harbour;58;F
3192;6;Upper Ferry;43;M
3193;11;Saltmarsh;77;F
3194;4,7;Harbour;51;F
3195;2;Harbour;50;M
3196;1,2,3,4,5;Harbour;48;M
3197;5,20;Beacon Hill;58;F
3198;1,11;Harbour;62;M
3199;1,2,3,4,5;Harbour;38;M
3200;6,11,14,28;Saltmarsh;41;F
3201;4;Harbour;22;F
3202;11,12,13,14,28;Saltmarsh;65;F
3203;13,14,20;Beacon Hill;26;M
3204;11,12,13,14,24;Saltmarsh;43;M
3205;17,18,22;Beacon Hill;42;F
3206;1,2,5,14;Harbour;70;M
3207;11,16,18,20,22;Beacon Hill;67;F
3208;11;Saltmarsh;66;M
3209;2,6;Upper Ferry;40;F
3210;11,13;Saltmarsh;46;F
3211;11,13,14;Saltmarsh;34;M
3212;2,4;Harbour;49;F
3213;1,2,5,25;Harbour;21;F
3214;7,14,15;Saltmarsh;43;M
3215;1,2,4,11;Harbour;57;F
3216;4,6,7,8;Upper Ferry;42;M
3217;28;Upper Ferry;61;F
3218;11;Saltmarsh;53;M
3219;14;Harbour;60;F
3220;14;Saltmarsh;38;F
3221;19,20;Beacon Hill;30;M
3222;7,10;Upper Ferry;29;M
3223;6,7,8,9,10;Upper Ferry;51;M
3224;2,3;Harbour;28;F
3225;10,22,23,24,25;Ropewalk;50;F
3226;28;Gull Point;43;M
3227;20,30;Beacon Hill;70;F
3228;6,7,8,9,10;Upper Ferry;24;F
3229;14,20;Beacon Hill;50;M
3230;7;Upper Ferry;25;M
3231;1,2,3,4,5;Harbour;62;M
3232;7,8,11;Upper Ferry;59;M
3233;1,4;Harbour;43;M
3234;2,4,5,14,28;Harbour;65;M
3235;11,13;Saltmarsh;30;F
3236;14,18,22,23;Ropewalk;30;F
3237;11,28;Gull Point;52;F
3238;11,13,14;Saltmarsh;43;M
3239;1,2,3,4,5;Harbour;38;F
3240;1,3,5,30;Harbour;61;M
3241;6,17,20;Beacon Hill;56;F
3242;1,2,3,4,5;Harbour;25;F
3243;11,17,18,19,20;Beacon Hill;75;M
3244;11,18,19,20;Beacon Hill;38;F
3245;2,4,18;Harbour;72;M
3246;20;Beacon Hill;27;F
3247;8;Upper Ferry;52;M
3248;2,3,4,5,28;Harbour;40;F
3249;14;Beacon Hill;50;M
3250;2,4,29;Harbour;23;M
3251;11,14,15;Saltmarsh;43;M
3252;1,3,30;Harbour;26;F
3253;16,21,22,23;Ropewalk;36;F
3254;16,19,20;Beacon Hill;26;M
3255;2,6,7,8,10;Upper Ferry;76;M
3256;3,4,7;Harbour;51;M
3257;28;Gull Point;33;F
3258;6,7,9,10,11;Upper Ferry;60;M
3259;22,23;Ropewalk;80;M
3260;27,30;Gull Point;48;F
3261;11,12,13,15,28;Saltmarsh;49;F
3262;6,10;Upper Ferry;75;F
3263;5;Harbour;44;F
3264;8,10;Upper Ferry;21;M
3265;7,8,10;Upper Ferry;41;F
3266;2,3,4;Harbour;37;M
3267;1,2,3,4;Harbour;33;M
3268;18,20;Beacon Hill;80;M
3269;4,21,22;Ropewalk;39;M
3270;9;Upper Ferry;43;M
3271;27,28,30;Gull Point;44;M
3272;11,14,20;Saltmarsh;31;F
3273;7,9,10,11;Upper Ferry;61;F
3274;16,20;Beacon Hill;73;F
3275;13;Saltmarsh;35;F
3276;2;Beacon Hill;29;F
3277;24;Gull Point;42;M
3278;6,9,10,11;Upper Ferry;60;M
3279;1,3,4,5,29;Harbour;35;M
3280;3,11,14;Saltmarsh;78;M
3281;6,24;Upper Ferry;32;M
3282;11,12,14;Saltmarsh;61;M
3283;11,16,17,19,20;Beacon Hill;69;F
3284;3;Harbour;23;F
3285;11,12,14,15;Saltmarsh;54;M
3286;22;Ropewalk;41;M
3287;17,20,24;Beacon Hill;59;M
3288;1,3,11;Harbour;50;M
3289;6,7,8;Upper Ferry;34;M
3290;3,6,8,9,10;Upper Ferry;46;M
3291;11,12,13,30;Saltmarsh;38;M
3292;6,8;Upper Ferry;48;F
3293;6,7,8,9,10;Upper Ferry;47;M
3294;7,8,10,24;Upper Ferry;78;F
3295;11,13;Saltmarsh;48;F
3296;1;Harbour;64;F
3297;7,8,9,10,28;Upper Ferry;51;M
3298;22;Ropewalk;52;F
3299;11,21;Saltmarsh;43;F
3300;13,20;Beacon Hill;59;F
3301;8,13,17,18,20;Beacon Hill;36;F
3302;22;Ropewalk;86;M
3303;3,11;Harbour;29;M
3304;3,5,22;Harbour;51;M
3305;2,3,19;Harbour;52;F
3306;4,8,10;Upper Ferry;61;M
3307;1,3,4,5;Harbour;66;F
3308;11,12,15,28;Saltmarsh;50;M
3309;16,17,18;Beacon Hill;49;F
3310;18;Beacon Hill;37;F
3311;9;Upper Ferry;75;F
3312;8,9;Upper Ferry;38;F
3313;1,20;Harbour;30;F
3314;26,27,28,29,30;Gull Point;74;F
3315;16,18,19;Beacon Hill;35;M
3316;19,20;Beacon Hill;78;M
3317;7,9,10;Upper Ferry;38;M
3318;1,3;Harbour;49;M
3319;2;Harbour;69;M
3320;1,3,5,14,20;Harbour;59;M
3321;3,16,17,27,28;Gull Point;31;F
3322;1,3,10;Harbour;29;F
3323;6,7,10,17;Upper Ferry;41;F
3324;14;Saltmarsh;48;F
3325;17,19,20;Beacon Hill;53;M
3326;6,7;Upper Ferry;39;M
3327;11;Saltmarsh;41;M
3328;6,8;Upper Ferry;41;F
3329;17,18;Beacon Hill;62;F
3330;1,2,3,4,5;Harbour;68;F
3331;1,2,5,11,23;Harbour;46;M
3332;6,10;Upper Ferry;43;M
3333;11,13,14,15;Saltmarsh;48;F
3334;19;Upper Ferry;62;F
3335;1,2,3,4;Harbour;32;M
3336;14,24;Ropewalk;46;F
3337;2,5,14;Harbour;52;F
3338;1,2,3,5;Harbour;59;M
3339;12,14,22,23;Ropewalk;47;M
3340;1,2,3,10,20;Beacon Hill;67;F
3341;11,13;Saltmarsh;65;F
3342;11,12,13,14,15;Saltmarsh;42;M
3343;1;Harbour;51;F
3344;11,12,13;Saltmarsh;56;M
3345;6,7,28;Upper Ferry;31;M
3346;6;Upper Ferry;48;F
3347;7,11,13,14;Saltmarsh;41;F
3348;7,8,10,19;Upper Ferry;57;F
3349;9,21,22,23,25;Ropewalk;29;M
3350;2,3,5;Harbour;36;M
3351;2,3,4,5;Harbour;51;M
3352;18,20;Beacon Hill;49;M
3353;1,2,14;Harbour;28;F
3354;1,2,17;Harbour;44;F
3355;16,20;Beacon Hill;46;M
3356;1,2,3,18;Harbour;68;M
3357;3;Harbour;27;M
3358;14;Saltmarsh;58;F
3359;6,7,8,9;Upper Ferry;17;M
3360;1;Harbour;40;F
3361;1,2,3,4,23;Harbour;53;M
3362;16,20;Beacon Hill;46;F
3363;7;Upper Ferry;34;F
3364;14,28;Saltmarsh;43;F
3365;20,25;Ropewalk;28;M
3366;27;Gull Point;34;M
3367;16,19,20,22;Beacon Hill;41;M
3368;7,8,10;Upper Ferry;44;F
3369;13;Saltmarsh;41;M
3370;3,21,22,24;Ropewalk;41;F
3371;25;Ropewalk;81;M
3372;6,7,8,9,10;Upper Ferry;40;M
3373;21,22,23,24,25;Ropewalk;52;F
3374;22,23,24,25;Ropewalk;47;F
3375;7,8,9,10,29;Upper Ferry;42;M
3376;6;Upper Ferry;58;M
3377;6,8,10,17;Upper Ferry;53;F
3378;3,27;Harbour;66;F
3379;11,21,22,23,24;Ropewalk;55;F
3380;22,24;Ropewalk;41;F
3381;1,3,4,5;Harbour;45;F
3382;2,3,5;Harbour;63;M
3383;16,17,19,20,23;Beacon Hill;60;F
3384;4,5,20,22;Harbour;34;F
3385;1,2,4,11,20;Harbour;29;M
3386;7,8,10,11,21;Upper Ferry;32;F
3387;7,11,13,14;Saltmarsh;35;M
3388;14,22,23,24;Ropewalk;58;F
3389;1,4;Harbour;60;F
3390;1,4,5;Harbour;58;F
3391;2,3,4,5,23;Harbour;78;M
3392;3;Harbour;68;M
3393;11,12,13,14;Saltmarsh;18;M
3394;6,9;Upper Ferry;62;F
3395;11,13,15;Saltmarsh;22;F
3396;11,12,13,14,27;Saltmarsh;59;F
3397;14;Saltmarsh;37;M
3398;6,8;Upper Ferry;47;F
3399;7;Upper Ferry;33;M
3400;22;Ropewalk;40;M
3401;6;Upper Ferry;30;F
3402;4,17;Harbour;46;M
3403;2;Harbour;58;M
3404;1,4,11;Harbour;40;M
3405;2,3;Harbour;38;M
3406;6,11,14,27,28;Gull Point;47;F
3407;1,3,4,5;Harbour;46;M
3408;16,17,18,19,20;Beacon Hill;64;M
3409;11,12;Saltmarsh;32;M
3410;19,27,28,29;Gull Point;51;F
3411;4,5,11;Harbour;44;M
3412;6,8,21,22,25;Ropewalk;61;M
3413;1,4,5,8,28;Harbour;45;M
3414;1,2,3,4,5;Harbour;33;F
3415;9;Upper Ferry;43;M
3416;24;Ropewalk;45;F
3417;5,11;Saltmarsh;34;M
3418;18,20,26,27;Beacon Hill;58;M
3419;6,7;Upper Ferry;52;M
3420;1,2,3,4;Harbour;45;M
3421;1,2,3,4,28;Harbour;53;M
3422;3;Harbour;27;M
3423;1,2,3,4;Harbour;36;M
3424;28,29;Gull Point;33;F
3425;6,8;Upper Ferry;32;F
3426;7,21,22,23,24;Ropewalk;26;F
3427;30;Gull Point;29;F
3428;15,22,23,25;Ropewalk;61;F
3429;4,22,25;Harbour;51;M
3430;3,4,5,7,8;Harbour;32;M
3431;12,15;Saltmarsh;42;M
3432;6,7,8,10,28;Upper Ferry;51;F
3433;7,8,9,10,27;Upper Ferry;33;M
3434;11;Ropewalk;39;F
3435;12;Saltmarsh;21;F
3436;17,19,26;Beacon Hill;62;F
3437;6,16;Beacon Hill;48;F
3438;8,23;Upper Ferry;30;F
3439;8;Upper Ferry;38;F
3440;11,14;Saltmarsh;23;M
3441;22,23;Ropewalk;41;M
3442;6,22,23,24;Ropewalk;39;F
3443;5,22;Ropewalk;62;M
3444;16;Harbour;21;M
3445;2,3,5,22,28;Harbour;54;M
3446;11,13,14;Saltmarsh;60;M
3447;10;Upper Ferry;46;M
3448;28,29,30;Gull Point;32;M
3449;1;Harbour;36;F
3450;29;Gull Point;46;M
3451;27;Gull Point;59;F
3452;3;Harbour;65;F
3453;1,2,4,16,22;Harbour;48;M
3454;11,16,17,19,20;Beacon Hill;37;M
3455;11,14;Saltmarsh;46;M
3456;3,5,9,12,19;Harbour;59;M
3457;21,22,24;Ropewalk;55;M
3458;1,18,19,20;Beacon Hill;51;F
3459;4,7,8,9;Upper Ferry;83;F
3460;6;Upper Ferry;65;F
3461;25;Ropewalk;45;M
3462;6,7,12;Upper Ferry;44;F
3463;13;Saltmarsh;41;F
3464;11,12,13,14,20;Saltmarsh;58;M
3465;1,3,4,11,29;Harbour;53;M
3466;16,20,23;Beacon Hill;35;M
3467;1,3,4,6,18;Harbour;70;F
3468;6,7,8,10;Upper Ferry;25;F
3469;5;Harbour;46;F
3470;2,3,4;Harbour;73;F
3471;20;Beacon Hill;74;F
3472;2,3,4,5,11;Harbour;36;M
3473;11,12,14;Saltmarsh;66;F
3474;11,14,15;Saltmarsh;42;F
3475;14,16,18,19,30;Beacon Hill;39;M
3476;1,2,3,5,25;Harbour;60;F
3477;1;Harbour;52;M
3478;11,12,14;Saltmarsh;31;M
3479;1,2,3;Harbour;30;F
3480;11,13,17,22,23;Ropewalk;63;M
3481;3,25;Harbour;79;M
3482;6,13,16,19;Beacon Hill;69;M
3483;7,8,10,16;Upper Ferry;22;F
3484;6,8,9,10,13;Upper Ferry;41;F
3485;6,7,8,10;Upper Ferry;58;M
3486;1,6,20;Harbour;34;F
3487;12;Saltmarsh;60;F
3488;9,10,13,30;Upper Ferry;52;F
3489;13,15;Saltmarsh;41;F
3490;6,7,9,10,28;Upper Ferry;51;M
3491;10,22,24,25;Ropewalk;36;M
3492;6,8,11,15;Upper Ferry;63;M
3493;21,22,24;Ropewalk;32;F
3494;2,4,11;Harbour;23;F
3495;4,9,13,24;Upper Ferry;42;M
3496;14,27;Saltmarsh;64;M
3497;1,2,3,20;Harbour;37;M
3498;11,12,13,14,15;Saltmarsh;35;M
3499;1,2;Harbour;25;F
3500;29;Gull Point;42;M
3501;14;Beacon Hill;32;M
3502;11,12,14,16,19;Saltmarsh;59;F
3503;11;Saltmarsh;38;F
3504;11,16,17;Beacon Hill;45;M
3505;11,13,14;Saltmarsh;40;M
3506;3,9,11,28,29;Gull Point;65;F
3507;2,3,4;Harbour;57;M
3508;12,13,14,15,16;Saltmarsh;28;F
3509;2,5;Harbour;40;F
3510;6;Upper Ferry;34;M
3511;14;Saltmarsh;41;M
3512;11,14,15;Saltmarsh;39;M
3513;1,3,5;Harbour;39;M
3514;11,14,15,19;Saltmarsh;51;F
3515;11,12,14;Saltmarsh;54;F
3516;22;Harbour;49;F
3517;1,3,4;Harbour;25;F
3518;7,8,10,13;Upper Ferry;48;M
3519;10,17,18,20;Beacon Hill;38;M
3520;9;Upper Ferry;46;F
3521;18;Beacon Hill;38;M
3522;2,3,4,11,22;Harbour;51;F
3523;7,22,24;Ropewalk;45;M
3524;11,15;Saltmarsh;35;F
3525;4;Harbour;34;F
3526;1,2,3;Harbour;48;F
3527;11,12;Saltmarsh;59;M
3528;24;Ropewalk;24;F
3529;7,11,12,13;Saltmarsh;60;M
3530;1,3,4,5,10;Harbour;43;M
3531;5,17;Harbour;60;F
3532;2,7,9,10,30;Upper Ferry;61;F
3533;5;Harbour;39;M
3534;5;Harbour;63;F
3535;6,7,8,10;Upper Ferry;26;M
3536;3;Harbour;36;F
3537;19;Beacon Hill;49;F
3538;6;Upper Ferry;31;F
3539;22;Ropewalk;66;M
3540;6,7,9,10,19;Upper Ferry;43;M
3541;7;Upper Ferry;67;M
3542;16,18,20;Beacon Hill;43;F
3543;11,12,13,14,15;Saltmarsh;22;F
3544;6,8,10;Upper Ferry;59;F
3545;1,3,5;Harbour;31;M
3546;1,2,3,5;Harbour;72;M
3547;1,14,22,23,24;Ropewalk;46;F
3548;7;Upper Ferry;48;M
3549;11,28;Gull Point;40;F
3550;1,2,3,4,5;Harbour;24;M
3551;15;Saltmarsh;57;M
3552;11,14;Saltmarsh;32;M
3553;16,17,20;Beacon Hill;49;M
3554;4;Harbour;48;F
3555;1,19,20,27;Beacon Hill;36;F
3556;2,10;Harbour;31;M
3557;14,28,29;Gull Point;81;F
3558;1;Harbour;50;M
3559;7,10,11,14,19;Upper Ferry;18;F
3560;27,28,29,30;Gull Point;41;M
3561;6,7,8,9,10;Upper Ferry;32;F
3562;11,12,14,15;Saltmarsh;69;F
3563;1,6,7,8,9;Upper Ferry;52;M
3564;11,13,15;Saltmarsh;22;F
3565;4,7,11,14;Saltmarsh;68;M
3566;8,11,22;Upper Ferry;51;M
3567;1,4,5,22;Harbour;41;M
3568;11,12,14;Saltmarsh;42;F
3569;6,11,21,22,25;Ropewalk;33;F
3570;11,14;Saltmarsh;80;M
3571;4,13,28,30;Gull Point;67;M
3572;4,27,28;Harbour;72;M
3573;1,2;Harbour;58;F
3574;6,22,23,24,25;Ropewalk;50;M
3575;2,3,4,5;Harbour;54;F
3576;2,3,4,5;Harbour;17;M
3577;1,3;Harbour;69;F
3578;1,3,14,17;Harbour;62;F
3579;1;Beacon Hill;43;F
3580;1,2;Harbour;21;F
3581;1,30;Harbour;41;F
3582;7,10;Upper Ferry;69;M
3583;17,18,19;Beacon Hill;33;F
3584;3,11,12,13,14;Saltmarsh;65;F
3585;11,15;Saltmarsh;85;M
3586;22;Ropewalk;73;F
3587;6,9,22;Upper Ferry;26;F
3588;11;Saltmarsh;37;M
3589;16,18,19,20;Beacon Hill;58;F
3590;2,11,27;Harbour;27;M
3591;14;Saltmarsh;31;M
3592;11,21,23,25,30;Ropewalk;28;M
3593;6,7,8,10,11;Upper Ferry;41;F
3594;18;Beacon Hill;54;F
3595;4,21,25,28;Ropewalk;57;M
3596;10,11,22,23,25;Ropewalk;47;F
3597;4,7,18;Upper Ferry;40;M
3598;1,3,5,11,12;Harbour;41;F
3599;14;Saltmarsh;54;M
3600;1,9,28;Harbour;46;M
3601;14;Saltmarsh;36;F
3602;11,13,14;Saltmarsh;65;M
3603;24,26,28;Gull Point;78;M
3604;11,12,13,14,15;Saltmarsh;44;F
3605;3,4,5,8,12;Harbour;60;M
3606;2;Harbour;31;M
3607;21,22,23,24,30;Ropewalk;43;M
3608;6,7,8,9;Upper Ferry;58;F
3609;27,28;Gull Point;41;M
3610;7,21,22,27;Ropewalk;60;F
3611;7,8,9,11,13;Upper Ferry;42;F
3612;6,9,22,23,24;Ropewalk;43;M
3613;1,2,3,4;Harbour;46;M
3614;16,17,19,20;Beacon Hill;48;M
3615;26,27,28,29;Gull Point;59;M
3616;3,5;Harbour;45;M
3617;8;Upper Ferry;47;F
3618;11,17,19,20;Beacon Hill;59;F
3619;11,12,13,14,29;Saltmarsh;79;M
3620;18,20,25;Beacon Hill;39;M
3621;6,7;Upper Ferry;27;M
3622;11,12,13;Saltmarsh;73;F
3623;2;Harbour;24;F
3624;27;Gull Point;36;M
3625;11,13;Saltmarsh;23;M
3626;22;Upper Ferry;26;F
3627;19;Beacon Hill;48;M
3628;7,26,27,28;Gull Point;55;M
3629;1,2,3,4,14;Harbour;46;F
3630;10;Upper Ferry;43;M
3631;11,12,13;Saltmarsh;66;M
3632;8;Upper Ferry;55;F
3633;6,14;Upper Ferry;63;F
3634;4,16,20;Beacon Hill;68;M
3635;1,2,3,4,14;Harbour;74;F
3636;1,3;Harbour;56;M
3637;2,5;Harbour;33;F
3638;1,2,3,4,28;Harbour;42;F
3639;6,8,9,10,20;Upper Ferry;65;M
3640;16,17,19;Beacon Hill;48;F
3641;8,9,10,17,29;Upper Ferry;63;F
3642;6,7,8;Upper Ferry;67;F
3643;9;Upper Ferry;51;M
3644;17,18,20;Beacon Hill;37;F
3645;1,4;Harbour;38;F
3646;14;Saltmarsh;42;M
3647;26,27,28,30;Gull Point;53;F
3648;13;Saltmarsh;69;M
3649;17,20,28;Beacon Hill;65;M
3650;1,11,12,13,14;Saltmarsh;26;M
3651;1,2,4,5;Harbour;32;F
3652;23;Ropewalk;32;F
3653;4;Harbour;45;M
3654;16,17,18,19,20;Beacon Hill;64;F
3655;6,7,8,9,10;Upper Ferry;30;M
3656;5,16,17;Beacon Hill;43;F
3657;1,4,5;Harbour;33;M
3658;25;Ropewalk;71;M
3659;16;Beacon Hill;28;F
3660;1,2;Harbour;74;M
3661;1,3,4,9,18;Harbour;58;M
3662;1,3,4,5,12;Harbour;30;M
3663;1,3,8,11,22;Harbour;56;M
3664;6,7,8,10,27;Upper Ferry;85;M
3665;1,4,13;Harbour;81;M
3666;6,14,22,23,25;Ropewalk;39;M
3667;2,3,4,6,11;Harbour;30;M
3668;6,7,10,14;Upper Ferry;58;F
3669;1,2,4,5,30;Harbour;26;F
3670;11,13,14,18;Saltmarsh;44;F
3671;6,11,13,14;Saltmarsh;61;M
3672;1,7,28;Harbour;41;F
3673;1,2,3,4,5;Harbour;60;F
3674;28,29,30;Gull Point;67;M
3675;16,17,20;Beacon Hill;34;M
3676;7,19,20,22,24;Ropewalk;56;M
3677;11,12,14;Saltmarsh;24;M
3678;18,19,20,30;Beacon Hill;62;M
3679;2,4;Harbour;28;F
3680;6,8,10;Upper Ferry;54;M
3681;9,11,12,13,14;Saltmarsh;53;M
3682;11,12,14;Saltmarsh;41;M
3683;6,7;Upper Ferry;52;M
3684;1,3,4,5;Harbour;27;F
3685;6,8,10,24;Upper Ferry;58;F
3686;8,26,28,29;Gull Point;31;M
3687;11,13,14,18;Saltmarsh;47;F
3688;17,19;Beacon Hill;45;F
3689;4,26,28,29,30;Gull Point;79;F
3690;27,28,29,30;Gull Point;32;F
3691;14,16,18,19,20;Beacon Hill;37;M
3692;23;Ropewalk;40;M
3693;4;Harbour;39;M
3694;4,6,23,24,25;Ropewalk;41;M
3695;6;Upper Ferry;45;M
3696;3,4,27;Harbour;36;M
3697;1,2,4,5,28;Harbour;46;M
3698;22,23;Ropewalk;58;M
3699;22,25;Ropewalk;66;F
3700;21,22,25;Ropewalk;45;F
3701;22,23,24;Ropewalk;56;M
3702;26,28,30;Gull Point;63;M
3703;6,8;Upper Ferry;36;M
3704;4,23;Harbour;47;F
3705;2,3,5;Harbour;40;F
3706;11,12,14;Saltmarsh;56;F
3707;6,7,8,10;Upper Ferry;40;F
3708;1,4;Harbour;36;F
3709;2,28;Harbour;51;M
3710;3,8;Harbour;36;M
3711;6,9,21;Upper Ferry;37;M
3712;3;Gull Point;50;M
3713;10,18,20;Beacon Hill;58;M
3714;1,2,14;Harbour;54;M
3715;8;Upper Ferry;59;F
3716;11,13,14,15;Saltmarsh;69;F
3717;1,17,18,19,20;Beacon Hill;72;F
3718;2,3,4;Harbour;34;F
3719;11,20;Beacon Hill;46;F
3720;11,12,13,14,15;Saltmarsh;23;F
3721;11,26,28,30;Gull Point;19;F
3722;14;Harbour;53;M
3723;11,12,14,15,19;Saltmarsh;36;F
3724;10,11,14;Saltmarsh;42;M
3725;1,3,22,23,25;Ropewalk;39;F
3726;11,13;Saltmarsh;49;F
3727;23,24;Ropewalk;64;M
3728;11,12,13,14,21;Saltmarsh;28;M
3729;1,3,4,5,13;Harbour;54;M
3730;14;Saltmarsh;49;F
3731;1,4,17,20;Harbour;29;F
3732;3,27,28,29,30;Gull Point;60;M
3733;1,2,4,16;Harbour;74;F
3734;3;Harbour;57;M
3735;11,12,13,14;Saltmarsh;51;F
3736;2,3;Harbour;58;M
3737;5,29;Harbour;38;F
3738;2,4;Harbour;30;F
3739;3,4;Harbour;47;M
3740;17,19;Beacon Hill;45;F
3741;12,13,15;Saltmarsh;39;M
3742;18;Beacon Hill;45;M
3743;16,18,19,20;Beacon Hill;46;M
3744;22,24;Ropewalk;28;M
3745;1,2,3,4,30;Harbour;40;M
3746;22,23;Ropewalk;41;M
3747;2,3,5,8,16;Harbour;53;M
3748;7;Upper Ferry;29;M
3749;3,11,18,19,20;Beacon Hill;75;M
3750;11,13,14;Saltmarsh;37;F
3751;11,14,15;Saltmarsh;28;F
3752;9,16,18,20;Beacon Hill;48;M
3753;1,11,12,13,14;Saltmarsh;53;M
3754;28;Gull Point;43;M
3755;4,18,24,25;Ropewalk;40;F
3756;2,21,22,23,24;Ropewalk;69;M
3757;24;Ropewalk;39;M
3758;22,24,27;Ropewalk;59;F
3759;12,16,22,24;Ropewalk;63;F
3760;3,17,20;Beacon Hill;45;M
3761;11,13,14,15;Saltmarsh;57;M
3762;1,2,3,4,11;Harbour;33;F
3763;18,19;Beacon Hill;52;M
3764;1,2,3;Harbour;41;F
3765;11;Saltmarsh;32;M
3766;1,3,4,10;Harbour;67;F
3767;8,10;Upper Ferry;60;M
3768;2,7;Upper Ferry;46;M
3769;11,13,14,15,30;Saltmarsh;49;M
3770;14,17,19;Beacon Hill;70;M
3771;11;Saltmarsh;50;M
3772;2,3;Harbour;44;M
3773;16;Beacon Hill;42;M
3774;6,7,10;Upper Ferry;30;M
3775;11,14;Saltmarsh;30;F
3776;1,11;Harbour;39;M
3777;8,11,13,14;Saltmarsh;44;M
3778;1,3,4;Harbour;39;M
3779;6,9;Upper Ferry;26;F
3780;1,2,3,4,5;Harbour;62;M
3781;6,7,8,9;Upper Ferry;65;F
3782;9,10,20;Upper Ferry;41;M
3783;2,16,19,20;Beacon Hill;44;F
3784;1,2;Harbour;34;M
3785;7;Saltmarsh;41;F
3786;11,22,25;Ropewalk;47;F
3787;2,4,13;Harbour;45;M
3788;7;Upper Ferry;61;M
3789;20,26,28,29,30;Gull Point;31;F
3790;1,3,4,12,30;Harbour;46;M
3791;7,8;Upper Ferry;62;F
3792;11;Saltmarsh;60;M
3793;1,2,5,11,23;Harbour;45;M
3794;19;Beacon Hill;32;M
3795;1,2,5;Harbour;61;F
3796;24;Ropewalk;74;M
3797;19,27;Gull Point;36;M
3798;1,3,13,29;Harbour;36;M
3799;3,4,5,11,14;Harbour;44;F
3800;10,11,12,14,28;Saltmarsh;77;F
3801;10,22;Harbour;44;M
3802;2,27;Harbour;64;M
3803;1,3,5,11,28;Harbour;34;M
3804;4;Harbour;45;F
3805;13,15,16,18;Beacon Hill;59;F
3806;11,13,15,16;Saltmarsh;58;M
3807;2,3,25;Harbour;79;M
3808;2,3,4,5,9;Harbour;37;F
3809;13,16,20;Beacon Hill;77;M
3810;20;Saltmarsh;66;M
3811;13;Saltmarsh;47;F
3812;18,19,20,22,28;Beacon Hill;67;M
3813;17;Beacon Hill;38;M
3814;1,3,4,5,7;Harbour;58;M
3815;6,7,8,30;Upper Ferry;54;M
3816;3,4,10;Harbour;26;M
3817;22;Ropewalk;31;F
3818;11;Saltmarsh;68;F
3819;11,14,23,27;Saltmarsh;36;F
3820;17,18,19,20;Beacon Hill;40;M
3821;11;Saltmarsh;34;F
3822;6,7,10;Upper Ferry;64;F
3823;3,4;Harbour;83;F
3824;4,7,9,10;Upper Ferry;71;F
3825;22,23,24,25;Ropewalk;55;F
3826;3;Harbour;45;M
3827;7,12,27,28,30;Gull Point;35;F
3828;7,9,10,18,20;Upper Ferry;72;M
3829;7;Upper Ferry;60;F
3830;11;Saltmarsh;44;F
3831;27,28,30;Gull Point;40;F
3832;7;Beacon Hill;45;M
3833;21,22;Ropewalk;49;F
3834;17,18,19,20,28;Beacon Hill;38;F
3835;2,4,14;Harbour;49;F
3836;13,27,28,29,30;Gull Point;27;F
3837;11,13,15,23,26;Saltmarsh;66;M
3838;2,5,11;Harbour;37;F
3839;1,2,3,4,8;Harbour;32;F
3840;11,14;Saltmarsh;29;F
3841;7,18;Upper Ferry;71;M
3842;17,20;Beacon Hill;40;F
3843;3,11,14,22,28;Ropewalk;25;F
3844;9,11,13,14;Saltmarsh;35;F
3845;9,11,13;Ropewalk;35;M
3846;3,4;Harbour;35;F
3847;6,7,10,11;Upper Ferry;54;F
3848;1;Harbour;48;F
3849;1,3,4;Harbour;25;M
3850;26,28,29;Gull Point;64;M
3851;2,3,4,7,14;Harbour;38;F
3852;11,13;Saltmarsh;39;M
3853;23,24;Ropewalk;73;F
3854;6,10,12,13;Upper Ferry;31;F
3855;2,4,5,27;Harbour;26;F
3856;16,17,20;Beacon Hill;59;M
3857;11,14;Saltmarsh;78;M
3858;11,13,14,15,29;Saltmarsh;71;F
3859;7;Harbour;36;F
3860;22;Ropewalk;54;F
3861;4,7,8,19;Upper Ferry;41;F
3862;6,7,9;Upper Ferry;43;F
3863;22,23,24,25;Ropewalk;44;F
3864;6,7;Upper Ferry;28;M
3865;1,2,4;Harbour;55;F
3866;21;Ropewalk;61;M
3867;13,14,15;Saltmarsh;49;M
3868;1,22,23,25,28;Ropewalk;37;F
3869;6,8,19;Upper Ferry;52;M
3870;13,16,17,19,20;Beacon Hill;42;M
3871;14,15;Saltmarsh;40;M
3872;4;Harbour;31;F
3873;4,5,7;Harbour;47;M
3874;2,3,4,15,22;Harbour;33;M
3875;11,13;Saltmarsh;75;F
3876;6,7,10;Upper Ferry;82;M
3877;11,15;Saltmarsh;69;F
3878;11,28;Saltmarsh;35;M
3879;9,22,26,27,28;Gull Point;20;F
3880;3,7,8;Upper Ferry;55;F
3881;11,12,14,27;Saltmarsh;34;F
3882;5;Harbour;34;M
3883;11,12,14,20,24;Saltmarsh;52;F
3884;1,4;Harbour;48;F
3885;6,7,9,11;Upper Ferry;52;F
3886;5,7,9;Upper Ferry;34;F
3887;30;Ropewalk;70;M
3888;2;Harbour;25;M
3889;3,5,6,9,18;Harbour;65;M
3890;1;Harbour;59;M
3891;1,4,5,18;Harbour;38;F
3892;3,5,7,8,9;Upper Ferry;34;M
3893;16,17,19,20;Beacon Hill;54;F
3894;6,7,8,10,20;Upper Ferry;39;M
3895;22,24,27,29;Ropewalk;36;M
3896;1,2,28;Harbour;36;M
3897;4;Harbour;45;F
3898;11,12,13,14,15;Saltmarsh;60;M
3899;1,2,4,19;Harbour;56;M
3900;19,20;Beacon Hill;42;F
3901;10;Upper Ferry;33;F
3902;1,4,7;Harbour;76;F
3903;11,12,13,14;Saltmarsh;41;F
3904;11,12,13,26;Saltmarsh;86;M
3905;22,23,24,25;Ropewalk;31;M
3906;7,8,9,10;Upper Ferry;23;M
3907;7,8,10,22;Upper Ferry;24;F
3908;7,8,10;Upper Ferry;46;F
3909;3,4,5,6,22;Harbour;37;F
3910;27,28,29,30;Gull Point;50;M
3911;9;Upper Ferry;52;F
3912;6,9,10;Upper Ferry;25;M
3913;1,3,4,5;Harbour;34;F
3914;2,10,11,21;Harbour;52;M
3915;3,7;Upper Ferry;52;F
3916;22;Ropewalk;32;F
3917;11;Ropewalk;27;F
3918;3,11,19,20;Beacon Hill;55;F
3919;6,10,11;Upper Ferry;68;M
3920;23,28;Ropewalk;59;M
3921;1,3,22;Harbour;36;M
3922;12,15,24;Saltmarsh;64;M
3923;6,7,8,10,15;Upper Ferry;74;F
3924;8;Upper Ferry;30;F
3925;1,3;Harbour;34;M
3926;14,27,30;Gull Point;53;M
3927;27,29;Gull Point;31;F
3928;22,25;Ropewalk;35;M
3929;1,22;Harbour;55;F
3930;16;Beacon Hill;46;F
3931;10;Upper Ferry;75;M
3932;3,4;Harbour;63;F
3933;6,7,8,10,11;Upper Ferry;54;M
3934;1,2,3,4,8;Harbour;44;M
3935;11,12,13,14,15;Saltmarsh;49;F
3936;11,15,25,29;Saltmarsh;34;M
3937;1,2,3,4,5;Harbour;44;F
3938;3,4;Harbour;51;F
3939;11,12,13;Saltmarsh;37;F
3940;11,12,13,14,15;Saltmarsh;35;F
3941;11,13,14,18;Saltmarsh;35;M
3942;1,2,3,4,5;Harbour;32;M
3943;19,20,27;Beacon Hill;70;M
3944;20,26,27,29;Gull Point;70;M
3945;7;Upper Ferry;51;F
3946;23;Harbour;38;M
3947;11,18,19,20;Beacon Hill;47;F
3948;7,8;Upper Ferry;50;M
3949;2,4;Harbour;32;M
3950;2,3,4;Harbour;69;F
3951;2,3,4,10,11;Harbour;31;F
3952;19,20,23;Beacon Hill;54;F
3953;18,19,20;Beacon Hill;67;M
3954;6,22,25;Ropewalk;57;M
3955;1,3,4,5;Harbour;47;F
3956;6,9,10,20;Upper Ferry;54;F
3957;16;Saltmarsh;26;M
3958;18,19,20;Beacon Hill;69;F
3959;12,22,24,25;Ropewalk;76;M
3960;8,9,10;Upper Ferry;23;F
3961;3;Harbour;46;M
3962;7,10;Upper Ferry;27;F
3963;11,13,14;Saltmarsh;19;M
3964;2,3,4;Harbour;64;M
3965;8;Upper Ferry;52;M
3966;5,12,14;Harbour;43;M
3967;16,18,19;Beacon Hill;47;M
3968;14;Saltmarsh;35;F
3969;11,13,14;Saltmarsh;24;M
3970;5;Harbour;61;F
3971;2;Harbour;27;M
3972;6,7,8,9,10;Upper Ferry;38;M
3973;6,7,8,10,27;Upper Ferry;35;F
3974;5,6,7,8,20;Upper Ferry;43;M
3975;1,2,3,4,5;Harbour;48;F
3976;1,2,3,4,16;Harbour;59;F
3977;3,4,5;Harbour;48;M
3978;11,12;Saltmarsh;19;M
3979;8;Upper Ferry;60;F
3980;1,10,29;Upper Ferry;55;F
3981;12,13,17;Saltmarsh;61;M
3982;16,19,20;Beacon Hill;46;M
3983;22,23,24,25;Ropewalk;75;F
3984;23;Saltmarsh;47;M
3985;16,20,28;Beacon Hill;18;M
3986;21,22,23;Ropewalk;24;F
3987;6,7,8,9,10;Upper Ferry;59;F
3988;18;Beacon Hill;36;M
3989;7;Upper Ferry;39;M
3990;1,2,3,5;Harbour;65;F
3991;21,22,23,25;Ropewalk;34;F
3992;20;Beacon Hill;24;F
3993;6,7,10;Upper Ferry;35;M
3994;18,20;Beacon Hill;45;F
3995;17,19;Beacon Hill;53;F
3996;13;Saltmarsh;37;F
3997;6,17,18,20;Beacon Hill;27;M
3998;1,2,3,5,14;Harbour;38;M
3999;21,22,24,27;Ropewalk;61;F
4000;19,22,23,24;Ropewalk;57;F
4001;11,12,14,15,29;Saltmarsh;38;M
4002;7,22,24;Ropewalk;34;F
4003;7;Upper Ferry;38;M
4004;6,7,29;Upper Ferry;37;M
4005;1;Harbour;73;M
4006;4,5;Harbour;26;M
4007;8;Upper Ferry;48;F
4008;6,10;Upper Ferry;21;F
4009;13,27;Gull Point;55;F
4010;1,22,25,28;Ropewalk;64;M
4011;1,2,3,4;Harbour;56;M
4012;4,8,9,10;Upper Ferry;37;F
4013;6,7,9,12,13;Upper Ferry;72;F
4014;11,13,14;Saltmarsh;48;F
4015;4,11,12,14,28;Saltmarsh;40;M
4016;1,4,11;Harbour;77;M
4017;3,4,18;Harbour;54;F
4018;2,3,4,5;Harbour;45;F
4019;6,7,8,9;Upper Ferry;32;M
4020;7,10;Upper Ferry;28;F
4021;7,8,9,10;Upper Ferry;62;F
4022;2,4;Harbour;43;F
4023;2,3,4,5,7;Harbour;71;F
4024;7;Upper Ferry;29;F
4025;4,10,11,15;Harbour;40;F
4026;1,6,7,8,10;Upper Ferry;48;M
4027;4;Harbour;47;F
4028;11,12,13,14,29;Saltmarsh;76;M
4029;11,19;Beacon Hill;76;F
4030;1,3,4,5;Harbour;57;M
4031;6,19;Upper Ferry;64;M
4032;6,11,12;Saltmarsh;56;M
4033;1,4;Harbour;48;M
4034;15,22;Ropewalk;52;M
4035;1,2,4,11,29;Harbour;37;F
4036;11,12,13,14,15;Saltmarsh;41;M
4037;7,8,10,22;Upper Ferry;70;F
4038;22,23,27;Ropewalk;79;M
4039;17,18,20;Beacon Hill;69;F
4040;16,17,18,20,28;Beacon Hill;39;M
4041;5,13,19;Harbour;38;F
4042;2,4,16,24;Harbour;26;F
4043;28;Gull Point;55;F
4044;1,2,3,8;Harbour;33;M
4045;5,12,17,20;Beacon Hill;30;M
4046;22,26,27,29,30;Gull Point;50;M
4047;1,2,3,4,5;Harbour;58;M
4048;26,27,28,29,30;Gull Point;34;F
4049;19,20;Beacon Hill;66;F
4050;1,2,3,4,20;Harbour;44;F
4051;1,3,4,8;Harbour;27;F
4052;1,2,3;Harbour;36;F
4053;5,14;Harbour;49;M
4054;1,2,3,4;Harbour;82;M
4055;1,2,3,4,11;Harbour;36;F
4056;16,17,19,20;Beacon Hill;34;F
4057;20,22,23,24;Ropewalk;59;F
4058;11;Saltmarsh;81;M
4059;6,8;Upper Ferry;36;F
4060;11,12,14;Saltmarsh;45;M
4061;6,16,18;Beacon Hill;83;F
4062;1,6,7,8;Upper Ferry;41;M
4063;2;Harbour;30;F
4064;1,3,4;Harbour;42;M
4065;1,2,3,4;Harbour;33;F
4066;5,14;Harbour;71;F
4067;22,24;Ropewalk;43;F
4068;11,14;Saltmarsh;58;M
4069;4,13,14,15,17;Saltmarsh;36;M
4070;6,7,8,9,22;Upper Ferry;39;F
4071;11,19;Beacon Hill;31;M
4072;6,9;Upper Ferry;29;M
4073;6,27,29,30;Gull Point;27;F
4074;11,13,21,22;Ropewalk;45;M
4075;1,2,3,4,22;Harbour;40;M
4076;12;Saltmarsh;50;F
4077;11,12,13,14;Saltmarsh;21;M
4078;28;Gull Point;45;M
4079;19,28;Beacon Hill;68;F
4080;28,29,30;Gull Point;40;M
4081;6,7,8,28;Upper Ferry;33;M
4082;11,13,14;Saltmarsh;40;F
4083;1,2,3,10;Harbour;33;M
4084;7;Upper Ferry;33;F
4085;6,9;Upper Ferry;46;F
4086;23,24;Ropewalk;68;M
4087;8,9,22;Upper Ferry;27;F
4088;17,19,20;Beacon Hill;22;F
4089;3,10,20;Harbour;37;F
4090;5,6,9,11;Upper Ferry;32;M
4091;7,9;Upper Ferry;37;F
4092;3,4,28;Harbour;42;F
4093;6,9,10,18,22;Upper Ferry;31;F
4094;2,3,6;Harbour;55;M
4095;11,13,14;Saltmarsh;63;F
4096;22,27,28;Gull Point;56;M
4097;3,4,20,30;Harbour;33;F
4098;6,7,8,10;Upper Ferry;33;F
4099;1;Harbour;29;M
4100;13,21,22,23,24;Ropewalk;47;M
4101;24,28,30;Gull Point;61;F
4102;2,13,29;Harbour;32;F
4103;24;Ropewalk;33;F
4104;11;Saltmarsh;29;F
4105;3,6,7,9,10;Upper Ferry;37;F
4106;16,17,18,19,20;Beacon Hill;23;M
4107;15,16,17,19,20;Beacon Hill;37;M
4108;17,18,19,22,23;Beacon Hill;53;F
4109;1,5;Harbour;36;F
4110;1,24;Harbour;54;M
4111;21,22,24;Ropewalk;50;F
4112;1,3,5;Harbour;42;M
4113;19;Beacon Hill;75;M
4114;6,9,10;Upper Ferry;33;F
4115;11,13,14,15;Saltmarsh;50;F
4116;8,9,13;Upper Ferry;82;F
4117;22,28,29,30;Gull Point;35;M
4118;19;Beacon Hill;48;F
4119;11,21,22,24;Ropewalk;79;F
4120;1,4,6;Harbour;23;F
4121;11,13,14;Saltmarsh;79;M
4122;28;Harbour;38;F
4123;1,6,11,16;Harbour;57;M
4124;11;Ropewalk;33;F
4125;16,17,19,20;Beacon Hill;73;M
4126;20;Beacon Hill;27;M
4127;5,6,7,20;Upper Ferry;23;F
4128;22,23;Ropewalk;31;M
4129;7,11,12,13,14;Saltmarsh;46;F
4130;20;Beacon Hill;49;M
4131;1,2,3,4;Harbour;45;F
4132;1,5,20,29;Harbour;35;F
4133;3,16,18,19,20;Beacon Hill;50;F
4134;7,14;Upper Ferry;40;M
4135;19,20;Beacon Hill;47;M
4136;1,6,8,10,11;Upper Ferry;62;M
4137;6,8,26;Upper Ferry;27;F
4138;2,3,4,11,14;Harbour;29;M
4139;23;Ropewalk;42;F
4140;1,5,28;Harbour;31;M
4141;3,5,20,22;Harbour;78;M
4142;6,8;Upper Ferry;75;F
4143;11,14,17;Saltmarsh;67;M
4144;2,17,20,27;Beacon Hill;37;F
4145;1,2,3,4,28;Harbour;41;M
4146;6;Upper Ferry;30;M
4147;6,7,8,20;Upper Ferry;60;M
4148;1,12;Harbour;38;F
4149;7,16,17,20;Beacon Hill;35;F
4150;2,9,10,11;Upper Ferry;31;F
4151;1,16,20;Beacon Hill;30;F
4152;10,11;Upper Ferry;19;F
4153;11,29;Gull Point;25;F
4154;3,5;Harbour;67;F
4155;2;Harbour;65;M
4156;8,16,18,19,20;Beacon Hill;42;M
4157;14;Saltmarsh;66;F
4158;4;Harbour;65;F
4159;8;Upper Ferry;24;F
4160;8,11,12,13,14;Saltmarsh;40;M
4161;6,11,12,14;Saltmarsh;61;F
4162;2,3,5;Harbour;64;F
4163;22,27,28,30;Gull Point;42;F
4164;16,17,20,22;Beacon Hill;31;M
4165;14,26;Gull Point;60;M
4166;13;Saltmarsh;69;M
4167;3,30;Harbour;39;F
4168;7,8,22;Upper Ferry;50;M
4169;2;Ropewalk;80;M
4170;11;Saltmarsh;44;M
4171;6,8;Upper Ferry;54;M
4172;19,20,27;Beacon Hill;56;M
4173;12;Saltmarsh;37;M
4174;6,7,10,12,25;Upper Ferry;42;M
4175;1,3,27;Harbour;46;M
4176;1,2,3,5,11;Harbour;50;F
4177;7;Upper Ferry;31;M
4178;11,12,14;Saltmarsh;27;M
4179;14;Saltmarsh;30;F
4180;1;Harbour;62;M
4181;27,29,30;Gull Point;42;M
4182;1,2;Harbour;26;M
4183;10;Upper Ferry;22;F
4184;1,2,3,5,10;Harbour;40;M
4185;6,9,10;Upper Ferry;52;M
4186;11,12,14;Saltmarsh;44;M
4187;4,11,14;Saltmarsh;56;F
4188;11,14;Saltmarsh;48;F
4189;1,4,5;Harbour;75;F
4190;16,18,19;Beacon Hill;48;M
4191;7;Upper Ferry;46;M
4192;7,22,23,24,25;Ropewalk;46;F
4193;11,12,22,25,28;Ropewalk;44;M
4194;7,21,22;Ropewalk;50;F
4195;11,22;Ropewalk;67;F
4196;11,15;Saltmarsh;43;F
4197;7;Upper Ferry;39;M
4198;4,28;Harbour;67;F
4199;9,10;Upper Ferry;44;F
4200;1,5;Harbour;64;M
4201;6,10;Upper Ferry;42;F
4202;11,27,28,29;Gull Point;32;M
4203;11,12,14;Saltmarsh;78;F
4204;1,2,3,5;Harbour;35;F
4205;7,8,10;Upper Ferry;29;M
4206;7,10,17,19,20;Beacon Hill;71;F
4207;1,2,3,4,14;Harbour;70;M
4208;16,17,20;Beacon Hill;41;M
4209;5;Harbour;70;F
4210;1,2,4,5,11;Harbour;70;M
4211;1,3,4,20;Harbour;48;F
4212;6,8,9,10,14;Upper Ferry;73;F
4213;14,17,20;Beacon Hill;50;M
4214;4,5;Harbour;23;M
4215;14,16,17,19,20;Beacon Hill;35;M
4216;13;Saltmarsh;45;M
4217;2,3,4,7;Harbour;40;M
4218;1,2,3,4,20;Harbour;67;M
4219;5,11,12,14,15;Saltmarsh;44;F
4220;11;Harbour;40;F
4221;9;Upper Ferry;34;F
4222;3,16,18,20;Beacon Hill;62;M
4223;11,12,14;Saltmarsh;28;M
4224;8;Upper Ferry;63;M
4225;16,17,18,20;Beacon Hill;50;F
4226;6,7,8,20;Upper Ferry;62;M
4227;1,2,3,7,14;Harbour;51;F
4228;3,7,8,10;Upper Ferry;58;F
4229;1,14,25;Harbour;51;F
4230;11,21,22,25;Ropewalk;45;F
4231;1,2,3,4,28;Harbour;73;M
4232;24,30;Upper Ferry;50;F
4233;6,8,9,10,12;Upper Ferry;46;F
4234;7;Upper Ferry;40;M
4235;1,2,4,11;Harbour;22;M
4236;23;Ropewalk;40;M
4237;6,7,8,10;Upper Ferry;31;M
4238;6;Upper Ferry;34;M
4239;5;Harbour;38;M
4240;16,17,19,20;Beacon Hill;26;M
4241;4;Harbour;78;F
4242;13;Saltmarsh;38;M
4243;6,7,8;Upper Ferry;31;F
4244;6,7,8,9,10;Upper Ferry;42;M
4245;3,8;Harbour;51;F
4246;7,8,10;Upper Ferry;52;F
4247;10;Upper Ferry;24;M
4248;1,2,3,27;Harbour;53;F
4249;16,18,19;Beacon Hill;49;F
4250;16,26,27,28,30;Gull Point;67;M
4251;9,22,28;Gull Point;37;F
4252;6,16,20;Beacon Hill;33;F
4253;11,27,29;Gull Point;39;F
4254;11,12;Saltmarsh;73;M
4255;16;Harbour;36;M
4256;8;Upper Ferry;40;F
4257;11,15;Saltmarsh;35;M
4258;6;Upper Ferry;44;F
4259;20,28;Beacon Hill;35;F
4260;21,22,23;Ropewalk;52;F
4261;6,9,10,30;Upper Ferry;35;F
4262;10,17;Upper Ferry;50;M
4263;8,11;Upper Ferry;28;F
4264;8,9,11,18;Upper Ferry;74;M
4265;6,7,8,10,17;Upper Ferry;32;F
4266;1,2,4;Harbour;44;M
4267;3,4,19;Harbour;27;F
4268;2,3,6;Harbour;40;F
4269;6,7,8,10,28;Upper Ferry;56;F
4270;6,7,10,11;Upper Ferry;68;F
4271;11,12,20,22,27;Saltmarsh;30;M
4272;22,23,24;Ropewalk;71;M
4273;11,13,14;Saltmarsh;38;M
4274;13;Saltmarsh;51;M
4275;7,8,10,28,30;Upper Ferry;48;F
4276;8,11,13,29;Saltmarsh;63;M
4277;7,10;Upper Ferry;37;M
4278;1,2,3,4;Harbour;81;F
4279;10,27,28,29,30;Gull Point;57;M
4280;6,10;Upper Ferry;38;F
4281;11,14;Saltmarsh;36;F
4282;18,26,28,29,30;Gull Point;78;M
4283;1,2,3,5,27;Harbour;44;M
4284;1,4,5;Harbour;74;M
4285;4;Harbour;73;M
4286;7;Saltmarsh;46;F
4287;1,3,4,11;Harbour;46;M
4288;5;Harbour;55;F
4289;1,3,4;Harbour;47;M
4290;13,14;Saltmarsh;47;F
4291;1,2,3;Harbour;34;M
4292;3,5;Harbour;33;M
4293;11,13,14,19,22;Saltmarsh;46;F
4294;26,28,30;Gull Point;61;M
4295;1,7,14;Upper Ferry;45;M
4296;1,2,3,22;Harbour;74;F
4297;11,12,13,14;Saltmarsh;81;M
4298;3,4,10;Harbour;44;M
4299;6,11;Upper Ferry;47;M
4300;30;Gull Point;50;F
4301;5;Harbour;72;F
4302;1,3,4,5;Harbour;44;M
4303;6,10,24;Upper Ferry;50;F
4304;9,11,13,14;Saltmarsh;48;F
4305;13,17,19,20;Beacon Hill;51;F
4306;26,27,28;Gull Point;32;M
4307;11,19,27,28,30;Gull Point;30;F
4308;11,20;Harbour;26;F
4309;28;Gull Point;66;M
4310;7,8,9,10;Upper Ferry;34;M
4311;11;Upper Ferry;74;F
4312;10;Saltmarsh;25;M
4313;22,23;Ropewalk;44;M
4314;6,7,8,9,30;Upper Ferry;47;F
4315;17;Beacon Hill;47;M
4316;16,18,20,23,27;Beacon Hill;35;F
4317;1,2;Harbour;23;M
4318;1,2;Harbour;42;F
4319;1,4;Harbour;71;F
4320;2,4,17,22;Harbour;55;M
4321;1,2,4,5,11;Harbour;34;M
4322;7,10,16,30;Upper Ferry;41;F
4323;1,3,4,7,28;Harbour;27;M
4324;14;Saltmarsh;47;M
4325;11,13,14;Saltmarsh;37;F
4326;11,16,17,20;Beacon Hill;65;M
4327;11,12,13;Saltmarsh;64;M
4328;1,2,5;Harbour;42;F
4329;10;Upper Ferry;47;M
4330;28;Gull Point;62;F
4331;11,13,14;Saltmarsh;46;M
4332;20,22;Ropewalk;46;M
4333;21,22,25;Ropewalk;44;M
4334;3,5,19;Harbour;70;F
4335;1,2,4;Harbour;42;M
4336;14,20;Saltmarsh;34;M
4337;8,10,28;Upper Ferry;50;F
4338;11,12,13,14;Saltmarsh;59;F
4339;22;Ropewalk;33;M
4340;6,7,8,10,11;Upper Ferry;49;F
4341;8,21,22,24,28;Ropewalk;70;F
4342;7,27,28,29;Gull Point;39;F
4343;2,3;Harbour;19;M
4344;11,13,14,30;Saltmarsh;42;M
4345;2,28;Ropewalk;24;F
4346;3,4,5,13;Harbour;79;M
4347;11,14;Saltmarsh;49;M
4348;11,12,13,15;Saltmarsh;69;F
4349;11,16,19,20,27;Beacon Hill;73;M
4350;3,5;Harbour;32;F
4351;3;Harbour;46;F
4352;21,23,24,25;Ropewalk;50;F
4353;1,2,3,4,30;Harbour;33;M
4354;7,8,9,30;Upper Ferry;59;M
4355;6,10,11;Upper Ferry;73;F
4356;11,19,27,28,30;Gull Point;53;M
4357;6,7,8,9;Upper Ferry;24;F
4358;2,3,27,28,29;Gull Point;37;M
4359;8;Upper Ferry;19;M
4360;11,21,23;Ropewalk;54;F
4361;2,3,5,11;Harbour;52;M
4362;6,21,22,23,24;Ropewalk;46;M
4363;20;Beacon Hill;58;F
4364;6,8,9;Upper Ferry;28;M
4365;6,11,22,24;Ropewalk;32;M
4366;3;Harbour;42;M
4367;1,2,11,21;Harbour;58;F
4368;6,11,16,19,20;Beacon Hill;49;F
4369;20,28;Harbour;62;M
4370;14;Upper Ferry;77;F
4371;26,27,28,29;Gull Point;69;M
4372;11,14,17;Saltmarsh;61;F
4373;20;Beacon Hill;54;M
4374;7,9,10,20;Upper Ferry;69;F
4375;6;Upper Ferry;36;F
4376;21,23,24,30;Ropewalk;42;F
4377;11,17,18,20;Beacon Hill;38;F
4378;1,2,3,4,5;Harbour;71;M
4379;6,7;Upper Ferry;59;M
4380;6,8,10,22;Upper Ferry;44;F
4381;8,27,28,29,30;Gull Point;53;M
4382;11,12,13,30;Saltmarsh;27;F
4383;11;Saltmarsh;51;F
4384;2,5,8,18;Harbour;35;F
4385;3,4;Harbour;36;F
4386;2,6,7,10,14;Upper Ferry;56;F
4387;4;Harbour;62;M
4388;11,12,13;Saltmarsh;32;F
4389;6,8,10,14;Upper Ferry;62;M
4390;6,8;Upper Ferry;38;M
4391;2,3,29;Harbour;72;M
4392;3,20;Beacon Hill;64;F
4393;21,22,23,24;Ropewalk;52;M
4394;11,13,14;Saltmarsh;39;F
4395;11,12,14,15,25;Saltmarsh;81;F
4396;2,4;Harbour;22;F
4397;1,3,4,5,27;Harbour;68;M
4398;22;Ropewalk;71;F
4399;6,10,14;Upper Ferry;30;M
4400;6,8,10,19;Upper Ferry;25;F
4401;6,7,8,9,13;Upper Ferry;52;M
4402;26,27,28,29,30;Gull Point;22;F
4403;1,13,22,23;Ropewalk;83;M
4404;11,12;Saltmarsh;61;M
4405;7,9,10;Upper Ferry;39;F
4406;4;Harbour;50;M
4407;6,8,10;Upper Ferry;45;M
4408;19,27;Beacon Hill;51;M
4409;24;Ropewalk;37;M
4410;3;Harbour;31;M
4411;14;Saltmarsh;37;M
4412;1,2,4;Harbour;23;F
4413;6,7,9,10;Upper Ferry;33;M
4414;28;Gull Point;32;M
4415;1,2,4;Harbour;37;F
4416;28,29,30;Gull Point;43;F
4417;3,4,5,7,13;Harbour;41;F
4418;2,3,5,6;Harbour;46;M
4419;10;Upper Ferry;47;F
4420;4,20;Beacon Hill;73;M
4421;1,10,16,18;Beacon Hill;46;F
4422;3,20,22,23,28;Ropewalk;59;M
4423;17,20;Beacon Hill;33;M
4424;6,7;Upper Ferry;77;M
4425;8,9,17;Upper Ferry;40;M
4426;10;Upper Ferry;41;M
4427;1,6,8,11,30;Upper Ferry;42;F
4428;16,20,24;Beacon Hill;46;M
4429;2,3,17;Harbour;21;M
4430;1,2,4,5,11;Harbour;59;F
4431;18,19,22;Beacon Hill;66;F
4432;1,2,3,4,28;Harbour;47;F
4433;1,8,17,19,20;Beacon Hill;44;F
4434;6,8,9,30;Upper Ferry;82;F
4435;18,19;Beacon Hill;42;F
4436;14,17,22,23;Ropewalk;24;F
4437;20;Beacon Hill;74;M
4438;18,20;Beacon Hill;30;M
4439;11;Saltmarsh;65;M
4440;26,28,29;Gull Point;48;F
4441;15,16,18,19,20;Beacon Hill;34;M
4442;7,17;Beacon Hill;26;M
4443;17,18,19,20;Beacon Hill;36;F
4444;1,4,5,7,8;Harbour;39;F
4445;6,8,11;Upper Ferry;77;F
4446;8,9,10;Upper Ferry;44;F
4447;18;Beacon Hill;61;F
4448;6,9,10;Upper Ferry;39;M
4449;22,24,28;Ropewalk;36;M
4450;13;Upper Ferry;26;F
4451;6,8,10;Upper Ferry;55;M
4452;1,2,4,5,6;Harbour;28;M
4453;21,22,23,24;Ropewalk;32;F
4454;13,26;Gull Point;84;M
4455;1;Harbour;50;F
4456;2,9,22,24,25;Ropewalk;35;F
4457;11,13,14,26;Saltmarsh;38;M
4458;1,4,5,13;Harbour;43;F
4459;8,9;Upper Ferry;33;F
4460;22,24;Ropewalk;36;M
4461;1,3;Harbour;47;F
4462;17,18,19,22;Beacon Hill;45;F
4463;11,13,15;Saltmarsh;36;M
4464;19;Beacon Hill;60;F
4465;1,4;Harbour;57;M
4466;22,24;Ropewalk;40;F
4467;7,8,10;Upper Ferry;29;M
4468;1,2,3,5,22;Harbour;40;F
4469;7,11;Upper Ferry;29;M
4470;1,7,26;Upper Ferry;50;F
4471;5,24;Harbour;62;F
4472;7,8,10;Upper Ferry;73;M
4473;7,20,26;Beacon Hill;46;F
4474;11,15,21;Saltmarsh;64;M
4475;10;Upper Ferry;34;F
4476;1,2;Harbour;26;F
4477;5,28;Harbour;23;F
4478;6,22,24;Ropewalk;48;F
4479;1,3,4;Harbour;62;M
4480;1,3,5,11,28;Harbour;39;F
4481;13;Saltmarsh;51;M
4482;29,30;Gull Point;60;M
4483;1,4,14,16;Harbour;46;F
4484;3,10,28;Harbour;53;F
4485;2,17,18,20;Beacon Hill;44;F
4486;7,8,9,10;Upper Ferry;43;F
4487;14,16,17,19,20;Beacon Hill;80;M
4488;11,13,14,15,21;Saltmarsh;41;M
4489;6;Upper Ferry;26;F
4490;22,24;Ropewalk;41;M
4491;6,7,8,10,24;Upper Ferry;69;F
4492;11,14,30;Saltmarsh;44;M
4493;6;Upper Ferry;54;M
4494;2,13,27;Harbour;72;F
4495;3,14,15;Saltmarsh;51;M
4496;7,8,9,10;Upper Ferry;56;F
4497;2,5,11;Harbour;47;M
4498;6,7,8,9,10;Upper Ferry;48;M
4499;3,8,9,10,14;Upper Ferry;55;M
4500;1,3,4;Harbour;53;M
4501;7,9,10,11,19;Upper Ferry;58;M
4502;1,3,5;Harbour;33;F
4503;6,7,8,10,22;Upper Ferry;30;M
4504;1;Harbour;51;M
4505;5;Harbour;23;M
4506;1,2,4,5,14;Harbour;32;F
4507;7,8,10,17;Upper Ferry;24;F
4508;16,17,19,20,30;Beacon Hill;57;M
4509;18,20,22;Beacon Hill;64;F
4510;4;Harbour;38;M
4511;11,13,14;Saltmarsh;43;F
4512;5;Harbour;79;M
4513;1,2,3,4;Harbour;55;M
4514;1;Ropewalk;44;F
4515;29;Harbour;57;F
4516;6,7,8,9,10;Upper Ferry;33;F
4517;22;Ropewalk;65;F
4518;1,2,3,4,28;Harbour;59;M
4519;11,12,13,14;Saltmarsh;45;F
4520;1,2,3;Harbour;30;F
4521;6,8;Upper Ferry;46;M
4522;1,2;Harbour;73;M
4523;10;Upper Ferry;45;F
4524;9,14,15,18;Saltmarsh;43;F
4525;6,7,9,10,20;Upper Ferry;42;M
4526;9;Upper Ferry;55;M
4527;26;Gull Point;63;F
4528;19,20;Beacon Hill;73;F
4529;16,22,23,25;Ropewalk;42;M
4530;6,7,10,13,18;Upper Ferry;31;F
4531;2,3,5,28;Harbour;22;F
4532;23;Upper Ferry;48;F
4533;2;Harbour;64;F
4534;3,4;Harbour;53;F
4535;22;Ropewalk;39;M
4536;7;Upper Ferry;38;F
4537;1,2,3;Harbour;57;M
4538;6,7,8,10,13;Upper Ferry;43;M
4539;2,3,4,12,14;Harbour;80;F
4540;1,3,4;Harbour;32;M
4541;11,12,13,14,15;Saltmarsh;25;F
4542;9,11,13,14,20;Saltmarsh;32;M
4543;2,3,4,20;Harbour;28;F
4544;1,2,3;Harbour;58;M
4545;2,16;Beacon Hill;83;M
4546;24;Upper Ferry;73;M
4547;7,9,10;Upper Ferry;55;F
4548;4;Harbour;64;M
4549;16,19;Beacon Hill;65;F
4550;6,7;Upper Ferry;67;F
4551;3;Harbour;61;F
4552;4;Harbour;31;M
4553;6,7,8,14;Upper Ferry;37;F
4554;19,20;Beacon Hill;60;F
4555;18,26,27,28,29;Gull Point;40;M
4556;4;Harbour;31;M
4557;6,7,20;Upper Ferry;52;F
4558;3,4,5,6;Harbour;42;M
4559;3,7,10;Upper Ferry;33;M
4560;1,3,4,13,29;Harbour;73;F
4561;2,11,30;Saltmarsh;47;F
4562;6,7,8,23;Upper Ferry;50;M
4563;1,3,4,5,14;Harbour;47;F
4564;8;Upper Ferry;63;F
4565;1,2,3,11,27;Harbour;71;F
4566;5,11,13,14,15;Saltmarsh;69;F
4567;1,2,3,4,18;Harbour;48;F
4568;1,3,4,30;Harbour;29;M
4569;1,4,5,19;Harbour;72;M
4570;5,22;Ropewalk;66;M
4571;3,21,22,23;Ropewalk;62;F
4572;13,15;Saltmarsh;45;M
4573;1;Harbour;35;M
4574;11,13,14;Saltmarsh;56;M
4575;1,2,6,7;Upper Ferry;41;M
4576;2,4;Harbour;50;M
4577;8,9,10,11,25;Upper Ferry;69;F
4578;6,16,22,23,24;Ropewalk;66;M
4579;7,10;Upper Ferry;32;M
4580;29;Gull Point;39;F
4581;11,12,13,14,15;Saltmarsh;48;M
4582;1,2;Harbour;38;F
4583;27,28;Gull Point;49;M
4584;6,7,8,9,10;Upper Ferry;53;M
4585;14,22,23,24;Ropewalk;71;F
4586;19,28;Gull Point;52;F
4587;1,2,3,5,11;Harbour;64;M
4588;11,12;Saltmarsh;28;F
4589;11,13,14;Saltmarsh;29;M
4590;2,4,5,11,28;Harbour;53;F
4591;11,12,14;Saltmarsh;28;M
4592;2,14,19,20;Beacon Hill;40;M
4593;1,2,3,4,5;Harbour;57;F
4594;8,9,10;Upper Ferry;55;M
4595;7,20;Upper Ferry;78;F
4596;2,3;Harbour;55;M
4597;22,28;Ropewalk;43;M
4598;2,11,12;Harbour;56;F
4599;6,9,10,14;Upper Ferry;68;M
4600;11,12,13,14,15;Saltmarsh;64;F
4601;11,13;Saltmarsh;65;F
4602;21,22;Ropewalk;41;F
4603;2;Harbour;30;F
4604;12,13,14;Saltmarsh;33;F
4605;4;Harbour;28;M
4606;11,12,14;Saltmarsh;33;M
4607;15;Saltmarsh;50;M
4608;22,24;Ropewalk;59;F
4609;22;Ropewalk;45;M
4610;1,2,3,4,5;Harbour;19;M
4611;1,4,20;Harbour;37;M
4612;11;Saltmarsh;45;F
4613;6,7,8,11,13;Upper Ferry;32;F
4614;5,19,20;Harbour;69;F
4615;22,23,24;Ropewalk;51;F
4616;11,26,28,29,30;Gull Point;43;F
4617;2,3,7;Harbour;39;F
4618;2;Harbour;27;M
4619;6,16,20,25;Beacon Hill;68;F
4620;6,9;Upper Ferry;62;M
4621;27;Gull Point;60;F
4622;7,9,10,22,30;Upper Ferry;29;F
4623;11,12,14;Saltmarsh;37;F
4624;16,17;Beacon Hill;55;F
4625;6,22;Upper Ferry;32;M
4626;17,21,22,24;Ropewalk;52;M
4627;8,17;Upper Ferry;39;M
4628;6,10,20;Upper Ferry;46;M
4629;22;Ropewalk;34;F
4630;6,9;Upper Ferry;50;M
4631;27,28,29,30;Gull Point;22;F
4632;18,20,28;Beacon Hill;47;M
4633;3;Harbour;72;F
4634;6,21,23,25;Ropewalk;45;F
4635;1,3,5,12,19;Harbour;57;F
4636;1,2,4,5,11;Harbour;48;F
4637;6,18,19;Beacon Hill;47;M
4638;14,15;Saltmarsh;44;M
4639;23,28,29;Gull Point;77;M
4640;11,13,14,15;Saltmarsh;78;M
4641;6,7,8,10;Upper Ferry;42;F
4642;8,9,28;Upper Ferry;47;F
4643;14,15;Saltmarsh;45;M
4644;10;Upper Ferry;42;F
4645;6,8,9,10;Upper Ferry;42;M
4646;28,30;Gull Point;65;M
4647;12,14,22;Saltmarsh;27;F
4648;6;Upper Ferry;34;M
4649;11,21,22,24,25;Ropewalk;47;M
4650;9;Upper Ferry;34;F
4651;1,6,8,10;Upper Ferry;72;F
4652;3,4,18;Harbour;46;F
4653;7,26,28;Gull Point;44;M
4654;1,3,5,7,26;Harbour;62;M
4655;6,7,9,10;Upper Ferry;56;M
4656;1;Harbour;38;M
4657;7,10;Upper Ferry;23;M
4658;3;Harbour;20;F
4659;11,12,14;Saltmarsh;51;M
4660;22,24,25;Ropewalk;44;F
4661;2,3,4,5,21;Harbour;45;M
4662;6,7,8,17;Upper Ferry;61;M
4663;11,20,22,23,25;Ropewalk;61;M
4664;1,2,4,13;Harbour;36;M
4665;2;Harbour;54;F
4666;2,5;Harbour;38;M
4667;22,24;Ropewalk;56;F
4668;8,9,22,27;Upper Ferry;43;F
4669;20,21,22,25;Ropewalk;56;F
4670;9,22,24;Ropewalk;53;M
4671;8,16,18,19,20;Beacon Hill;83;F
4672;1,2,3,4,5;Harbour;61;F
4673;20;Beacon Hill;49;M
4674;4,6;Harbour;47;M
4675;12,13,14;Saltmarsh;28;M
4676;14,22,23,24,25;Ropewalk;32;F
4677;22,24,25;Ropewalk;26;M
4678;11,18,20,22;Beacon Hill;35;F
4679;1,4;Harbour;44;M
4680;11;Saltmarsh;56;F
4681;11,19,27,29;Gull Point;46;M
4682;11,22,23,24,30;Ropewalk;63;F
4683;1,2,3,5,8;Harbour;47;M
4684;2,3,4,11;Harbour;32;M
4685;3,6;Harbour;59;M
4686;6,8,9;Upper Ferry;31;F
4687;17,19,25;Beacon Hill;45;F
4688;13,17,18,19,20;Beacon Hill;60;M
4689;12;Saltmarsh;41;M
4690;12,13;Saltmarsh;64;M
4691;3,19,22;Ropewalk;76;F
4692;7,10;Upper Ferry;37;M
4693;7,8,9,10,26;Upper Ferry;47;M
4694;11,12;Saltmarsh;37;M
4695;2,5,29;Harbour;26;F
4696;6,7,10;Upper Ferry;38;F
4697;26,28,29,30;Gull Point;68;F
4698;1,12,28;Harbour;28;M
4699;3,4,5;Harbour;55;M
4700;1,3,4,5,7;Harbour;48;M
4701;6,7,8,9,10;Upper Ferry;41;M
4702;1,2,3,7,11;Harbour;42;M
4703;1,5;Harbour;50;M
4704;4;Harbour;81;F
4705;11,15;Saltmarsh;64;F
4706;1,3,4,5;Harbour;36;F
4707;23;Ropewalk;42;M
4708;11,12,13,14,15;Saltmarsh;35;M
4709;19,26,28,30;Gull Point;39;F
4710;6,8,10,27;Upper Ferry;31;M
4711;3,5,20;Harbour;55;F
4712;17,18,19,20,23;Beacon Hill;43;F
4713;13,14;Saltmarsh;39;M
4714;11,12,13,15;Saltmarsh;41;M
4715;6;Upper Ferry;34;M
4716;11,17,18,30;Beacon Hill;33;F
4717;3;Harbour;55;M
4718;22,23;Ropewalk;47;F
4719;6,8,10;Upper Ferry;35;M
4720;18,19,20;Beacon Hill;74;M
4721;11,17,19,20,22;Beacon Hill;38;F
4722;18,20;Beacon Hill;59;M
4723;12,26,27,28,30;Gull Point;22;M
4724;7,14,20,22;Beacon Hill;64;F
4725;11,13,14;Saltmarsh;29;F
4726;10,11,13,14;Saltmarsh;29;F
4727;7;Upper Ferry;58;M
4728;16,18,20,22,30;Beacon Hill;47;F
4729;10,22,23,24,25;Ropewalk;31;M
4730;1,3,4,10,12;Harbour;56;F
4731;9,11,14,22;Saltmarsh;74;M
4732;8,10,30;Upper Ferry;32;F
4733;13,16,17,20;Beacon Hill;39;M
4734;7;Upper Ferry;69;F
4735;1,2,3,4,9;Harbour;35;F
4736;11,21,22,23,25;Ropewalk;37;M
4737;16,18,20;Beacon Hill;35;M
4738;2,3,4,5,22;Harbour;35;F
4739;26,27;Gull Point;41;F
4740;2,3,4,5;Harbour;33;F
4741;17,18,19,20;Beacon Hill;65;F
4742;1;Harbour;60;M
4743;2;Harbour;76;F
4744;1,4;Harbour;59;M
4745;2,3,4;Harbour;47;F
4746;1,5,15,29;Harbour;44;F
4747;4,5,7,9,10;Upper Ferry;43;M
4748;1;Harbour;35;M
4749;7,8,10;Upper Ferry;36;F
4750;14,19,22,24,25;Ropewalk;43;F
4751;21,22,25;Ropewalk;42;M
4752;2,3,11;Harbour;55;M
4753;1,2,4,5;Harbour;66;M
4754;16,18,19;Beacon Hill;43;F
4755;1,2,4,5,8;Harbour;69;M
4756;7;Gull Point;71;F
4757;10,14,22,24;Ropewalk;48;M
4758;6,8,9,10;Upper Ferry;23;M
4759;6,7,10;Upper Ferry;30;F
4760;6;Upper Ferry;59;M
4761;23,24;Ropewalk;32;F
4762;1,3,4,5,14;Harbour;26;M
4763;6,7,9,10;Upper Ferry;38;M
4764;3;Harbour;35;M
4765;19,20;Beacon Hill;67;F
4766;1,2,5,10;Harbour;24;F
4767;12,16,18,19,20;Beacon Hill;56;F
4768;10,16,17,18;Beacon Hill;80;M
4769;4;Harbour;42;M
4770;16,17,18,19,20;Beacon Hill;40;F
4771;6,8;Upper Ferry;78;F
4772;3,8,10;Upper Ferry;34;F
4773;10;Upper Ferry;69;F
4774;24;Beacon Hill;29;F
4775;16,18,20,21;Beacon Hill;43;F
4776;13;Saltmarsh;40;M
4777;6,7,9,27;Upper Ferry;50;M
4778;30;Gull Point;21;M
4779;8;Upper Ferry;32;M
4780;18,20;Beacon Hill;47;F
4781;1,2,3,4,11;Harbour;72;M
4782;6,7,10;Upper Ferry;80;M
4783;6,7,8,9;Upper Ferry;39;M
4784;1,2,3;Harbour;71;M
4785;2,5;Harbour;44;F
4786;11,12,14;Saltmarsh;51;F
4787;16,17,19,20;Beacon Hill;60;M
4788;2,3,4,5;Harbour;46;F
4789;6,7,8,9,10;Upper Ferry;33;M
4790;11,12,13,14,15;Saltmarsh;56;F
4791;3,6,7,9,10;Upper Ferry;72;F
4792;6,7,8,14;Upper Ferry;44;F
4793;1,3;Harbour;34;F
4794;1,4,23;Harbour;28;M
4795;2,4,11;Harbour;46;M
4796;2,13;Harbour;40;M
4797;21,22;Ropewalk;40;F
4798;1,3;Harbour;55;F
4799;5;Harbour;48;F
4800;8;Upper Ferry;41;M
