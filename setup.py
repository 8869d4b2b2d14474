"""The wheel's folders are found, so that a new one needs no entry. All else is in pyproject.toml."""

from setuptools import find_packages, setup

folders = find_packages(include=["core*", "curves*"])
setup(packages=["pipeline_crossings", *(f"pipeline_crossings.{folder}" for folder in folders)])
