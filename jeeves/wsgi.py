"""The application for gunicorn and mod_wsgi: `jeeves.wsgi:application`.

Each process also runs the scheduler, unless JEEVES_SCHEDULER is `off`.
"""

import atexit
import gc
import os
import sys
import threading
import traceback

from jeeves.application import create_application
from jeeves.background import Background
from jeeves.monitoring import start_logging
from jeeves.site import Site

start_logging("INFO")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy would start a thread for each core, and use none

site = Site.from_environment()
if site.first_password:
    print(f"Created the user admin with the password {site.first_password}", file=sys.stderr)
application = create_application(site)
gc.freeze()  # what start-up made lives for good, so no sweep need visit it
site.store.close()  # a connection must not cross a fork


def _start_scheduler() -> None:
    if os.environ.get("JEEVES_SCHEDULER", "on").lower() not in ("off", "false", "no", "0"):
        # Plain `atexit` comes too late: by then Python has closed the thread pools that harvests are using.
        getattr(threading, "_register_atexit", atexit.register)(Background(site).start().stop)


def _is_preloading() -> bool:
    """Whether this is gunicorn's master, whose threads its workers would not inherit."""
    frames = traceback.extract_stack()
    return any(frame.name == "setup" and frame.filename.endswith("arbiter.py") for frame in frames)


if _is_preloading():
    _master = os.getpid()
    os.register_at_fork(after_in_child=lambda: _start_scheduler() if os.getppid() == _master else None)
else:
    _start_scheduler()
