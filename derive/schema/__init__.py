"""JSON Schemas of problem and handout files, made from the readers' own keys and names."""

from derive.schema.handout import handout_schema
from derive.schema.problem import problem_schema

__all__ = ["handout_schema", "problem_schema"]
