"""What a page shows, as a file to download."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from starlette.responses import Response

from settle.documents.rows import write_csv
from settle.documents.spreadsheet import open_book
from settle.web.visit import Visit
from settle_store.omissions import Caution

FORMS = ("csv", "xlsx")


def download_rows(
    visit: Visit, name: str, columns: Sequence[str], rows: Iterable[Sequence[object]], cautions: Iterable[Caution] = ()
) -> Response:
    """In the form that the address asks for. A workbook also says what the figures leave out."""

    def write(path: Path) -> None:
        if path.suffix == ".csv":
            # The mark tells Excel that it is UTF-8.
            with path.open("w", encoding="utf-8-sig", newline="") as stream:
                return write_csv(stream, columns, rows)
        notes = ["Simulated reports are included."] if visit.view.has_simulated else []
        with open_book(path, path.parent) as book:
            book.add_table("Rows", columns, rows)
            if notes := notes + [caution.sentence for caution in cautions]:
                book.add_table("Notes", ["note"], ([note] for note in notes))

    return visit.download(f"{name}.{visit.asked.choice('download', FORMS)}", write)
