META
key;value
description;Alderbrook (an invented town)
currency;EUR
comment;The town, its projects and its voters are invented.
num_projects;16
num_votes;1200
budget;450000
vote_type;approval
PROJECTS
project_id;name;cost;votes;category;district
1;Old Town library corner;34000;395;culture;Old Town
2;Old Town benches;11500;242;streets;Old Town
3;Old Town outdoor gym;50500;381;sport;Old Town
4;Old Town summer concerts;20500;149;culture;Old Town
5;Riverside playground;93000;331;children;Riverside
6;Riverside sports pitch;170000;224;sport;Riverside
7;Riverside cycle lane;175500;412;streets;Riverside
8;Riverside benches;16500;267;streets;Riverside
9;Hillcrest youth club;84500;199;children;Hillcrest
10;Hillcrest safer crossing;53500;192;streets;Hillcrest
11;Hillcrest summer concerts;34000;167;culture;Hillcrest
12;Hillcrest outdoor gym;46500;118;sport;Hillcrest
13;Millgate outdoor gym;42000;93;sport;Millgate
14;Millgate street trees;48000;113;environment;Millgate
15;Millgate library corner;28500;127;culture;Millgate
16;Millgate playground;77000;186;children;Millgate
VOTES
voter_id;vote;district;age;sex
1;5,7;Riverside;41;F
2;5,6,7,8;Riverside;74;M
3;13,14,15,16;Millgate;61;M
4;5,7,8;Riverside;47;M
5;1,2,3,7;Old Town;39;M
6;13,15,16;Millgate;27;M
7;7,11;Riverside;48;M
8;7,8;Riverside;49;F
9;5,7,8;Riverside;67;M
10;2,4,9;Old Town;40;M
11;6,8;Riverside;42;F
12;6,10,11;Hillcrest;67;F
13;1,4,5;Old Town;54;F
14;5,7,8;Riverside;40;F
15;3,16;Old Town;52;F
16;1,2,3;Old Town;47;F
17;1,3,4;Old Town;39;F
18;8,14,15,16;Millgate;61;M
19;7,15,16;Millgate;35;F
20;3,16;Old Town;42;F
21;9,10,11,12;Hillcrest;60;M
22;1,2,3;Old Town;72;F
23;14,16;Millgate;52;F
24;6,7,8;Riverside;26;F
25;7,10,11,12;Hillcrest;21;F
26;1,3,8,11;Old Town;20;M
27;1,2,5;Old Town;37;M
28;1,3,4;Old Town;28;F
29;14,16;Millgate;82;F
30;5,6;Riverside;67;M
31;1,5,7,8;Riverside;44;F
32;13,14,15,16;Millgate;42;F
33;7,8,15,16;Millgate;47;M
34;1,3;Old Town;34;M
35;1,2,3,4;Old Town;46;F
36;9,10,12;Hillcrest;64;F
37;1,7;Old Town;45;M
38;1,3,4,9;Old Town;60;M
39;3,10,11,15;Hillcrest;52;F
40;14,16;Millgate;32;F
41;1,3;Old Town;62;F
42;1,3,4,16;Old Town;24;M
43;7,9,10,11;Hillcrest;54;M
44;5,6,7,8;Riverside;25;F
45;1,2,3;Old Town;83;M
46;5,7,8;Riverside;38;F
47;2,12;Old Town;79;M
48;9,11,12;Hillcrest;48;F
49;5,6,7;Riverside;29;M
50;7,12;Hillcrest;30;M
51;1,2,3,9;Old Town;53;M
52;5,6,7,9;Riverside;36;M
53;1,2,3,7;Old Town;45;M
54;6,7;Riverside;52;F
55;1,2,3;Old Town;36;M
56;5,6,7,8;Riverside;25;F
57;5,6,7;Riverside;27;M
58;5,7,8,11;Riverside;53;F
59;1,2;Old Town;22;F
60;1,2,10,12;Old Town;74;F
61;1,2,3,4;Old Town;42;M
62;3,7;Old Town;40;F
63;6,7,8,11;Riverside;71;F
64;1,3,7,16;Old Town;34;F
65;6,7;Riverside;64;F
66;5,7,8,16;Riverside;31;M
67;5,7;Riverside;77;F
68;5,6,7,8;Riverside;46;M
69;14,15;Millgate;80;M
70;5,7;Riverside;23;M
71;1,3,4,9;Old Town;38;M
72;1,7;Old Town;74;M
73;5,6,7,8;Riverside;40;F
74;1,3;Old Town;58;M
75;9,10,11;Hillcrest;36;M
76;5,6,7,8;Riverside;58;M
77;1,3,14;Old Town;37;F
78;5,10,11,12;Hillcrest;44;F
79;2,7,11;Old Town;40;F
80;1,3;Old Town;26;M
81;1,2,4;Old Town;34;M
82;3,5;Old Town;62;F
83;13,15,16;Millgate;32;M
84;10,11;Hillcrest;57;M
85;10,11;Hillcrest;31;F
86;6,7;Riverside;61;M
87;3,5;Old Town;45;F
88;1,2,3;Old Town;19;M
89;6,7,8;Riverside;60;M
90;8,14,15,16;Millgate;20;M
91;1,3,10;Old Town;29;M
92;5,6,7,8;Riverside;40;M
93;10,12;Hillcrest;29;F
94;1,3;Old Town;24;F
95;10,13;Hillcrest;28;F
96;5,7,8;Riverside;44;F
97;5,7,8,15;Riverside;58;M
98;5,7;Riverside;62;F
99;5,6,7,14;Riverside;30;F
100;1,3,5;Old Town;72;M
101;5,13,14,16;Millgate;47;F
102;15,16;Millgate;44;M
103;10,11;Hillcrest;59;M
104;1,2;Old Town;54;M
105;5,7,9;Riverside;24;M
106;9,11;Hillcrest;69;M
107;1,2,3,5;Old Town;75;M
108;9,14;Hillcrest;36;M
109;1,2,3,15;Old Town;69;F
110;6,9;Millgate;33;M
111;1,2,3,15;Old Town;38;F
112;13,16;Millgate;46;F
113;1,3;Old Town;36;F
114;5,6,7;Riverside;27;F
115;9,10,12;Hillcrest;43;F
116;7,16;Millgate;36;M
117;7,8,9,10;Hillcrest;28;F
118;9,11;Hillcrest;56;F
119;2,3,7;Old Town;48;F
120;8,9,10,11;Hillcrest;69;M
121;3,4;Old Town;40;M
122;13,15,16;Millgate;45;F
123;9,10,11,12;Hillcrest;52;M
124;1,3;Old Town;31;M
125;7,16;Hillcrest;34;M
126;1,2,3,16;Old Town;21;M
127;13,14,15,16;Millgate;49;M
128;5,6,7,8;Riverside;68;F
129;1,3;Old Town;54;M
130;2,5,6;Riverside;69;F
131;9,10;Hillcrest;48;M
132;5,7;Riverside;25;M
133;8,16;Millgate;51;M
134;1,2,3,6;Old Town;46;F
135;1,10;Old Town;27;F
136;1,2,4,7;Old Town;37;M
137;1,3,5;Old Town;29;M
138;1,7,8;Riverside;49;M
139;7,10,11,12;Hillcrest;23;M
140;9,10,11,12;Hillcrest;42;M
141;5,6,7,8;Riverside;40;M
142;1,9,10,11;Hillcrest;32;M
143;14,15;Millgate;26;M
144;6,7;Riverside;47;M
145;1,2,4,7;Old Town;34;F
146;5,6,7,8;Riverside;45;M
147;1,3,8;Old Town;65;M
148;7,16;Riverside;29;M
149;13,14,15,16;Millgate;51;M
150;5,7,12;Riverside;59;M
151;10,16;Millgate;28;M
152;1,2,3,9;Old Town;48;F
153;2,13,14,16;Millgate;44;M
154;1,3,8,13;Old Town;41;M
155;5,9,11,12;Hillcrest;49;F
156;1,4;Old Town;51;M
157;1,2,4,5;Old Town;64;F
158;3,4,15;Old Town;34;F
159;1,3,4,6;Old Town;28;F
160;9,10,11,12;Hillcrest;65;F
161;9,10,11,12;Hillcrest;44;F
162;1,2,3,7;Old Town;20;M
163;5,6,7,8;Riverside;64;F
164;1,3,4,14;Old Town;38;M
165;14,15;Millgate;67;M
166;1,2,3;Old Town;70;F
167;5,6,7,8;Riverside;26;F
168;13,14,15,16;Millgate;31;M
169;5,6,7;Riverside;75;F
170;5,7,8;Riverside;47;M
171;9,10,12;Hillcrest;60;F
172;5,9,10;Hillcrest;58;F
173;9,10,12;Hillcrest;49;M
174;1,2,3,4;Old Town;46;F
175;13,15;Millgate;35;F
176;6,8;Riverside;41;M
177;9,14,15,16;Millgate;48;M
178;5,7;Riverside;30;M
179;6,9;Hillcrest;33;F
180;8,14;Millgate;84;M
181;1,5,8;Old Town;30;F
182;1,9,10,11;Hillcrest;70;M
183;2,3,7;Old Town;70;M
184;9,10,11;Hillcrest;66;M
185;1,3,11;Old Town;31;F
186;7,8;Riverside;25;F
187;1,4,7,8;Old Town;69;F
188;11,12;Hillcrest;30;M
189;1,2,3,5;Old Town;41;M
190;1,5,6,7;Riverside;37;M
191;8,10,16;Hillcrest;29;M
192;1,5,8,13;Old Town;34;F
193;11,15,16;Millgate;53;F
194;5,6,8;Riverside;48;F
195;13,15,16;Millgate;31;F
196;9,12;Hillcrest;37;M
197;15,16;Millgate;51;M
198;4,9,11;Hillcrest;43;F
199;1,3,7;Old Town;51;F
200;5,9;Riverside;34;F
201;13,14,15,16;Millgate;30;M
202;13,15,16;Millgate;54;M
203;1,2,14;Old Town;64;M
204;1,2,3,15;Old Town;33;F
205;2,3,4,8;Old Town;41;M
206;1,5,6,8;Riverside;46;F
207;1,2,3,4;Old Town;45;F
208;9,10;Hillcrest;65;M
209;2,4,5;Old Town;29;F
210;10,11;Hillcrest;46;F
211;1,3,4;Old Town;29;F
212;14,15,16;Millgate;63;F
213;1,3,7,9;Old Town;34;F
214;1,2,7;Old Town;50;M
215;2,3;Old Town;51;F
216;6,9,11;Hillcrest;48;M
217;1,6,7;Old Town;36;F
218;2,3;Old Town;20;M
219;12,13,14;Millgate;23;F
220;1,3;Old Town;42;M
221;3,5,6,7;Riverside;41;M
222;5,7,8;Riverside;44;F
223;5,6,7;Riverside;39;M
224;9,13;Millgate;55;M
225;1,2,3,11;Old Town;62;M
226;1,3,15;Old Town;35;M
227;5,6,8;Riverside;58;M
228;5,6;Riverside;27;F
229;5,9,10,12;Hillcrest;17;F
230;1,2,3;Old Town;46;M
231;1,3;Old Town;76;F
232;1,2,9;Old Town;44;F
233;1,3;Old Town;33;F
234;5,9,10,12;Hillcrest;30;M
235;9,11;Hillcrest;56;F
236;3,11,15,16;Millgate;71;M
237;1,3;Old Town;30;F
238;1,3;Old Town;34;M
239;1,4;Old Town;46;F
240;14,16;Millgate;24;M
241;11,15,16;Millgate;42;M
242;1,13;Millgate;54;F
243;9,11,12;Hillcrest;73;F
244;7,16;Millgate;50;M
245;7,8;Riverside;33;M
246;9,10;Hillcrest;31;F
247;1,2,5;Old Town;32;M
248;10,12;Hillcrest;28;F
249;8,9,11,12;Hillcrest;44;F
250;1,7;Riverside;43;F
251;3,9,14;Hillcrest;40;F
252;5,7;Riverside;58;M
253;1,2,3;Old Town;35;F
254;1,4,12,14;Old Town;45;M
255;1,3,7,8;Old Town;48;M
256;1,3,4;Old Town;71;F
257;14,16;Millgate;53;M
258;6,7,8;Riverside;68;M
259;8,9,11;Hillcrest;35;M
260;14,16;Millgate;58;M
261;7,9,11;Hillcrest;58;M
262;5,9,11,12;Hillcrest;44;F
263;7,8;Riverside;18;F
264;1,10;Hillcrest;45;F
265;5,13,15,16;Millgate;51;M
266;5,6,7,8;Riverside;48;F
267;9,10,11;Hillcrest;38;M
268;4,13,14,16;Millgate;35;M
269;2,7;Old Town;37;F
270;1,11;Old Town;49;M
271;4,5,6,7;Riverside;49;M
272;13,16;Millgate;49;M
273;5,6,7,8;Riverside;46;M
274;1,3,10;Old Town;68;F
275;7,13,14,16;Millgate;55;M
276;5,7,8;Riverside;73;M
277;5,6,7;Riverside;44;F
278;1,3,4;Old Town;44;M
279;7,14;Riverside;69;M
280;1,8,14,16;Millgate;55;M
281;5,6,7;Riverside;74;F
282;9,10,11,16;Hillcrest;67;F
283;15,16;Millgate;19;F
284;1,2;Old Town;53;M
285;5,7,8;Riverside;51;M
286;1,2,3;Old Town;39;M
287;5,6,7;Riverside;57;M
288;5,9;Hillcrest;66;F
289;3,7;Old Town;30;M
290;9,10,11,16;Hillcrest;37;M
291;2,3,4,12;Old Town;44;M
292;5,7,8,13;Riverside;28;M
293;9,10,11;Hillcrest;60;M
294;5,6,7;Riverside;24;M
295;1,2,3,14;Old Town;43;F
296;9,10,11;Hillcrest;34;M
297;1,2,3;Old Town;39;M
298;1,3,4,8;Old Town;73;M
299;9,11,12;Hillcrest;26;F
300;5,7;Riverside;22;F
301;1,2,8;Old Town;58;F
302;5,6,7;Riverside;57;F
303;14,15,16;Millgate;63;F
304;1,7;Old Town;63;F
305;14,15,16;Millgate;68;F
306;1,3,7;Old Town;67;F
307;15,16;Millgate;52;F
308;5,7,8;Riverside;52;F
309;1,2;Old Town;42;M
310;2,3,7,16;Old Town;32;F
311;7,8;Riverside;52;F
312;7,8;Riverside;54;M
313;6,8;Riverside;52;F
314;6,7,9;Riverside;27;M
315;1,2,3,5;Old Town;26;F
316;1,2;Old Town;64;M
317;1,2,3;Old Town;69;F
318;9,10,15;Hillcrest;39;F
319;1,2,3;Old Town;40;F
320;6,7;Riverside;54;M
321;1,3,5;Old Town;53;F
322;5,7,8;Riverside;47;F
323;5,7;Riverside;45;F
324;7,8;Riverside;59;M
325;10,11;Hillcrest;51;F
326;2,11,14;Old Town;35;M
327;5,6,7,8;Riverside;28;M
328;5,13,14,16;Millgate;43;F
329;9,10,11,12;Hillcrest;30;M
330;5,6,7,8;Riverside;65;M
331;5,6,7,8;Riverside;27;F
332;13,16;Millgate;68;M
333;1,2,3,15;Old Town;67;F
334;12,13,14,16;Millgate;56;M
335;7,8;Riverside;69;F
336;14,15,16;Millgate;61;M
337;2,3;Old Town;43;M
338;2,3;Old Town;34;F
339;5,6;Riverside;32;M
340;5,7;Riverside;56;M
341;12,13,14,16;Millgate;34;F
342;1,15;Old Town;28;M
343;1,2,3,7;Old Town;37;F
344;6,16;Riverside;54;F
345;1,3,11;Old Town;46;F
346;14,15;Millgate;49;M
347;1,3,4;Old Town;57;F
348;1,3,7;Old Town;68;F
349;1,7;Riverside;66;M
350;3,4,6;Old Town;22;M
351;13,14,16;Millgate;36;F
352;3,9;Old Town;26;F
353;7,8;Riverside;50;F
354;5,6,7,8;Riverside;43;M
355;5,6,7;Riverside;17;M
356;1,2,3,15;Old Town;55;F
357;5,6,7,12;Riverside;36;F
358;1,2,3,9;Old Town;49;M
359;1,2,3,4;Old Town;36;M
360;7,15,16;Millgate;31;F
361;3,7,10;Old Town;37;F
362;1,3,4;Old Town;19;M
363;1,2,3,5;Old Town;50;M
364;8,9,10;Hillcrest;54;M
365;10,11;Hillcrest;39;M
366;10,12;Hillcrest;28;M
367;6,10,11,16;Hillcrest;39;M
368;2,3,13;Old Town;37;F
369;5,6,7,8;Riverside;39;F
370;7,10;Hillcrest;44;M
371;1,2;Old Town;65;M
372;9,10,11,12;Hillcrest;33;F
373;10,11;Hillcrest;31;F
374;5,6,7,16;Riverside;18;F
375;5,6,7;Riverside;50;F
376;6,16;Old Town;44;F
377;1,3,16;Old Town;40;F
378;1,2,3;Old Town;45;M
379;2,3,7;Old Town;49;F
380;5,13,15,16;Millgate;30;M
381;8,13,14;Millgate;35;M
382;1,2,3,4;Old Town;72;F
383;3,5,7,8;Riverside;39;F
384;1,2,3;Old Town;35;M
385;5,7,8;Riverside;53;M
386;14,15,16;Millgate;59;M
387;1,2,3,5;Old Town;35;F
388;1,2,6,14;Old Town;75;F
389;2,3,10,14;Old Town;65;M
390;9,10,11;Hillcrest;25;F
391;10,16;Hillcrest;42;F
392;2,7;Old Town;44;M
393;1,2,5,7;Old Town;53;M
394;3,8,10,16;Old Town;27;M
395;7,14;Millgate;38;F
396;9,10,11,12;Hillcrest;60;F
397;5,6,7,8;Riverside;74;M
398;14,16;Millgate;28;F
399;1,3,4;Old Town;49;M
400;8,9,16;Hillcrest;61;M
401;1,5,16;Old Town;67;F
402;1,2,3;Old Town;41;M
403;7,12,16;Millgate;37;M
404;11,12;Hillcrest;72;M
405;6,7;Riverside;49;F
406;1,2,3,8;Old Town;40;M
407;1,3,4,6;Old Town;39;M
408;13,16;Millgate;66;F
409;5,8;Riverside;75;M
410;1,3,4;Old Town;77;F
411;1,2,3,4;Old Town;57;M
412;5,7,8,16;Riverside;35;F
413;2,9,10,15;Hillcrest;55;F
414;5,6,7,8;Riverside;64;M
415;1,2,4;Old Town;29;M
416;10,12;Hillcrest;21;F
417;2,3,9;Old Town;43;M
418;1,3;Old Town;69;M
419;5,6,7,16;Riverside;37;M
420;5,6;Riverside;45;F
421;5,9,14;Hillcrest;40;M
422;5,6,7;Riverside;60;F
423;5,7,8;Riverside;64;F
424;5,7,8,11;Riverside;49;F
425;1,5,7,8;Riverside;49;M
426;13,16;Millgate;81;M
427;1,3;Old Town;56;F
428;3,7,15;Millgate;70;F
429;13,15;Millgate;39;F
430;1,2,4;Old Town;40;M
431;2,3;Old Town;36;F
432;5,7,8;Riverside;70;F
433;5,6,7,8;Riverside;74;M
434;1,6;Old Town;43;F
435;2,3;Old Town;71;M
436;3,4,14;Old Town;74;F
437;15,16;Millgate;71;M
438;5,7;Riverside;40;F
439;5,6,7,8;Riverside;39;M
440;5,6,7,8;Riverside;54;F
441;5,7;Riverside;67;F
442;7,8,14;Riverside;64;F
443;5,6,7,8;Riverside;73;M
444;1,3,7;Old Town;23;M
445;14,15;Millgate;41;F
446;1,2,3,7;Old Town;48;F
447;9,11;Hillcrest;55;M
448;5,6,7;Riverside;30;F
449;9,12;Hillcrest;31;F
450;5,7;Riverside;53;F
451;6,8;Riverside;55;M
452;1,2,3,7;Old Town;57;F
453;1,2,3;Old Town;26;M
454;5,7,13;Riverside;42;M
455;8,13;Riverside;38;F
456;1,3,16;Old Town;62;F
457;13,16;Millgate;24;M
458;13,14,16;Millgate;51;F
459;3,7,11;Old Town;45;M
460;2,5;Riverside;52;F
461;1,3,15,16;Old Town;28;F
462;5,9,10,11;Hillcrest;45;F
463;1,3;Old Town;33;F
464;1,7;Old Town;40;M
465;13,16;Millgate;45;F
466;1,2,3,11;Old Town;39;F
467;3,13,15,16;Millgate;37;F
468;3,6,7;Riverside;30;M
469;1,3;Old Town;47;F
470;9,10;Hillcrest;65;M
471;5,6,7,8;Riverside;50;F
472;7,9,10,11;Hillcrest;24;F
473;1,2,5;Old Town;43;F
474;1,2,3,8;Old Town;26;M
475;2,10;Old Town;41;M
476;3,4,9;Old Town;42;F
477;6,14;Riverside;55;F
478;3,12,16;Old Town;67;M
479;1,3,12;Old Town;54;F
480;4,10;Old Town;31;F
481;7,8;Riverside;56;M
482;1,2,3;Old Town;41;M
483;1,3,10;Old Town;54;F
484;5,6,7,8;Riverside;59;M
485;1,2,3,4;Old Town;51;F
486;1,3;Old Town;30;M
487;7,13,16;Millgate;44;M
488;3,7,16;Old Town;55;F
489;1,3,5;Old Town;38;F
490;1,2,3,6;Old Town;59;F
491;3,9,10,11;Hillcrest;68;M
492;5,8;Riverside;29;F
493;1,3;Old Town;52;M
494;10,11;Hillcrest;34;F
495;5,6,16;Millgate;38;M
496;8,10,11;Hillcrest;76;M
497;1,2,4,5;Old Town;59;F
498;13,14,15,16;Millgate;33;F
499;5,7,8;Riverside;37;M
500;1,3,11,12;Old Town;54;F
501;1,2,3;Old Town;64;F
502;5,6,7,8;Riverside;36;F
503;1,2,3,10;Old Town;53;M
504;1,4;Old Town;61;F
505;5,7;Riverside;32;F
506;10,12;Hillcrest;55;F
507;2,5,6,8;Riverside;67;F
508;5,7,8,10;Riverside;68;M
509;2,9,10,11;Hillcrest;46;M
510;9,10,11,12;Hillcrest;57;F
511;1,3;Old Town;63;F
512;9,10,11;Hillcrest;38;M
513;10,11;Hillcrest;40;F
514;7,12;Riverside;50;F
515;6,7,8;Riverside;27;F
516;9,11,12;Hillcrest;22;F
517;1,2,3,4;Old Town;52;F
518;7,14,15,16;Millgate;55;M
519;6,7,8;Riverside;53;M
520;5,7,8;Riverside;64;M
521;5,6,7,8;Riverside;37;M
522;5,6,7,8;Riverside;26;M
523;1,2,3;Old Town;58;M
524;3,8;Old Town;58;M
525;1,13;Old Town;60;F
526;1,3,7,8;Old Town;75;F
527;11,12;Hillcrest;59;M
528;14,16;Millgate;45;M
529;1,5,7,13;Riverside;81;M
530;3,4,6,7;Old Town;38;F
531;1,2,3,7;Old Town;39;F
532;9,10,12;Hillcrest;49;F
533;5,6;Riverside;62;F
534;1,2,4,14;Old Town;42;F
535;10,12;Hillcrest;53;F
536;1,8;Old Town;67;M
537;1,2,3,15;Old Town;39;F
538;1,3,5,10;Old Town;31;F
539;13,16;Millgate;46;F
540;14,16;Millgate;31;M
541;1,3;Old Town;41;F
542;9,10,11;Hillcrest;46;F
543;1,2,3,8;Old Town;27;F
544;5,7,8;Riverside;51;M
545;2,3,4;Old Town;41;M
546;1,2,4,11;Old Town;44;F
547;1,4,6,10;Hillcrest;75;M
548;1,3,11;Old Town;74;M
549;5,6,7,8;Riverside;38;F
550;1,3;Old Town;27;M
551;15,16;Millgate;73;M
552;9,10,11;Hillcrest;68;F
553;1,2,4,5;Old Town;41;M
554;13,16;Millgate;45;F
555;6,7;Riverside;45;F
556;1,3;Old Town;59;M
557;1,3;Old Town;34;F
558;9,10,12;Hillcrest;36;M
559;7,16;Millgate;57;M
560;1,3,5;Old Town;44;M
561;6,7,8;Riverside;64;M
562;1,8;Old Town;18;F
563;9,11,12;Hillcrest;42;M
564;4,16;Old Town;22;F
565;9,10,11,15;Hillcrest;31;M
566;5,6,7,8;Riverside;58;M
567;5,7,8;Riverside;18;F
568;5,6,7;Riverside;42;M
569;5,6,7,8;Riverside;63;M
570;9,10,12;Hillcrest;38;F
571;1,3;Old Town;71;F
572;1,3,4,16;Old Town;29;M
573;1,3,5;Old Town;31;M
574;6,8;Riverside;31;M
575;5,7,8;Riverside;47;F
576;2,3,4,5;Old Town;39;M
577;11,12,14;Hillcrest;70;M
578;2,3;Old Town;22;M
579;1,2,7;Old Town;60;F
580;1,5,8,9;Old Town;63;F
581;1,4;Old Town;55;F
582;5,7,8;Riverside;81;M
583;5,6,7,8;Riverside;39;F
584;2,3,7;Old Town;52;M
585;3,10,12;Hillcrest;71;F
586;1,3;Old Town;53;F
587;5,8,16;Riverside;39;F
588;1,3;Old Town;25;F
589;1,3,4;Old Town;58;M
590;1,2,3;Old Town;53;F
591;9,11;Hillcrest;53;F
592;5,7,8,16;Riverside;28;F
593;9,10,11,12;Hillcrest;80;F
594;8,9,11;Hillcrest;78;F
595;5,6,7,8;Riverside;24;F
596;1,2,4;Old Town;63;M
597;1,3,4,13;Old Town;42;F
598;5,6;Riverside;59;F
599;6,7;Riverside;54;M
600;2,9,10,11;Hillcrest;26;M
601;1,3,7;Old Town;37;F
602;1,3;Old Town;41;M
603;7,12;Hillcrest;38;F
604;7,14;Old Town;29;M
605;5,7,8;Riverside;27;M
606;5,6,7,8;Riverside;46;F
607;10,11;Hillcrest;43;M
608;1,3,6;Old Town;53;F
609;1,3,9,11;Hillcrest;60;M
610;1,2,3;Old Town;41;F
611;6,7,8,9;Riverside;52;F
612;3,4;Old Town;61;M
613;5,7,8,9;Riverside;18;M
614;9,10,11,12;Hillcrest;39;M
615;6,7,8;Riverside;64;F
616;7,11,12;Hillcrest;69;F
617;6,7,8;Riverside;63;M
618;6,7;Riverside;45;M
619;5,7,8,9;Riverside;23;M
620;3,7;Old Town;77;F
621;6,7,15;Riverside;46;F
622;1,2,3,6;Old Town;47;F
623;5,6,7,8;Riverside;70;M
624;5,8;Riverside;23;F
625;1,3;Old Town;35;F
626;1,4,15;Old Town;23;M
627;9,10;Hillcrest;37;M
628;6,8;Riverside;47;F
629;5,6,7;Riverside;27;F
630;5,7,8,12;Riverside;37;M
631;2,3,9;Old Town;57;M
632;6,7,13;Riverside;67;M
633;6,15;Riverside;50;M
634;5,9,10,11;Hillcrest;35;M
635;1,2,4,8;Old Town;47;M
636;9,10,11,12;Hillcrest;66;M
637;1,3;Old Town;21;F
638;1,3,8;Old Town;46;M
639;13,14,16;Millgate;24;M
640;1,3;Old Town;44;M
641;2,3,7;Old Town;40;F
642;1,3;Old Town;32;F
643;9,11;Hillcrest;51;M
644;1,3,4;Old Town;32;M
645;1,2;Old Town;30;M
646;1,2,3,5;Old Town;37;M
647;1,3;Old Town;41;F
648;5,6;Riverside;30;M
649;1,3,4;Old Town;42;M
650;15,16;Millgate;37;F
651;6,7,8,10;Riverside;40;F
652;9,10;Hillcrest;37;F
653;1,2,3,5;Old Town;39;M
654;9,10,14;Hillcrest;47;F
655;5,6,7,8;Riverside;34;F
656;1,2,3,14;Old Town;42;F
657;5,7,8,12;Riverside;41;M
658;2,3,8,16;Old Town;69;F
659;1,2,6;Old Town;26;M
660;9,11,12;Hillcrest;26;F
661;5,6,7,8;Riverside;42;F
662;9,13,14,16;Millgate;33;M
663;10,11,12;Hillcrest;67;M
664;13,14,15,16;Millgate;42;F
665;9,10,12;Hillcrest;34;M
666;1,3,4;Old Town;47;F
667;8,9;Hillcrest;42;M
668;5,6,7,8;Riverside;39;F
669;1,2,3,15;Old Town;48;F
670;1,3,16;Old Town;53;F
671;1,5;Old Town;47;M
672;4,9,11;Hillcrest;74;M
673;1,2,3,7;Old Town;72;F
674;2,5,8;Riverside;20;M
675;5,7,8,15;Riverside;73;F
676;7,8;Riverside;51;F
677;6,7;Riverside;33;F
678;2,3;Old Town;51;F
679;15,16;Millgate;58;M
680;5,7,8,15;Riverside;77;M
681;1,3,4,5;Old Town;47;F
682;1,2;Old Town;47;F
683;7,14,15,16;Millgate;18;M
684;13,15,16;Millgate;62;M
685;5,7,8;Riverside;46;M
686;2,3,4,9;Old Town;60;M
687;5,6,7,8;Riverside;37;M
688;3,4,5;Old Town;32;M
689;5,6,7,8;Riverside;53;M
690;5,6,7,8;Riverside;52;M
691;1,3,7,12;Old Town;32;F
692;13,15,16;Millgate;23;F
693;1,3,9;Old Town;50;M
694;2,3,7;Old Town;35;M
695;7,8;Riverside;48;F
696;1,2,3,4;Old Town;59;F
697;11,12;Hillcrest;38;M
698;1,2,3,4;Old Town;59;M
699;1,5,7,8;Riverside;46;F
700;3,16;Old Town;48;M
701;9,11;Hillcrest;41;M
702;1,2,3,9;Old Town;33;F
703;4,13,14,16;Millgate;62;M
704;1,7;Old Town;46;M
705;6,7,11;Riverside;43;F
706;5,7;Riverside;85;M
707;12,15,16;Millgate;43;M
708;1,3,14;Old Town;22;M
709;5,6,7,8;Riverside;27;M
710;13,14,15,16;Millgate;74;F
711;3,4,10,11;Old Town;39;F
712;5,7,8;Riverside;53;M
713;9,11,12;Hillcrest;63;F
714;1,3,15;Old Town;41;F
715;1,2,3;Old Town;79;F
716;3,5,6,7;Riverside;41;M
717;9,10,11,12;Hillcrest;39;M
718;4,13,16;Millgate;50;F
719;5,6,7,8;Riverside;30;M
720;1,2,6;Old Town;75;M
721;1,7;Old Town;28;M
722;1,3,5;Old Town;36;F
723;2,8,16;Old Town;59;M
724;5,6,7,8;Riverside;36;F
725;9,10,12;Hillcrest;50;F
726;5,7,8,13;Riverside;54;F
727;3,7;Old Town;30;M
728;13,15;Millgate;71;M
729;5,7,10,12;Hillcrest;35;M
730;1,5,6,7;Riverside;65;M
731;10,11,12;Hillcrest;25;M
732;13,14,15,16;Millgate;71;F
733;1,3,4,8;Old Town;37;M
734;1,10,11,12;Hillcrest;36;M
735;3,5,7,8;Riverside;38;F
736;1,3,4;Old Town;66;M
737;9,14,15,16;Millgate;55;M
738;1,4;Old Town;65;M
739;5,6,7,8;Riverside;70;M
740;6,9,10,11;Hillcrest;37;M
741;5,6,7;Riverside;25;F
742;1,2,10;Old Town;64;F
743;9,10;Hillcrest;19;F
744;1,7,11;Old Town;27;M
745;5,6,7;Riverside;36;F
746;6,7;Riverside;58;F
747;1,3;Old Town;72;M
748;1,3,4,7;Old Town;43;F
749;7,10;Hillcrest;32;F
750;1,2,16;Old Town;32;F
751;13,14,15,16;Millgate;50;M
752;1,2;Old Town;36;F
753;13,14,16;Millgate;69;M
754;7,9,10;Hillcrest;50;F
755;5,6,7,8;Riverside;63;F
756;7,13,15,16;Millgate;62;F
757;1,3;Old Town;72;M
758;1,5,7,8;Riverside;37;F
759;9,10;Hillcrest;31;M
760;9,11,12,16;Hillcrest;54;M
761;1,2,3,12;Old Town;56;F
762;1,2,3,7;Old Town;25;M
763;10,13,15,16;Millgate;51;M
764;8,13,14,16;Millgate;55;M
765;1,2,3,8;Old Town;69;M
766;9,10,11,12;Hillcrest;40;F
767;1,2,3;Old Town;49;F
768;1,3,4,7;Old Town;39;F
769;7,13,14,15;Millgate;61;M
770;1,2,4;Old Town;35;M
771;5,6,7,8;Riverside;40;F
772;10,11,12;Hillcrest;43;F
773;1,9,12;Hillcrest;50;F
774;6,15,16;Millgate;51;M
775;1,2,3,15;Old Town;52;F
776;9,11,12;Hillcrest;40;M
777;7,8;Riverside;49;M
778;5,6,7,8;Riverside;62;F
779;1,2,7,14;Old Town;40;M
780;8,10;Hillcrest;64;M
781;1,3,4,10;Old Town;25;M
782;5,6,7,8;Riverside;71;M
783;1,2,3,6;Old Town;38;M
784;6,7;Riverside;26;M
785;7,15,16;Millgate;45;M
786;1,3,9;Old Town;26;F
787;9,11;Hillcrest;34;F
788;1,3,15;Old Town;45;M
789;13,14,16;Millgate;41;M
790;5,6,7,8;Riverside;30;F
791;1,6,9,10;Old Town;71;F
792;5,10,11;Hillcrest;55;M
793;4,10;Hillcrest;30;F
794;15,16;Millgate;43;M
795;9,10,12;Hillcrest;55;M
796;9,10,11,12;Hillcrest;24;M
797;1,2,3,4;Old Town;47;F
798;9,10,11,12;Hillcrest;29;F
799;9,10,11,12;Hillcrest;61;F
800;5,7,8;Riverside;45;F
801;2,3,4,9;Old Town;34;F
802;14,15,16;Millgate;36;F
803;5,6,7,8;Riverside;57;F
804;9,10,11,12;Hillcrest;19;F
805;1,2,3;Old Town;59;M
806;1,3,4;Old Town;41;M
807;1,3,8;Old Town;38;F
808;9,10,11,12;Hillcrest;70;M
809;1,3,9;Old Town;69;F
810;9,11;Hillcrest;40;F
811;2,3;Old Town;66;M
812;1,2;Old Town;61;F
813;1,3,7;Old Town;51;F
814;1,5,6,16;Old Town;38;F
815;8,15;Riverside;24;F
816;5,7,8;Riverside;41;M
817;14,15;Millgate;84;F
818;1,8,16;Old Town;71;M
819;1,3;Old Town;43;F
820;14,15,16;Millgate;29;F
821;9,14,15,16;Millgate;40;F
822;7,8;Riverside;64;M
823;1,2,4,15;Old Town;60;F
824;5,6,8;Riverside;30;M
825;1,2,3;Old Town;66;M
826;1,2,3,4;Old Town;62;F
827;5,6,7,8;Riverside;62;F
828;2,3,4,5;Old Town;56;M
829;5,6;Riverside;58;F
830;5,8;Riverside;41;F
831;2,3,5;Old Town;43;M
832;1,3,4;Old Town;30;F
833;5,7,8;Riverside;29;M
834;5,7,16;Riverside;72;F
835;6,13,14,16;Millgate;26;F
836;6,7;Riverside;40;M
837;1,2,6;Old Town;45;M
838;3,4;Old Town;60;M
839;1,2,3,8;Old Town;64;M
840;3,5;Old Town;22;M
841;5,9,10,11;Hillcrest;62;M
842;1,3;Old Town;33;F
843;5,7;Riverside;28;M
844;1,2,3,4;Old Town;33;M
845;7,8;Riverside;62;M
846;9,10,11,12;Hillcrest;20;M
847;5,7;Riverside;71;M
848;9,11,12;Hillcrest;35;F
849;3,4,10,15;Old Town;38;M
850;1,3,4,5;Old Town;24;F
851;1,2,4,5;Old Town;23;M
852;1,3,4,7;Old Town;32;M
853;3,4;Old Town;45;F
854;9,10;Hillcrest;50;F
855;10,12,15;Hillcrest;39;F
856;9,10,11;Hillcrest;21;F
857;1,6,7;Old Town;33;M
858;1,2;Old Town;55;F
859;5,7;Riverside;32;M
860;2,3,9;Old Town;81;F
861;1,2,3,5;Old Town;28;M
862;5,7,8;Riverside;40;M
863;5,6,7;Riverside;36;M
864;1,2,3;Old Town;42;F
865;3,4;Old Town;45;F
866;7,9,12,15;Hillcrest;38;M
867;1,3,6;Old Town;44;F
868;5,6,7,8;Riverside;71;M
869;5,6;Riverside;73;F
870;7,9;Old Town;45;F
871;15,16;Millgate;30;F
872;1,2;Old Town;39;M
873;9,10,15;Hillcrest;56;M
874;5,7,8;Riverside;40;M
875;1,3;Old Town;49;M
876;1,3,4;Old Town;36;F
877;5,7,8;Riverside;71;M
878;9,10,11;Hillcrest;64;F
879;2,3,14;Old Town;66;M
880;9,10,12;Hillcrest;72;F
881;1,4,5;Old Town;55;M
882;2,3;Old Town;66;F
883;1,8,15;Old Town;46;M
884;3,4;Old Town;64;F
885;5,7;Riverside;40;M
886;6,10;Hillcrest;31;F
887;1,3,7;Old Town;35;M
888;9,11,12,13;Hillcrest;32;M
889;5,7;Riverside;72;M
890;5,11;Riverside;48;F
891;5,8;Riverside;45;F
892;1,2,3,4;Old Town;71;F
893;14,16;Millgate;46;F
894;6,9,10,11;Hillcrest;35;F
895;2,3;Old Town;75;M
896;1,2,3,7;Old Town;26;M
897;1,3,4,8;Old Town;40;M
898;5,6,7;Riverside;40;F
899;6,7;Riverside;64;F
900;7,15,16;Millgate;21;M
901;5,6,7,8;Riverside;58;F
902;7,13;Millgate;18;F
903;9,10,12;Hillcrest;46;F
904;1,3,4;Old Town;27;F
905;3,11;Hillcrest;41;M
906;3,5,6,7;Riverside;41;M
907;1,3,7;Old Town;81;M
908;6,7;Riverside;57;M
909;9,10;Hillcrest;48;F
910;2,3,4;Old Town;71;F
911;13,14,16;Millgate;60;M
912;11,13,15,16;Millgate;45;F
913;1,13,16;Millgate;34;F
914;2,3,4,10;Old Town;37;F
915;2,3,15;Old Town;61;M
916;1,2,3,4;Old Town;66;F
917;1,4,8,11;Old Town;48;F
918;5,6,8;Riverside;35;M
919;5,7;Riverside;28;F
920;5,8;Riverside;54;M
921;3,9,10,12;Hillcrest;23;M
922;1,3;Old Town;67;F
923;10,12,16;Hillcrest;62;M
924;9,10;Hillcrest;68;F
925;2,13,14,16;Millgate;40;F
926;1,3,4,7;Old Town;34;F
927;1,4;Old Town;45;F
928;13,15,16;Millgate;68;M
929;9,10,11;Hillcrest;68;M
930;1,2,3,14;Old Town;45;F
931;9,10,11,12;Hillcrest;45;F
932;9,13,14,15;Millgate;34;M
933;3,9,10,11;Hillcrest;49;F
934;3,8;Old Town;45;M
935;9,11,14;Hillcrest;58;M
936;3,4;Old Town;37;M
937;5,6,8,15;Riverside;37;F
938;5,7,8;Riverside;44;F
939;9,10,11;Hillcrest;58;F
940;1,2,4;Old Town;53;F
941;7,8;Riverside;61;M
942;2,3,11;Old Town;47;F
943;1,3,4,16;Old Town;61;M
944;1,2,3,9;Old Town;33;F
945;7,8;Riverside;27;F
946;5,7;Riverside;36;F
947;2,3;Old Town;41;F
948;2,3,4;Old Town;58;F
949;9,10,11,16;Hillcrest;30;F
950;5,7;Riverside;35;M
951;1,4,6;Old Town;41;F
952;5,6,7;Riverside;49;F
953;2,7;Old Town;35;F
954;9,10,12;Hillcrest;47;M
955;1,11,12;Hillcrest;62;F
956;1,7;Old Town;60;M
957;9,11,12;Hillcrest;38;M
958;1,3;Old Town;25;F
959;1,3,10;Old Town;65;M
960;1,2,3,4;Old Town;31;F
961;5,6,7;Riverside;50;M
962;5,7,9;Riverside;57;M
963;14,15,16;Millgate;40;F
964;1,3,16;Old Town;40;M
965;1,4,5;Old Town;27;M
966;10,11,12;Hillcrest;31;F
967;5,6,7,8;Riverside;68;F
968;5,6,7,8;Riverside;56;M
969;5,7;Riverside;28;F
970;6,7;Riverside;73;F
971;10,11;Hillcrest;43;M
972;1,3,4;Old Town;49;M
973;1,5,7,16;Riverside;80;M
974;1,3;Old Town;33;F
975;5,6,7,14;Riverside;26;F
976;1,2,3,4;Old Town;32;M
977;1,2,3,4;Old Town;63;F
978;1,3,4;Old Town;85;M
979;3,8;Old Town;36;F
980;5,8;Riverside;47;M
981;1,3;Old Town;62;M
982;1,2,3;Old Town;42;M
983;1,2,3,10;Old Town;56;M
984;1,3,4;Old Town;30;M
985;1,2,3,4;Old Town;41;M
986;6,7,8,16;Riverside;48;M
987;2,4;Old Town;48;M
988;13,14,15,16;Millgate;59;F
989;9,10,15;Hillcrest;44;F
990;1,2,3,10;Old Town;82;F
991;7,13,14,16;Millgate;85;F
992;2,9;Hillcrest;62;F
993;2,8,11;Old Town;28;M
994;5,8;Riverside;40;F
995;9,10,11,12;Hillcrest;34;M
996;1,3,4;Old Town;47;M
997;3,10;Old Town;30;F
998;4,5;Old Town;58;M
999;2,7;Riverside;49;F
1000;5,8;Riverside;39;F
1001;2,10;Old Town;39;F
1002;2,4,7;Old Town;78;F
1003;3,4,7,8;Old Town;41;M
1004;5,7,8,10;Riverside;72;F
1005;1,2,3,15;Old Town;55;M
1006;5,6,7,8;Riverside;47;M
1007;13,15;Millgate;46;M
1008;7,15;Riverside;36;F
1009;1,3;Old Town;39;M
1010;1,3,4,16;Old Town;40;M
1011;5,6,7;Riverside;62;F
1012;11,14,15,16;Millgate;32;M
1013;5,6,7,8;Riverside;68;F
1014;10,11,12;Hillcrest;67;F
1015;4,9,10,12;Hillcrest;63;M
1016;5,7,8;Riverside;47;F
1017;6,7,8;Riverside;61;M
1018;5,7,8;Riverside;72;F
1019;5,7,16;Riverside;77;M
1020;1,2;Old Town;44;M
1021;5,7,8;Riverside;59;M
1022;1,3,10,13;Old Town;53;F
1023;9,10,11;Hillcrest;69;M
1024;2,3;Old Town;52;F
1025;7,10,11;Hillcrest;46;F
1026;5,6,7,8;Riverside;40;F
1027;2,3;Old Town;22;F
1028;5,9,10;Hillcrest;39;M
1029;8,14,15;Millgate;26;M
1030;5,6,7;Riverside;53;M
1031;5,8;Riverside;56;F
1032;5,7,16;Riverside;27;F
1033;1,3;Old Town;33;M
1034;1,2,3,8;Old Town;59;F
1035;7,9,10,11;Hillcrest;51;M
1036;1,15;Old Town;60;M
1037;2,3;Old Town;24;M
1038;5,15,16;Millgate;28;F
1039;13,14,15,16;Millgate;44;M
1040;6,7;Riverside;30;M
1041;1,4,7;Old Town;45;F
1042;7,10;Hillcrest;26;F
1043;5,13,15,16;Millgate;48;F
1044;5,6,7,8;Riverside;26;M
1045;9,10,11;Hillcrest;22;M
1046;3,4;Old Town;52;M
1047;10,12;Hillcrest;48;M
1048;2,3;Old Town;60;M
1049;14,16;Millgate;49;F
1050;5,6,7,8;Riverside;43;M
1051;7,8;Riverside;57;F
1052;5,7,8;Riverside;71;F
1053;5,7,8,10;Riverside;78;F
1054;1,3;Old Town;40;F
1055;1,3;Old Town;58;M
1056;6,7,8,16;Riverside;60;F
1057;14,16;Millgate;67;F
1058;9,10,12;Hillcrest;79;F
1059;1,3;Old Town;37;M
1060;5,6,7,16;Riverside;51;M
1061;9,11,12;Hillcrest;34;F
1062;1,10;Old Town;72;F
1063;6,7;Riverside;50;F
1064;3,5,7,8;Riverside;71;F
1065;5,7;Riverside;32;F
1066;1,3;Old Town;66;F
1067;5,7;Riverside;28;F
1068;7,8;Riverside;63;M
1069;5,11,16;Hillcrest;31;F
1070;6,7;Riverside;40;F
1071;10,12;Hillcrest;35;F
1072;1,2,3;Old Town;80;F
1073;5,7,8,16;Riverside;34;M
1074;1,3;Old Town;30;M
1075;7,9,10,13;Hillcrest;60;F
1076;7,16;Millgate;30;M
1077;9,10,11,12;Hillcrest;31;M
1078;5,9;Hillcrest;76;F
1079;5,6,7,8;Riverside;70;M
1080;14,16;Millgate;27;M
1081;9,11,12;Hillcrest;21;M
1082;14,15,16;Millgate;79;F
1083;1,2,3;Old Town;42;M
1084;7,8;Riverside;48;F
1085;1,3,7;Old Town;32;F
1086;1,5;Old Town;60;M
1087;1,2,3,4;Old Town;39;M
1088;5,7;Riverside;42;M
1089;1,2;Old Town;35;F
1090;1,3,4;Old Town;31;M
1091;3,9,10,11;Hillcrest;38;M
1092;6,7;Riverside;23;F
1093;6,7;Riverside;45;F
1094;1,3;Old Town;48;F
1095;1,2,3,8;Old Town;58;M
1096;2,3,7,9;Old Town;68;F
1097;9,10;Hillcrest;50;F
1098;1,3;Old Town;71;F
1099;5,6,7,14;Riverside;45;M
1100;1,2,4,8;Old Town;35;M
1101;1,3,5;Old Town;42;M
1102;5,6;Riverside;41;F
1103;1,2;Old Town;31;M
1104;5,6;Riverside;41;F
1105;1,2,3,4;Old Town;28;M
1106;1,2,3;Old Town;40;M
1107;4,5,9,15;Old Town;34;F
1108;1,9;Old Town;58;M
1109;5,6,7,8;Riverside;17;M
1110;7,8;Riverside;40;F
1111;5,7,8;Riverside;35;F
1112;10,11;Hillcrest;42;F
1113;7,14,15,16;Millgate;54;F
1114;5,7;Riverside;38;M
1115;7,8;Riverside;23;M
1116;5,9,12,14;Hillcrest;44;F
1117;1,2,3;Old Town;36;M
1118;5,7,8;Riverside;69;M
1119;2,3,16;Old Town;32;M
1120;5,7,8;Riverside;59;F
1121;1,2,3,7;Old Town;42;F
1122;1,3;Old Town;73;F
1123;8,13,14,16;Millgate;39;F
1124;1,2;Old Town;50;M
1125;5,10,11;Hillcrest;66;F
1126;5,7,9,10;Hillcrest;44;M
1127;1,3;Old Town;56;M
1128;1,3,7,10;Old Town;35;M
1129;10,12;Hillcrest;29;F
1130;1,3;Old Town;72;M
1131;3,4,8;Old Town;57;F
1132;9,10,11,12;Hillcrest;67;F
1133;2,4;Old Town;42;M
1134;5,7;Riverside;47;M
1135;1,2,9;Old Town;61;M
1136;3,13;Old Town;36;F
1137;13,14,15,16;Millgate;70;F
1138;5,6,7,14;Riverside;38;M
1139;6,8;Riverside;40;F
1140;2,3,7;Old Town;38;F
1141;1,2,3;Old Town;64;M
1142;10,11,12;Hillcrest;38;F
1143;5,8,13,16;Millgate;66;F
1144;1,3,7,12;Old Town;37;F
1145;5,6,7,8;Riverside;37;F
1146;6,7;Riverside;69;M
1147;5,8;Riverside;46;M
1148;5,6,7,8;Riverside;38;M
1149;3,5,6;Riverside;61;M
1150;5,7,8;Riverside;76;F
1151;5,6;Riverside;36;F
1152;1,2,3,16;Old Town;67;F
1153;8,15;Hillcrest;34;F
1154;6,13,14,16;Millgate;37;M
1155;5,6,7,15;Riverside;38;F
1156;1,3,8;Old Town;83;F
1157;1,2;Old Town;40;M
1158;7,9,11;Hillcrest;50;F
1159;6,9,11;Hillcrest;46;M
1160;2,3,14,16;Old Town;60;M
1161;5,6,7;Riverside;47;F
1162;1,3,4,16;Old Town;53;F
1163;5,6;Riverside;44;M
1164;1,3;Old Town;39;F
1165;2,3,6,7;Old Town;68;F
1166;5,7;Riverside;56;M
1167;3,4,10;Old Town;66;M
1168;1,2,3;Old Town;37;M
1169;7,8;Riverside;49;M
1170;5,6,7;Riverside;68;M
1171;9,10,11,14;Hillcrest;31;M
1172;6,7;Riverside;40;F
1173;5,6,7,8;Riverside;38;F
1174;7,13,15,16;Millgate;70;M
1175;5,9,15,16;Millgate;42;F
1176;13,14,15,16;Millgate;42;F
1177;9,10,11;Hillcrest;41;M
1178;1,2,13;Old Town;19;M
1179;1,2,4;Old Town;36;M
1180;1,4,15;Old Town;36;M
1181;1,3;Old Town;34;F
1182;1,3;Old Town;38;F
1183;1,7;Old Town;35;M
1184;5,8;Riverside;45;M
1185;5,6,7,8;Riverside;38;M
1186;9,10,11;Hillcrest;61;M
1187;5,6,7;Riverside;54;F
1188;2,3;Old Town;44;F
1189;5,7,8;Riverside;60;M
1190;6,7,8;Riverside;56;F
1191;1,3,4,16;Old Town;37;M
1192;8,11;Hillcrest;72;F
1193;2,3,7,15;Old Town;31;F
1194;1,2,3,5;Old Town;57;F
1195;1,5,16;Millgate;77;F
1196;9,10;Hillcrest;32;M
1197;9,10,11,12;Hillcrest;59;F
1198;2,3,7;Old Town;65;M
1199;11,12;Hillcrest;36;F
1200;1,3,4,6;Old Town;52;M
