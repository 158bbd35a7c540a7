import os
import signal
import subprocess
import sys
import threading
from pathlib import Path

import gb_fglm
import pytest

# Far more than a test could wait for, so that only an interruption ends it.
ENDLESS = 22


def test_ctrl_c_stops_a_call_while_other_threads_run(quadrics):
    started = threading.Event()

    def interrupt():
        started.wait()
        os.kill(os.getpid(), signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        gb_fglm.solve(quadrics(ENDLESS, 65521), characteristic=65521, progress=lambda *_: started.set())
    signal.signal(signal.SIGINT, previous)


def test_the_progress_callback_can_stop_a_call(quadrics):
    def stop(phase, fraction):
        assert phase and 0 <= fraction <= 1
        raise TimeoutError

    with pytest.raises(TimeoutError):
        gb_fglm.groebner(quadrics(ENDLESS, 65521), characteristic=65521, progress=stop)


def test_the_memory_limit(quadrics):
    with pytest.raises(MemoryError):
        gb_fglm.groebner(quadrics(ENDLESS, 65521), characteristic=65521, max_memory=1000)


def test_a_panic_becomes_an_exception():
    native = gb_fglm._native
    # No public call builds a term whose monomial is missing.
    broken = native.Input.terms(native.Ring(["x"], "7", None), [], [([5], [1])], 1)
    with pytest.raises(RuntimeError, match="internal error"):
        native.groebner(broken, None, native.Settings())


def test_a_checkpoint_folder_serves_one_task(tmp_path, quadrics):
    system = quadrics(4, 10)
    expected = gb_fglm.solve(system, real=True)
    for _ in range(2):
        assert gb_fglm.solve(system, real=True, checkpoint=tmp_path) == expected
    with pytest.raises(gb_fglm.Error):
        gb_fglm.solve(quadrics(3, 10), real=True, checkpoint=tmp_path)


def test_importing_needs_nothing_else():
    script = "import sys, gb_fglm; gb_fglm.solve(['x'], characteristic=7); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "gb_fglm" in loaded
    assert not {"numpy", "sympy", "sage", "typing_extensions"} & set(loaded)


def test_the_command_is_installed():
    command = [Path(sys.executable).with_name("fglm"), "solve", "-", "--char", "7"]
    done = subprocess.run(command, input="x^2 = 2", capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "x\n3\n4\n")
    assert subprocess.run(command, input="x +* 2", capture_output=True, text=True).returncode == 1
    assert subprocess.run(command[:1] + ["frobnicate"], capture_output=True).returncode == 2
