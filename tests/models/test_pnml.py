import random

import pytest

from poconf_db.models.model_files import read_model
from tests.support.model_files import pnml, pnml_nodes
from tests.support.nets import tangled_net, words, write_pnml

START = "<initialMarking><text>1</text></initialMarking>"
CHAIN = pnml_nodes("i>A>p>B>o", i=START)


def finals(*markings):
    entries = (
        "".join(f'<place idref="{place}"><text>{n}</text></place>' for place, n in marking.items())
        for marking in markings
    )
    return f"<finalmarkings>{''.join(f'<marking>{e}</marking>' for e in entries)}</finalmarkings>"


END = finals({"o": 1})


def in_arc(content, arc="p-B"):
    source, target = arc.split("-")
    start = f'source="{source}" target="{target}"'
    return CHAIN.replace(f"{start}/>", f"{start}>{content}</arc>")


@pytest.mark.parametrize(
    "transition",
    [
        '<transition id="B"><name><text>B</text></name>'
        '<toolspecific tool="ProM" version="6.4" activity="$invisible$"/></transition>',
        '<transition id="B" invisible="true"><name><text>B</text></name></transition>',
        '<transition id="B"/>',
        '<transition id="B"><name><text> </text></name></transition>',
        '<transition id="B"><name><text>B</text></name>'
        '<toolspecific tool="ProM" version="5.2"/></transition>',
    ],
)
def test_silent_steps(read, transition):
    visible = '<transition id="B"><name><text>B</text></name></transition>'
    assert words(read(pnml(CHAIN.replace(visible, transition), END))) == {"A"}


def test_a_label_that_looks_silent_gets_a_notice_and_a_flag(read, caplog):
    text = pnml(pnml_nodes("i>A>p>B>o", i=START, B="<name><text>tau</text></name>"), END)
    assert words(read(text)) == {"Atau"}
    assert "--silent tau" in caplog.text
    caplog.clear()
    assert words(read(text, silent=["tau"])) == {"A"}
    assert not caplog.text


def test_silencing_an_unknown_label_is_refused(refusal):
    assert "Did you mean 'A'?" in refusal(pnml(CHAIN, END), silent=["a"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (pnml(CHAIN, finals({"p": 1, "o": 0})), {"A"}),
        (pnml(CHAIN, finals({"p": 1}, {"o": 1})), {"A", "AB"}),
        (pnml(pnml_nodes("i>A>p>B>o", i=START, p=START.replace("initial", "final"))), {"A"}),
    ],
)
def test_final_markings(read, caplog, text, expected):
    assert words(read(text)) == expected
    assert not caplog.text


@pytest.mark.parametrize("absent", ["", finals(), finals({}), finals({"p": 0, "o": 0})])
def test_the_sink_stands_in_for_a_final_marking(read, caplog, absent):
    assert words(read(pnml(CHAIN, absent))) == {"AB"}
    assert "no final marking: using one token in its sink place 'o'" in caplog.text


@pytest.mark.parametrize("absent", ["", "<initialMarking/>", START.replace("1", "0")])
def test_the_source_stands_in_for_an_initial_marking(read, caplog, absent):
    assert words(read(pnml(pnml_nodes("i>A>p>B>o", i=absent), END))) == {"AB"}
    assert "no initial marking: using one token in its source place 'i'" in caplog.text


def test_a_marking_is_not_guessed_among_several_places(refusal):
    assert "2 sink places ('o', 'q')" in refusal(pnml(pnml_nodes("i>A>o i>B>q", i=START)))
    assert "2 source places ('i', 'j')" in refusal(pnml(pnml_nodes("i>A>o j>B>o"), END))
    assert "no sink place" in refusal(pnml(pnml_nodes("i>A>i", i=START)))


@pytest.mark.parametrize(
    "text",
    [
        pnml(CHAIN, END).replace("<pnml>", '<pnml xmlns="http://www.pnml.org/version-2009">'),
        pnml(CHAIN, END)
        .replace("<", "<x:")
        .replace("<x:/", "</x:")
        .replace(">", ' xmlns:x="y">', 1),
        pnml(
            CHAIN.replace("<arc", '<page id="in"><page id="most"><arc', 1) + "</page></page>", END
        ),
        f"<pnml><net>{CHAIN}{END}</net></pnml>",
        pnml(CHAIN, END).replace("text>", "value>"),
        pnml(CHAIN.replace("<text>1</text>", "<value>Default,1</value>"), END),
        pnml(CHAIN.replace('source="p"', 'source="r"') + '<referencePlace id="r" ref="p"/>', END),
        pnml(in_arc("<arctype><text>normal</text></arctype>"), END),
    ],
)
def test_dialects_give_the_same_net(read, text):
    assert read(text) == read(pnml(CHAIN, END))


