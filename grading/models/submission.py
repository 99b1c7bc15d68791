from django.conf import settings
from django.db import models
from django.utils import timezone

from courses.models import NumberStyle
from grading.models.attempt import Attempt


class Verdict(models.TextChoices):
    """The marker's verdicts, then those that only the site gives."""

    CORRECT = "correct"
    CARRIED = "carried"
    INCORRECT = "incorrect"
    WRONG_UNIT = "wrong_unit"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    PENDING = "pending"
    SELF_MARKED = "self_marked"
    CLOSED = "closed", "Sent after the solution was opened"
    FAILED = "failed", "Kept, but the marker failed"


class Submission(models.Model):
    """One press of a button, with every box as it was typed, marked or not."""

    # Every index is another page to write. Those in `Meta` serve for both foreign keys.
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="submissions", db_index=False)
    fingerprint = models.CharField(max_length=64, help_text="Equal for one form posted twice.")
    fields = models.JSONField(help_text="The form as it was posted.")
    number_style = models.CharField(max_length=5, choices=NumberStyle)
    received_at = models.DateTimeField(default=timezone.now)
    from_sheet = models.BooleanField(default=False, help_text="Uploaded by staff, from paper.")
    handed_in_late = models.BooleanField(default=False, help_text="Of paper, as staff said.")
    uploaded_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+", db_index=False
    )

    class Meta:
        indexes = (
            models.Index(
                fields=("uploaded_by",),
                condition=models.Q(uploaded_by__isnull=False),
                name="sheets_by_uploader",
            ),
        )
        constraints = (
            models.UniqueConstraint(fields=("attempt", "fingerprint"), name="one_record_per_form"),
        )

    def __str__(self) -> str:
        return f"Submission {self.pk} to {self.attempt}"

    @property
    def receipt(self) -> str:
        """What a student can quote. It depends on what was sent, and not on how it was marked."""
        return f"{self.fingerprint[:5]}-{self.fingerprint[5:10]}".upper()


class Answer(models.Model):
    """What one submission offered for one part, and what became of it."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="answers")
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="answers")
    part = models.CharField(max_length=40)
    typed = models.JSONField(help_text="A list: the text of each box, or the keys of the options.")
    verdict = models.CharField(max_length=12, choices=Verdict)
    score = models.FloatField(default=0, help_text="The share of the part's marks.")
    carried = models.FloatField(default=0, help_text="How much of that share was carried forward.")
    restated = models.BooleanField(
        default=False, help_text="Not sent again, but judged again as an earlier part changed."
    )
    marked = models.BooleanField(default=False, help_text="Whether it counts as an attempt.")
    uses_try = models.BooleanField(default=False, help_text="In practice: marked, and no repeat.")
    identity = models.TextField(blank=True, help_text="Equal for answers that mean the same.")
    read_as = models.TextField(blank=True)
    feedback = models.TextField(blank=True, help_text="HTML from the marker.")
    cells = models.JSONField(default=list, help_text="For a table: the verdict of each box.")
    mistake = models.CharField(max_length=20, blank=True, help_text="Its name, if diagnosed.")

    def __str__(self) -> str:
        return f"{self.part}: {self.verdict}"
