import click

from derive.cli import completion
from derive.cli.options import Destination, writes_document


@click.command()
@click.argument("names", metavar="[NAME]...", nargs=-1, shell_complete=completion.law_names)
@click.option("--full", is_flag=True, help="Show every law in full, not only its title.")
@writes_document
def laws(names: tuple[str, ...], full: bool, destination: Destination) -> None:
    """List the laws, or show one with its symbols and assumptions.

    \b
    Examples:
      derive laws
      derive laws parallel_plates
    """
    from derive.api.laws import Law, LawIndex
    from derive.errors import each
    from derive.laws import all_laws, law_named

    chosen = each(law_named, names or all_laws())
    destination.deliver(
        Law(chosen[0]) if len(chosen) == 1 else LawIndex(chosen, full or bool(names))
    )
