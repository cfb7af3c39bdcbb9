"""Work for the pool's tests. Workers import it by name."""

import os
import stat
import time


def own_pid(clock):
    return os.getpid()


def until_stopped(clock):
    while clock.left:
        clock.report(os.getpid())
        time.sleep(0.01)


def deaf(clock):
    clock.report(os.getpid())
    time.sleep(600)


def die(clock):
    os._exit(1)


def input_is_a_pipe(clock):
    return "yes" if stat.S_ISFIFO(os.fstat(0).st_mode) else "no"


def unproven_with_own_pid(clock):
    from mpb_dash.rules.task import Answer

    return Answer(None, proven=False, effort=os.getpid())
