import re

import pytest
from django.core.cache import cache
from django.db import connection

from grading.marking.numbers import read_number
from grading.marking.unreadable import Unreadable
from grading.models import Submission
from grading.views import examples
from problems import figures
from problems.revisions import publish_revision
from problems.solver.units import parse_unit


def words(html):
    return " ".join(re.sub(r"<[^>]+>", "", html).split())


@pytest.mark.parametrize(
    ("box", "text", "shown"),
    [
        ("answer.sigma", "0,25 MPa", "Reads as 0.25MPa"),
        ("answer.sigma", "1,250", "is ambiguous"),
        ("answer.sigma", " ", ""),
        ("answer.K0", "cos phi", "Reads as cos"),
        ("answer.K0", "(1 - phi", "position 1"),
        ("answer.readings.0.1", "12", "Reads as 12 kPa"),
        ("answer.readings.0.1", "12 m", "length"),
    ],
)
def test_a_preview_says_how_text_is_read_and_records_nothing(tab, box, text, shown):
    said = words(tab.client.post(f"{tab.url}preview/", {"box": box, "text": text}).text)
    assert shown in said if shown else not said
    assert not Submission.objects.exists()


def test_a_preview_treats_the_key_like_any_other_number(tab):
    def shape(text):
        said = tab.client.post(f"{tab.url}preview/", {"box": "answer.sigma", "text": text}).text
        return said.replace(text, "N")

    assert shape(tab.key("sigma")) == shape(tab.key("sigma", 3))


@pytest.mark.parametrize("box", ["answer.flood", "answer.readings.0.0", "answer.nothing", ""])
def test_only_typed_boxes_have_previews(tab, box):
    assert tab.client.post(f"{tab.url}preview/", {"box": box, "text": "1"}).status_code == 404


def test_a_figure_is_drawn_once_and_only_by_its_own_route(tab, monkeypatch):
    cache.clear()
    drawn, render = [], figures.render
    monkeypatch.setattr(figures, "render", lambda *spec: drawn.append(spec) or render(*spec))
    tab.post(tab.model_fields() | {"check": ""})
    tab.open("effective")
    tab.reloaded()
    assert drawn == []
    address = f"{tab.url}figures/ground.svg"
    first = tab.client.get(address)
    assert first.text.startswith("<svg")
    assert "private" in first["Cache-Control"]
    assert tab.client.get(address, headers={"If-None-Match": first["ETag"]}).status_code == 304
    assert len(drawn) == 1
    assert tab.client.get(f"{tab.new_numbers().url}figures/ground.svg").status_code == 200
    assert drawn[0] != drawn[1]


def test_browsing_shows_the_best_result_on_any_numbers(tab, visit, enrol):
    topic = "/problems/effective-stress/"
    assert "1 problem" in tab.client.get("/problems/").text
    tab.check("effective", tab.key("effective"))
    fresh = tab.new_numbers()
    fresh.check("sigma", "1")
    assert "Best 20%" in tab.client.get(topic).text
    assert fresh.url in tab.client.get("/").text

    fresh.post(fresh.model_fields() | {"check": ""})
    fresh.open("why")
    fresh.post({"self_mark": "why", "met.why": ["0", "1"]})
    assert "✓ Solved" in tab.client.get(topic).text
    assert "1 of 1 solved" in tab.client.get("/problems/").text
    assert "Solved" not in visit(enrol("bo")).get(topic).text


def test_a_topic_gives_the_difficulty_and_time_of_problems_that_state_them(tab, source):
    topic = "/problems/effective-stress/"
    assert "10 marks</span>" in tab.client.get(topic).text
    publish_revision(f"{source}\ndifficulty: hard\nminutes: 25\n")
    assert "10 marks · hard · about 25 minutes" in tab.client.get(topic).text


def test_a_topic_runs_from_its_easiest_and_next_follows_the_list(tab, source):
    for name, difficulty, minutes in [("a", "hard", 5), ("b", "easy", 20), ("c", "easy", 10)]:
        rated = f"{source}\ndifficulty: {difficulty}\nminutes: {minutes}\n"
        publish_revision(rated.replace("/layers", f"/{name}"))
    topic = "/problems/effective-stress/"
    listed = re.findall(rf'href="{topic}(\w+)/"', tab.client.get(topic).text)
    assert listed == ["c", "b", "layers", "a"]
    following = [tab.client.get(f"{topic}{name}/").context["following"] for name in listed]
    assert [p and p.slug.split("/")[1] for p in following] == [*listed[1:], None]


def test_a_hint_is_offered_before_the_solution(tab):
    tab.check("sigma", "1")
    page = tab.reloaded()
    assert page.index("Give me a hint") < page.index("Open the worked solution")


@pytest.mark.parametrize("size", [1, 8])
def test_query_counts_do_not_grow(tab, source, size, django_assert_num_queries):
    for number in range(size):
        publish_revision(source.replace("/layers", f"/layers-{number}"))
        tab.client.get(f"/problems/effective-stress/layers-{number}/")
        tab = tab.new_numbers()
    for number in range(size):
        tab.post({"check": "", "answer.sigma": str(number), "answer.effective": str(number)})
    tab.open("sigma")
    form = tab.model_fields() | {"check": ""}
    for count, address in [(5, "/problems/"), (5, "/problems/effective-stress/"), (9, tab.url)]:
        with django_assert_num_queries(count):
            tab.client.get(address)
    # PostgreSQL stores the answers and the attempt in one statement.
    with django_assert_num_queries(9 if connection.vendor == "postgresql" else 10):
        tab.post(form)
    with django_assert_num_queries(3):
        tab.client.post(f"{tab.url}preview/", {"box": "answer.sigma", "text": "1"})


def test_the_number_examples_are_read_as_the_help_page_says(client):
    page = client.get("/help/").text
    meant = ["18.5 kN/m³", "0.25 MPa", "12 kN/m²", "4.9 × 10⁻⁸ m/s", "12500 kN", "32°", "1 1/2 in"]
    for (ways, beside), reading in zip(examples.NUMBERS, meant, strict=True):
        assert {words(examples.number_reading(way, beside)) for way in ways} == {reading}
        assert reading in words(page)


def test_the_formula_examples_are_read_as_the_help_page_says(client):
    page, reader = client.get("/help/").text, examples.formula_reader()
    meant = [
        "beta*y^2/3",
        "(x+y)/(2*x)",
        "(tan(30°+theta/4))^2",
        "3*n0*sqrt(y)",
        "ln(x)+log10(y)",
    ]
    for ways, formula in zip(examples.FORMULAS, meant, strict=True):
        assert {reader.read(way).plain for way in ways} == {reader.read(formula).plain}
        assert examples.formula_reading(formula) in page


def test_what_the_help_page_warns_against_is_refused(client):
    page = client.get("/help/").text
    for text in ("1,250", "2*9.81"):
        assert f"<code>{text}</code>" in page
        with pytest.raises(Unreadable):
            read_number(text, parse_unit("kPa"))
    assert "<code>x/2(1+y)</code>" in page
    with pytest.raises(Unreadable):
        examples.formula_reader().read("x/2(1+y)")
