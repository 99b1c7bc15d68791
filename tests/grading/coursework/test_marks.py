"""Which answer counts, and for how much."""

import re
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.services.terms import terms_for
from grading.models import Attempt, MarkChange, Submission, WrittenMark
from grading.services import allocation, policy
from grading.services.remarking import remark, save_remarked
from grading.services.results import class_results, with_answers
from grading.services.transcripts import record_transcripts
from problems.revisions import publish_revision
from tests.racing import at_once, overtaken


def test_model_answers_earn_all_but_the_written_part_until_staff_mark_it(set_work, sit):
    desk = sit(set_work())
    desk.post(desk.model_fields())
    assert (desk.result.percent, desk.result.awaiting) == (80, 1)
    WrittenMark.objects.create(answer=desk.work.answers["why"][-1], points=[0], score=0.5)
    assert (desk.result.percent, desk.result.awaiting) == (90, 0)


def test_a_student_cannot_mark_their_own_written_answer(set_work, sit):
    desk = sit(set_work())
    desk.send(why="Because.")
    desk.post({"self_mark": "why", "met.why": ["0", "1"]})
    assert (desk.result.percent, desk.result.awaiting) == (0, 1)


def test_each_different_try_costs_the_penalty(set_work, sit):
    desk = sit(set_work(try_penalty=25))
    for text in ("1", "1.0 kPa", "nonsense", "2", desk.sigma()):
        desk.send(sigma=text)
    assert desk.share("sigma") == 0.5


def test_an_answer_with_no_tries_left_is_kept_unjudged_and_counts_when_tries_are_added(
    set_work, sit, lecturer
):
    desk = sit(set_work(tries=1))
    desk.send(sigma="1")
    reply = desk.send(sigma=desk.sigma())
    assert "no tries left" in reply
    assert "Correct" not in reply + desk.page()
    assert desk.share("sigma") == 0
    with pytest.raises(policy.Unconfirmed):
        policy.change_settings(lecturer, desk.assignment, {"tries": 2}, confirmed=False)
    assert desk.share("sigma") == 0
    policy.change_settings(lecturer, desk.assignment, {"tries": 2}, confirmed=True)
    assert desk.share("sigma") == 1
    assert list(MarkChange.objects.exclude(user=None).values_list("old", "new")) == [(0, 10)]


@pytest.mark.parametrize(
    ("seconds", "share"), [(0, 1), (0.000001, 0.7), (3600, 0.7), (3600.000001, 0)]
)
def test_the_time_of_arrival_decides_lateness(set_work, sit, clock, seconds, share):
    desk = sit(set_work(late_hours=1, late_penalty=30))
    clock.after_close(seconds=seconds)
    desk.send(sigma=desk.sigma())
    assert desk.share("sigma") == pytest.approx(share)
    assert Submission.objects.get().received_at == clock.now


def test_an_extension_counts_what_was_sent_after_the_close(set_work, sit, clock, lecturer):
    desk = sit(set_work(release="held"))
    clock.after_close(hours=2)
    reply = desk.send(sigma=desk.sigma(1.2))
    desk.send(effective=desk.effective(1.2))
    assert "after the closing time" in reply
    assert "Not right" not in reply
    assert desk.result.percent is None
    later = clock.closes + timedelta(days=1)
    policy.grant_extension(lecturer, desk.assignment, desk.user.pk, closes_at=later)
    assert desk.result.percent == 20


def test_the_server_keeps_the_time_limit_with_extra_time(set_work, sit, clock, visit, student):
    assignment = set_work(time_limit=30)
    policy.grant_extension(None, assignment, student.pk, extra_minutes=10)
    client, address = visit(student), assignment.get_absolute_url()
    allocation.attempts_for(assignment, [student.pk])
    assert "flooded" not in client.get(f"{address}1/", follow=True).text
    assert client.get(f"{address}1/figures/ground.svg").status_code == 403
    client.post(f"{address}start/")
    clock.advance(minutes=40)
    client.post(f"{address}start/")
    desk = sit(assignment)
    desk.send(sigma=desk.sigma())
    clock.advance(seconds=1)
    desk.send(effective=desk.effective())
    assert (desk.share("sigma"), desk.share("effective")) == (1, 0)


