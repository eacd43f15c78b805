"""Launcher for a checkout: `python cli.py check examples/trading-day`."""

from engine.commands import main

if __name__ == "__main__":
    main()
