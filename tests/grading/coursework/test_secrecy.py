"""What coursework keeps from a student, and until when."""

import re
from datetime import timedelta

import pytest

from courses.models import Likeness, Sitting, User
from courses.services.enrolment import create_course, join
from courses.services.sharing import publish_for_course
from grading.models import Attempt, Submission, WrittenMark
from grading.services import policy

WORKING = "Subtract the hydrostatic pressure"
PRACTICE = "/problems/effective-stress/layers/"


def solution_shown(desk):
    desk.open_solutions()
    figure = desk.client.get(f"{desk.url}figures/stresses.svg").status_code == 200
    assert figure == (WORKING in desk.page())
    return figure


def test_solutions_need_an_attempt_and_wait_for_the_last_window(set_work, sit, clock, enrol):
    assignment = set_work(late_hours=2)
    tried, idle, late = sit(assignment), sit(assignment, enrol("ben")), sit(assignment, enrol("cy"))
    tried.send(sigma="1", effective="2")
    assert not solution_shown(tried)
    policy.grant_extension(None, assignment, idle.user.pk, extra_minutes=60)
    clock.after_close(hours=3)
    assert not solution_shown(tried)
    clock.advance(seconds=1)
    late.send(sigma="1", effective="2")
    assert [solution_shown(desk) for desk in (tried, idle, late)] == [True, False, False]

    policy.grant_extension(None, assignment, idle.user.pk, closes_at=clock.now + timedelta(days=1))
    assert not solution_shown(tried)


def test_held_solutions_wait_for_the_lecturer(set_work, sit, clock):
    desk = sit(set_work(release="held"))
    desk.send(sigma="1", effective="2")
    clock.after_close(days=1)
    assert not solution_shown(desk)
    policy.lift_hold(None, desk.assignment)
    assert solution_shown(desk)


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ({}, "After it has closed for everyone"),
        ({"release": "held"}, "When your lecturer releases them"),
        ({"closes_at": None}, "Only if your lecturer closes it"),
    ],
)
def test_the_sheet_says_when_solutions_come(set_work, visit, student, rules, said):
    assert said in visit(student).get(set_work(**rules).get_absolute_url()).text


def test_a_solution_that_was_seen_earns_nothing_when_the_deadline_moves(set_work, sit, clock):
    desk = sit(set_work())
    desk.send(sigma="1", effective="2")
    clock.after_close(hours=1)
    assert solution_shown(desk)
    later = {"closes_at": clock.now + timedelta(days=1)}
    policy.change_settings(None, desk.assignment, later, confirmed=True)
    desk.send(sigma=desk.sigma(), K0="1 - sin(phi)")
    assert (desk.share("sigma"), desk.share("K0")) == (0, 1)


def test_practice_is_withheld_until_the_release(clock, open_tab, student, set_work, enrol, visit):
    tab = open_tab(student)
    tab.check("sigma", "1")
    tab.check("effective", "2")
    tab.open("effective")
    assert WORKING in tab.reloaded()
    set_work()
    # Practising under another course is no way round it.
    join(student, create_course("OTHER", "Another"))

    for address in (PRACTICE, tab.url):
        assert tab.client.get(address).status_code == 403
    assert tab.client.get(f"{tab.url}figures/stresses.svg").status_code == 404
    assert tab.client.post(f"{tab.url}new-numbers/").status_code == 403
    assert (
        tab.client.post(f"{tab.url}submit/", {"open": "effective"}, follow=True).status_code == 403
    )
    assert visit(enrol("ben")).get(PRACTICE).status_code == 403
    for address in ("/", "/problems/effective-stress/"):
        assert "flooded" not in tab.client.get(address).text
    reply = tab.client.post(f"{tab.url}submit/", {"answer.K0": "1 - sin(phi)"})
    assert reply.status_code == 302
    assert (tab.work.answers["K0"], tab.attempt.draft["K0"]) == ([], ["1 - sin(phi)"])

    clock.after_close(seconds=1)
    assert WORKING in tab.reloaded()


def test_a_draft_withholds_nothing_and_is_not_there_for_students(set_work, visit, student):
    assignment, client = set_work(published=False), visit(student)
    assert client.get(PRACTICE).status_code == 200
    assert client.get(assignment.get_absolute_url()).status_code == 404


def test_nothing_is_asked_before_the_opening_time(set_work, visit, student, clock):
    assignment, client = set_work(opens_at=clock.now + timedelta(seconds=1)), visit(student)
    address = f"{assignment.get_absolute_url()}1/"
    assert "flooded" not in client.get(address, follow=True).text
    for action in ("submit", "draft", "preview"):
        assert client.post(f"{address}{action}/", {"box": "answer.sigma"}).status_code == 403
    assert not Attempt.objects.exists()


def test_the_routes_of_practice_do_not_reach_coursework(set_work, sit, clock):
    desk = sit(set_work(feedback="withheld", release="held"))
    address = f"/attempts/{desk.work.attempt.pk}/"
    assert desk.client.get(address).status_code == 404
    assert desk.client.post(f"{address}submit/", {"open": "sigma"}).status_code == 404


