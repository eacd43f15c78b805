"""Launcher for a checkout: `python cli.py check examples/trading-day`."""

import sys
from importlib.util import find_spec

NEEDED = (
    "click",
    "cryptography",
    "docx",
    "duckdb",
    "fastapi",
    "icalendar",
    "jinja2",
    "jsonschema",
    "jsonschema_rs",
    "lark",
    "pdfplumber",
    "platformdirs",
    "python_multipart",
    "rich",
    "tzdata",
    "uvicorn",
    "xlrd",
    "xlsxwriter",
    "yaml",
    "zstandard",
)

if __name__ == "__main__":
    if missing := [name for name in NEEDED if find_spec(name) is None]:
        print(f"this Python lacks {', '.join(missing)}", file=sys.stderr)
        print('  hint: run "make demo" and then .venv/bin/python cli.py, or "pip install -e ."', file=sys.stderr)
        sys.exit(2)
    from engine.commands import main

    main()
