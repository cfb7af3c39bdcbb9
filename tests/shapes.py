"""The election of files.py, as other programs and people would save it."""

from files import BALLOTS, EXPECTED, NAMES, PB, PROJECTS, QUOTED, VOTES, workbook


def form(separator, end=""):
    return [separator.join(NAMES[p] for p in ballot) + end for ballot in BALLOTS]


def cell(text):
    return '"' + text.replace('"', '""') + '"'


PB_VARIANTS = {
    "clean": PB,
    "mark and Windows line ends": b"\xef\xbb\xbf" + PB.replace("\n", "\r\n").encode(),
    "old Mac line ends": PB.replace("\n", "\r"),
    "UTF-16": PB.encode("utf-16"),
    "UTF-16 with no mark": PB.encode("utf-16-be"),
    "Windows-1252": PB.encode("cp1252"),
    "Mac Roman": PB.encode("mac-roman"),
    "decomposed accents": PB.replace("é", "e\u0301"),
    "padded by a spreadsheet": PB.replace("\n", ";;\n"),
    "empty rows": PB.replace("\n", "\n\n ; \n"),
    "other case": PB.replace("VOTES", "Votes").replace("budget", "Budget").replace("cost", "COST"),
    "stray spaces": PB.replace("7,8", " 7 , 8 ").replace("5000;7;", " 5000 ; 7 ; "),
    "decimal comma": PB.replace("1250.5", "1250,50").replace("9000", "9000,00"),
    "thousands": PB.replace("1250.5", "1.250,5").replace("000", ".000"),
    "unquoted separator": PB.replace('"Hall; the ""big"" one"', 'Hall; the "big" one'),
}
VOTE_TABLES = {
    "list of ids": VOTES,
    "unquoted list": VOTES.replace('"', ""),
    "no header": VOTES.partition("\n")[2],
    "one column": "votes\n7,8\n8\n7,9\n9\n",
    "tabs and spaces": "Voter\tVotes\n1\t7 8\n2\t8\n3\t7 9\n4\t9\n",
    "a column for each choice": "Voter,First choice,Second choice\n1,7,8\n2,8,\n3,7,9\n4,9,\n",
    "ticks by name": f"Voter,{QUOTED}\n1,x,X,\n2,,yes,no\n3,TRUE,0,1\n4,,,✓\nTotal,2,2,2\n",
    "ticks, totals with no label": "7,8,9\nx,x,\n,x,\nx,,x\n,,x\n2,2,2\n",
    "ticks, voter last": "7,8,9,Voter\nx,x,,1\n,x,,2\nx,,x,3\n,,x,4\n2,2,2,Total\n",
    "ticks by id, with a title": "Our vote\n\n,7,8,9\n1,1,1,0\n2,0,1,0\n3,1,0,1\n4,0,0,1\n",
    "form grid": "Timestamp,"
    + ",".join(cell(f"Fund? [{n}]") for n in NAMES)
    + "\nt,Yes,Yes,No\nu,No,Yes,No\nv,Yes,No,Yes\nw,No,No,Yes\n",
    "row for each approval": "project_id,voter_id\n7,1\n8,2\n7,3\n8,1\n9,3\n9,4\n",
    "approvals with yes and no": "voter,project,vote\n1,7,1\n1,8,1\n2,7,0\n"
    "2,8,1\n3,7,1\n3,9,1\n4,9,1\n",
    "approvals tied by address": "email,project\na@x.org,7\nA@x.org,8\nb@x.org,8\n"
    "c@x.org,7\nc@x.org,9\nd@x.org,9\n",
    "Google Forms": "Timestamp,Email Address,Which would you fund?\n"
    + "".join(f"t{n},{n}@x.org,{cell(c)}\n" for n, c in enumerate(form(", "))),
    "Google Forms with prices": "Timestamp,Pick two\n"
    + "".join(f"t,{cell(', '.join(f'{NAMES[p].upper()} ($1,000)' for p in b))}\n" for b in BALLOTS),
    "Microsoft Forms": workbook(
        Sheet1=[
            ["ID", "Email", "Name", "Pick"],
            *([n + 1, "anonymous", None, c] for n, c in enumerate(form(";", ";"))),
        ]
    ),
}
PROJECT_TABLES = {
    "title and total": "Budget vote 2026\n\n" + PROJECTS + ",Total,10250.5\n",
    "unlabelled total": PROJECTS + ",,10250.5\n",
    "Polish": "Nr;Nazwa;Koszt (zł)\n7;Café Müller;5 000 zł\n8;Ponds, paths and a gate;1 250,50 zł\n"
    '9;"Hall; the ""big"" one";4\xa0000 zł\n',
    "dollars": PROJECTS.replace("5000", '"$5,000"')
    .replace("1250.5", '"$1,250.50"')
    .replace("cost", "Estimated cost"),
    "ids as decimals": PROJECTS.replace("\n7,", "\n7.0,"),
    "stated separator": "sep=,\n" + PROJECTS,
}
ONE_FILE = {
    "Stanford": f"Voter ID,Authentication ID,{QUOTED}\n"
    ",,$5000,$1250.5,$4000\n1,k1,1,1,0\n2,k2,0,1,0\n"
    "3,k3,1,0,1\n4,k4,0,0,1\n",
    "Stanford, reordered": f"{QUOTED},Remark,Voter ID\n$5000,$1250.5,$4000,ok,\n"
    "1,1,0,,1\n0,1,0,,2\n1,0,1,,3\n"
    "0,0,1,,4\n",
    "cost row last": f"Voter,{QUOTED}\n1,x,x,\n2,,x,\n3,x,,x\n4,,,x\nCost,5000,1250.5,4000\n",
    "voters across": "Project,Cost,V1,V2,V3,V4\n"
    + "".join(
        f"{cell(n)},{c},{t}\n"
        for (n, c), t in zip(EXPECTED[1], ["x,,x,", "x,x,,", ",,x,x"], strict=True)
    ),
    "approvals with costs": "voter,project,cost\n"
    + "".join(
        f"{v},{cell(NAMES[p])},{EXPECTED[1][p][1]}\n" for v, b in enumerate(BALLOTS) for p in b
    ),
    "sheets": workbook(
        Notes=[["Read me first"]],
        Answers=[["voter", "approves"], [1, "7,8"], [2, 8], [3, "7,9"], [4, 9.0]],
        Ideas=[
            [],
            [None, "id", "name", "cost"],
            *([None, 7 + n, *project] for n, project in enumerate(EXPECTED[1])),
        ],
    ),
}
