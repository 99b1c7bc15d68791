"""An answer that waited for a process is judged by when the proxy had it."""

from datetime import timedelta

import pytest

from grading.models import Submission


@pytest.fixture
def desk(set_work, sit, clock, settings):
    settings.SOILMARK_PROXY_TIME = True
    desk = sit(set_work())
    clock.after_close(seconds=20)
    return desk


def send(desk, stamp, peer="127.0.0.1"):
    desk.client.defaults |= {"HTTP_X_REQUEST_START": stamp, "REMOTE_ADDR": peer}
    desk.send(sigma=desk.sigma())
    return Submission.objects.get().received_at


def stamp(clock, seconds):
    return f"t={clock.closes.timestamp() + seconds:.3f}"


@pytest.mark.parametrize(("seconds", "share"), [(-0.25, 1), (0, 1), (0.25, 0)])
def test_the_wait_does_not_make_it_late(desk, clock, seconds, share):
    assert send(desk, stamp(clock, seconds)) == clock.closes + timedelta(seconds=seconds)
    assert desk.share("sigma") == share


def test_the_time_is_not_believed_unasked(desk, clock, settings):
    settings.SOILMARK_PROXY_TIME = False
    assert send(desk, stamp(clock, -1)) == clock.now
    assert desk.share("sigma") == 0


def test_the_time_is_not_believed_from_a_stranger(desk, clock):
    assert send(desk, stamp(clock, -1), peer="203.0.113.9") == clock.now


@pytest.mark.parametrize(("seconds", "back"), [(-3600, 120), (3600, 0)])
def test_a_wrong_clock_moves_it_two_minutes_back_at_most(desk, clock, seconds, back):
    assert send(desk, stamp(clock, seconds)) == clock.now - timedelta(seconds=back)


@pytest.mark.parametrize("text", ["", "t=", "t=nan", "t=1e400", "t=" + "9" * 16, "{0},{0}"])
def test_a_time_that_cannot_be_read_is_ignored(desk, clock, text):
    assert send(desk, text.format(stamp(clock, -1))) == clock.now
