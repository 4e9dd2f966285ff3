"""Encodings, malformed files, entities and limits, which all formats share."""

import gzip

import pytest

from poconf_db.errors import InputError
from poconf_db.models.markup import MAX_DEPTH, MAX_ELEMENTS, MAX_FILE_BYTES
from poconf_db.models.model_files import read_model
from poconf_db.models.net import MAX_LABEL_LENGTH, MAX_NODES
from tests.support.model_files import bpmn, element, flow, pnml, pnml_nodes, ptml


def named(label):
    return pnml(pnml_nodes("i>A>o", A=f"<name><text>{label}</text></name>"))


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>{named("Prüfung €")}'


@pytest.mark.parametrize(
    "content",
    [
        declared("UTF-8").encode("utf-8-sig"),
        declared("UTF-16").encode("utf-16"),
        declared("UTF-16").encode("utf-16-be"),
        declared("UTF-16").encode(),
        declared("windows-1252").encode("cp1252"),
        declared("ISO-8859-15").encode("iso-8859-15"),
        declared("ISO-8859-1").encode(),
        b"\r\n " + declared("UTF-8").encode(),
        gzip.compress(declared("UTF-8").encode()),
        "<!DOCTYPE pnml>" + named("Pr&#252;fung &#x20AC;"),
    ],
)
def test_encodings(read, content):
    assert read(content).labels == ("Prüfung €",)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        (named("A")[:-9], "malformed XML at line 7"),
        (named("A & B"), "malformed XML at line 3"),
        ("case,activity\n1,A", "malformed XML at line 1"),
        (pnml(""), "no net with a place"),
        ("<log><trace/></log>", "of the kind <log>"),
        (named("Prüfung").encode("cp1252"), "line 3 is not utf-8"),
        (declared("klingon"), "'klingon' is unknown"),
        (gzip.compress(named("A").encode())[:-9], "compressed file is damaged"),
    ],
)
def test_bad_files(refusal, content, message):
    assert message in refusal(content)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_model(tmp_path / "none.pnml")
    with pytest.raises(InputError, match="Is a directory"):
        read_model(tmp_path)


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE pnml [<!ENTITY a "aaaa"><!ENTITY x "&a;&a;&a;">]>',
        '<!DOCTYPE pnml [<!ENTITY x SYSTEM "{folder}/private.txt">]>',
        '<!DOCTYPE pnml SYSTEM "{folder}/private.dtd">',
    ],
)
@pytest.mark.parametrize("model", [named("A&x;"), bpmn(flow("A", A=element("task", name="A&x;")))])
def test_entities_are_never_expanded(refusal, tmp_path, doctype, model):
    (tmp_path / "private.txt").write_text("secret")
    (tmp_path / "private.dtd").write_text('<!ENTITY x "secret">')
    message = refusal(doctype.format(folder=tmp_path) + model)
    assert "never expanded" in message
    assert "secret" not in message


def many_places():
    return pnml("".join(f'<place id="p{n}"/>' for n in range(MAX_NODES + 1)))


def doubling_calls():
    def calls(level):
        call = element("callActivity", calledElement=f"p{level}")
        return flow("", **{f"a{level}": call, f"b{level}": call})

    return bpmn(*map(calls, range(1, 30)), flow("A"))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: gzip.compress(b" " * (MAX_FILE_BYTES + 1), 1), "32 MB"),
        (lambda: pnml("<page>" * MAX_DEPTH), "100 levels"),
        (lambda: pnml("<x/>" * MAX_ELEMENTS), "500,000 XML elements"),
        (many_places, "20,000 places and transitions"),
        (doubling_calls, "20,000 places and transitions"),
        (lambda: ptml(("xor", *"A" * MAX_NODES)), "20,000 nodes"),
        (lambda: named("A" * (MAX_LABEL_LENGTH + 1)), "10,000 characters"),
        (lambda: pnml(pnml_nodes("i>A>o", i="<initialMarking>10001</initialMarking>")), "10,000"),
    ],
)
def test_limits(refusal, make, message):
    assert f"limit of {message}" in refusal(make())
