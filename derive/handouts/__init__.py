"""Lecture handouts: a file's items, numbered and cross-referenced, as one document."""

from derive.handouts.lectures import phrases

__all__ = ["phrases"]
