"""Work for the pool's tests. Workers import it by name."""

import os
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
