import uuid

import pytest
from django.db import connection
from django.db.models import F

from courses.models import Membership, User
from grading.models import Attempt
from problems.prepared import prepared

pytestmark = pytest.mark.django_db


def places(user, code):
    found = Membership.objects.filter(user=user, course__code=code)
    return found.select_related("course", "user__origin").annotate(title=F("course__title"))


def state(instance):
    return {name: value for name, value in vars(instance).items() if name != "_state"}


def test_it_gives_what_the_queryset_gives_for_each_set_of_arguments(
    enrol, course, django_assert_num_queries
):
    query = prepared(places)
    for user in (enrol("ada"), enrol("bo")):
        expected = places(user.pk, course.code).get()
        with django_assert_num_queries(1):
            (found,) = query(user.pk, course.code)
            assert state(found) == state(expected)
            assert state(found.course) == state(expected.course)
            assert state(found.user.origin) == state(expected.user.origin)
        assert found.title == "Soil mechanics"
        assert query.first(user.pk, "CIV202") is None


def test_values_come_as_tuples_of_python_values(student):
    query = prepared(
        lambda user: Membership.objects.filter(user=user).values_list("joined_at", "identities")
    )
    assert query(student.pk) == [(student.memberships.get().joined_at, {})]


def test_a_missing_relation_is_none_and_a_deferred_field_is_read_later(student):
    query = prepared(lambda key: User.objects.filter(pk=key).select_related("origin").defer("name"))
    User.objects.update(origin=None)
    found = query.first(student.pk)
    assert (found.origin, found.get_deferred_fields(), found.name) == (None, {"name"}, student.name)


@pytest.mark.django_db(transaction=True)
def test_a_query_outlives_its_connection(student):
    query = prepared(lambda user: Membership.objects.filter(user=user).values_list("role"))
    for _ in range(2):
        assert [query(student.pk) for _ in range(3)] == [[("student",)]] * 3
        connection.close()


def test_a_key_of_any_type_can_fill_a_slot():
    assert prepared(lambda key: Attempt.objects.filter(pk=key))(uuid.uuid4()) == []


@pytest.mark.parametrize(("user", "code"), [(2**70, "CIV201"), (1, "CIV\0"), (1, "' OR '1'='1")])
def test_odd_arguments_find_nothing(student, user, code):
    assert prepared(places)(user, code) == []
