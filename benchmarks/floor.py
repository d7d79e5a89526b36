"""The floor: DuckDB stores every line as text, with no sections, types or checks. `floor.py FOLDER DATABASE`."""

import sys

import duckdb

if __name__ == "__main__":
    columns = {f"c{position}": "varchar" for position in range(21)}
    with duckdb.connect(sys.argv[2]) as connection:
        connection.execute(
            f"""
            create table lines as select * from read_csv(
                '{sys.argv[1]}/*.CSV', columns = {columns}, header = false, auto_detect = false,
                null_padding = true, quote = '"', filename = true
            )
            """
        )
