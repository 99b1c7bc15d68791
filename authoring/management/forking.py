"""What the server does once, before it forks the processes that answer requests."""

import gc
from importlib import import_module

from django.core.servers.basehttp import get_internal_wsgi_application
from django.db import connections
from django.urls import get_resolver

from grading.templatetags.fragments import compile_fragments
from problems.solver.units import parse_unit

_IMPORTED_LATE = ("latex2mathml.converter", "scipy.interpolate", "scipy.optimize")


def prepare_to_fork(workers: int) -> None:
    """Load what the first answers would wait for, so that every process inherits it."""
    get_resolver().check()
    get_internal_wsgi_application()
    if workers > 1:  # These add half to the start, and one process has nobody to share them with.
        for name in _IMPORTED_LATE:
            import_module(name)
        parse_unit("m")
        compile_fragments()
    connections.close_all()
    gc.collect()
    gc.freeze()
    # Every request waits for a collection. At the commands' threshold, one takes 100 ms.
    gc.set_threshold(2_000, 10, 10)
