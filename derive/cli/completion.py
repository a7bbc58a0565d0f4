"""What the Tab key offers for an argument."""

import click
from click.shell_completion import CompletionItem


def law_names(_: click.Context, __: click.Parameter, start: str) -> list[str]:
    from derive.laws import all_laws

    return [name for name in all_laws() if name.startswith(start)]


def example_names(_: click.Context, __: click.Parameter, start: str) -> list[str]:
    from derive.problem.library import bundled_problems

    return [name for name in bundled_problems() if name.startswith(start)]


def problems(
    context: click.Context, parameter: click.Parameter, start: str
) -> list[CompletionItem]:
    """Files or, where none starts so, bundled problems. A shell cannot offer both at once."""
    from glob import escape, iglob

    if next(iglob(escape(start) + "*"), None):
        return [CompletionItem(start, type="file")]
    return [CompletionItem(name) for name in example_names(context, parameter, start)]
