#!/usr/bin/env python3
"""Bring i18n/*.ts up to date with the source, and compile them. Name a new language to start it: `translations.py fr`.

Qt's own pylupdate cannot read the report templates, nor a module-level `tr`. Compiling needs Qt's `lrelease`.
"""

from __future__ import annotations

import ast
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "PipelineCrossings"


def source_texts() -> dict[str, str]:
    """Each text that is marked with `tr` or `N_`, and the first file that has it."""
    found: dict[str, str] = {}
    for path in sorted(path for folder in ("core", "plugin", "ui") for path in (ROOT / folder).rglob("*")):
        if path.suffix == ".py":
            calls = (
                node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)
            )
            marked = [
                call.args[0] for call in calls if isinstance(call.func, ast.Name) and call.func.id in ("tr", "N_")
            ]
            texts = [
                str(node.value)
                for node in sorted(marked, key=lambda node: node.lineno)
                if isinstance(node, ast.Constant)
            ]
        else:
            texts = re.findall(r'\btr\("([^"]*)"\)', path.read_text(encoding="utf-8")) if path.suffix == ".html" else []
        for text in texts:
            found.setdefault(text, path.relative_to(ROOT).as_posix())
    return found


def translations(path: Path) -> dict[str, str]:
    """The finished translations in a .ts file."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else []
    finished = (message for message in messages if message.find("translation[@type]") is None)
    return {message.findtext("source", ""): message.findtext("translation", "") for message in finished}


def update(path: Path) -> None:
    known = translations(path)
    root = ElementTree.Element("TS", version="2.1", language=path.stem.rsplit("_", 1)[1], sourcelanguage="en")
    if path.exists() and (origin := ElementTree.parse(path).find("extra-origin")) is not None:
        root.append(origin)  # who or what made the translation
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    texts = source_texts()
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text, "")
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(head + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8")
    print(f"{path.name}: {sum(not known.get(text) for text in texts)} of {len(texts)} texts are not translated")


if __name__ == "__main__":
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or shutil.which("lrelease")
    if not lrelease:
        sys.exit("Qt's lrelease is needed. On Debian it is in qttools5-dev-tools.")
    new = [ROOT / "i18n" / f"pipeline_crossings_{language}.ts" for language in sys.argv[1:]]
    for file in sorted({*(ROOT / "i18n").glob("*.ts"), *new}):
        update(file)
        subprocess.run([lrelease, "-silent", file], check=True)
