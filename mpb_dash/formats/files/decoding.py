"""Detects a text file's encoding, and decodes it."""

from __future__ import annotations

import codecs
import re
import unicodedata

from mpb_dash.election.receipt import Notices
from mpb_dash.errors import ElectionError
from mpb_dash.formats.files.upload import Upload
from mpb_dash.text import quoted

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1252": "Western European (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "cp1254": "Turkish (Windows-1254)",
    "cp1257": "Baltic (Windows-1257)",
    "cp1255": "Hebrew (Windows-1255)",
    "cp1256": "Arabic (Windows-1256)",
    "iso8859-2": "Central European (ISO 8859-2)",
    "mac-roman": "Western European (Mac)",
    "cp850": "Western European (DOS)",
    "cp852": "Central European (DOS)",
    "cp932": "Japanese (Shift JIS)",
    "gbk": "Chinese (GBK)",
    "cp950": "Chinese (Big5)",
    "cp949": "Korean (EUC-KR)",
}
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A statistical detector needs more than the few accented words of a project list. So a Latin code
# page is first judged by whether its accented letters all belong to one language.
_LATIN = ("cp1252", "cp1250", "cp1254", "iso8859-2", "cp1257", "mac-roman", "cp850", "cp852")
_ALPHABETS = (
    *("àâçéèêëîïôùûüœ", "äöüßé", "áéíóúñüºª", "àèéìòù", "áàâãçéêíóôõúºª", "àçèéíïòóúü", "åäöé"),
    *("æøåé", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    *("çğıİöşü", "ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž", "áðéíóúýþæö"),
)
_SIGNS = "€£–—‘’“”„«»…°§¿¡"
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")


def decode(upload: Upload, encoding: str | None, notices: Notices) -> str:
    """Return the file's text, in Unicode normal form NFC.

    The encoding is that of a byte order mark, else `encoding`, else UTF-16 or UTF-8 if the bytes
    fit. Failing those, a legacy code page is guessed, with a notice.
    """
    data = upload.data
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    stated = marked or encoding or _utf16_without_bom(data)
    try:
        text = data.decode(stated or "utf-8")
    except LookupError:
        raise ElectionError(f"There is no encoding {quoted(encoding)}. Try cp1250.") from None
    except UnicodeError as error:
        if stated or _mostly_utf8(data):
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise ElectionError(
                f"{upload.name}, line {line}: this is not "
                f"{ENCODINGS.get(stated or 'utf-8', stated)} "
                "text. Retype the line, choose another encoding, or save the file as UTF-8."
            ) from None
        text = _decode_legacy(upload, notices)
    if "\0" in text.rstrip("\0"):
        raise ElectionError(f"{upload.name} is not a text file. Save it as CSV or XLSX.")
    return unicodedata.normalize("NFC", text.replace("\ufeff", "").rstrip("\0\x1a"))


def _mostly_utf8(data: bytes) -> bool:
    """Whether this is UTF-8 with a few bad bytes. A code page would garble its other accents."""
    text = data[: 2**20].decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(re.findall(r"[^\x00-\x7f]", text)) - broken > broken


def _utf16_without_bom(data: bytes) -> str | None:
    """Return "utf-16-le" or "utf-16-be" if many alternate bytes are zero, and otherwise None."""
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) < max(2, len(data[:2000]) // 10):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _decode_legacy(upload: Upload, notices: Notices) -> str:
    """Decode with the likeliest legacy code page, and add a notice that names it."""
    sample = b"\n".join([line for line in upload.data.splitlines() if not line.isascii()][:300])
    score, encoding = max(
        ((_plausibility(sample, name), name) for name in _LATIN), key=lambda pair: pair[0]
    )
    if score < 0.8:
        encoding = _other_script(sample) or encoding
    text = upload.data.decode(encoding, "replace")
    example = next(iter(_accented_words(sample.decode(encoding, "replace"))), "")
    notices.add(
        f"{upload.name} is not UTF-8, and was read as {ENCODINGS.get(encoding, encoding)}. "
        "If letters look wrong, choose another encoding.",
        quoted(example),
        table=upload.name,
    )
    return text


def names_encoding(names: bytes) -> str:
    """Guess the encoding of a ZIP's file names. Windows writes them in a DOS code page."""
    if names.decode("utf-8", "ignore").encode() == names:
        return "utf-8"
    best = max(("cp850", "cp852", *_LATIN), key=lambda name: _plausibility(names, name))
    if _plausibility(names, best) >= 0.8:
        return best
    russian = re.fullmatch(r"[\x00-\x7fЁА-яё№]*", names.decode("cp866"))
    return "cp866" if russian else _other_script(names) or best


def _accented_words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text) if not word.isascii()]


def _plausibility(sample: bytes, encoding: str) -> float:
    """Return the largest share of the decoded accented words that fit one language's alphabet."""
    text = re.sub(f"[{_SIGNS}\xa0]", " ", sample.decode(encoding, "replace"))
    words = _accented_words(text)
    if not words:
        return 1.0
    natural = [
        {letter for letter in word if not letter.isascii()}
        for word in words
        if (word[1:].islower() or word.isupper() or len(word) == 1)
        and (len(word) < 4 or any(letter.isascii() for letter in word))
    ]
    alphabets = [set(letters + letters.upper()) for letters in _ALPHABETS]
    return max(sum(word <= alphabet for word in natural) for alphabet in alphabets) / len(words)


def _other_script(sample: bytes) -> str | None:
    """Return the non-Latin encoding that charset_normalizer finds likeliest, or None."""
    from charset_normalizer import from_bytes

    others = [name for name in ENCODINGS if name not in _LATIN and not name.startswith("utf")]
    words = b" ".join(word for word in re.split(rb"[\s,;\"]+", sample) if not word.isascii())
    match = from_bytes(words, cp_isolation=others).best()
    return match.encoding if match else None
