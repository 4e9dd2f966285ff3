"""The manual runs, and leaves nothing out."""

import io
import re
import shlex
import shutil
from contextlib import chdir
from pathlib import Path

import pytest
import typer

import poconf_db
from poconf_db.cli.main import app
from tests.support.servers import new_database, rows

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(<!-- not run -->\n)?```(sh|sql|python)\n(.*?)```", re.DOTALL)


def commands(group=None, prefix=""):
    for name, command in (group or typer.main.get_command(app)).commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, f"{prefix}{name} ")
        else:
            yield prefix + name, {flag for p in command.params for flag in p.opts if flag[0] == "-"}


COMMANDS = dict(commands())


def sections(name):
    parts = re.split(r"^## (.*)\n", (ROOT / "docs" / name).read_text(), flags=re.MULTILINE)
    return dict(zip((title.strip("`") for title in parts[1::2]), parts[2::2], strict=True))


def flags_in(text):
    return set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text))


def calls(block):
    """The arguments of each poconf-db command in a shell block. Quotes may span lines."""
    pattern = r"""^poconf-db ((?:"[^"]*"|'[^']*'|\\\n|[^\n"'])*)"""
    found = re.findall(pattern, block, re.MULTILINE)
    return [shlex.split(call.replace("\\\n", " "), comments=True) for call in found]


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_is_documented_with_its_flags(name):
    page = sections("commands.md")
    own, shared = flags_in(page[name]), flags_in(page["Every command"].split("Exit status")[0])
    if f"`{name}`" in page["Which events tie"]:
        shared |= flags_in(page["Which events tie"])
    assert own | shared == COMMANDS[name] - {"-o"}


def test_every_column_is_documented(database_url):
    page = {
        n: text for title, text in sections("relations.md").items() for n in title.split("`, `")
    }
    query = "SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = %s"
    columns = rows(database_url, query, "poconf")

    def listed(title):
        cells = re.findall(r"^\| (`.*?`) \|", page[title], re.MULTILINE)
        return set(re.findall(r"`(\w+)`", " ".join(cells)))

    for relation in {relation for relation, _ in columns}:
        own = {column for name, column in columns if name == relation} - listed("Shared columns")
        assert listed(relation.removeprefix("latest_")) == own, relation
        assert relation in page or f"`{relation}`" in page["The `latest_` views"]


def test_every_public_name_is_documented():
    text = (ROOT / "docs/python.md").read_text()
    assert [name for name in poconf_db.__all__ if not re.search(rf"`{name}\b", text)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    assert page.name == "README.md" or f"(docs/{page.name})" in PAGES[0].read_text()
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            titles = re.findall(r"^#+ (.*)", path.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", t).lower().replace(" ", "-") for t in titles]


def test_shown_commands_have_their_flags():
    blocks = (code for page in PAGES for _, _, code in BLOCK.findall(page.read_text()))
    shown = [call for code in blocks for call in calls(code)]
    assert shown
    for call in shown:
        known = COMMANDS.get(call[0]) or COMMANDS[" ".join(call[:2])]
        assert {word for word in call if re.fullmatch(r"--?[a-z-]+", word)} <= known, call


def examples(page):
    found = BLOCK.findall(page.read_text())
    return [
        (kind, code) for skip, kind, code in found if not skip and (kind != "sh" or calls(code))
    ]


def redirect(arguments, sign):
    """Takes `< FILE` or `> FILE` off the arguments, and returns the file."""
    if sign not in arguments:
        return None
    at = arguments.index(sign)
    return Path([arguments.pop(at), arguments.pop(at)][1])


@pytest.fixture(scope="module")
def demo(server_url, template_url, bare_cli, tmp_path_factory):
    """The database and the folder that `demo --save .` leaves."""
    folder = tmp_path_factory.mktemp("demo")
    with new_database(server_url, template_url=template_url) as url:
        with chdir(folder):
            assert bare_cli("demo", "--save", ".", "--database", url).status == 0
        yield url, folder


@pytest.fixture
def after_demo(demo, server_url, tmp_path, monkeypatch):
    shutil.copytree(demo[1], tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    with new_database(server_url, template_url=demo[0]) as url:
        monkeypatch.setenv("POCONF_DATABASE_URL", url)
        yield url


@pytest.mark.parametrize("page", [*filter(examples, PAGES)], ids=lambda page: page.name)
def test_examples_run(page, bare_cli, after_demo, monkeypatch):
    # Starting workers for each command would take most of the time.
    monkeypatch.setattr("poconf_db.workers.local_workers.usable_cores", lambda: 0)
    names = {}
    for kind, code in examples(page):
        if kind == "python":
            exec(code, names)
        elif kind == "sql":
            assert rows(after_demo, code), code
        for arguments in calls(code) if kind == "sh" else ():
            source, target = redirect(arguments, "<"), redirect(arguments, ">")
            if source:
                monkeypatch.setattr("sys.stdin", io.StringIO((ROOT / source).read_text()))
            outcome = bare_cli(*arguments)
            assert outcome.status == 0, (arguments, outcome.stderr)
            if target:
                target.write_text(outcome.stdout)
