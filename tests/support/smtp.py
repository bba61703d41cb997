"""A real SMTP server on loopback that keeps what it is sent."""

import asyncio
import threading
from contextlib import contextmanager
from email import message_from_bytes, policy

from aiosmtpd.smtp import SMTP, AuthResult


class Mailbox:
    """`messages` holds an EmailMessage for each mail, and `envelopes` its `mail_from` and `rcpt_tos`."""

    host = "127.0.0.1"

    def __init__(self, refuse):
        self.port = 0
        self.messages = []
        self.envelopes = []
        self._refuse = refuse

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self._refuse:
            return "550 No such mailbox"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.envelopes.append(envelope)
        self.messages.append(
            message_from_bytes(envelope.content.replace(b"\r\n", b"\n"), policy=policy.default)
        )
        return "250 OK"


@contextmanager
def mailbox(login=None, certificate=None, refuse=()):
    """With `login`, a (username, password) pair, it demands AUTH; with a `certificate`, STARTTLS."""
    box, loop = Mailbox(refuse), asyncio.new_event_loop()
    options = {"hostname": "localhost", "loop": loop, "enable_SMTPUTF8": True}
    if certificate:
        options |= {"tls_context": certificate.server_context(), "require_starttls": True}
    if login:

        def authenticator(server, session, envelope, mechanism, given):
            return AuthResult(success=(given.login.decode(), given.password.decode()) == login, handled=False)

        options |= {
            "authenticator": authenticator,
            "auth_required": True,
            "auth_require_tls": bool(certificate),
        }
    # The loop runs only in its own thread: a browser's may be running in this one.
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()
    opening = loop.create_server(lambda: SMTP(box, **options), box.host, 0)
    server = asyncio.run_coroutine_threadsafe(opening, loop).result()
    box.port = server.sockets[0].getsockname()[1]
    try:
        yield box
    finally:
        asyncio.run_coroutine_threadsafe(_end_sessions(server), loop).result()
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()


async def _end_sessions(server):
    server.close()
    sessions = asyncio.all_tasks() - {asyncio.current_task()}
    for session in sessions:
        session.cancel()
    await asyncio.gather(*sessions, return_exceptions=True)
