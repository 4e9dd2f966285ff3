"""An invented emergency department: its rules, its guideline, and a year of its patients.

Staff often chart several steps at once, which gives them one timestamp. The export lists such
steps alphabetically, so that, read in file order, drugs are given before they are prescribed and
patients are operated on before they consent.

Three real faults are there to be found. Patients who come by ambulance are treated in haste, the
East site often operates without consent, and at the South site one person may both prescribe a drug
and give it. Age plays no part. The last patients are still on the ward when the year ends, so their
cases are open.
"""

import csv
import io
from datetime import datetime, timedelta
from itertools import pairwise
from random import Random

from poconf_db.models.net import Net, Tokens, Transition

_CASE_COUNT = 400
_SEED = 7
_NEW_YEAR, _EXPORTED_AT = datetime(2024, 1, 1), datetime(2025, 1, 1)
_A_MONTH_ON = datetime(2025, 2, 1)
_SITES = ("North", "East", "South")
_STAFF = ("Abe", "Bo", "Cruz", "Dara", "Eze", "Faye")

RULES = b"""name,activity,rule,other,other_if,within
Consent first,Operate,preceded by,Sign consent,,
Prescription first,Give drug,preceded by,Prescribe,,
Four eyes on drugs,Give drug,never with,Prescribe,same staff,
Home in 33 days,Register,followed by,Discharge|Leave unseen,,33d
One operation,Operate,at most 1,,,
"""

# Each step's label, the places it takes from and those it fills.
_GUIDELINE = (
    ("Register", "start", "registered"),
    ("Triage", "registered", "needs_blood needs_scan"),
    ("Take blood", "needs_blood", "has_blood"),
    ("Scan", "needs_scan", "has_scan"),
    (None, "needs_scan", "has_scan"),
    ("Diagnose", "has_blood has_scan", "diagnosed"),
    ("Prescribe", "diagnosed", "prescribed"),
    ("Give drug", "prescribed", "treated"),
    ("Sign consent", "diagnosed", "consented"),
    ("Operate", "consented", "treated"),
    ("Discharge", "treated", "end"),
)

# An operation without consent weighs heavily, and a second blood test is allowed.
COSTS = b"activity,log_move,model_move\nSign consent,,10\nOperate,10,\nTake blood,0,\n"

# How often two steps that follow each other are charted at once.
_CHARTED_TOGETHER = {
    frozenset({"Register", "Triage"}): 0.2,
    frozenset({"Take blood", "Scan"}): 0.3,
    frozenset({"Take blood", "Diagnose"}): 0.25,
    frozenset({"Scan", "Diagnose"}): 0.2,
    frozenset({"Prescribe", "Give drug"}): 0.55,
    frozenset({"Sign consent", "Operate"}): 0.5,
    frozenset({"Give drug", "Discharge"}): 0.2,
}


def guideline() -> Net:
    places = list(dict.fromkeys(" ".join(f"{a} {b}" for _, a, b in _GUIDELINE).split()))

    def tokens(names: str) -> Tokens:
        return tuple(sorted((places.index(name), 1) for name in names.split()))

    steps = tuple(Transition(label, tokens(a), tokens(b)) for label, a, b in _GUIDELINE)
    return Net(tuple(places), steps, tokens("start"), (tokens("end"),))


def log_as_csv(*, a_month_on: bool = False) -> bytes:
    """The same on every run. A month on, the export has only the patients whose records changed."""
    care, patients, rows = Random(_SEED), Random(_SEED + 1), []
    rota = Random(_SEED + 2)
    for number in range(_CASE_COUNT):
        season = (number + care.random()) / _CASE_COUNT
        arrived_at = _NEW_YEAR + timedelta(minutes=int(season * 365 * 24 * 60))
        arrival = "ambulance" if care.random() < 0.3 else "walk-in"
        site, age = _SITES[int(3 * patients.random())], 18 + int(72 * patients.random())
        stay = timedelta(days=5 + int(30 * patients.random()))
        forgets_consent = site == "East" and patients.random() < 0.6
        doctor, nurse = sorted(_STAFF, key=lambda _: rota.random())[:2]
        if site == "South" and rota.random() < 0.25:
            nurse = doctor
        charted = _charted(care, _visit(care, arrival, season), arrived_at, stay)
        known = _on_record(charted, _EXPORTED_AT, forgets_consent)
        if a_month_on:
            # The consent forms of the last quarter have turned up.
            later = _on_record(charted, _A_MONTH_ON, forgets_consent and season < 0.75)
            known = later if later != known else []
        for time, step in known:
            staff = doctor if step in ("Diagnose", "Prescribe", "Operate") else nurse
            rows.append((f"P{number + 1:03}", time.isoformat(" "), step, staff, arrival, site, age))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(
        ("case_id", "activity", "timestamp", "staff", "case:arrival", "case:site", "case:age")
    )
    writer.writerows((case, step, time, *rest) for case, time, step, *rest in sorted(rows))
    return text.getvalue().encode()


def _on_record(
    charted: list[tuple[datetime, str]], exported_at: datetime, lacks_consent: bool
) -> list[tuple[datetime, str]]:
    lost = "Sign consent" if lacks_consent else None
    return [(time, step) for time, step in charted if time < exported_at and step != lost]


def _charted(
    random: Random, steps: list[str], time: datetime, stay: timedelta
) -> list[tuple[datetime, str]]:
    """The steps with their times. A patient who does not leave at once stays on the ward."""
    charted = []
    for previous, step in pairwise(["", *steps]):
        if random.random() >= _CHARTED_TOGETHER.get(frozenset({previous, step}), 0):
            time += timedelta(minutes=5 + int(50 * random.random()))
            if step == "Discharge":
                time += stay
        charted.append((time, step))
    return charted


def _visit(random: Random, arrival: str, season: float) -> list[str]:
    """What really happened. Haste makes for deviations, and lessens as the year goes on."""
    haste = (2.2 if arrival == "ambulance" else 0.5) * (1.7 - 1.4 * season)

    def happens(rate: float) -> bool:
        return random.random() < rate

    triage = [] if happens(0.1 * haste) else ["Triage"]
    tests = ["Take blood"] * (2 if happens(0.04) else 1)
    if happens(0.5):
        tests.insert(0 if happens(0.3) else len(tests), "Scan")
    if happens(0.02):
        return ["Register", *triage, *tests, "Leave unseen"]
    if happens(0.3):
        treatment = ["Operate"] if happens(0.06 * haste) else ["Sign consent", "Operate"]
    elif happens(0.12 * haste):
        treatment = ["Give drug", "Prescribe"]
    else:
        treatment = ["Prescribe", "Give drug"]
    return ["Register", *triage, *tests, "Diagnose", *treatment, "Discharge"]
