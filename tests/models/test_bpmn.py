"""Each diagram is held to its runs, worked out from BPMN's rules. Letters are tasks."""

import random

import pytest

from poconf_db.models.compile import compile_net
from tests.support.model_files import bpmn, element, flow, random_tree, tree_flow, tree_words
from tests.support.nets import alignment_cost, words

ONCE = "<timeDuration>PT1H</timeDuration>"


def event(tag, kind, detail="", link="", **attributes):
    definition = f"{kind}EventDefinition"
    return element(tag, f"<{definition} {link}>{detail}</{definition}>", **attributes)


def end(kind, link="", **attributes):
    return event("endEvent", kind, link=link, **attributes)


def on(activity, kind, detail="", link="", **attributes):
    return event("boundaryEvent", kind, detail, link, attachedToRef=activity, **attributes)


def beside(activity, kind, detail=""):
    return on(activity, kind, detail, cancelActivity="false")


def sub(paths, marker="", **given):
    return element("subProcess", marker + flow(paths, **given), name="Part")


def handler(paths, kind, detail="", **attributes):
    start = event("startEvent", kind, detail, **attributes)
    return element("subProcess", flow(paths, start9=start), triggeredByEvent="true")


def looped(kind, attributes="", detail=""):
    return f"<{kind}LoopCharacteristics {attributes}>{detail}</{kind}LoopCharacteristics>"


def task(name, marker):
    return element("userTask", marker, name=name)


def link(direction, name):
    return event(f"intermediate{direction}Event", "link", link=f'name="{name}"')


