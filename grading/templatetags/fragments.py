"""The pieces of a page that every submission redraws.

They are Jinja macros, in `templates/grading/fragments/`. As Django templates they took longer than
marking and storing the answers. A page calls one as `{% fragment "practice.marks" part %}`.
"""

from collections.abc import Callable
from functools import cache, lru_cache

import jinja2
from django import template
from django.conf import settings
from django.template.defaultfilters import floatformat, linebreaksbr, pluralize
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString

from grading.templatetags import coursework

register = template.Library()


@register.simple_tag
def fragment(name: str, *arguments: object, **more: object) -> SafeString:
    return SafeString(_macro(name)(*arguments, **more))


def compile_fragments() -> None:
    for name in _environment().list_templates():
        _environment().get_template(name)


@cache
def _macro(name: str) -> Callable[..., str]:
    file, _, macro = name.partition(".")
    found: Callable[..., str] = getattr(_environment().get_template(f"{file}.jinja").module, macro)
    return found


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(settings.SOILMARK_PAGES / "grading" / "fragments"),
        autoescape=True,
        auto_reload=False,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= coursework.register.filters | {
        "floatformat": lru_cache(1024)(floatformat),
        "linebreaksbr": linebreaksbr,
        "pluralize": pluralize,
    }
    environment.globals |= {
        "url": reverse,
        "included": lambda name, **context: render_to_string(name, context),
    }
    return environment
