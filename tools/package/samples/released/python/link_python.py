"""Makes a link to the interpreter itself: link_python.py <link>

Under a version manager such as pyenv, `python3` is a shell script that takes longer to start than
most vectors take to run. Going through it once, and not for each vector, saves most of the time.
"""

import sys
from pathlib import Path

if __name__ == "__main__":
    link = Path(sys.argv[1])
    link.unlink(missing_ok=True)
    link.symlink_to(Path(sys.executable).resolve())
