"""Prints the profiles' labels as C++, so that lupdate finds them."""

import json
from collections.abc import Iterator
from pathlib import Path

PROFILES = Path(__file__).resolve().parent.parent / "resources" / "profiles"


def labels(node: object) -> Iterator[str]:
    if isinstance(node, list):
        for item in node:
            yield from labels(item)
    elif isinstance(node, dict):
        for key, value in node.items():
            if key in ("label", "description", "text"):
                yield value
            elif key == "alarms" and isinstance(value, dict):
                yield from value.values()
            else:
                yield from labels(value)


def main() -> None:
    files = [json.loads(path.read_text("utf-8")) for path in PROFILES.rglob("*.json")]
    for label in sorted(set(labels(files))):
        print(f'QT_TRANSLATE_NOOP("Profile", {json.dumps(label)});')


if __name__ == "__main__":
    main()
