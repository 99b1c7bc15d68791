import pytest

from courses.models import Course
from grading.marking import Marker
from grading.models import Answer, Attempt, Submission
from grading.services.attempts import current_attempt
from grading.services.submissions import submit_answers
from problems.revisions import publish_revision
from tests.racing import at_once, overtaken


def following(tab, sigma):
    """The effective stress that follows from a total stress, in kPa."""
    values = tab.work.variant.values
    return f"{float(sigma) - values['gamma_w'] * values['H'] / 1000:.2f}"


def position(tab, key):
    return str([k for k, _ in tab.work.questions["flood"].options].index(key))


def test_check_all_marks_every_kind_of_part(tab):
    tab.post(tab.model_fields() | {"check": ""})
    verdicts = [answers[-1].verdict for answers in tab.work.answers.values()]
    assert verdicts == ["correct"] * 5 + ["pending"]
    assert tab.attempt.earned == 8


def test_check_all_passes_over_empty_boxes_and_answers_already_marked(tab):
    tab.check("sigma", "1")
    tab.post({"check": "", "answer.sigma": "1", "answer.effective": "2", "answer.K0": " "})
    assert list(Answer.objects.order_by("pk").values_list("part", flat=True)) == [
        "sigma",
        "effective",
    ]


def test_checking_one_part_keeps_the_other_boxes_without_marking_them(tab):
    typed = {"answer.effective": " 12,5 <kPa> ", "answer.readings.1.2": "7.7", "answer.why": "\nSo"}
    response = tab.post({"check": "sigma", "answer.sigma": "1"} | typed, htmx=False)
    assert response.url == f"{tab.url}#part-sigma"
    assert [answer.part for answer in Answer.objects.all()] == ["sigma"]
    kept = Submission.objects.get().fields
    assert all(kept[name] == [text] for name, text in typed.items())
    page = tab.client.get(tab.url).text
    assert 'value=" 12,5 &lt;kPa&gt; "' in page
    assert 'value="7.7"' in page
    assert ">\n\nSo</textarea>" in page


@pytest.mark.parametrize("text", ["<script>alert(1)</script>", "1 <b>", "9" * 5000, "\u202e1‚5 💥"])
@pytest.mark.parametrize("part", ["sigma", "K0", "why"])
def test_any_text_is_kept_as_typed_and_stays_text(tab, part, text):
    assert tab.check(part, text).typed == [text]
    tab.check(part, text + " ")
    page = tab.client.get(tab.url).text
    assert "<script>alert" not in page
    assert "<b>" not in page


def test_a_character_that_a_database_cannot_hold_is_replaced(tab):
    assert tab.check("why", "wet\0clay").typed == ["wet\ufffdclay"]


def test_the_same_wrong_answer_twice_costs_one_try(tab):
    answers = [tab.check("sigma", text) for text in ("500", "0.5 MPa", "501", "five", "500")]
    assert [answer.uses_try for answer in answers] == [True, False, True, False, False]
    assert "2 tries" in tab.reloaded()


def test_a_later_wrong_answer_never_lowers_a_mark(tab):
    tab.check("effective", tab.key("effective"))
    assert tab.check("effective", "999").verdict == "incorrect"
    assert tab.work.attempt.earned == 2
    assert "still stand" in tab.reloaded()


def test_an_error_carries_from_the_latest_marked_answer(tab):
    first, latest = tab.key("sigma", 1.2), tab.key("sigma", 1.4)
    for text in (first, latest, "unreadable"):
        tab.check("sigma", text)
    assert tab.check("effective", following(tab, first)).verdict == "incorrect"
    assert tab.check("effective", following(tab, latest)).verdict == "carried"
    assert tab.work.attempt.earned == 2


def test_nothing_carries_from_a_part_whose_solution_is_open(tab):
    wrong = tab.key("sigma", 1.2)
    tab.check("sigma", wrong)
    tab.open("sigma")
    assert tab.check("effective", following(tab, wrong)).verdict == "incorrect"
    other = tab.key("sigma", 1.4)
    tab.post({"check": "", "answer.sigma": other, "answer.effective": following(tab, other)})
    assert tab.work.earned("effective") == 0


def test_the_key_from_a_second_tab_earns_nothing_but_is_kept(tab, open_tab, student):
    second = open_tab(student)
    tab.post({"check": "", "answer.sigma": "1", "answer.effective": "2"})
    tab.open("effective")
    for part in ("effective", "sigma"):
        answer = second.check(part, tab.key(part))
        assert (answer.verdict, answer.typed) == ("closed", [tab.key(part)])
    assert tab.work.attempt.earned == 0
    assert second.check("K0", "1 - sin(phi)").verdict == "correct"


def test_a_stale_tab_is_marked_on_the_numbers_that_it_shows(tab):
    fresh = tab.new_numbers()
    assert tab.check("sigma", tab.key("sigma")).verdict == "correct"
    assert fresh.work.total() is None


def test_the_course_settles_what_a_comma_means(tab):
    assert tab.check("sigma", "1,250").verdict == "unreadable"
    Course.objects.update(number_style="comma")
    answer = tab.check("sigma", "1,250")
    assert (answer.read_as, answer.submission.number_style) == ("1.250\u00a0kPa", "comma")


