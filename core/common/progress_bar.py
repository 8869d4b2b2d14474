"""The command's progress bar."""

from __future__ import annotations

import shutil
from typing import TextIO

_WIDEST = 40


class ProgressBar:
    """One line that is drawn over itself. A pipe or a file gets nothing."""

    def __init__(self, stream: TextIO | None) -> None:
        self.terminal = stream if stream and stream.isatty() else None
        self.percent, self.line = -1, ""

    def show(self, percent: float) -> None:
        if not self.terminal or int(percent) <= self.percent:
            return
        self.percent = min(int(percent), 100)
        width = max(1, min(_WIDEST, shutil.get_terminal_size().columns - 9))
        self.line = f"[{'#' * (width * self.percent // 100):-<{width}}] {self.percent:3} %"
        print(f"\r{self.line}", end="", file=self.terminal, flush=True)

    def clear(self) -> None:
        if self.line:
            print(f"\r{' ' * len(self.line)}\r", end="", file=self.terminal, flush=True)
            self.line = ""
