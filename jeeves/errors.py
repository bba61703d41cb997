"""The faults that a caller is told about, each with its error id and HTTP status."""

from typing import ClassVar


class JeevesError(Exception):
    """A fault with a cause worth showing. Any other exception is a bug, and only the log describes it.

    `subject` is the value or element at fault: the `object` of the error document.
    """

    id: ClassVar[str] = "error"
    status: ClassVar[int] = 500
    summary: ClassVar[str] = "The request could not be carried out"

    def __init__(self, message: str = "", subject: object = None) -> None:
        self.message = message or self.summary
        self.subject = subject
        super().__init__(self.message)

    def __str__(self) -> str:
        if isinstance(self.subject, str | int) and str(self.subject) not in self.message:
            return f"{self.message}: {self.subject}"
        return self.message


class SetupError(JeevesError):
    """A config file, plugin or store that stops start-up."""


class Conflict(JeevesError):
    """A refusal that the GeoNetwork manual documents under the general id, such as a name in use."""


class MissingParameter(JeevesError):
    """The message is the parameter's name, as clients expect."""

    id, status = "missing-parameter", 400

    def __str__(self) -> str:
        return f"{self.message} is missing"


class BadParameter(JeevesError):
    """The message is the parameter's name, as clients expect; `reason` says what is wrong with it."""

    id, status = "bad-parameter", 400

    def __init__(self, name: str, value: object = "", reason: str = "") -> None:
        super().__init__(name, value)
        self.reason = reason or ("must not be empty" if value == "" else "is not a valid value")

    def __str__(self) -> str:
        shown = f' "{str(self.subject)[:200]}"' if self.subject not in ("", None) else ""
        return f"{self.message}{shown} {self.reason}"


class BadFormat(JeevesError):
    id, status, summary = "bad-format", 400, "The input cannot be read"


class UnknownSchema(BadFormat):
    """Well-formed XML that is no metadata record of a known standard."""


class LimitExceeded(BadFormat):
    """Input beyond one of the site's limits."""


class UploadTooBig(JeevesError):
    id, status, summary = "file-upload-too-big", 400, "The upload is too big"


class LoginFailed(JeevesError):
    id, status, summary = "user-login", 400, "User login failed"


class BadCredentials(LoginFailed):
    """An Authorization header that names nobody."""

    status = 401


class LoginThrottled(LoginFailed):
    status, summary = 429, "Too many failed logins; try again later"


class ConcurrentUpdate(JeevesError):
    id, status, summary = "concurrent-update", 400, "Someone else has changed the record"


class XsdInvalid(JeevesError):
    id, status, summary = "xsd-validation-error", 400, "XSD Validation error(s)"


class SchematronInvalid(JeevesError):
    id, status, summary = "schematron-validation-error", 400, "Schematron validation error(s)"


class MetadataNotFound(JeevesError):
    id, status, summary = "metadata-not-found", 400, "Metadata not found"


class ObjectNotFound(JeevesError):
    id, status, summary = "object-not-found", 400, "Object not found"


class ResourceNotFound(JeevesError):
    id, status, summary = "resource-not-found", 400, "Resource not found"


class FileNotFound(JeevesError):
    id, status, summary = "file-not-found", 400, "File not found"


class UserNotFound(JeevesError):
    id, status, summary = "user-not-found", 400, "User not found"


class BadServerResponse(JeevesError):
    """Another server failed us."""

    id, status, summary = "bad-server-response", 400, "The remote server gave a bad response"


class BadXmlResponse(BadServerResponse):
    id = "bad-xml-response"


class BadSoapResponse(BadServerResponse):
    id = "bad-soap-response"


class BadServerCertificate(BadServerResponse):
    id = "bad-server-certificate"


class ServiceNotAllowed(JeevesError):
    id, status, summary = "service-not-allowed", 401, "Service not allowed"


class OperationNotAllowed(JeevesError):
    id, status, summary = "operation-not-allowed", 403, "Operation not allowed"


class Unauthorized(JeevesError):
    id, status, summary = "unauthorized", 403, "Not authorised"


class ServiceNotFound(JeevesError):
    id, status, summary = "service-not-found", 404, "Service not found"


class ServiceNotMatched(JeevesError):
    id, summary = "service-not-matched", "No form of this service matches the request"


class OperationAborted(JeevesError):
    id, summary = "operation-aborted", "Operation aborted"


class Unavailable(JeevesError):
    """The database or the disk cannot serve now; the same request may work later."""

    id, status, summary = "service-unavailable", 503, "The catalogue is unavailable; try again shortly"