def test_with_feedback_withheld_the_last_answer_counts(set_work, sit):
    desk = sit(set_work(feedback="withheld", tries=1))
    desk.send(sigma=desk.sigma())
    desk.send(sigma="1")
    assert desk.share("sigma") == 0
    desk.send(sigma=desk.sigma())
    desk.send(sigma="unreadable")
    assert desk.share("sigma") == 1


def test_sending_the_same_answer_again_does_not_make_it_late(set_work, sit, clock):
    desk = sit(set_work(feedback="withheld", late_hours=5))
    desk.send(sigma=desk.sigma())
    clock.after_close(hours=1)
    desk.send(sigma=f"{desk.sigma()} kPa")
    assert (desk.share("sigma"), desk.result.late) == (1, False)


def test_carried_credit_is_the_assignments_to_lower(set_work, sit):
    desk = sit(set_work(carried_credit=40))
    desk.send(sigma=desk.sigma(1.2), effective=desk.effective(1.2))
    assert desk.share("effective") == pytest.approx(0.4)
    desk.send(effective=desk.effective())
    assert desk.share("effective") == 1


@pytest.mark.parametrize("together", [True, False])
@pytest.mark.parametrize("first", [1.0, 0.5], ids=["already right", "out of tries"])
def test_nothing_is_carried_from_an_answer_that_does_not_count(set_work, sit, first, together):
    desk = sit(set_work(tries=3 if first == 1 else 1))
    desk.send(sigma=desk.sigma(first))
    if together:
        desk.send(sigma=desk.sigma(1.2), effective=desk.effective(1.2))
    else:
        desk.send(sigma=desk.sigma(1.2))
        desk.send(effective=desk.effective(1.2))
    assert desk.share("effective") == 0


@pytest.mark.parametrize(("feedback", "finally_"), [("immediate", 1), ("withheld", 0)])
def test_carrying_does_not_depend_on_the_order_of_sending(set_work, sit, feedback, finally_):
    desk = sit(set_work(feedback=feedback))
    desk.send(effective=desk.effective(1.2))
    desk.send(sigma=desk.sigma(1.2))
    assert desk.share("effective") == 1
    desk.send(sigma=desk.sigma())
    assert (desk.share("sigma"), desk.share("effective")) == (1, finally_)


def test_a_form_posted_twice_is_recorded_once(set_work, sit):
    desk = sit(set_work())
    fields = {"token": "same", "check": "sigma", "answer.sigma": "1\0"}
    assert desk.post(fields).text.count("Receipt") == desk.post(fields).text.count("Receipt") == 1
    assert Submission.objects.get().fields["answer.sigma"] == ["1\ufffd"]


@pytest.mark.django_db(transaction=True)
def test_first_answers_sent_at_once_each_see_those_before(set_work, sit):
    assignment = set_work(tries=None)
    desks = [sit(assignment) for _ in range(5)]
    pages = at_once(*(lambda n=n, d=d: d.send(sigma=str(n + 1)) for n, d in enumerate(desks)))
    counts = [int(re.search(r"(\d+) receipt", page)[1]) for page in pages]
    assert sorted(counts) == [1, 2, 3, 4, 5]


@pytest.mark.django_db(transaction=True)
def test_an_answer_that_waits_for_a_sheet_is_carried_from_it(set_work, sit):
    desk = sit(set_work())
    rows, later = [(desk.work.attempt, {"sigma": [desk.sigma(1.2)]})], desk.effective(1.2)
    page = overtaken(
        lambda: desk.send(effective=later),
        lambda: record_transcripts(desk.assignment, rows),
        Attempt.objects.all(),
    )
    assert "Carried forward" in page


def test_a_draft_is_kept_but_earns_nothing(set_work, sit):
    desk = sit(set_work())
    desk.client.post(f"{desk.url}draft/", {"part": "sigma", "answer.sigma": desk.sigma()})
    desk.client.post(f"{desk.url}draft/", {"part": "K0", "answer.sigma": "", "answer.K0": "1-"})
    assert f'value="{desk.sigma()}"' in desk.page()
    assert "2 typed but not submitted" in desk.client.get(desk.assignment.get_absolute_url()).text
    assert desk.result.percent is None


