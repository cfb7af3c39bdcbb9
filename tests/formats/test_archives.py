import io
import zipfile

import pytest
from files import EXPECTED, PB, PROJECTS, VOTES, essence, read, reading, uploads, workbook

from mpb_dash import ElectionError
from mpb_dash.clock import Clock
from mpb_dash.election.receipt import Notices
from mpb_dash.formats.files import archive, delimited
from mpb_dash.formats.options import Options
from mpb_dash.formats.reading import read_with_earlier
from mpb_dash.library import LIBRARY_VARIABLE, library_files


def zipped(members, method=zipfile.ZIP_DEFLATED):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", method) as packed:
        for name, data in members.items():
            packed.writestr(name, data)
    return output.getvalue()


def names(*files):
    return [upload.name for upload in archive.unpacked(uploads(*files), Notices())]


def test_members_are_read_as_separate_files_are():
    files = {
        "online.csv": VOTES,
        "paper.xlsx": workbook(S=[["vote"], [7]]),
        "projects.csv": PROJECTS,
    }
    clutter = ["t/", "__MACOSX/t/._online.csv", "t/.DS_Store", "README.txt", "t/~$paper.xlsx"]
    packed = zipped({f"t/{n}": data for n, data in files.items()} | dict.fromkeys(clutter, "x"))
    together, apart = read(("all.zip", packed), budget="9000"), read(*files.items(), budget="9000")
    assert (together, together.receipt) == (apart, apart.receipt)
    assert together.reading_notices == apart.reading_notices


def test_a_member_with_no_reader_is_named():
    election = read(("all.zip", zipped({"town.pb": PB, "more votes.json": "{}"})))
    assert essence(election) == EXPECTED
    assert any("left out “more votes.json”" in n.text for n in election.reading_notices)


def test_members_of_one_name_are_told_apart():
    packed = zipped({"south/v.csv": "1", "north/v.csv": "2", "v.csv": "3", "x/p.csv": "4"})
    found = names(("a.zip", packed), ("v.csv", "5"))
    assert found == ["north/v.csv", "south/v.csv", "a.zip/v.csv", "p.csv", "v.csv"]


def test_hundreds_of_members_come_in_order():
    expected = [f"{n:03}.pb" for n in range(400)]
    assert names(zipped(dict.fromkeys(reversed(expected), PB))) == expected


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("głosy Łódź.csv", "utf-8"),
        ("głosy Śródmieście.csv", "cp852"),
        ("Stimmen Süd.csv", "cp850"),
        ("голоса жителей.csv", "cp866"),
    ],
)
def test_names_in_an_unstated_encoding(name, encoding):
    raw = name.encode(encoding)
    packed = zipped({"d\\" + "x" * len(raw): VOTES}).replace(b"x" * len(raw), raw)
    assert names(packed) == [name]


def test_an_archive_joins_the_files_read_before():
    earlier = reading(("p.zip", zipped({"projects.csv": PROJECTS})), budget="9000")
    later = uploads(("v.zip", zipped({"votes.csv": VOTES})))
    assert essence(read_with_earlier(later, Options(), earlier, Clock(60)).required()) == EXPECTED


def locked():
    data = bytearray(zipped({"town.pb": PB}))
    data[data.index(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (locked(), "password-protected"),
        (zipped({"town.pb": PB, "more.zip": zipped({})}), "another archive, more.zip"),
        (zipped({"votes.csv": zipped({"town.pb": PB})}), "another archive, votes.csv"),
        (zipped({"town.pb": PB})[:60], "damaged ZIP"),
        (zipped({"town.pb": PB}, zipfile.ZIP_BZIP2), "unusual way"),
        (zipped({}), "holds no data"),
        (zipped({"a.pdf": ""}), "holds only “a.pdf”"),
        (zipped({f"{n}.pb": "" for n in range(1001)}), "1,000 files"),
        (zipped({"a.csv": bytes(51 * 2**20)}), "a.csv in all.zip is over the limit of 50 MB"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "a Word document"),
        ('[\n  {"id": 1}\n]', "is a JSON file"),
        ('{"id": 1}\n{"id": 2}\n', "is a JSON file"),
        ('3 1\n-2\n4 1 3 0\n0\n"A"\n"B"\n"C"\n', "is a BLT file"),
        ("<html><table>", "is a web page"),
        ('<?xml version="1.0"?><votes/>', "is an XML file"),
        (b"%PDF-1.7", "is a PDF"),
        (b"\x1f\x8b\x08", "another kind than ZIP"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_says_what_the_file_is(data, message):
    with pytest.raises(ElectionError, match=message):
        read(("all.zip", data))


def test_a_table_that_starts_with_a_bracket_is_not_json():
    assert essence(read(PROJECTS, VOTES.replace("voter", "[voter]"), budget="9000")) == EXPECTED


def test_the_library_lists_every_kind_that_can_hold_an_election(tmp_path, monkeypatch):
    for name in ("a.ods", "b.XLS", "c.zip", "notes.txt"):
        (tmp_path / name).touch()
    monkeypatch.setenv(LIBRARY_VARIABLE, str(tmp_path))
    assert list(library_files()) == ["a.ods", "b.XLS", "c.zip"]


def test_the_work_of_reading_goes_by_unpacked_size():
    def size(data):
        return archive.reading_size(uploads(data)[0], 10**6)

    book = workbook(S=[["x" * 30_000, n * "y"] for n in range(1000)])
    assert size(zipped({"votes.csv": VOTES, "book.xlsx": workbook(S=[[1]])})) < 10**6
    for packed in (zipped({"votes.csv": "1\n" * 400_000}), book, zipped({"book.xlsx": book})):
        assert len(packed) < 10**5 < 10**6 < size(packed)
    assert size(zipped({"content.xml": "<rows that may repeat/>"})) > 10**6


def test_too_many_voters_are_refused_before_their_rows_are_stored(monkeypatch):
    monkeypatch.setattr(delimited, "MOST_VOTERS", 100)
    assert "over the limit of 100 voters" in reading(PROJECTS, "vote\n" + "7\n" * 300).error
    approvals = "voter,project\n" + "".join(f"v{n},7\n,8\n,9\n" for n in range(90))
    assert len(delimited.read_sheet("votes", approvals).rows) == 271


def test_the_limit_on_rows_holds_for_all_members_together(monkeypatch):
    monkeypatch.setattr("mpb_dash.formats.files.MOST_ROWS", 8)
    error = reading(zipped({"a.csv": VOTES, "b.csv": VOTES, "c.csv": b"%PDF-"})).error
    assert "With b.csv, these files are over the limit of 8 rows" in error
