"""The extra `documents`, and running Typst, which it brings."""

from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from derive.errors import DeriveError

_DOTS_PER_INCH = 220


def from_extra(module: str, purpose: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        raise DeriveError(
            f"{purpose} needs the extra “documents”, which is not installed",
            'in derive’s folder, run: pip install ".[documents]"',
        ) from None


def typeset(source: str, files: Mapping[str, bytes], format: str, purpose: str) -> bytes:
    """A pdf, svg or png from Typst source, which can read `files` and nothing else."""
    from tempfile import TemporaryDirectory

    typst = from_extra("typst", purpose)
    # Its own fonts give the same page everywhere; the system's are only for scripts they lack.
    drawings = b"".join(data for name, data in files.items() if name.endswith(".svg"))
    own_fonts = b"<text" not in drawings and not any(map(_is_foreign, set(source)))
    with TemporaryDirectory() as folder:
        for name, data in {**files, "main.typ": source.encode()}.items():
            Path(folder, name).write_bytes(data)
        try:
            content: bytes = typst.compile(
                str(Path(folder, "main.typ")),
                root=folder,
                format=format,
                ppi=_DOTS_PER_INCH,
                ignore_system_fonts=own_fonts,
            )
        except typst.TypstError as error:
            raise DeriveError(
                f"{purpose} failed: {error.message}", "check any images and templates of your own"
            ) from None
    return content


def _is_foreign(character: str) -> bool:
    return "\u0530" <= character < "\u1d00" or character >= "\u2600"
