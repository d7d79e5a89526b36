"""The one place that undoes how a file was saved: packing, encoding, delimiters and cell formats."""
