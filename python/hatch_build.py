"""Puts the self-contained program into the wheel. It needs the .NET SDK, and the rest of the repository around it."""

import json
import os
import platform
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# The oldest systems are the C library that .NET 10 is built for, and the oldest macOS that it supports.
WHEEL_TAGS = {
    "linux-x64": "manylinux_2_27_x86_64",
    "linux-arm64": "manylinux_2_27_aarch64",
    "osx-arm64": "macosx_15_0_arm64",
    "osx-x64": "macosx_15_0_x86_64",
    "win-x64": "win_amd64",
}

REPOSITORY = Path(__file__).resolve().parent.parent


class ProgramHook(BuildHookInterface):  # type: ignore[type-arg]
    """Builds for the platform in the variable COEVO_PLATFORM, or else for this one."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        target = os.environ.get("COEVO_PLATFORM") or this_platform()
        if target not in WHEEL_TAGS:
            raise SystemExit(f"Coevo is built for {', '.join(WHEEL_TAGS)}, and not for {target}.")
        self._scratch = tempfile.TemporaryDirectory(prefix="coevo-build-")
        program = publish(target, Path(self._scratch.name))
        build_data["force_include"][str(program)] = "coevo/program"
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{WHEEL_TAGS[target]}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()


def this_platform() -> str:
    system = {"Darwin": "osx", "Windows": "win"}.get(platform.system(), platform.system().lower())
    machine = platform.machine().lower()
    return f"{system}-{ {'x86_64': 'x64', 'amd64': 'x64', 'aarch64': 'arm64'}.get(machine, machine) }"


def publish(target: str, scratch: Path) -> Path:
    if shutil.which("dotnet") is None:
        raise SystemExit("Building Coevo needs the .NET 10 SDK (https://dotnet.microsoft.com/download). A wheel does not.")
    program = scratch / "program"
    command = ["dotnet", "publish", "src/Coevo.Cli", "-c", "Release", "-r", target, "--self-contained", "-o", str(program)]

    # A rule or an advisory that is newer than this release must not keep a user from installing it.
    checks = ["-p:RestoreLockedMode=true", "-p:RunAnalyzers=false", "-p:NuGetAudit=false"]
    build = ["--artifacts-path", str(scratch / "build"), "--disable-build-servers", "--verbosity", "quiet"]
    subprocess.run([*command, "-p:PublishReadyToRunComposite=true", *checks, *build], cwd=REPOSITORY, check=True)
    shutil.copy(REPOSITORY / "LICENSE", program)
    (program / "NOTICES.txt").write_text(notices(program, scratch / "build"), encoding="utf-8")
    return program


def notices(program: Path, build: Path) -> str:
    """Give the credits and the licence texts of the runtime and of every library that the program holds."""
    cache = Path(read_json(build / "obj/Coevo.Cli/project.assets.json")["project"]["restore"]["packagesPath"])
    texts = [(REPOSITORY / "src/Coevo.Reports/Assets/uplot/uPlot.LICENSE").read_text(encoding="utf-8")]
    for name, library in read_json(program / "coevo.deps.json")["libraries"].items():
        if library["type"] != "project":
            package = cache / name.lower().removeprefix("runtimepack.")
            about = ElementTree.parse(next(package.glob("*.nuspec")))
            lines = [about.findtext(f".//{{*}}{field}") for field in ("id", "authors", "copyright", "license", "licenseUrl")]
            files = [file for file in package.iterdir() if file.name.upper().startswith(("LICENSE", "THIRD-PARTY"))]
            lines += [file.read_text(encoding="utf-8") for file in sorted(files)]
            texts.append("\n".join(filter(None, lines)))
    return f"\n{'=' * 80}\n".join(texts)


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())
