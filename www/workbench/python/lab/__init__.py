"""Runs, records and explains a visitor's program. The page's worker calls `requests.answer`."""
