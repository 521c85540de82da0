"""The collector's settings are ours to change only in our own process."""

import gc
from contextvars import copy_context

import pytest

from reporter.garbage_collector import OWN_PROCESS, collecting_seldom


@pytest.mark.parametrize("own", [False, True])
def test_a_program_gets_its_settings_back_and_the_command_keeps_the_pages(own):
    def after_a_report():
        OWN_PROCESS.set(own)
        with collecting_seldom(), collecting_seldom(every=5_000_000), collecting_seldom():
            pass
        return gc.get_threshold()[0]

    usual = gc.get_threshold()
    try:
        assert copy_context().run(after_a_report) == (5_000_000 if own else usual[0])
    finally:
        gc.set_threshold(*usual)
