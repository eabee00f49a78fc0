"""Times quantile regression beside R's quantreg, and the search for many breaks beside strucchange."""

import functools
import pathlib
import tempfile

import rounds
import studies
import tauforge
from peers import external
from rounds import require_agreement

LENGTH = 200
QUANTILE_TEST = "right tau = max(abs(qreg(diff(y), y[t-1], 1, q=q, lags=1).t(1)) for q in 0.1..0.9:0.1)"
FIVE_BREAKS = "left tau = partition(y, 1, breaks=5, least=30).rss"


@functools.cache
def paths_and_statistics(equations, count):
    with tempfile.TemporaryDirectory() as folder:
        definition = pathlib.Path(folder, "mine.tf")
        definition.write_text(equations)
        return tauforge.paths_and_statistics("mine", LENGTH, count, "--define", definition)


def beside_r(equations, function, peer, their_count, our_count):
    def job(us):
        paths, ours = paths_and_statistics(equations, their_count)
        text = "".join(" ".join(map(repr, y)) + "\n" for y in paths)
        seconds, theirs = external.numbers(["Rscript", f"{external.HERE}/estimators.R", function], text)
        for our, their in zip(ours, theirs, strict=True):
            require_agreement(peer, our, their, 1e-6)
        study = studies.critical_values(["mine"], [LENGTH], our_count, define={"mine": {"equations": equations}})
        return {f"speed / {peer}": seconds / their_count / (us.ask(study)["seconds"] / our_count)}

    return job


JOBS = {
    "quantile": beside_r(QUANTILE_TEST, "quantile_test", "quantreg", 100, 4096),
    "partition": beside_r(FIVE_BREAKS, "five_breaks", "strucchange", 10, 8192),
}

if __name__ == "__main__":
    rounds.main(__doc__, JOBS, 3)