def test_arc_weights(read):
    text = pnml(in_arc("<inscription><text>3</text></inscription>", "A-p"), finals({"o": 3}))
    assert words(read(text)) == {"ABBB"}


def test_repeated_labels_stay_separate_steps(read):
    nodes = pnml_nodes("i>A>p>B>q>C>o", i=START, C="<name><text>A</text></name>")
    assert words(read(pnml(nodes, END))) == {"ABA"}


def test_labels_take_the_form_that_ingest_gives_activities(read):
    nodes = pnml_nodes("i>A>o", A="<name><text> Cafe\u0301\n</text></name>")
    assert read(pnml(nodes)).labels == ("Caf\u00e9",)


def test_guards_are_ignored_with_a_notice(read, caplog):
    guarded = CHAIN.replace('id="B"', 'id="B" guard="(amount &gt; 5)"')
    assert words(read(pnml(guarded, END))) == {"AB"}
    assert "data guards on 1 of its transitions" in caplog.text


@pytest.mark.parametrize(
    ("nodes", "message"),
    [
        (in_arc("<arctype><text>reset</text></arctype>"), "arc 'p-B' (line 9) is of type 'reset'"),
        (in_arc('<type value="inhibitor"/>'), "arc 'p-B' (line 9) is of type 'inhibitor'"),
        (in_arc("<inscription><text>x</text></inscription>"), "'x' where a number of tokens"),
        (in_arc("<hlinscription/>"), "coloured net"),
        (CHAIN.replace('target="B"', 'target="o"'), "joins two places"),
        (CHAIN.replace('target="B"', 'target="Z"'), "leads to 'Z'"),
        (CHAIN + '<place id="A"/>', "has the id of transition 'A'"),
        (CHAIN.replace(START, "<capacity>2</capacity>"), "place 'i' (line 2) has a capacity"),
    ],
)
def test_refusals(refusal, nodes, message):
    assert message in refusal(pnml(nodes, END))


def test_random_nets_come_back_with_their_language(tmp_path):
    rng = random.Random(3)
    for net in (tangled_net(rng) for _ in range(80)):
        if all(net.finals):
            assert words(read_model(write_pnml(net, tmp_path / "n.pnml")).net, 3) == words(net, 3)


def with_arc(arc):
    return pnml(pnml_nodes("i>A>o").replace('<arc id="i-A" source="i" target="A"/>', arc))


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("<inscription><inhibitor><value>1</value></inhibitor></inscription>", "'inhibitor'"),
        ("<inscription><text>1</text><flush/></inscription>", "'flush'"),
        ("<inscription><variable>x</variable></inscription>", "<variable>"),
        ("<inscription><test><variable>x</variable></test></inscription>", "'test inscription'"),
        ('<inscription><value><object type="int">3</object></value></inscription>', "<object>"),
        ("<inscription><structure><all/></structure></inscription>", "<structure>"),
        ("<inscription><text>1</text></inscription><weight>2</weight>", "weights [1, 2]"),
        ("<resetArc/>", "'resetarc'"),
        ('<toolspecific tool="x"><kind>Inhibitor</kind></toolspecific>', "'inhibitor'"),
        ('<toolspecific tool="x"><property key="reset">true</property></toolspecific>', "'reset'"),
        ('<toolspecific><property name="arcType" value="reset"/></toolspecific>', "'reset'"),
        ('<toolspecific tool="x" isInhibitor="true"/>', "'isinhibitor'"),
    ],
)
def test_what_an_arc_says_is_never_ignored(refusal, content, named):
    message = refusal(with_arc(f'<arc id="odd" source="i" target="A">{content}</arc>'))
    assert "arc 'odd'" in message and named in message


def test_an_arc_under_another_tag_is_refused(refusal):
    assert "inhibitorArc 'odd'" in refusal(with_arc('<inhibitorArc id="odd" source="i"/>'))


@pytest.mark.parametrize(
    ("content", "weight"),
    [
        ("<multiplicity><text>3</text></multiplicity>", 3),
        ("<inscription><graphics><offset/></graphics></inscription>", 1),
        ("<name><text>reset</text></name><inhibitor>false</inhibitor>", 1),
        ('<toolspecific tool="x"><note>test</note><status>reset</status></toolspecific>', 1),
        ('<toolspecific tool="x" version="test"><read>last week</read></toolspecific>', 1),
        ('<toolspecific tool="x"><property key="stage" value="test"/></toolspecific>', 1),
        ('<toolspecific tool="x"><tag type="inhibitor"/></toolspecific>', 1),
    ],
)
def test_plain_arcs_with_more_in_them(read, content, weight):
    (step,) = read(with_arc(f'<arc source="i" target="A">{content}</arc>')).transitions
    assert step.consumes == ((0, weight),) and step.produces == ((1, 1),)
