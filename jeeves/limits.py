"""The bounds on input. The config's `limits` element sets them, and docs/limits.md explains them."""

from dataclasses import dataclass

MB = 1024 * 1024


@dataclass(frozen=True)
class Limits:
    """Sizes are in bytes and times in seconds."""

    request_size: int = 64 * MB
    upload_size: int = 8192 * MB
    record_size: int = 32 * MB
    parameters: int = 20_000
    page_size: int = 1000
    filter_depth: int = 32
    filter_terms: int = 1000
    archive_members: int = 1_000_000
    archive_expansion: int = 200
    remote_reply_size: int = 256 * MB
    remote_idle_time: int = 60
    remote_request_time: int = 300
    z3950_connections: int = 64
    z3950_message_size: int = 1 * MB
    z3950_message_time: int = 5
    z3950_idle_time: int = 300
    feedback_per_hour: int = 60
    login_failures: int = 10
    login_window: int = 900
    session_idle_time: int = 180 * 60
