"""What the worker processes of the server and of a file check share."""

import multiprocessing
import os
import threading


def end_with_parent() -> None:
    """A parent that is killed cannot stop its workers, so each watches for that itself."""
    if parent := multiprocessing.parent_process():

        def watch() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=watch, daemon=True).start()
