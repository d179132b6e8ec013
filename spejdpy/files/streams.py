"""Opening input, gzipped or not, and writing output whole or not at all."""

import io
import os
import stat
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, cast

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.files.unpacking import unpacked_blocks

BLOCK = 1 << 20
GZIP_MAGIC = b"\x1f\x8b"
GZIP_LEVEL = 6
STANDARD_STREAM = "-"
_LONGEST_DRAFT_STEM = 100


def display_name(path: str) -> str:
    """The path as text that can be written anywhere, whatever the locale made of its bytes."""
    return "<stdin>" if path == STANDARD_STREAM else path.encode(errors="surrogateescape").decode(errors="replace")


def read_blocks(path: str, on_progress: Callable[[int], None] | None = None, size: int = BLOCK) -> Iterator[bytes]:
    """The content of a file or of standard input, unpacked if it is gzipped.

    When a block has been used, `on_progress` is told how many bytes of the file it took.
    """
    lines = reported = 0
    try:
        with ExitStack() as stack:
            raw = sys.stdin.buffer if path == STANDARD_STREAM else stack.enter_context(Path(path).open("rb"))
            is_packed = cast(io.BufferedReader, raw).peek(2)[:2] == GZIP_MAGIC
            for block in (
                unpacked_blocks(raw, size, display_name(path)) if is_packed else iter(lambda: raw.read(size), b"")
            ):
                if is_packed:
                    lines += block.count(b"\n")
                yield block
                if on_progress:
                    position = raw.tell() if raw.seekable() else reported + len(block)
                    on_progress(position - reported)
                    reported = position
    except (EOFError, zlib.error, OSError) as error:
        if isinstance(error, OSError) and error.strerror:
            raise _cannot("read", path, error) from None
        message = f"the gzip data is cut short or damaged at or after this line ({error})"
        raise SpejdError(Problem(message, display_name(path), lines + 1)) from None


def read_bytes(path: str) -> bytes:
    return b"".join(read_blocks(path))


def joined_blocks(blocks: Iterable[bytes], most: int, file: str, kind: str) -> bytes:
    """The whole content of a file of some `kind` that cannot be streamed, unless it has over `most` bytes."""
    content = io.BytesIO()
    for block in blocks:
        content.write(block)
        if content.tell() > most:
            raise SpejdError(
                Problem(f"{kind} of over {most >> 20} MB is not read", file, hint="divide it into several")
            )
    return content.getvalue()


def _cannot(verb: str, path: str, error: OSError) -> SpejdError:
    hint = ""
    if verb == "read" and isinstance(error, FileNotFoundError) and Path(path).parent.is_dir():
        hint = did_you_mean(Path(path).name, (entry.name for entry in Path(path).parent.iterdir()))
    return SpejdError(Problem(f"cannot {verb}: {(error.strerror or str(error)).lower()}", path, hint=hint))


@contextmanager
def write_whole(path: str | None) -> Iterator[BinaryIO]:
    """A stream whose content replaces `path` only if the block ends well. A name in .gz is gzipped."""
    if path is None or path == STANDARD_STREAM:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    try:
        with _replacing(Path(path)) as stream:
            if path.endswith(".gz"):
                import gzip

                with gzip.GzipFile("", "wb", GZIP_LEVEL, stream, mtime=0) as packed:
                    yield cast(BinaryIO, packed)
            else:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _cannot("write", path, error) from None


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream into a draft, which takes the place of `path` when the block ends well."""
    if path.exists() and not path.is_file():
        # A device or a pipe cannot be replaced.
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    draft = target.with_name(f".{target.name[:_LONGEST_DRAFT_STEM]}.{os.getpid()}.part")
    try:
        nameless = _nameless_file(target.parent)
        with os.fdopen(nameless, "w+b", BLOCK) if nameless else draft.open("wb", buffering=BLOCK) as stream:
            yield stream
            if nameless:
                stream.flush()
                _give_name(stream, draft)
        if target.exists():
            _take_owner_and_mode(draft, target)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _take_owner_and_mode(draft: Path, target: Path) -> None:
    status = target.stat()
    with suppress(OSError, AttributeError):
        os.chown(draft, status.st_uid, status.st_gid)
    draft.chmod(status.st_mode)


def _nameless_file(folder: Path) -> int | None:
    """A new file with no name yet, where the system has such. Even a killed process then leaves nothing behind."""
    with suppress(OSError, AttributeError):
        if Path("/proc/self/fd").is_dir():
            return os.open(folder, os.O_TMPFILE | os.O_RDWR, 0o666)
    return None


def _give_name(stream: BinaryIO, path: Path) -> None:
    try:
        # Python follows the link in /proc only if it is also given a descriptor.
        os.link(f"/proc/self/fd/{stream.fileno()}", path, src_dir_fd=stream.fileno())
    except OSError:
        stream.seek(0)
        with path.open("wb") as copy:
            copy.writelines(iter(lambda: stream.read(BLOCK), b""))


def write_back(path: str, content: bytes) -> None:
    """Give a file new content, and keep its compression, owner, links and mode. A read-only file is refused."""
    try:
        target = Path(path)
        status = target.stat()
        if not stat.S_ISREG(status.st_mode) or not status.st_mode & stat.S_IWUSR or not os.access(path, os.W_OK):
            hint = "make it writable, or write the result elsewhere with -o"
            raise SpejdError(Problem("the file is read-only, so it is not changed", display_name(path), hint=hint))
        old = target.read_bytes()
        if old.startswith(GZIP_MAGIC):
            import gzip

            content = gzip.compress(content, GZIP_LEVEL, mtime=0)
        if status.st_nlink > 1 or not _can_be_made_anew(target, status):
            _overwrite(target, content, old)
        else:
            with _replacing(target) as stream:
                stream.write(content)
    except OSError as error:
        raise _cannot("write", path, error) from None


def _can_be_made_anew(path: Path, status: os.stat_result) -> bool:
    """Whether we may put a new file in this one's place, and give it the same owner."""
    if not os.access(path.resolve().parent, os.W_OK):
        return False
    if not hasattr(os, "geteuid") or os.geteuid() == 0:
        return True
    return status.st_uid == os.geteuid() and status.st_gid in (os.getegid(), *os.getgroups())


def _overwrite(path: Path, content: bytes, old: bytes) -> None:
    """Write into the file itself. If that fails or is interrupted, its `old` content is put back."""
    with path.open("r+b", buffering=0) as stream:

        def put(data: bytes) -> None:
            stream.seek(0)
            rest = memoryview(data)
            while rest:
                rest = rest[stream.write(rest) :]
            stream.truncate()

        try:
            put(content)
        except BaseException:
            put(old)
            raise


def is_same_file(one: str | Path, other: str | Path) -> bool:
    """Whether both exist and are one regular file, under whatever names."""
    return Path(one).is_file() and Path(other).is_file() and Path(one).samefile(other)


def digest_of(path: str) -> str:
    """A digest of the file's content; empty if there is no such file."""
    import hashlib

    with suppress(OSError, ValueError), Path(path).open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
    return ""
