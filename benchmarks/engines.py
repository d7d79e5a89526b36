"""`make bench-spark`: rows a second and bytes a row on each engine, for the sizing in docs/spark.md."""

import tempfile
from datetime import date
from pathlib import Path

from benchmarks.corpus import rows_in, write_day, write_days
from benchmarks.measure import SETTLE, measure


def main(scratch: Path) -> None:
    files = write_days(scratch / "year", date(2025, 1, 1), date(2025, 12, 31))
    write_day(scratch / "day", date(2025, 1, 1))
    rows = rows_in(files)
    print(f"A year is {rows:,} rows, at {sum(path.stat().st_size for path in files) / rows:.0f} bytes a row as CSV.")
    for engine, stored in (("duckdb", "warehouse.duckdb"), ("spark", "lake/**/*.parquet")):
        seconds = {}
        for drop in ("day", "year"):
            (home := scratch / f"{engine} {drop}").mkdir()
            (home / "settle.toml").write_text(f'engine = "{engine}"\n')
            measured = measure(SETTLE, "run", "--strict", "--home", home, "--drop", scratch / drop)
            seconds[drop] = measured.seconds
            print(f"{engine:7}one {drop:5}{measured}", flush=True)
        size = sum(path.stat().st_size for path in home.glob(stored))
        rate = rows / (seconds["year"] - seconds["day"])
        print(f"{engine:7}{rate:,.0f} rows a second beyond the fixed cost, {size / rows:.0f} bytes a row")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="settle-bench-") as folder:
        main(Path(folder))
