import json
import math
import statistics

import pytest

from problems.solver import SolveError, draw, read_template, restore
from tests.making import SPECIMEN, WALL, make, variant_of, wall

RANGE = {"range": [1, 9], "step": 0.5}


def test_a_seed_gives_the_same_numbers_in_every_release():
    assert draw(read_template(SPECIMEN), 1).stored == {
        "Gs": "2.62",
        "w": "7.5",
        "rho": "1.94",
        "rho_w": "1.00",
    }


def test_draws_cover_the_range_on_its_steps():
    template = make(given={"x": RANGE})
    seen = {draw(template, seed).shown["x"] for seed in range(300)}
    assert seen == {f"{n / 2:.1f}" for n in range(2, 19)}


def test_a_log_scale_fills_each_decade():
    template = make(given={"x": {"range": [1e-12, 1e-8], "scale": "log", "digits": 2}})
    decades = [math.floor(math.log10(draw(template, seed).values["x"])) for seed in range(400)]
    assert all(70 < decades.count(decade) < 130 for decade in (-12, -11, -10, -9))


def test_a_new_given_leaves_the_others_alone():
    before, after = make(given={"x": RANGE}), make(given={"a": RANGE, "x": RANGE})
    assert all(draw(before, s).shown["x"] == draw(after, s).shown["x"] for s in range(30))


def test_conditions_hold_in_both_systems():
    template = read_template(WALL)
    for units in template.unit_systems:
        for seed in range(40):
            values = draw(template, seed, units).values
            assert values["gamma_sat"] - values["gamma"] > 1000


def test_us_numbers_are_round_in_us_units():
    variant = draw(read_template(WALL), 1, "us")
    assert variant.shown["gamma_w"] == "62.4"
    assert variant.values["L1"] == pytest.approx(float(variant.shown["L1"]) * 0.3048)
    with pytest.raises(SolveError, match="not offered in US"):
        draw(read_template(SPECIMEN), 1, "us")


def test_an_impossible_condition_is_blamed():
    template = make(given={"x": RANGE}, require=["x > 0", "y > 100"])
    with pytest.raises(SolveError, match="y > 100") as caught:
        draw(template, 1)
    assert caught.value.address == ("require", 1)


def test_an_unsolvable_draw_is_drawn_again():
    template = make(given={"x": RANGE}, steps={"y": {"formula": "sqrt(x - 8)"}})
    assert all(draw(template, seed).values["x"] >= 8 for seed in range(20))


def test_readings_scatter_and_the_key_uses_them_as_shown():
    given = {
        "k": {"value": 100, "hidden": True},
        "x": {"formula": "k + 0 * sequence(1, 400, 1)", "noise": "2%", "step": 0.1},
    }
    variant = variant_of(given=given, steps={"y": {"formula": "mean(x)"}})
    readings = [float(text) for text in variant.shown["x"]]
    assert all(len(text.partition(".")[2]) == 1 for text in variant.shown["x"])
    assert 1.7 < statistics.stdev(readings) < 2.1
    assert variant.values["y"] == pytest.approx(statistics.mean(readings), rel=1e-12)


def test_stored_values_outlive_the_seed():
    template = make(
        given={"x": RANGE | {"count": 4, "order": "descending"}, "w": {"choices": ["a", "no"]}},
        steps={"y": {"formula": "x[1] - x[-1]"}},
    )
    first = draw(template, 5)
    again = restore(template, "si", 999, json.loads(json.dumps(first.stored)))
    assert again.shown == first.shown
    assert again.values["y"] == first.values["y"] > 0


def test_values_set_by_hand_are_converted_and_kept():
    template = read_template(WALL)
    variant = draw(template, 1, fixed={"L1": "400 cm", "gamma": "19", "gamma_sat": "19"})
    assert variant.shown["L1"] == "4"
    assert "gamma_sat - gamma" in variant.unmet[0]
    with pytest.raises(SolveError, match="is a length"):
        draw(template, 1, fixed={"L1": "4 kPa"})
    with pytest.raises(SolveError, match="Did you mean L1"):
        draw(template, 1, fixed={"l1": "4"})


def test_the_root_balances_the_wall():
    v = wall().values
    arm = v["L1"] + v["L2"] - v["a"]
    passive = (v["Kp"] - v["Ka"]) * v["gamma_b"] * v["D"] ** 2 / 2 * (arm + 2 * v["D"] / 3)
    assert v["M"] + v["p2"] * v["D"] * (arm + v["D"] / 2) == pytest.approx(passive, rel=1e-10)


@pytest.mark.parametrize(
    ("equation", "between", "root"),
    [
        ("y^2 = x * y", ["0", "9"], 2),
        ("1 / y = x", ["0", "9"], 0.5),
        ("y = x", ["2", "9"], 2),
        ("ln(y) = -10 * x", ["1e-12", "1"], math.exp(-20)),
        ("y^2 = x", ["0", "1"], None),
        ("1 / (y - x) = 0", ["0.1", "5"], None),
    ],
)
def test_roots(equation, between, root):
    template = make(steps={"y": {"solve": equation, "between": between}})
    if root is None:
        with pytest.raises(SolveError, match="no root"):
            restore(template, "si", 1, {})
    else:
        assert draw(template, 1).values["y"] == pytest.approx(root, rel=1e-9, abs=0)


def test_a_template_that_multiplies_its_limits_is_stopped(monkeypatch):
    monkeypatch.setattr("problems.solver.budget.MAX_SECONDS", 0.01)
    slow = "sum(consolidation.degree(y * sequence(1, 2000, 1))) = -1"
    with pytest.raises(SolveError, match="too slow") as caught:
        variant_of(steps={"y": {"solve": slow, "between": ["0.1", "1"]}})
    assert caught.value.address == ("steps", "y")


@pytest.mark.parametrize("times", [0.2, 0.9, 1, 1.04, 5])
def test_a_rough_reworking_finds_the_same_root(times):
    variant = wall()
    known = {"p2": variant.values["p2"] * times}
    rough, exact = (variant.rework(["D"], known=known, roughly=way)["D"] for way in (True, False))
    assert rough == pytest.approx(exact, rel=1e-6)


def test_a_rough_reworking_keeps_to_the_bracket():
    steps = {"k": {"formula": "2 * x"}, "y": {"solve": "y^2 = k", "between": ["0", "2.1"]}}
    with pytest.raises(SolveError, match="no root inside"):
        variant_of(steps=steps).rework(["y"], known={"k": 5.0}, roughly=True)
