import os
import shutil

import pytest

DATABASE_FIXTURES = {"db", "transactional_db", "live_server"}


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="Fail a test that would be skipped.")


def pytest_configure(config):
    config.addinivalue_line("markers", "database: uses the database (set automatically)")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or DATABASE_FIXTURES & set(item.fixturenames):
            item.add_marker("database")


def refuse_skip(config, report):
    if report.skipped and config.getoption("no_skips") and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
        report.longrepr = f"--no-skips forbids this: {report.longrepr[-1]}"
    return report


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport(item):
    return refuse_skip(item.config, (yield))


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_make_collect_report(collector):
    return refuse_skip(collector.config, (yield))


@pytest.fixture(autouse=True)
def same_numbers(request):
    """A student's numbers follow from these ids, which would depend on what ran before."""
    if request.node.get_closest_marker("database"):
        from django.core.management.color import no_style
        from django.db import connection

        from courses.models import Assignment, User

        request.getfixturevalue("db")
        models, ops = [User, Assignment], connection.ops
        if connection.vendor == "sqlite":
            tables = [{"table": model._meta.db_table} for model in models]
            statements = ops.sequence_reset_by_name_sql(no_style(), tables)
        else:
            statements = ops.sequence_reset_sql(no_style(), models)
        with connection.cursor() as cursor:
            for statement in statements:
                cursor.execute(statement)


@pytest.fixture
def course(db):
    from courses.services.enrolment import create_course

    return create_course("CIV201", "Soil mechanics")


@pytest.fixture
def enrol(course):
    from courses.services.joining import register

    def enrol(name):
        return register(course, name=name, email=f"{name}@example.edu", password="till and clay")

    return enrol


@pytest.fixture
def student(enrol):
    return enrol("ada")


@pytest.fixture
def visit():
    """Makes a client that is signed in as the given user."""
    from django.test import Client

    def visit(user):
        client = Client()
        client.force_login(user)
        return client

    return visit


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("SOILMARK_CHROMIUM") or shutil.which("chromium")
    if not path:
        pytest.skip("Chromium is not on PATH, and SOILMARK_CHROMIUM does not name it.")
    from playwright.sync_api import sync_playwright

    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop on this thread, which Django takes for asynchronous code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        browser = playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
        yield browser
        browser.close()
