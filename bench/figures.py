import math
import shutil
import sys
from dataclasses import dataclass

FELDBUCH = [sys.executable, "-m", "portal"]


@dataclass
class Figure:
    name: str
    value: float
    at_least: float = 0
    at_most: float = math.inf

    @property
    def is_met(self) -> bool:
        return self.at_least <= self.value <= self.at_most

    def __str__(self) -> str:
        target = f">= {self.at_least:g}" if self.at_least else f"<= {self.at_most:g}"
        return f"{self.name:<58}{self.value:>8.2f}   target {target:<8}{'' if self.is_met else 'MISSED'}"


def program(name: str) -> str:
    return shutil.which(name) or sys.exit(f"This benchmark needs {name} on the PATH.")
