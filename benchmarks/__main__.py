"""`make bench`, or `python -m benchmarks [GROUP...]`. Fails if a figure is over its limit."""

import sys
import tempfile
from pathlib import Path

from benchmarks import files, lists, load, messages, paths, scale, startup, uploads
from benchmarks.timing import Figure

GROUPS = {
    "paths": paths,
    "messages": messages,
    "lists": lists,
    "scale": scale,
    "load": load,
    "uploads": uploads,
    "files": files,
    "startup": startup,
}


def describe(figure: Figure) -> str:
    limit = "" if figure.limit is None else f"limit {figure.limit:g}"
    mark = "OVER" if figure.is_over else ""
    return (
        f"{figure.name:58} {figure.value:7.2f} {figure.unit:2}  {limit:9} {mark:4} {figure.detail}"
    )


def main(groups: list[str]) -> int:
    if not set(groups) <= GROUPS.keys():
        sys.exit(f"Choose from: {', '.join(GROUPS)}")
    over = False
    for group in groups or GROUPS:
        with tempfile.TemporaryDirectory() as folder:
            for figure in GROUPS[group].measure(Path(folder)):
                print(describe(figure), flush=True)
                over |= figure.is_over
    return int(over)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
