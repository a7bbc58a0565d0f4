import click

from derive.cli.options import Destination, writes_document


@click.command()
@click.argument("sources", metavar="[NAME|FILE]...", nargs=-1)
@click.option("--all", "everything", is_flag=True, help="Every bundled derivation.")
@click.option("--list", "listing", is_flag=True, help="List the bundled derivations.")
@click.option(
    "--time-limit",
    type=float,
    default=10.0,
    show_default=True,
    metavar="SECONDS",
    help="How long the check of one step may take.",
)
@writes_document
def prove(
    sources: tuple[str, ...],
    everything: bool,
    listing: bool,
    time_limit: float,
    destination: Destination,
) -> int:
    """Write derivations, with every line checked.

    NAME is a law or a bundled derivation; FILE is a derivation of your own, in YAML. The exit
    status is 1 if a line does not follow, or if that could not be decided.

    \b
    Examples:
      derive prove stefan_boltzmann
      derive prove --all -o derivations.tex
      derive prove mine.yaml
    """
    from derive.api import proving
    from derive.api.derivation_sets import DerivationIndex, Proofs
    from derive.errors import each

    if listing:
        if sources or everything:
            raise click.UsageError("--list takes no names, and no --all.")
        destination.deliver(DerivationIndex())
        return 0
    if not (sources or everything):
        raise click.UsageError("Name a derivation or a file, or use --all; --list lists them.")
    names = dict.fromkeys([*(proving.derivation_names() if everything else ()), *sources])
    proofs = each(lambda name: proving.prove(name, time_limit=time_limit), names)
    failures = [proof.failure for proof in proofs if proof.failure]
    # A page that fails must not take the place of a good one that a class is waiting for.
    if not (failures and destination.output) or destination.chosen_format == "json":
        destination.deliver(Proofs(proofs))
    checks = [check for proof in proofs for check in proof.checks]
    premises = checks.count("premise")
    summary = (
        f"Every line follows: {checks.count('symbolic')} checked symbolically, "
        f"{checks.count('numeric')} numerically, and {premises} taken as "
        + ("a premise." if premises == 1 else "premises.")
    )
    click.echo("\n".join(failures) or summary, err=True)
    return 1 if failures else 0
