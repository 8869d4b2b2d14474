"""A report's HTML laid out as numbered PDF pages. Unlike a QGIS layout, this may run in a task."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

from qgis.PyQt.QtCore import QByteArray, QLocale, QMarginsF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPageSize, QPainter, QPdfWriter, QTextDocument
from qgis.PyQt.QtSvg import QSvgRenderer

from ..core.i18n import tr
from ..core.progress import Progress
from ..core.report import pages
from ..core.report.content import Report
from ..core.report.drawing import Drawing
from ..core.report.package import Writer
from ..core.report.templating import render

PAGE_SIZES = ("A4", "Letter")
_DPI, _MARGIN, _FOOT, _SHARPNESS = 96, 48, 22, 3


def local_page_size() -> str:
    return "Letter" if QLocale.system().name()[-2:] in ("US", "CA", "MX") else "A4"


def pdf_writers(page_size: str) -> dict[str, Writer]:
    def write(report: Report, path: Path, progress: Progress) -> None:
        write_pdf(path, report.title, lambda embed: pages.parts(report, embed, progress), page_size, progress)

    return {".pdf": write}


def _image(figure: pages.Figure) -> QImage:
    if not isinstance(figure, Drawing):
        return QImage.fromData(figure.png)
    image = QImage(figure.width * _SHARPNESS, figure.height * _SHARPNESS, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    painter = QPainter(image)
    QSvgRenderer(QByteArray(figure.svg().encode())).render(painter)
    painter.end()
    return image


def write_pdf(
    path: Path, title: str, pieces: Callable[[pages.Embed], Iterable[str]], page_size: str, progress: Progress
) -> None:
    """Each piece starts a page. They are laid out twice: first only to count the pages."""
    writer = QPdfWriter(str(path))
    writer.setTitle(title)
    writer.setResolution(_DPI)
    writer.setPageSize(QPageSize(getattr(QPageSize.PageSizeId, page_size)))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    body = QSizeF(writer.width() - 2 * _MARGIN, writer.height() - 2 * _MARGIN - _FOOT)
    figures: list[pages.Figure] = []

    def embed(figure: pages.Figure) -> str:
        figures.append(figure)
        return f'<img src="figure:{len(figures) - 1}" width="{figure.width}" height="{figure.height}">'

    def laid_out(html: str, shown: Iterable[int] = ()) -> QTextDocument:
        progress.step()
        document = QTextDocument()
        document.setUseDesignMetrics(True)
        document.setDocumentMargin(0)
        document.setDefaultStyleSheet(render("style.css"))
        for k in shown:
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(f"figure:{k}"), _image(figures[k]))
        document.setHtml(f"<body>{html}</body>")
        document.setPageSize(body)
        return document

    parts, total = [], 0
    for html in pieces(embed):
        parts.append((html, range(parts[-1][1].stop if parts else 0, len(figures))))
        total += laid_out(html).pageCount()

    painter, number = QPainter(), 0
    if not painter.begin(writer):
        raise OSError(tr("it cannot be opened"))
    try:
        for html, shown in parts:
            document = laid_out(html, shown)
            for page in range(document.pageCount()):
                if (number := number + 1) > 1:
                    writer.newPage()
                painter.save()
                painter.translate(_MARGIN, _MARGIN - page * body.height())
                document.drawContents(painter, QRectF(0, page * body.height(), body.width(), body.height()))
                painter.restore()
                _footer(painter, QRectF(_MARGIN, _MARGIN + body.height(), body.width(), _FOOT), title, number, total)
    finally:
        painter.end()


def _footer(painter: QPainter, place: QRectF, title: str, number: int, total: int) -> None:
    font = QFont("sans-serif")
    font.setPixelSize(9)
    painter.setFont(font)
    painter.setPen(QColor("#5f5f5f"))
    title = painter.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, int(place.width()) - 120)
    page = tr("Page {number} of {total}").format(number=number, total=total)
    for text, side in ((title, Qt.AlignmentFlag.AlignLeft), (page, Qt.AlignmentFlag.AlignRight)):
        painter.drawText(place, side | Qt.AlignmentFlag.AlignBottom, text)
