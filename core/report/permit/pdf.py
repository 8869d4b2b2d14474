"""Sheets as the pages of a PDF, by matplotlib."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from pathlib import Path

from ...common.errors import CrossingsError
from ...common.i18n import tr
from ..drawing import LIGHT
from .canvas import Canvas

# For scripts that matplotlib's own face lacks.
_MORE_FACES = ("Noto Sans CJK JP", "Noto Sans Devanagari", "Microsoft YaHei", "Nirmala UI", "Arial Unicode MS")


def write_pdf(path: Path, pages: Iterable[Canvas]) -> None:
    try:
        from matplotlib import font_manager, rc_context
        from matplotlib.backends.backend_pdf import PdfPages
        from matplotlib.collections import LineCollection
        from matplotlib.figure import Figure
        from matplotlib.patches import Polygon
        from matplotlib.transforms import Affine2D
    except ImportError as error:
        raise CrossingsError(tr("A drawing in PDF needs matplotlib. Install it, or write a DXF.")) from error

    installed = {font.name for font in font_manager.fontManager.ttflist}
    faces = ["DejaVu Sans", *(face for face in _MORE_FACES if face in installed)]
    with rc_context({"pdf.fonttype": 42, "text.usetex": False}), warnings.catch_warnings(), PdfPages(path) as file:
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        for page in pages:
            figure = Figure(figsize=(page.width / 72, page.height / 72))
            points = Affine2D().scale(1 / page.width, -1 / page.height).translate(0, 1) + figure.transFigure
            for pen, filled in dict.fromkeys((line.pen, line.filled) for line in page.lines):
                colour = getattr(LIGHT, pen.colour)
                drawn = (line.points for line in page.lines if (line.pen, line.filled) == (pen, filled))
                paths = [list(zip(each.real, each.imag)) for each in drawn]
                if filled:
                    for corners in paths:
                        figure.add_artist(Polygon(corners, color=colour, linewidth=0, transform=points, zorder=0))
                    continue
                dashes = [(0, [dash / pen.width for dash in pen.dash])] if pen.dash else "solid"
                figure.add_artist(
                    LineCollection(paths, colors=colour, linewidths=pen.width, linestyles=dashes, transform=points)
                )
            for text in page.texts:
                words = text.words.replace("$", r"\$")  # two of them would start an equation
                style = {"size": text.size, "family": faces, "color": getattr(LIGHT, text.pen.colour)}
                figure.text(text.at.real, text.at.imag, words, transform=points, **style)
            file.savefig(figure)
