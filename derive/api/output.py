"""What every result can do: render itself, save itself and show itself in Jupyter."""

import json
from abc import ABC, abstractmethod
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from derive.document.blocks import Blocks, Document
from derive.files import write_whole
from derive.language import Language, language
from derive.render.formats import format_of, render_document

StrPath = str | PathLike[str]


class Output(ABC):
    @abstractmethod
    def _blocks(self, language: Language) -> Blocks: ...

    @abstractmethod
    def _data(self, language: Language) -> Any:
        """What its JSON holds."""

    def _language(self) -> str:
        return "en"

    def _inputs(self) -> tuple[Path, ...]:
        return ()

    def render(
        self,
        format: str = "md",
        *,
        lang: str | None = None,
        fragment: bool = False,
        templates: StrPath | None = None,
    ) -> str:
        """The text in a format: md, tex, text or json.

        `fragment` leaves out LaTeX's preamble. Files under `templates` replace the bundled ones.
        """
        words = language(lang or self._language())
        if format.lower() == "json":
            return json.dumps(self._data(words), indent=2, ensure_ascii=False) + "\n"
        folder = Path(templates) if templates else None
        document = Document(self._blocks(words), words.code)
        return render_document(document, format, fragment=fragment, templates=folder)

    def save(
        self,
        path: StrPath,
        format: str | None = None,
        *,
        lang: str | None = None,
        fragment: bool = False,
        templates: StrPath | None = None,
    ) -> None:
        """Write the file whole or not at all. The format follows its ending unless it is named."""
        path = Path(path)
        content = self.render(
            format or format_of(path), lang=lang, fragment=fragment, templates=templates
        )
        write_whole(path, content, self._inputs())

    def __str__(self) -> str:
        return self.render("text")

    def _repr_markdown_(self) -> str:
        return self.render("md")


class Several(Output):
    """Results one after another, in one document."""

    def __init__(self, outputs: Sequence[Output], key: str) -> None:
        self._outputs, self._key = outputs, key

    def _blocks(self, language: Language) -> Blocks:
        return tuple(block for output in self._outputs for block in output._blocks(language))

    def _data(self, language: Language) -> Any:
        return {self._key: [output._data(language) for output in self._outputs]}

    def _language(self) -> str:
        return self._outputs[0]._language()

    def _inputs(self) -> tuple[Path, ...]:
        return tuple(path for output in self._outputs for path in output._inputs())