def test_an_edit_changes_nothing_until_the_answers_are_marked_again(set_work, sit, source):
    desk = sit(set_work(feedback="withheld"))
    desk.send(effective=desk.effective(1.05))
    desk.send(sigma=desk.sigma(1.05))
    before = desk.work.attempt.givens
    fixed = publish_revision(source.replace("formula: gamma * H", "formula: 1.05 * gamma * H"))
    assert (desk.work.attempt.givens, desk.result.percent) == (before, 20)

    def again():
        attempt = with_answers(Attempt.objects.all()).get()
        return remark(attempt, fixed, 10, terms_for(desk.assignment, desk.user.pk))

    outcome = again()
    assert (outcome.question.earned, desk.result.percent) == (3, 20)
    save_remarked([outcome])
    assert (desk.work.attempt.givens, desk.result.percent) == (before, 30)
    assert again().changed + again().added + again().dropped == []


def test_bulk_attempts_are_those_of_the_site(set_work, sit, siblings, enrol):
    assignment = set_work(siblings, picks=2)
    users = [enrol(f"s{n}") for n in range(8)]
    planned = allocation.attempts_for(assignment, [user.pk for user in users], save=False)
    for user in users:
        first, second = planned[user.pk]
        seen = sit(assignment, user).work.attempt
        assert (seen.problem, seen.givens) == (first.problem, first.givens)
        assert first.problem != second.problem
    assert len({attempts[0].problem for attempts in planned.values()}) > 1


def test_the_queries_for_a_class_do_not_grow_with_it(set_work, sit, enrol):
    assignment, counts = set_work(), []
    for names in ("a", "bcd"):
        for name in names:
            desk = sit(assignment, enrol(name))
            desk.send(sigma=desk.sigma())
        with CaptureQueriesContext(connection) as queries:
            results = class_results(assignment)
        counts.append(len(queries))
    assert counts[0] == counts[1]
    assert [result.percent for result in results.values()] == [10] * 4


def test_staff_see_a_draft_as_it_stood_when_time_ran_out(
    set_work, sit, clock, visit, lecturer, enrol
):
    assignment = set_work()
    desk, prompt = sit(assignment), sit(assignment, enrol("ben"))
    for each in (desk, prompt):
        each.client.post(f"{each.url}draft/", {"part": "sigma", "answer.sigma": "123.456"})
    prompt.send(sigma="123.456")
    staff, marks = visit(lecturer), "/courses/CIV201/gradebook/marks/one/"
    assert "Time ran out for" not in staff.get(marks).text
    clock.after_close(seconds=5)
    desk.client.post(f"{desk.url}draft/", {"part": "sigma", "answer.sigma": "654.321"})
    listed = staff.get(marks, {"show": "unsent"})
    assert "Time ran out for 1 student " in listed.text
    assert [line.member.user for line in listed.context["page"]] == [desk.user]
    page = staff.get(f"{marks}students/{desk.user.pk}/").text
    assert "123.456" in page
    assert "654.321" not in page


@pytest.mark.parametrize("change", ["deadline", "extension"])
def test_letting_an_answer_in_carries_it_as_a_regrade_would(set_work, sit, clock, change):
    desk = sit(set_work())
    clock.after_close(hours=1)
    desk.send(sigma=desk.sigma(1.2))
    record_transcripts(desk.assignment, [(desk.work.attempt, {"effective": [desk.effective(1.2)]})])
    assert desk.share("effective") == 0
    later = clock.closes + timedelta(days=1)
    if change == "deadline":
        moved = policy.change_settings(None, desk.assignment, {"closes_at": later}, confirmed=True)
    else:
        moved = policy.grant_extension(None, desk.assignment, desk.user.pk, closes_at=later)
    assert desk.share("effective") == 1
    assert moved == {desk.user.pk: (0, desk.result.percent)}


def test_a_further_try_is_carried_from_only_once_confirmed(set_work, sit):
    desk = sit(set_work(tries=1))
    desk.send(sigma=desk.sigma(1.5))
    desk.send(sigma=desk.sigma(1.2))
    desk.send(effective=desk.effective(1.2))
    with pytest.raises(policy.Unconfirmed):
        policy.change_settings(None, desk.assignment, {"tries": 2}, confirmed=False)
    assert desk.share("effective") == 0
    policy.change_settings(None, desk.assignment, {"tries": 2}, confirmed=True)
    assert desk.share("effective") == 1
