"""Runs a command, and writes its exit status, seconds, processor seconds and peak bytes to a file.

A child's peak memory starts from its parent's, so the parent must be as small as this.
"""

import os
import sys
import time

if __name__ == "__main__":
    figures, *command = sys.argv[1:]
    started = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ), 0)
    seconds = time.perf_counter() - started
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    with os.fdopen(os.open(figures, os.O_WRONLY | os.O_CREAT), "w") as file:
        print(os.waitstatus_to_exitcode(status), seconds, usage.ru_utime + usage.ru_stime, peak, file=file)