DIAGRAMS = {
    "exclusive": (flow("start>xor>A>xor2>C>end xor>B>xor2"), "AC BC"),
    "parallel": (flow("start>and>A>and2>C>end and>B>and2"), "ABC BAC"),
    "event-based": (flow("start>race>wait>A>end race>wait2>B>end"), "A B"),
    "inclusive": (flow("start>or>A>or2>C>end or>B>or2"), "AC BC ABC BAC"),
    "inclusive with a default": (
        flow(
            "start>or>A>or2>D or>B>or2 or>C>or2",
            **{"or": element("inclusiveGateway", default="or-C")},
        ),
        "AD BD ABD BAD CD",
    ),
    "inclusive split alone": (flow("start>or>A>end or>B>end2"), "A B AB BA"),
    "inclusive join after a parallel split": (flow("start>and>A>or>C and>B>or"), "ABC BAC"),
    "inclusive join whose branch may end early": (
        flow("start>and>A>or>D and>B>xor>or xor>C>end"),
        "ABD BAD ABCD BACD BCAD ABDC BADC",
    ),
    "inclusive block whose branch may end early": (
        flow("start>or>A>or2>D or>B>xor>or2 xor>end"),
        "AD B BD ABD BAD",
    ),
    "inclusive block whose branch gives two tokens": (
        flow("start>or>A>or2>D or>B>C>or2 B>wait>C"),
        "AD BCCDD BCDCD",
    ),
    "inclusive block that is also entered from the side": (
        flow("start>xor>or>A>or2>D or>B>or2 xor>C>B"),
        "AD BD ABD BAD CBD",
    ),
    "conditional flows that an inclusive gateway joins": (
        flow("start>A?>B>or>D A>C>or"),
        "ACD ABCD ACBD",
    ),
    "an inclusive join waits for a sub-process that is going to fail": (
        flow(
            "start>and>A>or>D and>s>or bad>end",
            s=sub("start2>xor>B>fail xor>C", fail=end("error")),
            bad=on("s", "error"),
        ),
        "ABD BAD ACD CAD",
    ),
    "implicit split": (flow("start>A>B>end A>C>end2"), "ABC ACB"),
    "implicit merge": (flow("start>xor>A>C>end xor>B>C"), "AC BC"),
    "a merge runs once for each token": (flow("start>and>A>C>end and>B>C"), "ABCC BACC ACBC BCAC"),
    "conditional flows": (flow("start>A?>B A?>C"), "AB AC ABC ACB"),
    "conditional beside plain": (flow("start>A?>B A>C"), "AC ABC ACB"),
    "conditional with a default": (
        flow("start>A?>B A>C", A=element("task", name="A", default="A-C")),
        "AB AC",
    ),
    "several starts": (flow("start>A>C>end start2>B>C"), "AC BC"),
    "several ends": (flow("start>xor>A>end xor>B>end2"), "A B"),
    "no start or end": (flow("A>B C"), "ABC ACB CAB"),
    "a task with no way in": (flow("start>A>end B>end"), "AB BA"),
    "a loop": (flow("start>A>xor>B>A xor>end"), "A ABA ABABA"),
    "an unnamed task": (flow("start>A>skip>B>end"), "AB"),
    "terminate": (flow("start>and>A>stop and>B>C>end", stop=end("terminate")), "A BA BCA"),
    "terminate with one token": (flow("start>A>xor>stop xor>B", stop=end("terminate")), "A AB"),
    "links": (
        flow(
            "start>A>go there>B>go2 there2>C>end",
            go=link("Throw", "x"),
            there=link("Catch", "x"),
            go2=link("Throw", "y"),
            there2=link("Catch", "y"),
        ),
        "ABC",
    ),
    "sub-process": (flow("start>A>s>D>end", s=sub("start2>B>C>end2")), "ABCD"),
    "collapsed sub-process": (flow("start>A>s>end", s=element("subProcess", name="S")), "AS"),
    "a sub-process waits for all its ends": (
        flow("start>s>C>end", s=sub("start2>and>A>end2 and>B>end3")),
        "ABC BAC",
    ),
    "a sub-process in a loop waits each time": (
        flow("start>s>xor>C>s xor>end", s=sub("A B")),
        "AB BA ABCAB ABCBA BACAB BACBA",
    ),
    "terminate ends only its sub-process": (
        flow("start>s>C>end", s=sub("start2>and>A>stop and>B>end2", stop=end("terminate"))),
        "AC BAC",
    ),
    "a timer replaces its task": (flow("start>A>B>end late>C", late=on("A", "timer")), "AB C"),
    "an error may follow its task": (flow("start>A>B>end bad>C", bad=on("A", "error")), "AB C AC"),
    "a timer on a sub-process": (
        flow("start>s>C late>D", s=sub("start2>A>B>end2"), late=on("s", "timer")),
        "ABC D AD",
    ),
    "a timer on parallel paths": (
        flow("start>s>C late>D", s=sub("start2>and>A>and2 and>B>and2"), late=on("s", "timer")),
        "ABC BAC D AD BD",
    ),
    "an error end": (
        flow("start>s>C bad>D", s=sub("A>xor>B xor>fail", fail=end("error")), bad=on("s", "error")),
        "ABC AD",
    ),
    "an error end stops the other paths": (
        flow(
            "start>s>C bad>D",
            s=sub("A>xor>fail xor>end2 B", fail=end("error")),
            bad=on("s", "error"),
        ),
        "ABC BAC AD BAD",
    ),
    "errors go by their code, through two levels": (
        flow(
            "start>s>end bad1>C bad2>D",
            s=sub(
                "t",
                t=sub(
                    "start2>xor>A>fail1 xor>B>fail2",
                    fail1=end("error", 'errorRef="e1"'),
                    fail2=end("error", 'errorRef="e2"'),
                ),
            ),
            bad1=on("s", "error", link='errorRef="e1"'),
            bad2=on("s", "error", link='errorRef="e2"'),
        ),
        "AC BD",
    ),
    "an error that nothing catches ends the case": (
        flow("start>s>C", s=sub("A>xor>B xor>fail", fail=end("error"))),
        "ABC A",
    ),
    "an escalation that does not interrupt": (
        flow(
            "start>s>C up>D",
            s=sub("A>tell>B", tell=event("intermediateThrowEvent", "escalation")),
            up=beside("s", "escalation"),
        ),
        "ADBC ABDC ABCD",
    ),
    "a reminder, once": (flow("start>A>B late>C", late=beside("B", "timer", ONCE)), "AB ABC ACB"),
    "reminders": (
        flow("start>A>B>C>D late>R>end", late=beside("D", "message")),
        "ABCD ABCRD ABCDR",
    ),
    "reminders of two steps overlap": (
        flow("start>A late>B>C", late=beside("A", "message")),
        "A ABC BAC BCA ABCBC BACBC BCABC BCBAC BCBCA ABBCC BABCC BBACC BBCAC BBCCA",
    ),
    "reminders of two parallel tasks": (
        flow("A>D>E late>and>B>and2 and>C>and2", late=beside("E", "message")),
        "ADE ADEBC ADECB ADBEC ADCEB ADBCE ADCBE",
    ),
    "reminders until a terminate": (
        flow("start>A>B>C>stop late>R>end", late=beside("C", "message"), stop=end("terminate")),
        "ABC ABRC ABRRC",
    ),
    "an event sub-process that interrupts": (
        flow("start>A>B>end", h=handler("start9>C>end9", "message")),
        "AB C AC",
    ),
    "an event sub-process that does not": (
        flow("start>s>C", s=sub("A", h=handler("start9>B", "timer", ONCE, isInterrupting="false"))),
        "AC ABC BAC",
    ),
    "loop marker": (flow("A>B>C", B=task("B", looped("standard"))), "ABC ABBC ABBBC"),
    "loop tested first, twice at most": (
        flow("A>B", B=task("B", looped("standard", 'testBefore="true" loopMaximum="2"'))),
        "A AB ABB",
    ),
    "multi-instance": (flow("A>B>C", B=task("B", looped("multiInstance"))), "AC ABC ABBC ABBBC"),
    "instances by a computed count": (
        flow(
            "A>B",
            B=task("B", looped("multiInstance", detail="<loopCardinality>${n}</loopCardinality>")),
        ),
        "A AB ABB ABBB ABBBB",
    ),
    "too many instances to count": (
        flow(
            "A>B",
            B=task("B", looped("multiInstance", detail="<loopCardinality>99</loopCardinality>")),
        ),
        "AB ABB ABBB ABBBB",
    ),
    "three instances": (
        flow(
            "A", A=task("A", looped("multiInstance", detail="<loopCardinality>3</loopCardinality>"))
        ),
        "AAA",
    ),
    "sequential instances of a sub-process": (
        flow("s>C", s=sub("A>B", looped("multiInstance", 'isSequential="true"'))),
        "C ABC ABABC",
    ),
    "lanes, data and notes": (
        '<laneSet><lane id="l"><flowNodeRef>A</flowNodeRef></lane></laneSet><dataObject id="d"/>'
        '<textAnnotation id="t"/><association sourceRef="t" targetRef="A"/>' + flow("start>A>end"),
        "A",
    ),
}


