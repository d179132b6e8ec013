"""The validation page, served on loopback to whoever has its secret address."""

import json
import secrets
from collections.abc import Mapping, Sequence
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.resources import files
from threading import Lock
from typing import Any

from spejdpy.commands.morphology.acquisition.evidence import WordEvidence
from spejdpy.commands.morphology.acquisition.ranking import LemmaCandidate
from spejdpy.core.errors import SpejdError
from spejdpy.morphology.user_dictionary import DictionaryTable, paradigm
from spejdpy.tags.features import all_features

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


class Validation(ThreadingHTTPServer):
    """The page only ever names a candidate and a class by number, so it cannot write anything else to the file."""

    def __init__(
        self, candidates: Sequence[LemmaCandidate], words: Mapping[str, WordEvidence], path: str, port: int = 0
    ) -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.host = f"127.0.0.1:{self.server_port}"
        self.prefix = f"/{secrets.token_urlsafe(24)}/"
        self.url = f"http://{self.host}{self.prefix}"
        self.lock = Lock()
        self._candidates, self._words, self._path = candidates, words, path
        self.decisions: list[tuple[str, str]] = []

    def state(self) -> dict[str, Any]:
        """The first candidate without a decision."""
        done = len(self.decisions)
        state: dict[str, Any] = {"done": done, "total": len(self._candidates), "classes": []}
        for own in self._candidates[done : done + 1]:
            state |= {"lemma": own.lemma, "example": self._words[own.words[0]].example}
            state["classes"] = [{"name": kind, "forms": self._forms(own.lemma, kind)} for kind in own.kinds]
        return state

    def _forms(self, lemma: str, kind: str) -> list[tuple[str, str, str, int]]:
        found = (
            (tag.case, tag.number, text, self._words.get(text.lower(), WordEvidence()).count)
            for text, packed in paradigm(lemma, kind)
            if packed.startswith(("subst:", "adj:"))
            for tag in all_features(packed)
        )
        return list(dict.fromkeys(found))

    def answer(self, done: int, answer: str, choice: int) -> None:
        """A tab that has fallen behind decides nothing. The file is read anew, as it may have been edited."""
        if done != len(self.decisions):
            return
        if answer == "undo":
            key, answer, after = self.decisions[-1], "", self.decisions[:-1]
        else:
            own = self._candidates[done]
            key = own.lemma, {"yes": own.kinds[choice], "no": ""}[answer]
            after = [*self.decisions, key]
        table = DictionaryTable.read(self._path, missing_ok=True)
        table.decide(*key, answer)
        table.save(self._path)
        self.decisions = after


class _Handler(BaseHTTPRequestHandler):
    server: Validation
    timeout = 30

    def do_GET(self) -> None:
        name = self._name()
        if name == "state":
            self._send(200, json.dumps(self.server.state()), "application/json")
        elif name in _FILES:
            self._send(200, (files(__package__) / _FILES[name][0]).read_text("utf-8"), _FILES[name][1])
        else:
            self._send(403, "Open the address that spejdpy printed.")

    def do_POST(self) -> None:
        if self._name() != "state" or "Origin" not in self.headers:
            self._send(403, "Open the address that spejdpy printed.")
            return
        try:
            done, answer, choice = json.loads(self.rfile.read(max(0, min(int(self.headers["Content-Length"]), 200))))
            with self.server.lock:
                self.server.answer(done, answer, choice)
        except SpejdError as error:
            self._send(500, str(error))
        except (ValueError, TypeError, LookupError):
            self._send(400, "There is no such decision to make.")
        else:
            self.do_GET()

    def _name(self) -> str | None:
        """What is asked for, if our own page asks. The Host check stops DNS rebinding."""
        host, prefix = self.server.host, self.server.prefix
        is_ours = self.headers["Host"] == host and self.headers["Origin"] in (None, f"http://{host}")
        has_secret = secrets.compare_digest(self.path[: len(prefix)].encode(), prefix.encode())
        return self.path[len(prefix) :] if is_ours and has_secret else None

    def _send(self, status: int, text: str, kind: str = "text/plain") -> None:
        self.send_response(status)
        for header in {**_HEADERS, "Content-Type": f"{kind}; charset=utf-8"}.items():
            self.send_header(*header)
        self.end_headers()
        self.wfile.write(text.encode(errors="replace"))

    def log_message(self, format: str, *args: Any) -> None:
        """Silent: every request holds the secret."""
