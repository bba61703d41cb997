"""The certificate authorities that outgoing connections trust."""

import ssl

from jeeves.errors import BadServerCertificate


def trust(ca_file: str = "") -> ssl.SSLContext:
    """The system's authorities and Mozilla's, and those in `ca_file` as well."""
    import certifi

    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    if ca_file:
        try:
            context.load_verify_locations(ca_file)
        except OSError as error:
            cause = "it holds no PEM certificate" if isinstance(error, ssl.SSLError) else error.strerror
            raise BadServerCertificate(f"The CA file {ca_file} cannot be read: {cause}") from None
    return context
