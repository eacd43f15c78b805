"""A rules-as-data compliance engine.

The supported interface is the `isorules` command and its JSON report. The modules of this package are internal.
"""

__version__ = "0.1.0"
