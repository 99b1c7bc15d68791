"""An author's Markdown, filled in with a variant's values."""

import html
import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from problems.solver.mathml import mathml
from problems.solver.presentation import values
from problems.solver.prose import MATHS, PLACEHOLDER, Prose
from problems.solver.variants import Variant

_TABLE = "\ue000{}\ue001"
_TABLE_MARK = re.compile("(?:<p>)?\ue000(\\w+)\ue001(?:</p>)?")

_PUNCTUATED = re.compile(r"<math>(?:(?!</math>).)*</math>[.,;:?)]+")
"""A browser may break the line between maths and the comma after it."""


@cache
def _markdown() -> MarkdownIt:
    # Images are off: one would let an author's server watch the students.
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)

    def maths(_: Any, tokens: Sequence[Token], at: int, *rest: Any) -> str:
        return mathml(tokens[at].content.strip(), block=tokens[at].type != "math_inline")

    for rule in ("math_inline", "math_inline_double", "math_block"):
        parser.add_render_rule(rule, maths)
    return parser


@lru_cache(maxsize=4096)
def markdown(text: str, *, inline: bool = False) -> str:
    page = str(_markdown().renderInline(text) if inline else _markdown().render(text))
    return _PUNCTUATED.sub(r'<span class="together">\g<0></span>', page)


def filled(variant: Variant, text: str, *, typeset: bool = True) -> str:
    """The text with its values in place: as TeX inside maths, and plain outside."""
    template, text = variant.template, re.sub("[\ue000\ue001]", "", text)
    if "{{" not in text:
        return text

    def word(match: re.Match[str]) -> str:
        name = match[1]
        if name in template.tables:
            return f"\n\n{_TABLE.format(name)}\n\n"
        if template.named(name).kind.sort != "word":
            return match[0]
        wordings = template.givens[name].wordings if name in template.givens else {}
        return values.listed([wordings.get(w, w) for w in values.chosen(variant, name, match[2])])

    def numbers(piece: str, write: Callable[[Variant, str, str | None], str]) -> str:
        return PLACEHOLDER.sub(
            lambda m: write(variant, m[1], m[2]) if m[1] in variant.values else m[0], piece
        )

    pieces = MATHS.split(PLACEHOLDER.sub(word, text))
    result = numbers(pieces[0], values.as_plain)
    for sign, maths, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        value = PLACEHOLDER.match(after.lstrip()) if maths.rstrip().endswith("=") else None
        if value and typeset and (value[2] or isinstance(variant.values.get(value[1]), float)):
            # Outside the maths, a value could wrap away from the `x =` before it.
            maths, after = f"{maths} {value[0]}", after.lstrip()[value.end() :]
        result += sign + numbers(maths, values.as_tex) + sign + numbers(after, values.as_plain)
    return result


def inline(variant: Variant, text: Prose | str) -> str:
    """HTML with no paragraphs or tables."""
    source = filled(variant, text if isinstance(text, str) else text.text)
    return markdown(_TABLE_MARK.sub("", source).strip(), inline=True)


def paragraphs(variant: Variant, text: Prose, table: Callable[[Variant, str], str]) -> str:
    page = markdown(filled(variant, text.text))
    return _TABLE_MARK.sub(
        lambda m: table(variant, m[1]) if m[1] in variant.template.tables else "", page
    )


def plain(variant: Variant, text: Prose | str) -> str:
    """Bare text, for alternative text and terminals."""
    return unmarked(inline(variant, text))


def unmarked(markup: str) -> str:
    """What a piece of our own HTML says, with its maths in a line."""
    markup = re.sub(r"<(/?)(msub|msup|msubsup|mfrac|msqrt|mrow)\b[^>]*>", r"<\1\2>", markup)
    stack: list[tuple[str, list[str]]] = [("", [])]
    for closing, tag, words in re.findall(r"<(/?)(\w+)[^>]*>|([^<]+)", markup):
        if words or tag in ("br", "hr"):
            stack[-1][1].append(html.unescape(words) or " ")
        elif not closing:
            stack.append((tag, []))
        elif len(stack) > 1:
            name, inner = stack.pop()
            stack[-1][1].append(_in_line(name, inner))
    return re.sub(r"[ \n]+", " ", "".join(stack[0][1])).strip()


def _in_line(tag: str, inner: list[str]) -> str:
    grouped = [item if re.fullmatch(r"[\w.′]*", item) else f"({item})" for item in inner]
    if tag == "mfrac":
        return "/".join(grouped)
    if tag == "msqrt":
        return f"√({''.join(inner)})"
    if tag in ("msub", "msup", "msubsup") and inner:
        marks = {"msub": "_", "msup": "^", "msubsup": "_^"}[tag]
        scripts = zip(marks, grouped[1:], strict=False)
        return inner[0] + "".join(text if "′" in text else mark + text for mark, text in scripts)
    return "".join(inner) + (" " if tag in ("mspace", "p", "li", "td", "th") else "")
