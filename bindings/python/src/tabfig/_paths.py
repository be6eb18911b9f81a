"""File names between Python, which reads them by the locale, and the command, which takes them as UTF-8."""

from __future__ import annotations

import os
from pathlib import Path


def to_command(path: str | os.PathLike[str]) -> str:
    try:
        return os.fsencode(path).decode("utf-8")
    except UnicodeError:
        return os.fspath(path)


def from_command(name: str) -> Path:
    return Path(os.fsdecode(name.encode("utf-8")))
