"""Small SVG drawings, in the subset that Qt renders too.

A report has a drawing on each of a thousand sheets, and matplotlib takes a hundred times as long for one.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..checks.verdicts import Verdict
from .templating import render

_MARKERS = {
    "triangle": ((0, -5), (5, 4), (-5, 4)),
    "square": ((-4, -4), (4, -4), (4, 4), (-4, 4)),
    "diamond": ((0, -5), (5, 0), (0, 5), (-5, 0)),
}
_OCTAGON = ((-1.7, -4), (1.7, -4), (4, -1.7), (4, 1.7), (1.7, 4), (-1.7, 4), (-4, 1.7), (-4, -1.7))


@dataclass(frozen=True)
class Palette:
    ink: str
    faint: str
    soil: str
    road: str
    pipe: str
    accent: str


LIGHT = Palette("#222222", "#c8c8c8", "#efe6d5", "#555555", "#7f98ad", "#b34700")
DARK = Palette("#e8e8e8", "#606060", "#4a4236", "#b5b5b5", "#7f98ad", "#ffa066")


@dataclass
class Drawing:
    width: int
    height: int
    title: str
    palette: Palette = LIGHT
    shapes: list[dict[str, object]] = field(default_factory=list)
    text_size: float = 11

    def line(
        self, xs: Iterable[float], ys: Iterable[float], stroke: str, width: float = 1, fill: str = "", dash: str = ""
    ) -> None:
        """A polyline, or with a fill a polygon."""
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(xs, ys))
        self.shapes.append({"points": points, "stroke": stroke, "width": width, "fill": fill, "dash": dash})

    def text(self, x: float, y: float, text: str, anchor: str = "start", colour: str = "") -> None:
        printable = "".join(character for character in text if character >= " ")
        place = {"x": f"{x:.0f}", "y": f"{y:.0f}", "anchor": anchor}
        self.shapes.append({"text": printable, "fill": colour or self.palette.ink, **place})

    def marker(self, x: float, y: float, verdict: Verdict) -> None:
        corners = _MARKERS.get(verdict.shape, _OCTAGON)
        self.line((x + dx for dx, _ in corners), (y + dy for _, dy in corners), self.palette.ink, 0.6, verdict.colour)

    def svg(self) -> str:
        return render("drawing.svg", drawing=self)