def test_with_feedback_withheld_right_and_wrong_answers_get_the_same_pages(set_work, sit, clock):
    """The same student sends the same text twice, under keys that make it right and then wrong."""
    desk = sit(set_work(feedback="withheld", late_hours=1, try_penalty=10, carried_credit=50))
    attempt, fields = desk.work.attempt, desk.model_fields()
    rounds = [{"answer.effective": desk.effective(1.2)}, {"answer.sigma": desk.sigma(1.2)}, fields]
    rounds.append({"check": "sigma", "answer.sigma": desk.sigma()})

    def everything_seen():
        seen = []
        for number, fields in enumerate(rounds):
            clock.after_close(minutes=number - 1)
            reply = desk.post(fields | {"token": number})
            seen += [reply.text, reply.headers["HX-Trigger-After-Swap"]]
        sheet = desk.assignment.get_absolute_url()
        seen += [desk.client.get(a).text for a in ("/", sheet, sheet.removesuffix("one/"))]
        seen.append(desk.page().partition('<form id="answers"')[2])
        return re.sub(r'(token" value=)"[^"]+"', r"\1", "".join(seen))

    right, mark = everything_seen(), desk.result.percent
    Submission.objects.all().delete()
    Attempt.objects.update(givens=attempt.givens | {"gamma": "40"}, draft={})
    assert everything_seen() == right
    assert mark > desk.result.percent + 20
    assert "Received" in right
    assert not re.search("Correct|Not right|Carried forward|✓|✗|tries left", right)

    clock.after_close(hours=2)
    assert "Not right" in desk.page()


def test_a_written_mark_and_its_comment_wait_for_the_release(set_work, sit, clock):
    desk = sit(set_work())
    desk.send(why="It does.")
    answer = desk.work.answers["why"][-1]
    WrittenMark.objects.create(answer=answer, points=[0], score=0.5, comment="Name the <grains>.")
    sheet = desk.assignment.get_absolute_url()
    assert "grains" not in desk.page()
    assert "10%" not in desk.client.get(sheet).text
    clock.after_close(hours=1)
    assert "Name the &lt;grains&gt;." in desk.page()
    assert "10%" in desk.client.get(sheet).text


@pytest.mark.parametrize("action", ["start/", "1/submit/", "1/draft/", "1/solutions/"])
def test_staff_read_a_students_page_and_change_nothing(set_work, student, lecturer, visit, action):
    address, client = set_work(time_limit=30).get_absolute_url(), visit(lecturer)
    page = f"{address}students/{student.pk}/1/"
    assert WORKING not in client.get(page).text
    assert WORKING in client.get(f"{page}?solutions").text
    assert 'name="answer.sigma"' not in client.get(page).text
    assert client.post(page, {"answer.sigma": "1"}).status_code == 405
    assert client.post(address + action, {"answer.sigma": "1"}).status_code == 403
    assert not Sitting.objects.exists()
    assert not Attempt.objects.exists()


def own_copy(course, source, tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text(source.replace("/layers", "/mine").replace("flooded", "wet"), encoding="utf-8")
    return publish_for_course(course, path)


def test_setting_a_copy_keeps_its_original_from_practice(
    set_work, course, source, tmp_path, visit, student, lecturer, clock, monkeypatch
):
    original = tmp_path / "layers.yaml"
    original.write_text(source, encoding="utf-8")
    monkeypatch.setattr("problems.bank.paths", lambda: {"effective-stress/layers": original})
    assignment = set_work([own_copy(course, source.replace("gamma * z", "z * gamma"), tmp_path)])
    assert visit(student).get(PRACTICE).status_code == 403
    assert (
        "release: Stresses under a flooded"
        in visit(lecturer).get(assignment.get_absolute_url()).text
    )
    clock.after_close(seconds=1)
    assert visit(student).get(PRACTICE).status_code == 200


@pytest.mark.parametrize("why", ["set", "its copy is set", "its original is set", "in no course"])
def test_an_attempt_begun_before_is_kept_back_for_each_cause(
    set_work, open_tab, student, revision, siblings, why
):
    tab, other = open_tab(student), siblings[0]
    if why == "its copy is set":
        Likeness.objects.create(problem=other.problem, other=revision.problem.slug)
    elif why == "its original is set":
        Likeness.objects.create(problem=revision.problem, other=other.problem.slug)
    elif why == "in no course":
        student.memberships.all().delete()
        User.objects.filter(pk=student.pk).update(self_registered=True)
    assert tab.client.get(tab.url).status_code == 200
    set_work([other if why.startswith("its") else revision])
    assert tab.client.get(tab.url).status_code == 403
    tab.client.post(f"{tab.url}submit/", {"answer.sigma": "1"})
    assert Submission.objects.get().answers.count() == 0


def test_a_copy_with_other_working_keeps_nothing_back(
    set_work, course, source, tmp_path, visit, student, monkeypatch
):
    original = tmp_path / "layers.yaml"
    original.write_text(source, encoding="utf-8")
    monkeypatch.setattr("problems.bank.paths", lambda: {"effective-stress/layers": original})
    set_work([own_copy(course, source.replace("* z", "* 2 * z"), tmp_path)])
    assert visit(student).get(PRACTICE).status_code == 200


def test_a_problem_that_is_kept_back_says_so_under_the_menu(open_tab, student, set_work):
    tab = open_tab(student)
    set_work()
    client = tab.client
    for reply in (client.get(PRACTICE), client.get(tab.url), client.post(f"{tab.url}new-numbers/")):
        assert reply.status_code == 403
        assert "<h1>Kept back for coursework</h1>" in reply.text
        assert '<nav aria-label="Site">' in reply.text
        assert "Error 403" not in reply.text
        assert "flooded" not in reply.text
    assert "Error 403" in client.get("/courses/CIV201/people/").text
