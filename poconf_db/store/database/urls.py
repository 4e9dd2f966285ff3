"""Reads database URLs, and keeps their passwords out of messages."""

import os
import re
from urllib.parse import quote, urlencode

import psycopg
from psycopg.conninfo import conninfo_to_dict

from poconf_db.errors import InputError

URL_VARIABLE = "POCONF_DATABASE_URL"

_SCHEME = re.compile(r"postgres(ql)?(\+\w+)?://", re.IGNORECASE)
_FORM = "postgresql://USER:PASSWORD@HOST:PORT/DATABASE"


def chosen_url(url: str | None) -> str | None:
    """The URL given or set in the environment, as psql spells it. None is the embedded server."""
    if url is not None and not url.strip():
        # Most often an unset shell variable. Falling back would write to the wrong database.
        raise InputError(f"The database URL is empty. Write it as {_FORM}, or leave it out.")
    text = (url or os.environ.get(URL_VARIABLE, "")).strip()
    if not text:
        return None
    scheme = _SCHEME.match(text)
    if not scheme:
        raise InputError(
            f"The database URL (--database or {URL_VARIABLE}) does not start with postgresql://. "
            f"Only PostgreSQL will do: write it as {_FORM}."
        )
    return "postgresql://" + text[scheme.end() :]


def parameters_of(url: str) -> dict[str, str]:
    """The URL as libpq's connection parameters."""
    # A URL that is misread puts parts of its password into other fields, so none is quoted.
    malformed = InputError(
        f"The database URL (--database or {URL_VARIABLE}) cannot be read. Write it as {_FORM}, "
        "with only libpq's parameters after a '?', and with special characters in the password "
        "percent-encoded (@ is %40, / is %2F, % is %25)."
    )
    try:
        parameters = {key: str(value) for key, value in conninfo_to_dict(url).items()}
    except (psycopg.Error, UnicodeError):
        raise malformed from None
    has_stray_at = re.match(r"postgresql://[^/?@]*[/@][^?]*@", url)
    if has_stray_at or not re.fullmatch(r"[0-9,]*", parameters.get("port", "")):
        raise malformed
    return parameters


def url_from(parameters: dict[str, str]) -> str:
    """A URL that psql and psycopg read as these parameters."""
    rest = dict(parameters)
    login = ":".join(quote(rest.pop(key), safe="") for key in ("user", "password") if key in rest)
    if "user" not in parameters and login:
        login = f":{login}"
    address = ""
    if re.fullmatch(r"[\w.-]+", rest.get("host", "")):
        address = ":".join(rest.pop(key) for key in ("host", "port") if key in rest)
    name = quote(rest.pop("dbname", ""), safe="")
    query = urlencode(rest, safe="/", quote_via=quote)
    return f"postgresql://{login and f'{login}@'}{address}/{name}{query and f'?{query}'}"


def without_password(url: str) -> str:
    return url_from({k: v for k, v in parameters_of(url).items() if "password" not in k})
