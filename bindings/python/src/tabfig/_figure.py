"""The result of a conversion."""

from __future__ import annotations

import base64
from pathlib import Path
from typing import Any, Callable, NamedTuple

from . import _paths
from ._diagnostics import TabfigWarning

_PAGES_SHOWN = 5
_PX_PER_BP = 96 / 72


class PageSize(NamedTuple):
    """In bp, PDF's point of 1/72 in."""

    width: float
    height: float


class Figure:
    """A fitted figure, as made by ``convert``.

    ``files`` are the written paths, ``pages`` the sizes, and ``scale`` is 1 where the table has its natural size.
    Asking for the bytes of a format that wasn't made converts the input again, and writes nothing.
    """

    def __init__(
        self, made: dict[str, Any], warnings: list[TabfigWarning], remake: Callable[[str], list[str]]
    ) -> None:
        self.files: list[Path] = [_paths.from_command(name) for name in made["files"]]
        self.pages: list[PageSize] = [PageSize(page["width"], page["height"]) for page in made["pages"]]
        self.scale: float = made["scale"]
        self.warnings: list[TabfigWarning] = warnings
        self._base64: dict[str, list[str]] = made["bytes"]
        self._remake = remake

    def pdf(self) -> bytes:
        """All pages, in one file."""
        return base64.b64decode(self._encoded("pdf"))

    def png(self, page: int = 1) -> bytes:
        """One page. They count from 1."""
        return base64.b64decode(self._encoded("png", page))

    def svg(self, page: int = 1) -> str:
        """One page. They count from 1."""
        return base64.b64decode(self._encoded("svg", page)).decode("utf-8")

    def _encoded(self, kind: str, page: int = 1) -> str:
        if not 1 <= page <= len(self.pages):
            raise IndexError(f"there is no page {page}: they count from 1 to {len(self.pages)}")
        if kind not in self._base64:
            self._base64[kind] = self._remake(kind)
        return self._base64[kind][page - 1]

    def __repr__(self) -> str:
        return f"<tabfig.Figure pages={len(self.pages)} files={[str(path) for path in self.files]}>"

    def _repr_png_(self) -> tuple[bytes, dict[str, int]] | None:
        """For front ends without HTML. One page of many would pass for the whole table."""
        return (self.png(), {"width": round(self.pages[0].width * _PX_PER_BP)}) if len(self.pages) == 1 else None

    def _repr_html_(self) -> str:
        count = len(self.pages)
        pictures = [
            f'<p><img alt="Table, page {number} of {count}" width="{round(width * _PX_PER_BP)}" '
            f'src="data:image/png;base64,{self._encoded("png", number)}"></p>'
            for number, (width, _) in enumerate(self.pages[:_PAGES_SHOWN], start=1)
        ]
        note = f"<p>These are the first {_PAGES_SHOWN} of {count} pages.</p>" if count > _PAGES_SHOWN else ""
        return "".join(pictures) + note
