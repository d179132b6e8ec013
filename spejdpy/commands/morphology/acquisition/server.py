"""The validation page, served on loopback to whoever has its secret address."""

import json
import secrets
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.resources import files
from threading import Lock
from typing import Any, NamedTuple

from spejdpy.core.errors import SpejdError
from spejdpy.polish.words.acquisition.evidence import WordEvidence
from spejdpy.polish.words.acquisition.hypotheses import is_described
from spejdpy.polish.words.acquisition.ranking import LemmaCandidate
from spejdpy.polish.words.user_dictionary import DictionaryTable, paradigm
from spejdpy.tags.features import all_features

# The file and the media type for each name that may follow the secret.
_FILES = {
    "": ("page.html", "text/html"),
    "page.js": ("page.js", "text/javascript"),
    "page.css": ("page.css", "text/css"),
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_LONGEST_BODY = 200
_REQUEST_SECONDS = 30
_SECRET_BYTES = 24
_WRONG_ADDRESS = "Open the address that spejdpy printed."


class _LemmaAndClass(NamedTuple):
    """What a decision was about. A rejection has no class."""

    lemma: str
    class_name: str


class _ShownForm(NamedTuple):
    """A form in the page's table, which receives it as an array in this order."""

    case: str
    number: str
    text: str
    occurrences: int


class Validation(ThreadingHTTPServer):
    """A server that puts candidates to a person one by one, and saves each decision in a user dictionary.

    The page only ever names a candidate and a class by number, so it cannot write anything else to the file.
    """

    def __init__(
        self, candidates: Sequence[LemmaCandidate], words: Mapping[str, WordEvidence], path: str, port: int = 0
    ) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.host = f"127.0.0.1:{self.server_port}"
        self.prefix = f"/{secrets.token_urlsafe(_SECRET_BYTES)}/"
        self.url = f"http://{self.host}{self.prefix}"
        self.lock = Lock()
        self.decisions: list[_LemmaAndClass] = []
        self._candidates = candidates
        self._words = words
        self._path = path

    def state(self) -> dict[str, Any]:
        """What the page shows, as JSON: the progress, and the first candidate without a decision."""
        done = len(self.decisions)
        state: dict[str, Any] = {"done": done, "total": len(self._candidates), "classes": []}
        if done < len(self._candidates):
            candidate = self._candidates[done]
            state["lemma"] = candidate.lemma
            state["example"] = self._words[candidate.words[0]].example
            state["classes"] = [
                {"name": name, "forms": self._forms(candidate.lemma, name)} for name in candidate.class_names
            ]
        return state

    def _forms(self, lemma: str, class_name: str) -> list[_ShownForm]:
        forms = []
        for text, packed in paradigm(lemma, class_name):
            if is_described(packed):
                evidence = self._words.get(text.lower())
                occurrences = evidence.count if evidence else 0
                forms += [_ShownForm(tag.case, tag.number, text, occurrences) for tag in all_features(packed)]
        return list(dict.fromkeys(forms))

    def answer(self, done: int, answer: str, class_index: int) -> None:
        """Act on "yes", "no" or "undo" from a page that has seen `done` decisions. A stale tab decides nothing."""
        if done != len(self.decisions):
            return
        if answer == "undo":
            self._save(self.decisions[-1], "")
            self.decisions.pop()
            return
        candidate = self._candidates[done]
        class_by_answer = {"yes": candidate.class_names[class_index], "no": ""}
        subject = _LemmaAndClass(candidate.lemma, class_by_answer[answer])
        self._save(subject, answer)
        self.decisions.append(subject)

    def _save(self, subject: _LemmaAndClass, answer: str) -> None:
        # The file is read anew, as it may have been edited.
        table = DictionaryTable.read(self._path, missing_ok=True)
        table.decide(subject.lemma, subject.class_name, answer)
        table.save(self._path)


class _Handler(BaseHTTPRequestHandler):
    """Answers one request: for a file of the page, for the state, or with a decision."""

    server: Validation
    timeout = _REQUEST_SECONDS

    def do_GET(self) -> None:
        name = self._requested_name()
        if name == "state":
            self._send(HTTPStatus.OK, json.dumps(self.server.state()), "application/json")
        elif name in _FILES:
            file_name, media_type = _FILES[name]
            self._send(HTTPStatus.OK, (files(__package__) / file_name).read_text("utf-8"), media_type)
        else:
            self._send(HTTPStatus.FORBIDDEN, _WRONG_ADDRESS)

    def do_POST(self) -> None:
        if self._requested_name() != "state" or "Origin" not in self.headers:
            self._send(HTTPStatus.FORBIDDEN, _WRONG_ADDRESS)
            return
        try:
            length = max(0, min(int(self.headers["Content-Length"]), _LONGEST_BODY))
            done, answer, class_index = json.loads(self.rfile.read(length))
            with self.server.lock:
                self.server.answer(done, answer, class_index)
        except SpejdError as error:
            self._send(HTTPStatus.INTERNAL_SERVER_ERROR, str(error))
        except (ValueError, TypeError, LookupError):
            self._send(HTTPStatus.BAD_REQUEST, "There is no such decision to make.")
        else:
            self.do_GET()

    def _requested_name(self) -> str | None:
        """What is asked for, if it is our page that asks. The Host check stops DNS rebinding."""
        host, prefix = self.server.host, self.server.prefix
        is_ours = self.headers["Host"] == host and self.headers["Origin"] in (None, f"http://{host}")
        has_secret = secrets.compare_digest(self.path[: len(prefix)].encode(), prefix.encode())
        return self.path[len(prefix) :] if is_ours and has_secret else None

    def _send(self, status: HTTPStatus, text: str, media_type: str = "text/plain") -> None:
        self.send_response(status)
        for name, value in {**_HEADERS, "Content-Type": f"{media_type}; charset=utf-8"}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(text.encode(errors="replace"))

    def log_message(self, format: str, *args: object) -> None:
        """Log nothing, as every request holds the secret."""
