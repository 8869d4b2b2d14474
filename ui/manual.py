"""The manual, read from the plugin's own folder."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QTextBrowser, QVBoxLayout, QWidget

from ..core.common.i18n import tr
from ..plugin.dependencies import TITLE
from .widgets import button

CONTENTS = Path(__file__).resolve().parent.parent / "README.md"
_WIDEST_PICTURE = 780


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"{TITLE}: {tr('Help')}")
        self.resize(860, 640)
        self.trail: list[Path] = []
        self.browser = QTextBrowser()
        self.browser.setOpenLinks(False)
        self.browser.anchorClicked.connect(self.follow)
        self.back = button(tr("◀ Back"), self._go_back)
        row = QHBoxLayout()
        row.addWidget(self.back)
        row.addWidget(button(tr("Contents"), lambda: self.show_page(CONTENTS)))
        row.addStretch()
        column = QVBoxLayout(self)
        column.addLayout(row)
        column.addWidget(self.browser)
        self.show_page(CONTENTS)

    def follow(self, link: QUrl) -> None:
        if link.scheme():
            QDesktopServices.openUrl(link)
            return
        page = (self.trail[-1].parent / link.path()).resolve() if link.path() else self.trail[-1]
        if page.is_file():
            self.show_page(page, link.fragment())

    def _go_back(self) -> None:
        self.trail.pop()
        self.show_page(self.trail.pop())

    def show_page(self, page: Path, heading: str = "") -> None:
        self.trail.append(page)
        self.back.setEnabled(len(self.trail) > 1)
        text, document = page.read_text(encoding="utf-8", errors="replace"), self.browser.document()
        if page.suffix == ".md" and hasattr(document, "setMarkdown"):  # since Qt 5.14
            document.setMarkdown(text)
        else:
            document.setPlainText(text)
        for name in re.findall(r"!\[[^\]]*\]\(([^)]+)\)", text):
            picture = QImage(str(page.parent / name))
            if picture.width() > _WIDEST_PICTURE:
                picture = picture.scaledToWidth(_WIDEST_PICTURE, Qt.TransformationMode.SmoothTransformation)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
        document.setDocumentMargin(14)
        document.markContentsDirty(0, document.characterCount())
        self._scroll_to(heading)

    def _scroll_to(self, heading: str) -> None:
        """Qt gives headings no anchors, so they are found by their words."""
        self.browser.moveCursor(QTextCursor.MoveOperation.Start)
        block = self.browser.document().begin()
        while heading and block.isValid():
            words = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if words == heading and block.blockFormat().headingLevel():
                self.browser.moveCursor(QTextCursor.MoveOperation.End)  # so that the heading comes to the top
                self.browser.setTextCursor(QTextCursor(block))
                return
            block = block.next()
