"""Probabilistic conformance checking for event logs with tied timestamps.

The names in `__all__` are the public interface. The submodules are not, and may change.
"""

from poconf_db.api.analyze import analyze, refresh
from poconf_db.api.catalog import Log, delete_analysis, delete_log, list_analyses, list_logs
from poconf_db.api.causes import Cause, causes
from poconf_db.api.database import Database, connect
from poconf_db.api.discover import DiscoverResult, discover
from poconf_db.api.evaluate import Evaluation, Score, evaluate
from poconf_db.api.explain import Explanation, explain
from poconf_db.api.export import ExportResult, export
from poconf_db.api.ingest import IngestResult, ingest
from poconf_db.api.profile import Profile, profile
from poconf_db.api.query import query
from poconf_db.api.report import write_report
from poconf_db.api.results import Analysis, get_analysis
from poconf_db.api.work import cancel, resume, run_worker
from poconf_db.api.worklist import exceptions, review
from poconf_db.errors import DatabaseError, InputError, PoconfError

__all__ = [
    "Analysis",
    "Cause",
    "Database",
    "DatabaseError",
    "DiscoverResult",
    "Evaluation",
    "Explanation",
    "ExportResult",
    "IngestResult",
    "InputError",
    "Log",
    "PoconfError",
    "Profile",
    "Score",
    "analyze",
    "cancel",
    "causes",
    "connect",
    "delete_analysis",
    "delete_log",
    "discover",
    "evaluate",
    "exceptions",
    "explain",
    "export",
    "get_analysis",
    "ingest",
    "list_analyses",
    "list_logs",
    "profile",
    "query",
    "refresh",
    "resume",
    "review",
    "run_worker",
    "write_report",
]
