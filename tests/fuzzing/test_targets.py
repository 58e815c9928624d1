import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.fuzzing.run import seeds
from tests.fuzzing.targets import TARGETS


@pytest.mark.parametrize("target", TARGETS)
def test_every_seed_and_every_kept_crash_gets_findings_or_a_refusal(small_handbook, handbook, samples, target):
    assert samples[target]
    for sample in samples[target]:
        TARGETS[target](handbook, sample)


@pytest.mark.parametrize("target", ["records", "lists", "parse_imports"])
@given(data=st.data())
def test_a_damaged_file_gets_findings_or_a_refusal(handbook, samples, target, data):
    sample = data.draw(st.sampled_from(samples[target]))
    start = data.draw(st.integers(0, len(sample)))
    end = data.draw(st.integers(start, len(sample)))
    TARGETS[target](handbook, sample[:start] + data.draw(st.binary(max_size=3)) + sample[end:])


@pytest.fixture(scope="module")
def samples():
    return {target: sorted(seeds(target)) for target in TARGETS}
