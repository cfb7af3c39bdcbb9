"""Unpacks ZIP archives in memory, within limits on size and number of files."""

from __future__ import annotations

import io
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.decoding import names_encoding
from mpb_dash.formats.files.kinds import OLD_OFFICE, ZIP, is_document
from mpb_dash.formats.files.upload import MOST_UNPACKED_BYTES, SUFFIXES, Upload, check_size
from mpb_dash.text import listed, one_line, quoted

MOST_MEMBERS = 1_000
# The time to read one byte of a workbook, and one line however short, in bytes of ordinary CSV.
_WORKBOOK_WEIGHT, _LINE_WEIGHT = 5, 20
_EMPTY_ZIP = b"PK\x05\x06"
_ENCRYPTED, _NAMED_IN_UTF8 = 0x1, 0x800
_ARCHIVES = (".zip", ".7z", ".rar", ".tar", ".gz", ".tgz", ".bz2", ".xz")
_CLUTTER = re.compile(
    r"(^|/)(__MACOSX/|\.[^./]|~\$|(thumbs\.db|desktop\.ini)$"
    r"|(licen[cs]e|copying|changelog)(\.(txt|md))?$"
    r"|([^/]*[-_ ])?(read[-_ ]?me|liesmich|lisez[-_ ]?moi|l[eé]eme|leesmij|leggimi)"
    r"([^/]*\.(txt|md|rst|html?|pdf))?$)",
    re.IGNORECASE,
)


def unpacked(uploads: Iterable[Upload], notices: Notices) -> list[Upload]:
    """Return the files, with each ZIP replaced by its members in the order of their paths.

    A member goes by its own name, or by its path if another file has that name too.
    """
    found = [pair for upload in uploads for pair in _members(upload, notices)]
    names = Counter(upload.name for _, upload in found)
    paths = Counter(path.partition("/")[2] for path, _ in found)
    files = []
    for path, upload in found:
        if path and names[upload.name] > 1:
            within = path.partition("/")[2]
            is_clear = "/" in within and paths[within] == 1
            upload = Upload(within if is_clear else path, upload.data)
        files.append(upload)
    return files


def reading_size(upload: Upload, most: int) -> int:
    """Estimate the work of reading a file, as so many bytes of ordinary CSV.

    It goes by the unpacked size, and unpacks nothing if that is over `most`.
    """
    data = upload.data
    if data.startswith(OLD_OFFICE):
        return _WORKBOOK_WEIGHT * len(data)
    if not data.startswith(ZIP):
        return max(len(data), _LINE_WEIGHT * max(data.count(b"\n"), data.count(b"\r")))
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            size = sum(entry.file_size for entry in archive.infolist())
            if "content.xml" in archive.namelist():
                return MOST_UNPACKED_BYTES  # in ODS, a few bytes can repeat a row a million times
            if is_document(archive):
                return _WORKBOOK_WEIGHT * size
        if size > most:
            return size
        return sum(reading_size(member, most) for _, member in _members(upload, Notices()))
    except Exception:  # damaged or refused, which reading will soon say
        return len(data)


def _members(upload: Upload, notices: Notices) -> list[tuple[str, Upload]]:
    """Return ("archive/path", file) for each file in a ZIP, or ("", upload) for a plain file."""
    if not _is_archive(upload):
        return [("", upload)]
    try:
        with ZipFile(io.BytesIO(upload.data)) as archive:
            members = []
            for path, entry in _readable_entries(upload.name, archive, notices):
                with archive.open(entry) as stream:
                    member = Upload(path.name, stream.read(entry.file_size + 1))
                if _is_archive(member):
                    raise _nested_archive_error(upload.name, path)
                members.append((f"{upload.name}/{path}", member))
            return members
    except ElectionError:
        raise
    except Exception as error:  # a damaged archive can fail in any layer below
        raise ElectionError(
            f"{upload.name} is a damaged ZIP archive. Download it again, or unpack it and give "
            "the files inside."
        ) from error


def _is_archive(upload: Upload) -> bool:
    """Whether this is a ZIP of files, and not a document such as XLSX, which is also a ZIP."""
    if not upload.data.startswith((ZIP, _EMPTY_ZIP)):
        return False
    try:
        with ZipFile(io.BytesIO(upload.data)) as archive:
            return not is_document(archive)
    except Exception:  # damaged, so only its name says what it was
        return upload.name.lower().endswith(".zip")


def _readable_entries(
    name: str, archive: ZipFile, notices: Notices
) -> list[tuple[PurePosixPath, ZipInfo]]:
    """Return the entries of a kind that we read, checking every limit before any is unpacked."""
    wanted, others = [], []
    for path, entry in _files(archive):
        if path.suffix.lower() in _ARCHIVES:
            raise _nested_archive_error(name, path)
        if path.suffix.lower()[1:] not in SUFFIXES:
            others.append(quoted(path.name))
            continue
        if entry.flag_bits & _ENCRYPTED:
            raise ElectionError(
                f"{name} is password-protected. Unpack it, and give the files inside."
            )
        # Python unpacks the other methods with no bound on memory, or not at all.
        if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise ElectionError(
                f"{name} is packed in an unusual way. Unpack it, and give the files inside."
            )
        check_size(f"{path.name} in {name}", entry.file_size)
        wanted.append((path, entry))
    if len(wanted) > MOST_MEMBERS or sum(e.file_size for _, e in wanted) > MOST_UNPACKED_BYTES:
        raise ElectionError(
            f"{name} unpacks to more than the limit of {MOST_MEMBERS:,} files or "
            f"{MOST_UNPACKED_BYTES // 2**20} MB. Unpack it, and give only the files that you need."
        )
    if not wanted:
        raise ElectionError(
            f"{name} holds {'only ' + listed(others) if others else 'no data'}. "
            "Give the projects and votes as CSV, XLSX or Pabulib files."
        )
    if others:
        notices.add(f"{name}: left out {listed(others, 8)}, as such files cannot be read here.")
    return wanted


def _files(archive: ZipFile) -> list[tuple[PurePosixPath, ZipInfo]]:
    """Return the entries sorted by path, without folders, READMEs and system files."""
    entries = archive.infolist()
    # zipfile decodes names of unstated encoding as cp437, so encoding them restores the bytes.
    raw = {e: e.orig_filename.encode("cp437") for e in entries if not e.flag_bits & _NAMED_IN_UTF8}
    encoding = names_encoding(b"\n".join([n for n in raw.values() if not n.isascii()][:300]))
    files = []
    for entry in entries:
        name = raw[entry].decode(encoding, "replace") if entry in raw else entry.filename
        name = one_line(name).replace("\\", "/")
        if not name.endswith("/") and not _CLUTTER.search(name):
            files.append((PurePosixPath(name.lstrip("/")), entry))
    return sorted(files, key=lambda pair: pair[0])


def _nested_archive_error(name: str, path: PurePosixPath) -> ElectionError:
    return ElectionError(
        f"{name} holds another archive, {path.name}. Unpack both, and give the files inside."
    )
