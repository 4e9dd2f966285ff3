"""The words with which systems say that an activity has started or is complete."""

from functools import lru_cache
from unicodedata import normalize

_WORDS = {
    "start": """
        start starts started starting begin begins began begun beginning commenced initiated
        running inprogress openrunning openrunninginprogress
        beginn begonnen gestartet anfang angefangen inbearbeitung gestart aanvang
        début débuté démarré démarrage commencé encours
        inicio iniciado iniciada iniciar comienzo comenzado empezado começo inizio iniziato avvio
        avviato startet startad påbörjad rozpoczęcie rozpoczęto rozpoczęty początek zahájení
        začátek başladı başlangıç начало начат начато 开始 開始 시작
    """,
    "complete": """
        complete completes completed completion end ends ended ending finish finished done stop
        stopped closedcompleted
        ende beendet abgeschlossen abschluss fertig erledigt einde eind voltooid afgerond gereed
        klaar beëindigd fin fini terminé terminée achevé complété
        finalizado finalizada finalizar terminado terminada completado completada completo fim
        concluido concluida fine finito terminato completato concluso slut slutt avslutad afsluttet
        zakończenie zakończono zakończony koniec konec dokončeno bitti bitiş tamamlandı конец
        окончание завершение завершен завершено 完成 结束 結束 完了 終了 완료 종료
    """,
}
# The rest of the standard lifecycle of XES, with the past tenses that systems write.
_OTHER_WORDS = """
    schedule scheduled assign assigned reassign reassigned suspend suspended resume resumed
    withdraw withdrawn ateabort piabort abort aborted autoskip manualskip
"""
_PREFIXES = ("activity", "task", "event", "lifecycle")


def _plain(word: str) -> str:
    """Without letter case, accents, punctuation, or a prefix as in `TASK_STARTED`."""
    plain = "".join(filter(str.isalnum, normalize("NFKD", word.upper().casefold())))
    return next((plain.removeprefix(each) for each in _PREFIXES if plain.startswith(each)), plain)


_STAGES = {_plain(word): stage for stage, words in _WORDS.items() for word in words.split()}


@lru_cache(maxsize=1024)
def stage_of(word: str | None) -> str:
    """`start`, `complete`, or else the word in lower case. An event with none is complete."""
    if word is None or not word.strip():
        return "complete"
    return _STAGES.get(_plain(word), word.lower())


@lru_cache(maxsize=1024)
def is_lifecycle_word(word: str) -> bool:
    plain = _plain(word[:100])
    return plain in _STAGES or plain in _OTHER_WORDS.split()
