"""Check a design against machinery rules kept as YAML.

The names in `__all__` are the whole public interface. The subpackages are internal.
"""

import importlib
from typing import TYPE_CHECKING

from checker.version import VERSION as __version__

__all__ = ["Finding", "InputError", "Quantity", "Report", "__version__", "check"]

if TYPE_CHECKING:
    from checker.api import Finding, InputError, Quantity, Report, check
else:

    def __getattr__(name: str) -> object:
        """On first use, so that the command can tune the interpreter before the heavy imports."""
        if name not in __all__:
            raise AttributeError(f"module 'checker' has no attribute {name!r}")
        return getattr(importlib.import_module("checker.api"), name)
