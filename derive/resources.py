"""Where the bundled templates and problems are."""

from pathlib import Path


def bundled(folder: str) -> Path:
    """A folder that is inside the package in a wheel, and beside it in a checkout."""
    package = Path(__file__).parent
    return package / folder if (package / folder).is_dir() else package.parent / folder