@pytest.mark.parametrize("name", DIAGRAMS)
def test_runs(read, name):
    process, expected = DIAGRAMS[name]
    assert words(read(bpmn(process)), 5) == set(expected.split())


def test_skipping_both_inclusive_branches_costs_one(read):
    assert alignment_cost(read(bpmn(DIAGRAMS["inclusive"][0])), ["C"]) == 1


@pytest.mark.parametrize("join", ["parallelGateway", "inclusiveGateway"])
def test_random_diagrams_have_the_language_of_their_tree(read, join):
    """An inclusive gateway can join parallel paths too, and then has no split to pair with."""
    rng = random.Random(join)
    for _ in range(120):
        tree = random_tree(rng, rng.randint(2, 6))
        text = bpmn(tree_flow(tree, rng, parallel_join=join))
        if expected := tree_words(tree, 4) - {""}:
            assert words(read(text), 4) - {""} == expected, tree


def test_a_call_runs_the_process_that_the_file_holds(read):
    calls = {
        name: element("callActivity", name=name, calledElement=called)
        for name, called in (("X", "tns:p1"), ("Y", "elsewhere"), ("Z", "p1"))
    }
    assert words(read(bpmn(flow("X>Y>Z", **calls), flow("A>B")))) == {"ABYAB"}


def pools(*processes, messages=""):
    parts = [f'<participant id="pool{n}" processRef="p{n}"/>' for n in range(len(processes))]
    parts += [
        '<messageFlow sourceRef="{}" targetRef="{}"/>'.format(*pair.split(">"))
        for pair in messages.split()
    ]
    content = "".join(parts)
    return bpmn(
        *processes, beside=f'<collaboration><participant id="box"/>{content}</collaboration>'
    )


