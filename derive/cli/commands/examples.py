from itertools import groupby
from pathlib import Path

import click

from derive.cli import completion
from derive.cli.options import echo


@click.command()
@click.argument("name", required=False, shell_complete=completion.example_names)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Copy the problem to a file.")
def examples(name: str | None, output: Path | None) -> None:
    """List the bundled problems, or print the file of one.

    \b
    Examples:
      derive examples
      derive examples roof-with-wind -o mine.yaml
    """
    from derive.errors import DeriveError, suggestion
    from derive.files import read_text, write_new
    from derive.problem.entries import read_yaml
    from derive.problem.library import bundled_key, bundled_problems

    problems = bundled_problems()
    if name is None:
        width = max(map(len, problems))
        lines = []
        for topic, paths in groupby(problems.values(), key=lambda path: path.parent.name):
            lines.append(topic.replace("-", " ").capitalize())
            for path in paths:
                title = read_yaml(read_text(path), path.name).pairs()["title"].text()
                lines.append(f"  {path.stem:{width}}  {title}")
        text = "\n".join(lines) + "\n"
    elif bundled_key(name) in problems:
        text = read_text(problems[bundled_key(name)])
    else:
        remedy = suggestion(name, problems, "`derive examples` lists them")
        raise DeriveError(f"there is no bundled problem named {name}", remedy)
    if output:
        write_new(output, text)
    else:
        echo(text)
