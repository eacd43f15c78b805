"""The files that the user has loaded, and what they have said of them."""

from __future__ import annotations

from pathlib import Path

from ..inputs.choices import Reading
from ..inputs.discovery import File


class Loaded:
    def __init__(self, folder: Path, reading: Reading) -> None:
        self._folder, self._reading = folder, reading
        self._files: dict[str, File] = {}

    def files(self) -> list[File]:
        return list(self._files.values())

    def reading(self) -> Reading:
        return self._reading
