"""Valid inputs from which the fuzzer starts, and which between them use most of each format."""

import gzip

from tests.support.ingesting import csv_text, xes_event, xes_log, xes_trace
from tests.support.model_files import bpmn, element, flow, pnml, pnml_nodes, ptml

_TABLES = [
    csv_text(
        "1,A,2024-03-14 10:00,3", '2,"B,""x""",2024-03-31 02:30,', header="case,activity,time,n"
    ),
    "sep=;\r\nReport\r\n\r\nCase ID;Task;Start Date;Start Time;Stop Date;Stop Time;status;n\r\n"
    "1;Ä;13.3.24;9:00;13.3.24;9:30;Started;a\r\n1;Ä;13.3.24;9:40;14.3.24;1:00;Completed;b\r\n",
    "case:concept:name\tconcept:name\tvon\tbis\tcase:x\tn\n7\tA\t1710410400\t1710410500\tx\t1:05\n",
    'case|event|udate|utime|n\n---\n1|"A\\"B"|20240314|93000|1,5\n1|"C\nD"|20240315|100000|2\n',
    "order,A,B Date,B Time,x\n1,2024-03-14,15.3.24,9:00,a\n2,,9999-12-31,,\n3,2024-03-14,,,\n",
    csv_text(
        "['1'],A,2024-03-14 10:00,Europe/Berlin",
        "\"['1', '2']\",B,2024-03-14 11:00,-5",
        '"{1,3}","","2024-03-14 11:00","+02:00"',
        header="ProcessID,activity,time,n",
    ),
    '{"case": 1, "activity": "A", "time": "2024-03-14", "n": [1.5, {"a": null}]}\n{"case": "2"}\n',
]
_TIMES = [
    "\n2024-03-14T10:00:00.123+01:00\n2024/03/31 02:50\n20240314100000\n2018-11-04_00-30-00",
    "\n14/03/2024 10:00\n3/4/24 10:00 AM\n30-12-2011:11.02\n9.3.10 8:05 Uhr\n10:00 1.1.2020",
    "\n14-MAR-24\nMarch 14th, 2024 at 3 PM\nThu Mar 14 10:00:00 CET 2024\n2024年3月14日",
    "\n0001-01-03 00:00\n9999-12-29 23:59:60\n2024-10-27 24:00",
    "\n1710410400123\n45365.25\n-5",
    "epoch-ns\n1710410400123456789\n0",
    "spreadsheet\n45365,5\n1",
    "elapsed-s\n36000\n1 days 02:10:00.5\n26:10",
    "%d/%m/%Y %I:%M:%S.%f %p %z\n14/03/2024 10:00:00.5 PM +0100",
    "%d%m%Y %H%M|epoch-s\n14032024 1100\n1710410400.123456789\n2024-03-14\n+02:00\nAsia/Tokyo",
    "\n2100-01-01\n2100-01-01\n1970-01-01 01:00\n2024-03-14T10:00:00.000000100\n2024-03-15",
    "%y%j %b %T\n24074 Mar 10:00:00",
]
_MORE = (
    '<int key="n" value="1"/><float key="f" value="nan"/><boolean key="b" value="true"/>'
    '<date key="start_time" value="2024-03-14"/><string key="s" value="a &amp; b"/>'
)
_NESTED = (
    '<list key="l"><values><id key="i" value="1"/></values></list><!-- note -->'
    '<container key="c"><string key="k" value="v"><int key="n" value="2"/></string></container>'
)
_GLOBALS = (
    '<global scope="event"><string key="concept:name" value="name"/>'
    '<string key="lifecycle:transition" value="complete"/></global><string key="k" value="v"/>'
)
_XES = [
    xes_log(*(xes_trace(str(n), xes_event("A", more=_MORE * (n % 2))) for n in range(7))),
    xes_log(*(xes_trace("1", xes_event("A", None)) for _ in range(9))).replace("\n", "\r\n"),
    '<?xml version="1.0" encoding="UTF-8"?>'
    + xes_log(_GLOBALS, xes_trace(None, xes_event("A", more=_NESTED)), *[xes_trace("2")] * 9),
]
_ARCS = (
    '<arc source="i" target="B"><inscription><text>2</text></inscription><type value="read"/></arc>'
    '<page id="g"><referencePlace id="r" ref="o"/><arc source="A" target="r" weight="1"/></page>'
)
_PNML = [
    pnml(pnml_nodes("i>A>p>B>o", i="<initialMarking><text>1</text></initialMarking>") + _ARCS),
    pnml(
        pnml_nodes(
            "i>A>p>B>o p>C>p",
            A='<toolspecific tool="ProM" version="6.4" activity="$invisible$"/><guard>x</guard>',
            B="<toolspecific><logevent><name>B</name><type>start</type></logevent></toolspecific>",
            o="<finalMarking><value>Default,1</value></finalMarking><capacity>0</capacity>",
        ),
        '<finalmarkings><marking><place idref="o"><text>1</text></place></marking></finalmarkings>',
    ),
]
_ERROR = '<errorEventDefinition errorRef="e"/>'
_BPMN = [
    bpmn(flow("start>xor>A>xor2>and>C>and2>end xor>B>xor2 and>D>and2")),
    bpmn(
        flow(
            "start>or>A>or2>end or?>B>xor>or2 xor>end2",
            end2=element("endEvent", "<terminateEventDefinition/>"),
        )
    ),
    bpmn(
        flow(
            "start>S>L>end late>C>end",
            S=element(
                "subProcess", flow("start2>and>A>end2 and>B>end3", end3=element("endEvent", _ERROR))
            ),
            late=element("boundaryEvent", _ERROR, attachedToRef="S", cancelActivity="true"),
            L=element(
                "task", '<standardLoopCharacteristics testBefore="true" loopMaximum="2"/>', name="L"
            ),
        )
    ),
    bpmn(
        flow(
            "start>M>K>out in>end",
            M=element(
                "task",
                "<multiInstanceLoopCharacteristics isSequential='true'><loopCardinality>2"
                "</loopCardinality></multiInstanceLoopCharacteristics>",
                name="M",
            ),
            K=element("callActivity", calledElement="p1"),
            E=element(
                "subProcess",
                flow(
                    "s>F",
                    s=element("startEvent", "<timerEventDefinition/>", isInterrupting="false"),
                ),
                triggeredByEvent="true",
            ),
            out=element("intermediateThrowEvent", '<linkEventDefinition name="x"/>'),
            **{"in": element("intermediateCatchEvent", '<linkEventDefinition name="x"/>')},
        ),
        flow("start2>race>wait>B>end2 race>C>end2"),
    ),
    bpmn(
        flow("start>A>wait>end"),
        flow("start2>B>end2"),
        beside='<collaboration><participant id="a" processRef="p0"/><participant id="b" '
        'processRef="p1"/><messageFlow sourceRef="A" targetRef="start2"/>'
        '<messageFlow sourceRef="B" targetRef="wait"/></collaboration>',
    ),
]
_PTML = [
    ptml(("sequence", "A", ("xor", None, ("and", "B", "C")), ("xorLoop", "D", "E", "F"))),
    ptml(("or", ("interleaved", "A", "B"), ("defLoop", ("timeOut", "A")))),
]
_COSTS = [
    'activity,log_move,model_move\nA,5,\n"B,C",0,100\n',
    "Title\nModel Move;Activity;Log Move\n1,0;Ä;2\n",
]
_RULES = [
    "name,cases,activity,if,rule,other,other_if,within\n"
    'R,"started_at >= 2024-01-01 and x not in (1, ""a b"")",A|B\\|C,,at least 2,,,\n'
    "R,,A,not (a > 1.5 or b = true),never in turn followed by,B,same u,2d..14d\n"
    ",,A,d <= 2024-02-29T10:00Z,directly preceded by,B,x >= trigger.'y z',1.5h..\n",
    "Title\nRule;Activity;Other If;Other;Note\nwith;Ä;different u or event.a != 1;B;x\nlast;B\n",
]
_DECLARE = [
    "# x\nactivity A, B\nactivity C\nbind C: x, org:group\nx: integer between 0 and 9\n"
    "Absence2[A, B] |A.x in (1, a b) |\nExclusive Choice[A, B, C] |A.x is not 1 | |\n",
    "Not Chain Succession[A, B] |(A.x > 1) AND not A.y is a |T.x < A.x or same u |0,2,d\n"
    "Alternate Precedence[A,Ä] | |T.d not in (2024-01-01) and different org:group |1,2.5,h\n"
    "Init[A] | |\nCo-Existence[A, B] | |T.x = 1 |\n",
]


def _files(texts: list[str]) -> list[bytes]:
    plain = [text.encode() for text in texts]
    return [*plain, texts[-1].encode("utf-16"), gzip.compress(plain[0], mtime=0)]


SEEDS = {
    "csv": _files(_TABLES),
    "times": [text.encode() for text in _TIMES],
    "xes": _files(_XES),
    "pnml": _files(_PNML),
    "bpmn": _files(_BPMN),
    "ptml": _files(_PTML),
    "costs": _files(_COSTS),
    "rules": _files(_RULES),
    "declare": _files(_DECLARE),
}