def test_a_choice_is_posted_as_a_position_and_its_keys_stay_on_the_server(tab):
    assert tab.check("flood", "rightone").verdict == "blank"
    assert tab.check("flood", "7").verdict == "blank"
    assert tab.check("flood", ["0", "1", "2"]).verdict == "unreadable"
    assert tab.check("flood", position(tab, "wrongup")).verdict == "incorrect"
    assert tab.check("flood", position(tab, "rightone")).verdict == "correct"
    assert "rightone" not in tab.reloaded()
    assert "wrongup" not in tab.reloaded()


def test_a_table_is_marked_cell_by_cell(tab):
    slips = {"answer.readings.0.1": "999", "answer.readings.2.2": ""}
    tab.post(tab.model_fields() | slips | {"check": "readings"})
    (answer,) = tab.work.answers["readings"]
    assert answer.cells == ["incorrect", *["correct"] * 4, "blank"]
    assert tab.work.earned("readings") == pytest.approx(2)


@pytest.mark.parametrize("stray", [";", ", ", "\t", "\n"])
def test_a_stray_separator_does_not_move_the_cells_of_a_table(student, open_tab, source, stray):
    publish_revision(source.replace("[z, u, total]", "[z, u]"))
    tab = open_tab(student)
    fields = tab.model_fields()
    fields["answer.readings.0.1"][0] += stray
    tab.post(fields | {"check": "readings"})
    assert tab.work.answers["readings"][-1].verdict == "correct"


def test_a_written_answer_is_submitted_then_marked_against_its_checklist(tab):
    ticks = {"self_mark": "why", "met.why": ["0", "1", "9"]}
    assert tab.post(ticks).status_code == 403
    tab.check("why", "The water goes.")
    assert tab.post(ticks).status_code == 403
    assert "The grains take over" not in tab.reloaded()
    assert "The grains take over" in tab.open("why").text
    tab.post(ticks)
    assert tab.work.earned("why") == 2
    tab.post({"self_mark": "why", "met.why": "1"})
    assert tab.work.attempt.earned == 1
    assert tab.check("why", "Copied from the checklist.").verdict == "closed"


def test_only_a_written_part_can_be_self_marked(tab):
    tab.check("sigma", "1")
    tab.open("sigma")
    for part in ("sigma", "nothing"):
        assert tab.post({"self_mark": part, f"met.{part}": "0"}).status_code == 403
    assert tab.work.attempt.earned == 0


def test_a_fault_in_the_marker_loses_nothing_and_unlocks_nothing(tab, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Marker, "mark", lambda *arguments: 1 / 0)
        answer = tab.check("sigma", tab.key("sigma"))
    assert (answer.verdict, answer.typed) == ("failed", [tab.key("sigma")])
    assert tab.open("sigma").status_code == 403
    assert tab.check("sigma", tab.key("sigma")).verdict == "correct"


def test_a_form_sent_again_with_other_text_is_a_new_submission(tab):
    for text in ("1", "1", "2"):
        tab.post({"check": "sigma", "answer.sigma": text}, htmx=False)
    assert [answer.typed for answer in tab.work.answers["sigma"]] == [["1"], ["2"]]


@pytest.mark.django_db(transaction=True)
def test_the_same_form_posted_many_times_at_once_is_recorded_once(tab, visit, student):
    form = {"token": tab.token, "check": "sigma", "answer.sigma": "500"}
    clients = [visit(student) for _ in range(6)]
    responses = at_once(*(lambda c=c: c.post(f"{tab.url}submit/", form) for c in clients))
    assert {response.url for response in responses} == {f"{tab.url}#part-sigma"}
    assert (Submission.objects.count(), Answer.objects.count()) == (1, 1)


@pytest.mark.django_db(transaction=True)
def test_different_forms_posted_at_once_are_all_counted(tab, visit, student):
    fields = tab.model_fields()
    posts = [(visit(student), fields | {"check": part}) for part in tab.work.parts]
    at_once(*(lambda c=c, form=form: c.post(f"{tab.url}submit/", form) for c, form in posts))
    assert tab.work.attempt.earned == 8


@pytest.mark.django_db(transaction=True)
def test_a_first_answer_that_is_overtaken_follows_from_the_one_that_passed_it(tab, student):
    attempt, wrong = tab.attempt, tab.key("sigma", 1.2)
    later = {"check": "effective", "answer.effective": following(tab, wrong)}
    overtaken(
        lambda: tab.client.post(f"{tab.url}submit/", later),
        lambda: submit_answers(student, attempt, {"answer.sigma": [wrong]}),
        Attempt.objects.filter(pk=attempt.pk),
    )
    assert tab.work.answers["effective"][0].verdict == "carried"
    assert tab.work.attempt.draft.keys() == {"sigma", "effective"}


@pytest.mark.django_db(transaction=True)
def test_two_devices_opening_a_problem_at_once_share_one_attempt(revision, student):
    found = at_once(*[lambda: current_attempt(student, "effective-stress/layers")] * 4)
    assert set(found) == {Attempt.objects.get()}
