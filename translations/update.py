"""Brings rockwood_fr_CA.ts up to date with the sources for Qt Linguist, or checks that every string is translated."""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FRENCH = ROOT / "translations/rockwood_fr_CA.ts"
Key = tuple[str, str]  # a context and a source


def true_context(named: str, file: Path, source: str) -> str:
    """lupdate 6.4 now and then loses its way in C++20, and names a context that does not exist."""
    if named.startswith("rockwood::"):
        return named
    code = file.read_text(encoding="utf-8")
    if f'Words::tr("{source[:20]}' in code:
        return "rockwood::ui::Words"
    declared = re.search(r"Q_DECLARE_TR_FUNCTIONS\((.*)\)", code)
    return declared[1] if declared and f'Core::tr("{source[:20]}' not in code else "rockwood::Core"


def wanted(lupdate: str) -> list[Key]:
    with tempfile.TemporaryDirectory() as folder:
        options = ["-silent", "-locations", "absolute", "-I", ".", "core", "ui", "app", "-ts", f"{folder}/all.ts"]
        subprocess.run([lupdate, *options], cwd=ROOT, check=True, capture_output=True)
        keys = set()
        for context in ElementTree.parse(f"{folder}/all.ts").iter("context"):
            for message in context.iter("message"):
                source = message.findtext("source", "")
                for location in message.iter("location"):
                    file = Path(folder) / location.get("filename", "")
                    keys.add((true_context(context.findtext("name", ""), file, source), source))
    return sorted(keys)


def finished() -> dict[Key, str]:
    return {
        (context.findtext("name", ""), message.findtext("source", "")): message.findtext("translation", "")
        for context in ElementTree.parse(FRENCH).iter("context")
        for message in context.iter("message")
        if message.find("translation[@type]") is None
    }


def save(keys: list[Key], french: dict[Key, str]) -> None:
    """A string that has moved to another context keeps its translation."""
    elsewhere = {source: words for (_, source), words in french.items()}
    root = ElementTree.Element("TS", version="2.1", language="fr_CA")
    for name, source in keys:
        if len(root) == 0 or root[-1].findtext("name") != name:
            ElementTree.SubElement(ElementTree.SubElement(root, "context"), "name").text = name
        message = ElementTree.SubElement(root[-1], "message")
        ElementTree.SubElement(message, "source").text = source
        words = french.get((name, source), elsewhere.get(source))
        ElementTree.SubElement(message, "translation", {} if words else {"type": "unfinished"}).text = words
    ElementTree.indent(root, "    ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    FRENCH.write_text(head + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lupdate")
    parser.add_argument("--check", action="store_true", help="change nothing")
    args = parser.parse_args()
    keys = wanted(args.lupdate)
    if not args.check:
        save(keys, finished())
    french, places = finished(), re.compile(r"%[1-9]")
    lacking = [
        key for key in keys if not french.get(key) or set(places.findall(key[1])) != set(places.findall(french[key]))
    ]
    for context, source in lacking:
        print(f"Untranslated, or with other placeholders, in {context}: {source}")
    print(f"{len(keys) - len(lacking)} of {len(keys)} strings are translated.")
    sys.exit(args.check and bool(lacking))


if __name__ == "__main__":
    main()
