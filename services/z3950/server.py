"""Listens for Z39.50 connections, and gives each a thread and its deadlines."""

import errno
import logging
import socket
import threading
import time
from contextlib import suppress

from jeeves.background import Chore
from jeeves.net.z3950 import ber, messages
from jeeves.net.z3950.ber import Malformed, Node
from jeeves.net.z3950.messages import Reason
from jeeves.site import Site
from services.z3950.session import Session

log = logging.getLogger(__name__)

_TICK = 0.25  # seconds between looks at whether to stop


class Z3950(Chore):
    """Keeps the server as the settings want it. The port is the lock: one process gets it, and the rest wait."""

    name = "z3950"
    every = 1

    def __init__(self, site: Site) -> None:
        super().__init__(site)
        self.server: Server | None = None
        self._wanted: tuple[str, int] | None = None
        self._last_failure = ""

    def tick(self) -> None:
        values = self.site.settings.current()
        address = values.text("z3950/host").strip("[]"), values.number("z3950/port", 2100)
        wanted = address if values.flag("z3950/enable") else None
        if wanted != self._wanted:
            self.close()
            self._wanted, self._last_failure = wanted, ""
        if wanted and not self.server:
            try:
                self.server = Server(self.site, *wanted)
                log.info("serving Z39.50 on port %d", self.server.port)
            except (OSError, UnicodeError) as error:
                self._note(error)

    def close(self) -> None:
        if self.server:
            self.server.close()
        self.server = None

    def _note(self, error: Exception) -> None:
        if str(error) != self._last_failure:
            self._last_failure = str(error)
            if getattr(error, "errno", None) == errno.EADDRINUSE:
                log.info("another process has the Z39.50 port; this one takes over when it is free")
            else:
                log.error("Z39.50 cannot be served; see the settings z3950/host and z3950/port: %s", error)


class Server:
    """It listens from the moment that it is made. An empty host is every address of the machine."""

    def __init__(self, site: Site, host: str, port: int) -> None:
        both = not host and socket.has_dualstack_ipv6()
        family = socket.AF_INET6 if both or ":" in host else socket.AF_INET
        self._listener = socket.create_server((host, port), family=family, dualstack_ipv6=both)
        self._listener.settimeout(_TICK)
        self.port: int = self._listener.getsockname()[1]
        self._site, self._stopping, self._lock = site, threading.Event(), threading.Lock()
        self._peers: dict[socket.socket, str] = {}
        self._thread = threading.Thread(target=self._accept, name="z3950", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._stopping.set()
        with suppress(OSError):
            self._listener.shutdown(socket.SHUT_RDWR)
        self._thread.join()
        self._listener.close()
        with self._lock:
            for connection in self._peers:
                with suppress(OSError):
                    connection.shutdown(socket.SHUT_RDWR)

    def _accept(self) -> None:
        while not self._stopping.is_set():
            try:
                connection, (peer, *_) = self._listener.accept()
            except TimeoutError:
                continue
            except OSError:  # such as too many open files
                self._stopping.wait(_TICK)
                continue
            if not self._admit(connection, peer):
                _part(connection, messages.close(Reason.RESOURCES, "too many connections"))

    def _admit(self, connection: socket.socket, peer: str) -> bool:
        """One address may hold half of the connections."""
        most = self._site.limits.z3950_connections
        with self._lock:
            if len(self._peers) >= most or list(self._peers.values()).count(peer) >= (most + 1) // 2:
                return False
            try:
                threading.Thread(target=self._serve, args=[connection], name="z3950", daemon=True).start()
            except RuntimeError:  # the system has no thread to spare
                return False
            self._peers[connection] = peer
        return True

    def _serve(self, connection: socket.socket) -> None:
        farewell = None
        try:
            self._converse(connection)
        except Malformed as error:
            farewell = messages.close(Reason.PROTOCOL_ERROR, str(error))
        except TimeoutError:
            farewell = messages.close(Reason.LACK_OF_ACTIVITY)
        except OSError:
            pass
        except Exception:
            log.exception("a Z39.50 connection failed")
            farewell = messages.close(Reason.SYSTEM_PROBLEM)
        finally:
            with self._lock:
                del self._peers[connection]
            _part(connection, farewell)

    def _converse(self, connection: socket.socket) -> None:
        session, limits = Session(self._site), self._site.limits
        while not session.is_over:
            connection.settimeout(limits.z3950_idle_time if session.is_open else limits.z3950_message_time)
            if not (opening := connection.recv(1, socket.MSG_PEEK)):
                return
            messages.check_opening(opening)
            request = _receive(connection, limits.z3950_message_size, limits.z3950_message_time)
            try:
                response = session.answer(request)
            finally:
                self._site.store.close()  # an idle client must not hold one of the database's connections
            connection.settimeout(limits.remote_idle_time)
            connection.sendall(ber.encode(response))


def _receive(connection: socket.socket, size: int, seconds: float) -> Node:
    deadline = time.monotonic() + seconds

    def take(length: int) -> bytes:
        octets = bytearray()
        while len(octets) < length:
            if (left := deadline - time.monotonic()) <= 0:
                raise TimeoutError
            connection.settimeout(left)
            if not (more := connection.recv(min(length - len(octets), 65536))):
                break
            octets += more
        return bytes(octets)

    try:
        return ber.read(take, size)
    except TimeoutError:
        raise Malformed(f"the message took over {seconds:g} seconds") from None


def _part(connection: socket.socket, farewell: Node | None) -> None:
    """Close without waiting. Bytes left unread would reset the connection, and lose the farewell."""
    with connection, suppress(OSError):
        connection.setblocking(False)
        if farewell:
            connection.send(ber.encode(farewell))
        connection.shutdown(socket.SHUT_WR)
        connection.recv(65536)
