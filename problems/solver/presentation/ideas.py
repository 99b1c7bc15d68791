"""What a step's `say` can tell a student who has not earned the solution."""

import re
from functools import lru_cache

import numpy as np

from problems.solver.parts import ChoicePart, ExpressionPart
from problems.solver.prose import MATHS, PLACEHOLDER
from problems.solver.routes import stated
from problems.solver.steps import with_needs
from problems.solver.template import Template
from problems.solver.variants import Variant

_SENTENCE_END = re.compile(r"(?<=[.?!])\s+(?![a-z])|\n\s*\n")
_NUMERAL = re.compile(r"(?<![\w.^{])\d+(?:\.\d+)?")
_ONE_SYMBOL = re.compile(r"\\?[A-Za-z]+'*(?:_(?:\\?\w+|\{[^{}]*\}))?'*")
_COMMON = frozenset(["the", "and", "for", "are", "its", "with", "that", "than", "both", "not"])
_ECHO = 0.6
"""A sentence with this share of the words that set an option apart is taken to name it."""


def idea(variant: Variant, step: str) -> str:
    """Markdown, with symbols in place of values, and without the sentences that tell a key."""
    sentences = _sentences(variant.template, step)
    return " ".join(s for s in sentences if not _quotes_a_key(variant, s))


@lru_cache(maxsize=4096)
def _sentences(template: Template, name: str) -> tuple[str, ...]:
    step, note = template.steps[name], template.notes.get(name)
    behind = (template.givens.get(n) for n in with_needs([name], template.steps))
    worked_out = any(given and given.kind.sort == "number" for given in behind)
    # With nothing to calculate, to explain a word is to give it.
    if note is None or (step.kind.sort != "number" and not worked_out):
        return ()
    masked = MATHS.sub(lambda maths: "X" * len(maths[0]), note.say.text)
    cuts = [0, *(end.end() for end in _SENTENCE_END.finditer(masked))]
    pieces = (note.say.text[a:b] for a, b in zip(cuts, [*cuts[1:], None], strict=True))
    said = (_without_values(template, " ".join(piece.split())) for piece in pieces)
    # A step that reaches a word is all about the options, so one telling word is too many.
    echo = _ECHO if step.kind.sort == "number" else 1e-9
    return tuple(
        sentence.removesuffix(":") + "." * sentence.endswith(":")
        for sentence in said
        # One that runs on into its formula cannot stand alone.
        if sentence.rstrip("$*)").endswith((".", "?", "!", ":"))
        and not _names_an_option(template, sentence, note.say.text, echo)
        and not _may_hold_a_formula_key(template, sentence)
    )


def _without_values(template: Template, sentence: str) -> str:
    keys = (template.steps[n].compute for part in template.parts.values() for n in part.key_steps)
    public = stated(template) - {str(key) for key in keys}

    def has_symbol(name: str) -> bool:
        named = template.givens.get(name) or template.steps.get(name)
        hidden = name in template.givens and template.givens[name].hidden
        tex = named.tex if named and named.kind.sort == "number" and not hidden else ""
        return bool(tex) and not re.fullmatch(r"\\text\{[a-z ]+\}", tex)

    for match in PLACEHOLDER.finditer(sentence):
        if match[1] not in public and not has_symbol(match[1]):
            # The reasoning can stay where the word is only its conclusion.
            reason, so, _ = sentence[: match.start()].rpartition(", so ")
            return _without_values(template, f"{reason}.") if so else ""

    def symbol(match: re.Match[str]) -> str:
        equals, dollar, name, index = match.groups("")
        if name in public:
            return match[0]
        if equals:  # "$D =$ {{ D }}" has named it already.
            return dollar
        tex = template.named(name).tex
        tex = f"{{{tex}}}_{{{index}}}" if index.isdigit() else tex
        inside = sentence.count("$", 0, match.start()) % 2
        return f"{{{tex}}}" if inside else f"${tex}$"

    return re.sub(rf"(?:(\s*=\s*)(\$?)\s*)?{PLACEHOLDER.pattern}", symbol, sentence)


def _stems(text: str) -> set[str]:
    words = re.findall(r"[A-Za-z][\w-]+", PLACEHOLDER.sub("", MATHS.sub("", text)))
    return {w.lower().rstrip("s")[:6] for w in words if len(w) > 2 or w.isupper()} - _COMMON


def _names_an_option(template: Template, sentence: str, whole: str, echo: float) -> bool:
    """Right or wrong: to leave out only the right one would point to it. A rule may name all."""
    said, around = _stems(sentence), _stems(whole)
    for part in template.parts.values():
        if isinstance(part, ChoicePart):
            options = [_stems(option.text.text) for option in part.options.values()]
            shared = set.intersection(*options)
            apart = [words - shared for words in options if words - shared]
            rule = len(apart) > 1 and all(len(around & o) >= _ECHO * len(o) for o in apart)
            if not rule and any(len(said & o) >= echo * len(o) for o in apart):
                return True
    return False


def _may_hold_a_formula_key(template: Template, sentence: str) -> bool:
    """An author's TeX cannot be compared with a key, so where one is a formula none is shown."""
    asks = any(isinstance(part, ExpressionPart) for part in template.parts.values())
    return asks and not all(_ONE_SYMBOL.fullmatch(m[2].strip()) for m in MATHS.finditer(sentence))


def _quotes_a_key(variant: Variant, sentence: str) -> bool:
    """A key that is the same for everyone, or is looked up, may be written out in full."""
    numerals = [float(numeral) for numeral in _NUMERAL.findall(sentence)]
    template = variant.template
    for part in template.parts.values() if numerals else ():
        for step in (template.steps[name] for name in part.key_steps):
            if step.kind.sort == "number":
                value, factor = variant.values[step.name], step.units[variant.units].factor
                keys = [value] if isinstance(value, float) else np.ravel(value)
                if any(abs(abs(k) / factor - n) < 5e-3 * n for k in keys for n in numerals):
                    return True
    return False
