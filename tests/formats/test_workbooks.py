import datetime
import io
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl
import pytest
import xlsxwriter
import xlwt
from files import BALLOTS, EXPECTED, NAMES, PROJECTS, essence, read, reading, workbook

from mpb_dash import ElectionError
from mpb_dash.election.receipt import Notices
from mpb_dash.formats.files import read_sheets
from mpb_dash.formats.files.sheet import UNCOMPUTED
from mpb_dash.formats.files.upload import Upload

SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text", "style")
)
HIDDEN_STYLE = (
    '<office:automatic-styles><style:style style:name="unseen">'
    '<style:table-properties table:display="false"/></style:style></office:automatic-styles>'
)


def ods_of(tables, manifest="<manifest/>"):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("META-INF/manifest.xml", manifest)
        book.writestr(
            "content.xml",
            f"<office:document-content {SPACES}>{HIDDEN_STYLE}<office:body><office:spreadsheet>"
            f"{tables}</office:spreadsheet></office:body></office:document-content>",
        )
    return output.getvalue()


def cell(value="", more=""):
    if not isinstance(value, str):
        more += f' office:value-type="float" office:value="{value}"'
        value = "rounded for show"
    text = f"<text:p>{escape(value)}</text:p>" if value else ""
    return f"<table:table-cell {more}>{text}</table:table-cell>"


def row(*cells, more=""):
    rest = cell(more='table:number-columns-repeated="16000"')
    return f"<table:table-row {more}>{''.join(cells)}{rest}</table:table-row>"


def table(title, *rows, more=""):
    rest = row(more='table:number-rows-repeated="1048000"')
    return f'<table:table table:name="{title}" {more}>{"".join(rows)}{rest}</table:table>'


def ods(**sheets):
    return ods_of(
        "".join(table(name, *(row(*map(cell, r)) for r in rows)) for name, rows in sheets.items())
    )


def xls(change=lambda book: None, **sheets):
    book, output = xlwt.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        for line, cells in enumerate(rows):
            for column, value in enumerate(cells):
                sheet.write(line, column, value)
    change(book)
    book.save(output)
    return output.getvalue()


def xlsx(fill):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        fill(book, book.add_worksheet("S"))
    return output.getvalue()


def rewritten(book, part, old, new):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book)) as before, zipfile.ZipFile(output, "w") as after:
        for name in before.namelist():
            data = before.read(name)
            after.writestr(name, data.replace(old, new) if name == part else data)
    return output.getvalue()


def sheets(data):
    return read_sheets(Upload("book", data), None, Notices())


@pytest.mark.parametrize("make", [workbook, ods, xls])
def test_every_kind_of_workbook_gives_the_same_election(make):
    projects = [["name", "cost"], *EXPECTED[1], ["Budget", 9000]]
    votes = [[n, *("x" * (p in own) for p in range(3))] for n, own in enumerate(BALLOTS, 1)]
    assert essence(read(make(Projects=projects, Votes=[["voter", *NAMES], *votes]))) == EXPECTED


def test_xlsx_values_are_read_as_a_person_sees_them():
    def fill(book, sheet):
        day = book.add_format({"num_format": "dd/mm/yyyy"})
        sheet.write_datetime("A1", datetime.datetime(2030, 5, 1), day)
        sheet.write_row("B1", [True, 0.1 + 0.2, 7.0, "a\r\nb", "_x000A_"])
        sheet.write_rich_string("G1", "two ", book.add_format({"bold": True}), "runs")
        sheet.write_formula("H1", "=1/0", None, "#DIV/0!")
        sheet.write("I1", 5, book.add_format({"num_format": '0 "days"'}))

    phonetic = rewritten(xlsx(fill), "xl/sharedStrings.xml", b"</si>", b"<rPh><t>x</t></rPh></si>")
    assert sheets(phonetic)[0].rows == [
        ["2030-05-01 00:00:00", "True", "0.3", "7", "a\nb", "_x000A_", "two runs", "#DIV/0!", "5"]
    ]


