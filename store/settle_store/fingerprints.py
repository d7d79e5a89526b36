"""Short hashes that tell whether anything has changed."""

import hashlib
from functools import cache
from importlib.resources import files
from pathlib import Path


def fingerprint(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="backslashreplace")).hexdigest()[:16]


def fingerprint_of_files(folder: Path, suffixes: tuple[str, ...]) -> str:
    digest = hashlib.sha256()
    for path in sorted(path for path in folder.rglob("*") if path.suffix in suffixes):
        digest.update(str(path.relative_to(folder)).encode() + path.read_bytes())
    return digest.hexdigest()[:16]


@cache
def fingerprint_of_code(package: str) -> str:
    return fingerprint_of_files(Path(str(files(package))), (".py", ".yml"))
