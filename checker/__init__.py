"""Check a design against machinery rules kept as YAML.

The names in `__all__` are the whole public interface. The subpackages are internal.
"""

from checker.api import check
from checker.evaluation.report import Finding, Quantity, Report
from checker.problems import InputError
from checker.version import VERSION as __version__

__all__ = ["Finding", "InputError", "Quantity", "Report", "__version__", "check"]
