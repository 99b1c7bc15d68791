"""The deployment page and its examples keep up with the code."""

import re
from pathlib import Path

from authoring.transfer.unpacking import MAX_UPLOAD_BYTES
from soilmark import logs

ROOT = Path(__file__).resolve().parents[2]
NGINX = (ROOT / "deploy" / "nginx.conf").read_text(encoding="utf-8")
VARIABLE = r"(SOILMARK_[A-Z_]+|DATABASE_URL|REDIS_URL)"


def test_the_table_of_settings_has_every_variable_that_is_read_and_no_other():
    packages = ("soilmark", "problems", "courses", "grading", "authoring")
    code = "".join(p.read_text("utf-8") for name in packages for p in (ROOT / name).rglob("*.py"))
    page = (ROOT / "docs" / "deployment.md").read_text(encoding="utf-8")
    table = page.partition("## Settings")[2].partition("\n## ")[0]
    listed = set(re.findall(VARIABLE, "".join(re.findall(r"(?m)^\|[^|]*", table))))
    assert listed == set(re.findall(f'"{VARIABLE}"', code))
    assert set(re.findall(VARIABLE, (ROOT / "deploy" / "soilmark.env").read_text())) <= listed


def test_nginx_admits_the_largest_upload():
    assert int(re.search(r"client_max_body_size (\d+)m", NGINX)[1]) * 2**20 > MAX_UPLOAD_BYTES


def test_nginx_replaces_the_time_that_the_settings_believe():
    assert "\nSOILMARK_PROXY_TIME=on\n" in (ROOT / "deploy" / "soilmark.env").read_text()
    assert 'proxy_set_header X-Request-Start "t=$msec";' in NGINX


def test_nginx_hides_the_tokens_that_the_site_hides():
    assert f"(?:{re.search(r'<kind>([^)]+)', NGINX)[1]})" in logs._TOKEN.pattern
