"""Links and sums over rows in a report file, and their mistakes. No pipeline is run."""

import pytest

from own_reports import EXAMPLE
from settle_catalog.files.mistakes import Mistake
from settle_catalog.loading import linked, unlinked_built_ins, with_report

LOAD = "SUM(rtlocsum_locations![Real Time Load Obligation])"


def with_lines(lines):
    text = f"{EXAMPLE}{lines}\n"
    return linked(with_report(unlinked_built_ins(), text)[0], [text])


def link(keys, column="example_hourly![Customer Load]"):
    return f"links:\n  ours:\n    column: {column}\n    {keys}"


def test_the_built_in_links_have_no_mistake():
    assert linked(unlinked_built_ins())[1] == []


def test_a_link_joins_its_report_to_the_others_and_only_a_rule_is_a_rule():
    for key, is_rule in (("rule", True), ("flow", False)):
        catalog, mistakes = with_lines(link(f"{key}: ={LOAD}"))
        assert not mistakes and ("ours" in catalog.rule_names) == is_rule
        assert catalog.families["SD_EXAMPLE"] == catalog.families["SD_RTLOAD"]


@pytest.mark.parametrize(
    ("lines", "line", "words"),
    [
        (link(f"rule: ={LOAD}", "example_hourl![Customer Load]"), 18, 'Did you mean "example_hourly"?'),
        (link(f"rule: ={LOAD}", "example_hourly![Custmer Load]"), 18, 'Did you mean "Customer Load"?'),
        (link("rule: =SUM(rtlocsum_locations![Real Time Load Obligaton])"), 19, "Real Time Load Obligation"),
        (link(f"flow: =2 * {LOAD}"), 19, "A flow adds or takes away"),
        (link("rule: =[Pool Load]"), 17, "It names no other report"),
        (link(f"rule: ={LOAD}\n    flow: ={LOAD}"), 17, 'either a "rule"'),
        (link(f"rule: ={LOAD}", "example_hourly![Customer Charge]"), 17, "has a formula or a rule already"),
        ("detail_of: SR_RSVSTL", 16, 'Did you mean "SR_RSVSTL2"?'),
    ],
)
def test_a_links_mistake_is_named_with_its_line_and_the_report_stays(lines, line, words):
    catalog, ((code, mistake),) = with_lines(lines)
    assert (code, mistake.line) == ("SD_EXAMPLE", line) and words in mistake.cause
    assert "SD_EXAMPLE" in catalog.reports and "ours" not in catalog.rule_names


def test_links_may_not_lead_in_a_circle():
    flow = "=SUM(example_hourly![Customer Load], PER([Trading Interval]))"
    back = f"  back:\n    column: rtload_readings![Load Reading]\n    flow: {flow}"
    _, ((_, mistake),) = with_lines(f"{link(f'flow: ={LOAD}')}\n{back}")
    assert "would lead in a circle" in mistake.cause


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("=SUM([Customer Load], PER([Trading Intervl]))", 'Did you mean "Trading Interval"?'),
        ("=MAX([Customer Load], PER([Trading Interval] = [Pool Load]))", "different kinds"),
        (f"={LOAD}", "rtlocsum_locations"),
        ("=prices![Day-Ahead LPM]", 'Did you mean "Day-Ahead LMP"?'),
    ],
)
def test_a_mistake_in_a_sum_or_a_price_is_named(formula, words):
    with pytest.raises(Mistake) as caught:
        with_report(
            unlinked_built_ins(), EXAMPLE.replace("Pool Load: mw", f"Pool Load: {{kind: mw, formula: '{formula}'}}")
        )
    assert words in caught.value.cause and caught.value.line == 11
