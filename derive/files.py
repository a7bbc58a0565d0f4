"""Reading text as editors and spreadsheets save it, and writing files whole or not at all."""

import codecs
import csv
import io
import os
import re
import unicodedata
from pathlib import Path

from derive import limits
from derive.errors import DeriveError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


# What other code pages, and UTF-8 with a stray byte, look like when they are read as Western.
_GARBLED = re.compile(
    r"[À-ÖØ-öø-ÿ]{4,}|[ÂÃ][\xa0-\xbf]|â€|¡[À-ÿ][CF]\b|¡[CF]\b|(?<=[A-Za-z])[£¥¦¨¯¸¼¾]|[£¥][a-z]"
    r"|(?<=[a-z])[³¹¿][a-z]{2}"
)


def decode(data: bytes, name: str, remedy: str = "save the file as UTF-8") -> str:
    """Text with plain line ends, from Unicode in any form or the Western Windows code page."""
    if len(data) > limits.FILE_BYTES:
        raise DeriveError(
            f"the file is over the limit of {limits.FILE_BYTES:,} bytes", "split it", Place(name)
        )
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:200]:
        encodings = ["utf-16-be" if data[:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        text = re.sub(r"\r+\n|\r", "\n", text).replace("\ufeff", "").rstrip("\x1a")
        if not re.search(r"[\x00-\x08\x0e-\x1f]", text):
            if encoding == "cp1252" and (garbled := _GARBLED.search(text)):
                raise DeriveError(
                    f"“{garbled[0]}” suggests an encoding other than Unicode or Western Windows",
                    remedy,
                    Place(name, text.count("\n", 0, garbled.start()) + 1),
                )
            return unicodedata.normalize("NFC", text)
    raise DeriveError(
        "this is not text in an encoding that I read", "save it as plain text in UTF-8", Place(name)
    )


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return decode(stream.read(limits.FILE_BYTES + 1), str(path))
    except OSError as error:
        raise DeriveError(f"cannot read {path}: {error.strerror}", "check the name") from None


def beneath(folder: Path | None, name: str) -> Path:
    """The file that a problem names, which may only lie in or below the problem's folder."""
    base = folder or Path()
    path = base / name.replace("\\", "/")
    if "\0" in name or not path.resolve().is_relative_to(base.resolve()):
        raise DeriveError(
            f"{name} is outside the folder of the file that names it", "move it into that folder"
        )
    return path


def read_rows(path: Path) -> list[tuple[Place, list[str]]]:
    """The rows of a CSV file, without empty rows, comments and the title above the table."""
    text = read_text(path)
    declared = re.match(r'"?sep=(.)"?\n', text)
    if declared:
        text = text[declared.end() - 1 :]
    tables = [_split(text, mark, path) for mark in (declared[1] if declared else "\t;|,")]
    # A comma may be a decimal mark, so any other separator that makes a table comes first.
    rows = next((rows for rows in tables if _is_table(rows)), tables[-1])
    width = max((len(cells) for _, cells in rows), default=0)
    while len(rows) > 1 and width > 1 and len(rows[0][1]) == 1:
        del rows[0]
    return rows


def _is_table(rows: list[tuple[Place, list[str]]]) -> bool:
    return 2 * sum(len(cells) > 1 for _, cells in rows) > len(rows)


def _split(text: str, separator: str, path: Path) -> list[tuple[Place, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells and not cells[0].startswith("# "):
                rows.append((Place(str(path), reader.line_num), cells))
    except csv.Error as error:
        place = Place(str(path), reader.line_num)
        raise DeriveError(f"cannot read this row: {error}", "check its quotes", place) from None
    return rows


def write_whole(path: Path, content: str | bytes, inputs: tuple[Path, ...] = ()) -> None:
    """Write a file so that it is either complete or untouched, and never over an input."""
    data = content.encode() if isinstance(content, str) else content
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
            raise DeriveError(f"{path} is one of the input files", "choose another name for -o")
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or a pipe cannot be replaced.
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise DeriveError(f"cannot write {path}: {error.strerror}", "choose another") from None


def write_new(path: Path, content: str) -> None:
    """Write a file for the user to edit, which must not replace one that they already have."""
    if path.is_file():
        raise DeriveError(f"{path} exists", "choose another name, or delete it first")
    write_whole(path, content)
