import random

import pytest

from tests.support.model_files import ptml, random_tree, tree_words
from tests.support.nets import words


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        ("A", "A"),
        (("sequence", "B", None, "A"), "BA"),
        (("xor", "A", "B"), "A B"),
        (("def", "A", ("timeOut", "B"), ("message", "C")), "A B C"),
        (("placeHolder", "A", "B"), "A B"),
        (("and", ("sequence", "A", "B"), "C"), "ABC ACB CAB"),
        (("interleaved", ("sequence", "A", "B"), "C"), "ABC CAB"),
        (("sequence", ("or", "A", "B"), "C"), "AC BC ABC BAC"),
        (("sequence", ("xorLoop", "A", "B", "C"), "D"), "ACD ABACD"),
        (("defLoop", "A", "B", None), "A ABA ABABA"),
        (("xor", ("xorLoop", "A", "B"), "C"), "C A ABA ABABA"),
        (("xorLoop", ("sequence", "A", "B")), "AB ABAB"),
        (("xorLoop", ("sequence", "A", "A"), "B", "C", "D"), "AA AABAA AACAA AADAA"),
    ],
)
def test_operators(read, tree, expected):
    assert words(read(ptml(tree)), 5) == set(expected.split())


def test_random_trees_have_the_language_of_their_operators(read):
    rng = random.Random(1)
    operators = "sequence", "xor", "and", "or", "xorLoop", "interleaved"
    for _ in range(150):
        tree = random_tree(rng, rng.randint(1, 6), operators)
        assert words(read(ptml(tree)), 4) == tree_words(tree, 4), tree


def test_a_tree_that_pm4py_wrote(read):
    from pm4py import parse_process_tree
    from pm4py.objects.process_tree.exporter.exporter import serialize

    tree = parse_process_tree("->( O( 'A', 'B' ), *( 'C', tau ), X( tau, +( 'D', 'E' ) ) )")
    same = "sequence", ("or", "A", "B"), ("xorLoop", "C", None), ("xor", None, ("and", "D", "E"))
    assert words(read(serialize(tree)), 5) == tree_words(same, 5)


def test_a_node_with_two_parents_runs_under_each(read):
    text = ptml(("sequence", "A", "B")).replace(
        "</processTree>", '<parentsNode sourceId="n0" targetId="n1"/></processTree>'
    )
    assert words(read(text)) == {"ABA"}


def test_a_tree_deeper_than_the_stack(read):
    nodes = "".join(
        f'<xor id="n{n}"/><parentsNode sourceId="n{n}" targetId="n{n + 1}"/>' for n in range(3000)
    )
    task = '<manualTask id="n3000" name="A"/>'
    assert words(read(f'<ptml><processTree root="n0">{nodes}{task}</processTree></ptml>')) == {"A"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("<xor ", "<vote ", "vote 'n2' (line 4) is no supported operator"),
        ('targetId="n1"', 'targetId="n9"', "'n9', which is no node"),
        ('root="n0"', 'root=""', "the root of processTree"),
        ('targetId="n3"', 'targetId="n0"', "contains itself"),
        ('sourceId="n2"', 'sourceId="n0"', "xor 'n2' (line 4) has no children"),
        ('sourceId="n2"', 'sourceId="n1"', "manualTask 'A' (line 3) has children"),
        ('id="n3"', 'id="n1"', "has the id of"),
        ("</ptml>", "<processTree/></ptml>", "2 process trees"),
    ],
)
def test_refusals(refusal, old, new, message):
    assert message in refusal(ptml(("sequence", "A", ("xor", "B"))).replace(old, new))


def test_a_leaf_that_is_listed_twice_stands_in_both_places(read):
    text = ptml(("sequence", "B", ("and", "A", "B"))).replace('"n4"', '"n1"')
    assert text.count('id="n1"') == 2
    assert words(read(text)) == {"BAB", "BBA"}


@pytest.mark.parametrize(("third", "is_mentioned"), [("C", True), (None, False)])
def test_a_third_child_of_a_loop_is_its_exit_with_a_notice(read, caplog, third, is_mentioned):
    assert words(read(ptml(("xorLoop", "A", "B", third))), 2) == {f"A{third or ''}"}
    assert ("are read as do, redo and exit" in caplog.text) == is_mentioned
