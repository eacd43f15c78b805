import pytest
from hypothesis import HealthCheck, Phase, settings

# Shrinking is off because each case runs the whole product; a failure names its formula and row.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

pytest.register_assert_rewrite("support")


@pytest.fixture(autouse=True, scope="session")
def cache_of_its_own(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ISORULES_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