def test_ods_repeats_merges_comments_and_what_is_hidden():
    commented = (
        "<table:table-cell><office:annotation><text:p>Check</text:p></office:annotation>"
        '<text:p>a<text:s text:c="2"/><text:span>b</text:span></text:p><text:p>c</text:p>'
        "</table:table-cell>"
    )
    seen = table(
        "Seen",
        row(cell("x", 'table:number-columns-repeated="2"'), more='table:number-rows-repeated="2"'),
        row(more='table:number-rows-repeated="5"'),
        row(commented, cell(more='table:formula="of:=1+1"'), more='table:visibility="collapse"'),
        row(cell("m", 'table:number-columns-spanned="2"'), "<table:covered-table-cell/>", cell(3)),
    )
    draft = table("Draft", row(cell(1)), more='table:style-name="unseen"')
    first, second = sheets(ods_of(seen + draft))
    assert first.rows == [["x", "x"], ["x", "x"], ["a  b\nc", UNCOMPUTED], ["m", "m", "3"]]
    assert (first.lines, first.hidden_lines) == ([1, 2, 8, 9], [8])
    assert (first.hidden, second.hidden) == (False, True)


def test_xls_dates_merges_and_what_is_hidden():
    def change(book):
        sheet = book.get_sheet(0)
        sheet.write_merge(1, 1, 0, 1, "m")
        sheet.write(1, 2, datetime.date(2030, 5, 1), xlwt.easyxf(num_format_str="DD.MM.YYYY"))
        sheet.row(1).hidden = True
        book.get_sheet(1).visibility = 1

    first, second = sheets(xls(change, Seen=[[True, 2.5]], Draft=[[1]]))
    assert first.rows == [["True", "2.5"], ["m", "m", "2030-05-01 00:00:00"]]
    assert (first.hidden_lines, first.hidden, second.hidden) == ([2], False, True)


def test_a_far_cell_costs_little_and_keeps_its_address():
    def fill(book, sheet):
        sheet.write_column("A1", ["vote", 7, 8])
        sheet.write("XFD2", "stray")

    (sheet,) = sheets(xlsx(fill))
    assert max(map(len, sheet.rows)) < 20
    assert sheet.place(2, sheet.rows[1].index("stray")) == "book, sheet S, cell XFD2"
    assert essence(read(PROJECTS, xlsx(fill), budget="9000"))[2] == [(0,), (1,)]


def grown(part, before, filler):
    return lambda: rewritten(workbook(S=[[1]]), part, before, filler + before)


def repeated(across, down):
    cells = cell("x", f'table:number-columns-repeated="{across}"')
    return lambda: ods_of(table("S", row(cells, more=f'table:number-rows-repeated="{down}"')))


SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (repeated(10**9, 1), "16,384 columns"),
        (repeated(1, 10**9), "1,048,576 rows"),
        (repeated(1000, 10**6), "30,000,000 cells"),
        (grown(SHEET, b"</row>", b"<c/>" * 20_000), "16,384 columns"),
        (grown(SHEET, b"</sheetData>", b'<row r="2000000"/>'), "1,048,576 rows"),
        (grown("xl/styles.xml", b"</cellXfs>", b"<xf/>" * 5_000_000), "20 MB for its part"),
        (grown(SHEET, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]>'), "damaged"),
        (lambda: b"a," * 20_000 + b"b\n", "20,001 columns"),
        (lambda: ods_of("", "<m><encryption-data/></m>"), "password-protected"),
        (lambda: xls(S=[[1]])[:700], "damaged"),
    ],
)
def test_what_is_too_large_locked_or_damaged_is_refused(make, message):
    with pytest.raises(ElectionError, match=message):
        sheets(make())


