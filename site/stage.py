"""Lays out the manual for docfx. Run it from the root: stage.py FOLDER

The README becomes the front page, and its tables of pages become the menu. A source file or folder that a page links
to gets a page of its own, so that the site needs no repository behind it.
"""
import os
import re
import shutil
import sys
from pathlib import Path

LINK = re.compile(r"(?<=\]\()(?!https?:)[\w./-]+(?=[#)])")
LANGUAGES = {".cs": "csharp", ".fsx": "fsharp", ".c": "c", ".py": "python", ".razor": "xml"}
PICTURES = {".png", ".svg"}
TOP_MENU = """- {name: Manual, href: docs/}
- {name: API, href: api/, topicHref: api/index.md}
- {name: Explorer, href: explorer/index.html}
"""


def place_of(source: Path) -> Path:
    """Where a file or folder of the repository is on the site. A static host may hide a name with a leading dot."""
    place = Path(*(part.lstrip(".") for part in source.parts))
    if source.is_dir():
        return place / "index.md"
    if source == Path("README.md"):
        return Path("index.md")
    return place if source.suffix in PICTURES | {".md"} else Path(f"{place}.md")


def markdown_of(source: Path) -> str:
    if source.is_dir():
        children = sorted(child for child in source.iterdir() if child.is_dir() or child.suffix in LANGUAGES)
        names = [child.name for child in children if child.name not in ("bin", "obj", "Internals")]
        return f"# {source}\n\n" + "".join(f"- [{name}]({name})\n" for name in names)
    text = source.read_text(encoding="utf-8")
    if source.suffix == ".md":
        # GitHub needs a bar to be escaped even in a table's code, where docfx would show the backslash.
        return re.sub(r"(?m)^\|.*", lambda row: row[0].replace("\\|", "|"), text)
    return f"# {source.name}\n\n`{source}`\n\n````{LANGUAGES.get(source.suffix, 'text')}\n{text}````\n"


def stage(source: Path, site: Path) -> None:
    """Writes one page, and then every page that it leads to."""
    page = site / place_of(source)
    if page.exists():
        return
    page.parent.mkdir(parents=True, exist_ok=True)
    if source.suffix in PICTURES:
        shutil.copy(source, page)
        return
    page.touch()

    def follow(link: re.Match[str]) -> str:
        target = Path(os.path.normpath((source if source.is_dir() else source.parent) / link[0]))
        stage(target, site)
        return os.path.relpath(site / place_of(target), page.parent)

    has_links = source.is_dir() or source.suffix == ".md"
    text = markdown_of(source)
    page.write_text(LINK.sub(follow, text) if has_links else text, encoding="utf-8")


def manual_menu(front_page: str) -> str:
    lines = []
    for line in front_page.split("\n## Manual\n")[1].splitlines():
        if part := re.match(r"\| (To [\w ]+) \|", line):
            lines.append(f"- name: {part[1]}")
        elif page := re.match(r"\| \[(.+?)\]\((.+?)\)", line):
            lines.append(f"- {{name: '{page[1]}', href: {os.path.relpath(page[2], 'docs')}}}")
    return "\n".join(lines) + "\n"


def main(site: Path) -> None:
    stage(Path("README.md"), site)
    front = site / "index.md"
    front_page = front.read_text(encoding="utf-8")
    (site / "docs/toc.yml").write_text(manual_menu(front_page), encoding="utf-8")
    (site / "toc.yml").write_text(TOP_MENU, encoding="utf-8")
    invitation = "**[Open the explorer](explorer/index.html)** to try it in your browser, with nothing to install."
    front.write_text(front_page.replace("<!-- explorer -->", invitation), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
