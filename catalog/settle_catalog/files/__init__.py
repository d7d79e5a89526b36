"""From a report file's text to a `Report`: YAML, then the schema, then what the schema cannot say."""

from functools import lru_cache

from pydantic import ValidationError

from settle_catalog.files.mistakes import Mistake, from_pydantic
from settle_catalog.files.report import resolve_report
from settle_catalog.files.schema import ReportFile
from settle_catalog.files.yaml_text import read_yaml
from settle_catalog.model import Report


def read_report(text: str) -> Report:
    """Without its links, which need the other reports. Raises `Mistake`, with its line."""
    return read_file(text)[1]


@lru_cache(maxsize=256)
def read_file(text: str) -> tuple[ReportFile, Report]:
    document = read_yaml(text)
    try:
        return (file := ReportFile.model_validate(document.data)), resolve_report(file)
    except ValidationError as error:
        raise min(map(document.locate, from_pydantic(error)), key=lambda mistake: mistake.line or 0) from None
    except Mistake as mistake:
        raise document.locate(mistake) from None