def styled(kind, tables, merges=()):
    """A cell may be (number, format, as shown). A merge is (sheet, top, bottom, column)."""
    if kind == "ods":
        spans = {(s, top, c): bottom - top + 1 for s, top, bottom, c in merges}

        def one(value, span):
            more = f'table:number-rows-spanned="{span}"'
            if isinstance(value, tuple):
                return cell(value[0], more).replace("rounded for show", value[2])
            return cell(value, more)

        def rows_of(s):
            for r, cells in enumerate(tables[s]):
                yield row(*(one(v, spans.get((s, r, c), 1)) for c, v in enumerate(cells)))

        return ods_of("".join(table(s, *rows_of(s)) for s in tables))
    output = io.BytesIO()
    book = xlwt.Workbook() if kind == "xls" else openpyxl.Workbook()
    for title, rows in tables.items():
        sheet = book.add_sheet(title) if kind == "xls" else book.create_sheet(title)
        for r, cells in enumerate(rows):
            for c, value in enumerate(cells):
                value, code, _ = value if isinstance(value, tuple) else (value, "General", "")
                if kind == "xlsx":
                    sheet.cell(r + 1, c + 1, value).number_format = code
                elif value != "":
                    sheet.write(r, c, value, xlwt.easyxf(num_format_str=code))
        for top, bottom, c in (merge[1:] for merge in merges if merge[0] == title):
            if kind == "xls":
                sheet.merge(top, bottom, c, c)
            else:
                sheet.merge_cells(None, top + 1, c + 1, bottom + 1, c + 1)
    book.save(output)
    return output.getvalue()


every_kind = pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
LISTING = [["id", "name", "cost"], [1, "Pond", 500], [2, "Gate", 700], [10, "Hall", 900]]
PRICES = [("Pond", 500), ("Gate", 700), ("Hall", 900)]


def counted(kind, projects, votes, merges=(), **options):
    return read(styled(kind, {"P": projects, "V": votes}, merges), budget="1000", **options)


@every_kind
@pytest.mark.parametrize(
    ("header", "beside", "voters"),
    [
        ("notes", ["", "late", "signed"], 2),
        ("notes", ["fine", "late", "signed"], 2),
        ("voter", ["a", "b", "c"], 3),
        ("tunnus", ["k1", "k2", "k3"], 3),
    ],
)
def test_a_merged_ballot_counts_once_for_each_voter(kind, header, beside, voters):
    votes = [["votes", header], *zip(["Hall", "Pond, Gate", ""], beside, strict=True)]
    election = counted(kind, LISTING, votes, [("V", 2, 3, 0)])
    assert essence(election)[2] == [(2,), (0, 1), (0, 1)][:voters]


def test_a_guess_about_a_merged_ballot_can_be_overruled():
    votes = [["votes", "kuka"], ["Hall", "Aino"], ["Pond, Gate", "Eero"], ["", "Ilta"]]
    merges = [("V", 2, 3, 0)]
    (guess,) = reading(styled("xlsx", {"P": LISTING, "V": votes}, merges)).plan.guesses
    assert guess.choices[1].command == "--column kuka=voter"
    assert len(counted("xlsx", LISTING, votes, merges, columns={"kuka": "voter"}).voters) == 3


@every_kind
@pytest.mark.parametrize("header", [["name", "cost", "about"], ["hanke", "hinta", "kuvaus"]])
def test_a_merged_project_is_one_and_a_merged_cost_is_shared(kind, header):
    projects = [header, ["Pond", 500, "a"], ["", "", "b"], ["Gate", 700, "c"], ["Hall", "", "d"]]
    merges = [("P", 1, 2, 0), ("P", 1, 2, 1), ("P", 3, 4, 1)]
    election = counted(kind, projects, [["votes"], ["Pond, Hall"], ["Gate"]], merges)
    assert [project.cost for project in election.projects] == [500, 700, 700]
    assert essence(election)[2] == [(0, 2), (1,)]


