import sys

import click

from derive.cli.options import Destination, warn, writes_document

_ROWS_ON_A_SCREEN = 10


def _show_progress(done: int, total: int) -> None:
    line = f"Checking {done} of {total} files" if done < total else ""
    click.echo(f"\r\x1b[K{line}", nl=False, err=True)


@click.command()
@click.argument("places", metavar="FILE_OR_FOLDER...", nargs=-1, required=True)
@writes_document
def verify(places: tuple[str, ...], destination: Destination) -> int:
    """Check printed answers, and say why they differ.

    Each value under `printed` agrees, is explained by a hand method, is close, or is wrong.
    The exit status is 1 if any is wrong, and 2 if a file could not be checked.

    \b
    Examples:
      derive verify problems                    the bundled problems
      derive verify chapter12/ -o errata.tex
      derive verify plates.yaml -f json
    """
    from derive.api import verifying
    from derive.api.solving import Problem
    from derive.cli.problems import read_source

    chosen = destination.chosen_format
    sources = [Problem(read_source(place)) if place == "-" else place for place in places]
    report = verifying.verify(*sources, progress=_show_progress if sys.stderr.isatty() else None)
    warn(report.warnings)
    destination.deliver(report)
    # On a terminal the report has just ended with the errors, and its summary has scrolled away.
    on_terminal = not destination.output and chosen == "text" and sys.stdout.isatty()
    for error in () if on_terminal else report.errors:
        click.echo(error, err=True)
    if destination.output or (on_terminal and len(report.checks) > _ROWS_ON_A_SCREEN):
        click.echo(report.summary, err=True)
    return 2 if report.errors else 1 if report.wrong else 0
