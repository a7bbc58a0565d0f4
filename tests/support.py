"""What tests of every package share."""

import os
import shutil
import subprocess
import sys
import textwrap

import pytest

import derive


def need(program):
    """The program's path. Without it the test skips on a user's machine, and fails in CI."""
    path = shutil.which(program)
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
    return path


def run_cli(*arguments, **options):
    command = [sys.executable, "-m", "derive", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300, **options)


def solve_text(text):
    return derive.Problem.from_yaml(textwrap.dedent(text).lstrip("\n"), name="p.yaml").solve()


def refusal(text):
    """The message with which a problem is refused."""
    with pytest.raises(derive.DeriveError) as caught:
        solve_text(text)
    return str(caught.value)
