"""Puts the program into the wheel."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PARTS = ("bin", "lib", "api", "bundles", "licenses", "LICENSE", "NOTICE")


class ProgramHook(BuildHookInterface):  # type: ignore[type-arg]
    """Has the checkout's script build the jars if they are out of date, which takes a JDK and Maven."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """Names each file, since a folder would lose in silence what .gitignore lists."""
        checkout = Path(self.root).resolve().parent.parent
        subprocess.run(["env", "BLOCKLINE_CACHE=none", "sh", checkout / "blockline", "--version"], check=True)
        program = checkout / "launcher" / "target" / "blockline"
        for file in program.rglob("*"):
            name = file.relative_to(program)
            if file.is_file() and name.parts[0] in PARTS:
                build_data["force_include"][str(file)] = f"blockline/program/{name.as_posix()}"
