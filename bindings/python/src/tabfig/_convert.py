"""The two ways to convert."""

from __future__ import annotations

import functools
import os
import warnings
from typing import Any

from . import _paths
from ._diagnostics import TabfigError, TabfigWarning
from ._figure import Figure
from ._inputs import input_of
from ._server import ask


def _warning(fields: dict[str, Any]) -> TabfigWarning:
    return TabfigWarning(fields["code"], fields["message"], fields.get("hint"), fields.get("line"))


def _figures_in(reply: dict[str, Any]) -> list[dict[str, Any]]:
    if error := reply.get("error"):
        raise TabfigError(error["code"], error["message"], error.get("hint"))
    return list(reply["figures"])


def _remake(request: dict[str, Any], index: int, kind: str) -> list[str]:
    reply = ask({**request, "output": None, "options": {**request["options"], "format": kind}})
    return list(_figures_in(reply)[index]["bytes"][kind])


def _convert(x: object, path: str | os.PathLike[str] | None, options: dict[str, object], each: bool) -> list[Figure]:
    if "each" in options:
        raise TabfigError("unknown-option", "unknown option each", "Call convert_each() instead.")
    request = {
        "input": input_of(x),
        "output": None if path is None else _paths.to_command(os.path.expanduser(path)),
        "options": options,
        "each": each,
        "bytes": True,
        "cwd": _paths.to_command(os.getcwd()),
    }
    reply = ask(request)
    noted = [_warning(fields) for fields in reply["warnings"]]
    for warning in noted:
        warnings.warn(warning, stacklevel=3)
    return [
        Figure(made, noted, functools.partial(_remake, request, index)) for index, made in enumerate(_figures_in(reply))
    ]


def convert(x: object, path: str | os.PathLike[str] | None = None, **options: object) -> Figure:
    """Make a fitted figure of a table. Threads may call it at once.

    ``x`` is a great_tables table, a pandas or polars DataFrame or Series, a pandas Styler, a statsmodels summary, any
    object with ``_repr_html_``, HTML text, or the path or URL of an HTML file.

    ``path`` is a stem such as ``"fig/t1"``, which gives a PDF, a PNG and a LaTeX snippet, or a file name whose
    extension chooses the format. Missing folders are made. Without it, nothing is written.

    ``options`` are the flags of ``tabfig --help`` in snake_case: ``max_width="345pt"``, ``caption="Doses"``.

    Raises ``TabfigError``, and warns with ``TabfigWarning``.
    """
    return _convert(x, path, options, each=False)[0]


def convert_each(x: object, path: str | os.PathLike[str] | None = None, **options: object) -> list[Figure]:
    """As ``convert``, with a figure for each table, or each match of ``select``: ``STEM-1``, ``STEM-2``, ..."""
    return _convert(x, path, options, each=True)
