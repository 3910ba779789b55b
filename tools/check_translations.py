"""Fails if a string in the code or the profiles has no Chinese, or a translation is left over."""

import re
import sys
from pathlib import Path
from xml.etree import ElementTree


def messages(path: Path) -> dict[tuple[str, str], str]:
    """Each message's translation, which is empty when it is not finished."""
    found = {}
    for context in ElementTree.parse(path).iter("context"):
        for message in context.iter("message"):
            key = (context.findtext("name", ""), message.findtext("source", ""))
            unfinished = message.find("translation[@type]") is not None
            found[key] = "" if unfinished else message.findtext("translation", "")
    return found


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%[1-9]", text))


def main() -> int:
    """The arguments are the catalogue, and one that lupdate has just made from the sources."""
    translated, needed = (messages(Path(argument)) for argument in sys.argv[1:3])
    problems = [f"No longer used: {key[1]}" for key in translated if key not in needed]
    for key in needed:
        if not translated.get(key):
            problems.append(f"Untranslated: {key[1]}")
        elif placeholders(translated[key]) != placeholders(key[1]):
            problems.append(f"The translation has other placeholders: {key[1]}")
    for problem in problems:
        print(problem)
    if problems:
        print("Run ./dev translate, and fill in the translations.")
    return 1 if problems or not needed else 0


if __name__ == "__main__":
    sys.exit(main())
