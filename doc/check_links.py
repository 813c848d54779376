#!/usr/bin/env python3
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

"""Checks that every link within the rendered manual leads somewhere. Usage: check_links.py FOLDER"""

import re
import sys
from pathlib import Path


def broken_links(folder: Path) -> list[str]:
    pages = {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.html")}
    broken = [f"index.html does not list {name}" for name in pages if f'href="{name}' not in pages["index.html"]]
    for name, text in pages.items():
        for page, anchor in re.findall(r'<a [^>]*href="([^"#:]*)#?([^":]*)"', text):
            target = pages.get(page or name)
            if target is None or (anchor and f'id="{anchor}"' not in target):
                broken.append(f"{name}: {page}#{anchor}")
    return broken if pages else ["there are no pages"]


if __name__ == "__main__":
    sys.exit("\n".join(broken_links(Path(sys.argv[1]))) or None)
