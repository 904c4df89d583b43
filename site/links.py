"""Fails if a page of a built site links to a file or an anchor that the site lacks: links.py FOLDER"""
import html
import re
import sys
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit


@cache
def attributes(page: Path, names: str) -> frozenset[str]:
    tags = "".join(re.findall(r"<\w[^>]*>", page.read_text(encoding="utf-8")))
    return frozenset(html.unescape(value) for value in re.findall(rf'\s(?:{names})="([^"]*)"', tags))


def is_broken(link: str, page: Path, site: Path) -> bool:
    parts = urlsplit(link)
    if parts.scheme:
        return False
    target = (page.parent / unquote(parts.path)).resolve() if parts.path else page
    if target.is_dir():
        target /= "index.html"
    if not (target.is_relative_to(site) and target.is_file()):
        return True
    return bool(parts.fragment) and unquote(parts.fragment) not in attributes(target, "id")


def main(site: Path) -> int:
    pages = sorted(site.rglob("*.html"))
    links = [(link, page) for page in pages for link in sorted(attributes(page, "href|src"))]
    broken = [(link, page) for link, page in links if is_broken(link, page, site)]
    for link, page in broken:
        print(f"{page.relative_to(site)}: the link to {link} is broken", file=sys.stderr)
    print(f"{len(pages)} pages, {len(links)} links, {len(broken)} broken")
    return 1 if broken or not pages else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
