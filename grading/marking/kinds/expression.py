"""Marks a formula."""

import math
from functools import lru_cache

import numpy as np

from grading.marking.formulas import MAX_LENGTH, FormulaKey, FormulaReader, Symbol, TypedFormula
from grading.marking.formulas.evaluation import Evaluator
from grading.marking.kinds.base import Judge, Working
from grading.marking.marks import Mark, Preview, Rules
from problems.solver import Template, Variant
from problems.solver.errors import Fault
from problems.solver.formula import Value
from problems.solver.formula.branches import taken
from problems.solver.formula.text import as_text
from problems.solver.formula.tree import Call, Node, children, rebuilt
from problems.solver.mathml import mathml
from problems.solver.parts import ExpressionPart
from problems.solver.sampling import sample


@lru_cache(maxsize=128)
def _reader(template: Template, part: ExpressionPart) -> FormulaReader:
    named = map(template.named, part.symbols)
    return FormulaReader([Symbol(item.name, item.tex, item.kind.dimension) for item in named])


@lru_cache(maxsize=128)
def _key(template: Template, part: ExpressionPart, words: tuple[str, ...]) -> FormulaKey:
    points, values = sample(template, part, dict(zip(part.words, words, strict=True)))
    return FormulaKey(_reader(template, part), part.answer.kind.dimension, points, values)


# Much of a class types the same formula, whatever their numbers.
_read = lru_cache(maxsize=256)(FormulaReader.read)
_compare = lru_cache(maxsize=256)(FormulaKey.compare)


class ExpressionJudge(Judge[ExpressionPart, TypedFormula]):
    def __init__(self, part: ExpressionPart, variant: Variant, rules: Rules) -> None:
        super().__init__(part, variant, rules)
        self.reader = _reader(variant.template, part)
        self._words = tuple(variant.values[name] for name in part.words)

    def read(self, text: str) -> TypedFormula | None:
        return _read(self.reader, text) if len(text) <= MAX_LENGTH else self.reader.read(text)

    def preview(self, answer: TypedFormula) -> Preview:
        try:
            return Preview(answer.plain, mathml(answer.tex, large=True))
        except Fault:
            return Preview(answer.plain)

    def judge(self, answer: TypedFormula, working: Working) -> Mark:
        found = _compare(_key(self.variant.template, self.part, self._words), answer)
        read_as = answer.plain
        if found.equal:
            return Mark("correct", 1.0, read_as, "", True, read_as)
        feedback = found.dimension_fault or found.slip or ""
        return Mark("incorrect", 0.0, read_as, feedback, True, read_as, mistake=found.mistake)

    def working(self, answer: TypedFormula) -> dict[str, Value]:
        """A wrong formula gives its value, for these numbers, to the step that it stands for."""
        if not self.part.same_as or self.judge(answer, dict).verdict == "correct":
            return {}
        known = self.variant.values
        found = Evaluator([np.array([known[name]]) for name in self.part.symbols]).values(
            answer.tree
        )
        value = math.nan if found is None else float(np.ravel(found)[0])
        steps = [name for name in self.part.same_as if isinstance(known[name], float)]
        return dict.fromkeys(steps, value) if math.isfinite(value) else {}

    def model_answer(self) -> str:
        variant = self.variant
        node = taken(self.part.answer.tree, variant.template.kinds, variant.values, set())
        return as_text(_in_radians(node), self.reader.spelling, _numeral)


def _in_radians(node: Node) -> Node:
    """A typed angle is already in radians wherever it stands alone."""
    node = rebuilt(node, [_in_radians(child) for child in children(node)])
    return node.operands[0] if isinstance(node, Call) and node.text == "radians" else node


def _numeral(node: Node) -> str:
    # Written out in full, since 1e-3 could be read with a symbol called e.
    text = np.format_float_positional(float(node.text), trim="-") if "e" in node.text else node.text
    return f"{text}°" if node.unit.terms else str(text)