@every_kind
@pytest.mark.parametrize(
    ("code", "shape"), [("000", "{:03}"), ('"P"00', "P{:02}"), (r"\N\r\.\ 0", "Nr. {}")]
)
def test_ids_are_read_as_shown_and_as_stored_and_amounts_as_stored(kind, code, shape):
    def listing(as_id):
        rows = ([as_id(n), name, (cost, '"Rp"0', f"Rp{cost}")] for n, name, cost in LISTING[1:])
        return [LISTING[0], *rows]

    def shown(number):
        return number, code, shape.format(number)

    both = f"{shape.format(1)}, {shape.format(10)}"
    for as_id, ballots in (
        (shown, [both, 2]),
        (shown, ["1, 10", shown(2)]),
        (shape.format, [both, shown(2)]),
    ):
        election = counted(kind, listing(as_id), [["votes"], *zip(ballots)])
        assert essence(election)[1:] == (PRICES, [(0, 2), (1,)])


@every_kind
@pytest.mark.parametrize("header", ["votes", "valinnat"])
@pytest.mark.parametrize("others", [[], [1, "1,2,10"] * 20])
def test_a_ballot_that_became_a_decimal_is_refused_with_its_cause(kind, header, others):
    votes = [["voter", header], *enumerate([2.1, 1.2, *others], 1)]
    with pytest.raises(ElectionError, match="cell B2: the ballot “2,1” was stored as a decimal"):
        counted(kind, LISTING, votes)


def test_decimals_beside_the_ballots_are_left_alone():
    votes = [["votes", "minutes"], ["1, 2", 1.2], ["10", 2.1]]
    assert essence(counted("xlsx", LISTING, votes))[2] == [(0, 1), (2,)]


@pytest.mark.parametrize("budget", [None, "800"])
@pytest.mark.parametrize("place", [0, 1, 4])
@pytest.mark.parametrize(
    "line",
    [
        "Budget,1000,agreed",
        "Gesamtbudget,1000,beschlossen",
        "Presupuesto total,ver acta,1000",
        "Budget: 1000,,a",
        "Budżet,1000,2026",
    ],
)
def test_a_budget_row_may_have_a_note(line, place, budget):
    lines = ["name,cost,notes", "Pond,500,", "Gate,700,", "Hall,900,"]
    lines.insert(place, line)
    election = read("\n".join(lines), "votes\nPond\nGate\n", budget=budget)
    assert essence(election)[:2] == (int(budget or 1000), PRICES)


@pytest.mark.parametrize(
    "projects",
    [
        "id,name,cost\nParks,,\n1,Pond,500\n2,Gate,700\n,Town centre,\n3,Hall,900",
        "id,name,cost\n1,Pond,500\n2,Gate,700\nIndoors\n3,Hall,900",
        "nombre,coste\nParques,\nPond,500\nGate,700\nCalles,\nHall,900",
        "name,cost\nPond,500\nGate,700\nIndoors,\nHall,900",
    ],
)
def test_headings_among_projects_are_skipped_with_a_notice(projects):
    election = read(projects, "votes\nPond\nHall\n", budget="1000")
    assert essence(election)[1:] == (PRICES, [(0,), (2,)])
    assert "heading" in str(election.reading_notices)


@pytest.mark.parametrize("votes", ["votes\nPond\nGate\n", "votes\n1\n2\n"])
def test_a_project_with_no_cost_is_not_a_heading(votes):
    with pytest.raises(ElectionError, match="line 3: the cost is missing"):
        read("name,cost\nPond,500\nGate,\nHall,900", votes, budget="1000")


@pytest.mark.parametrize("kind", ["inlineStr", "str", "n"])
@pytest.mark.parametrize("inner", ["<v>60</v>{}", "{}<v>60</v>"])
def test_a_value_that_is_written_twice_is_read_once(kind, inner):
    twice = inner.format("<is><r><t>6</t></r><r><t>0</t></r></is>")
    added = f'<c t="{kind}">{twice}</c><c t="inlineStr"><is><t>a</t></is></c></row>'.encode()
    book = rewritten(workbook(S=[[1]]), SHEET, b"</row>", added)
    assert sheets(book)[0].rows == [["1", "60", "a"]]


def test_an_xls_with_a_protected_structure_opens_without_a_password():
    data = (Path(__file__).parent / "protected-structure.xls").read_bytes()
    assert b"Pond" not in data
    assert essence(read(data, budget="1000"))[1:] == (PRICES, [(0, 1), (2,)])
