"""The bundled problems, a folder for each topic."""

from functools import cache
from pathlib import Path

from derive.errors import DeriveError, suggestion
from derive.resources import bundled


@cache
def bundled_problems() -> dict[str, Path]:
    return {path.stem: path for path in sorted(bundled("problems").glob("*/*.yaml"))}


def bundled_key(name: str) -> str:
    return name.lower().replace("_", "-").replace(" ", "-")


def locate_problem(name: str | Path) -> Path:
    """The file of that name or, failing that, the bundled problem."""
    path = Path(name)
    if path.is_dir() and str(name) not in bundled_problems():
        raise DeriveError(f"{name} is a folder", f"name its files, as in {path / '*.yaml'}")
    if path.exists() and not path.is_dir():
        return path
    key = bundled_key(str(name))
    if key in bundled_problems():
        return bundled_problems()[key]
    beside = [str(other) for other in path.parent.glob("*.y*ml")]
    raise DeriveError(
        f"there is no file or bundled problem named {name}",
        suggestion(str(name), [*beside, *bundled_problems()], "`derive examples` lists them"),
    )


@cache
def bundled_path(path: Path) -> Path | None:
    """The bundled problem that a file is, by whatever path it was named."""
    own = bundled_problems().get(path.stem)
    return own if own and own.resolve() == path.resolve() else None
