import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from courses.models import Course, Item, UnitSystem
from problems.models import Problem, Revision


class Attempt(models.Model):
    """One student's work on one set of numbers. Its row is the lock on all of that work."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="attempts")
    course = models.ForeignKey(Course, models.SET_NULL, null=True, related_name="attempts")
    item = models.ForeignKey(
        Item,
        models.RESTRICT,
        null=True,
        related_name="attempts",
        help_text="Null in practice.",
        db_index=False,
    )
    problem = models.ForeignKey(Problem, models.PROTECT, related_name="attempts")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="attempts")
    number = models.PositiveIntegerField(help_text="Counts this student's attempts at the problem.")
    units = models.CharField(max_length=2, choices=UnitSystem)
    seed = models.BigIntegerField(help_text="Never shown to students.")
    givens = models.JSONField(help_text="As displayed, so they outlive any change to the draws.")
    draft = models.JSONField(default=dict, help_text="For each part, what its boxes last held.")
    unsent = models.JSONField(default=dict, help_text="Typed for coursework in time, and not sent.")
    earned = models.FloatField(null=True, help_text="Marks in practice, once an answer is marked.")
    sealed = models.BooleanField(default=False, help_text="In a mock paper, and not yet marked.")
    repeated = models.BooleanField(default=False, help_text="The student had these numbers before.")
    aided = models.BooleanField(default=False, help_text="Spares most attempts a query for aids.")
    started_at = models.DateTimeField(default=timezone.now)

    class Meta:
        indexes = (
            models.Index(fields=("user", "started_at"), name="attempts_by_date"),
            # Were practice in this index, a planner that thought it rare would read all of it.
            models.Index(
                fields=("item",), condition=models.Q(item__isnull=False), name="attempts_by_item"
            ),
        )
        constraints = (
            models.UniqueConstraint(
                fields=("user", "problem", "number"),
                condition=models.Q(item=None),
                name="one_attempt_per_number",
            ),
            models.UniqueConstraint(fields=("user", "item"), name="one_attempt_per_item"),
        )

    def __str__(self) -> str:
        return f"{self.user}, attempt {self.number} at {self.problem}"

    def get_absolute_url(self) -> str:
        if self.item is None:
            return reverse("attempt", args=[self.pk])
        assignment = self.item.assignment
        return reverse(
            "question", args=[assignment.course.code, assignment.slug, self.item.position]
        )


class OpenedSolution(models.Model):
    """A part whose worked solution the student can see, and which is closed to further credit."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="opened")
    part = models.CharField(max_length=40)
    opened_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("attempt", "part"), name="one_opening_per_part"),
        )

    def __str__(self) -> str:
        return f"{self.part} of {self.attempt}"
