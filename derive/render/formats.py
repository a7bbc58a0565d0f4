"""The output formats, and setting a document in one of them through its templates."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from derive.errors import DeriveError, Place, suggestion
from derive.resources import bundled

if TYPE_CHECKING:
    import jinja2

    from derive.document.blocks import Document


@dataclass(frozen=True)
class Format:
    name: str
    suffixes: tuple[str, ...]
    # Module and class, imported when the format is used.
    writer: str


FORMATS = {
    format.name: format
    for format in (
        Format("md", (".md", ".markdown"), "markdown.MarkdownWriter"),
        Format("tex", (".tex",), "tex.TexWriter"),
        Format("text", (".txt",), "terminal.TerminalWriter"),
    )
}


def format_named(name: str) -> Format:
    key = {"markdown": "md", "latex": "tex", "txt": "text"}.get(name.lower(), name.lower())
    if key not in FORMATS:
        raise DeriveError(f"there is no format {name}", suggestion(key, [*FORMATS, "json"]))
    return FORMATS[key]


def format_of(path: Path) -> str:
    """The name of the format that a file's ending asks for."""
    names = {suffix: format.name for format in FORMATS.values() for suffix in format.suffixes}
    names[".json"] = "json"
    if path.suffix.lower() not in names:
        raise DeriveError(
            f"cannot tell the format from the name {path}",
            f"end it in one of {', '.join(names)}, or name the format",
        )
    return names[path.suffix.lower()]


def render_document(
    document: "Document", format: str, *, fragment: bool = False, templates: Path | None = None
) -> str:
    """`fragment` leaves out the preamble; files under `templates` replace the bundled ones."""
    from importlib import import_module

    from derive.language import language

    chosen = format_named(format)
    module, name = chosen.writer.split(".")
    writer = getattr(import_module(f"derive.render.writers.{module}"), name)
    words = language(document.language)
    context = {"write": writer(words, fragment), "fragment": fragment, "_": words}
    try:
        template = _environment(templates).get_template(f"{chosen.name}/document.j2")
        return template.render(context, document=document).strip("\n") + "\n"
    except DeriveError:
        raise
    except Exception as error:
        if templates is None:
            raise
        raise _template_fault(error, templates) from error


@lru_cache(maxsize=8)
def _environment(templates: Path | None) -> "jinja2.Environment":
    import jinja2

    folders = [bundled("templates")]
    if templates is not None:
        if not any(templates.glob("*/*.j2")):
            raise DeriveError(
                f"{templates} holds no templates",
                f"give it files like md/solution.j2, laid out as in {folders[0]}",
            )
        folders.insert(0, templates)
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(folders, encoding="utf-8-sig"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=templates is not None,
    )


def _template_fault(error: Exception, templates: Path) -> DeriveError:
    import traceback

    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.endswith(".j2")]
    place = Place(frames[-1].filename, frames[-1].lineno) if frames else Place(str(templates))
    return DeriveError(f"the template fails: {error}", "compare it with the bundled one", place)