@pytest.mark.parametrize(
    ("other", "messages", "expected"),
    [
        ("", "A>box box>B pool1>A", "AB"),
        ("start2>C", "", "ABC ACB CAB"),
        ("start2>C", "A>start2", "ABC ACB"),
        ("start2>C", "A>start2 C>B", "ACB"),
        ("start2>C", "A>start2 C>B box>B", "ABC ACB"),
        ("start2>race>wait>C race>wait2>D", "B>wait", "ABC ABD ADB DAB"),
    ],
)
def test_pools_follow_their_messages(read, caplog, other, messages, expected):
    net = read(pools(flow("start>A>B>end"), flow(other), messages=messages))
    assert words(net) == set(expected.split())
    assert ("2 pools" in caplog.text) == bool(other)


def test_a_pool_that_no_message_starts_does_not_run(read):
    net = read(pools(flow("start>xor>A xor>B"), flow("start2>C"), messages="A>start2"))
    assert words(net) == {"AC", "B"}


def test_conditions_get_a_notice(read, caplog):
    read(bpmn(flow("start>xor?>A xor?>B")))
    assert "conditions on 2 of its flows" in caplog.text


def test_prefixed_tags_and_line_breaks_in_names(read):
    text = '<b:definitions xmlns:b="x"><b:process><b:task name=" Pay&#10;bill"/></b:process>'
    assert read(text + "</b:definitions>").labels == ("Pay\nbill",)


def test_wide_parallel_parts_in_a_sub_process_stay_a_small_net(read):
    wide = " ".join(f"and>A{n}>and2" for n in range(40))
    process = flow("start>s>xor>stop xor>B", s=sub(f"start2>and {wide}"), stop=end("terminate"))
    assert len(read(bpmn(process)).transitions) < 50


def test_inclusive_blocks_keep_one_transition_for_each_task(read):
    wide = " ".join(f"or3>A{n}>or4" for n in range(30))
    net = read(bpmn(flow(f"start>or>or3 {wide} or4>or2>C or>B>or2")))
    assert sum(t.label is not None for t in net.transitions) == 32


def test_reminders_of_one_task_compile(read):
    assert compile_net(read(bpmn(DIAGRAMS["reminders"][0]))) is not None


REFUSED = {
    "complexGateway 'g' (line 3)": bpmn(flow("A>g>B", g=element("complexGateway"))),
    "adHocSubProcess 's'": bpmn(flow("s", s=element("adHocSubProcess", flow("A B")))),
    "boundaryEvent 'undo'": bpmn(flow("A", undo=on("A", "compensate"))),
    "task 'A' (line 2) has a startQuantity": bpmn(flow("A", A=element("task", startQuantity=2))),
    "subProcess 'Part' (line 2) runs several": bpmn(
        flow("s", s=sub("A>B", looped("multiInstance")))
    ),
    "subProcess 'Part' (line 4) can be started again": bpmn(flow("and>C>s and>D>s", s=sub("A B"))),
    "links to no one event": bpmn(flow("A>go", go=link("Throw", "x"))),
    "sequenceFlow 'A-B' (line 4) has the targetRef 'gone'": bpmn(flow("A>B")).replace(
        'targetRef="B"', 'targetRef="gone"'
    ),
    "calls itself": bpmn(flow("A>c", c=element("callActivity", calledElement="p0"))),
    "is in no pool": bpmn(flow("A"), flow("B")),
    "task 'A' (line 2) exchanges messages": pools(flow("A"), flow("B>C"), messages="A>B C>A"),
    "subProcess 'Part' (line 2) is supported only": bpmn(
        flow("s", s=sub("A late>B>C", late=beside("A", "message")))
    ),
    "process 'p0' (line 1) has nothing that starts it": bpmn(flow("A>B>A")),
    "no process with a task": bpmn(flow("start>end")),
    "inclusiveGateway 'or2'": bpmn(flow(" ".join(f"and>A{n}>or2" for n in range(30)))),
}


@pytest.mark.parametrize("message", REFUSED)
def test_refusals_name_the_element(refusal, message):
    assert message in refusal(REFUSED[message])
