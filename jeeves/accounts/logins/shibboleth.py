"""The headers of a Shibboleth service provider in front of the site."""

from werkzeug.datastructures import Headers

from jeeves.accounts.credentials import decoded
from jeeves.accounts.login import Identity, Login, highest_profile
from jeeves.viewer import Profile


class Shibboleth(Login):
    name = "shibboleth"

    @property
    def enabled(self) -> bool:
        return self.settings.flag("shib/use")

    def check_headers(self, headers: Headers) -> Identity | None:
        def values(attribute: str) -> list[str]:
            """Shibboleth joins an attribute's values with semicolons."""
            header = self.settings.text(f"shib/attrib/{attribute}")
            text = decoded(headers.get(header, "").encode("latin-1", "replace")) if header else ""
            # Apache writes "(null)" for a variable that is not set.
            return [value for value in map(str.strip, text.split(";")) if value not in ("", "(null)")]

        usernames = set(values("username"))
        if len(usernames) != 1:
            return None
        profile = highest_profile(values("profile"), Profile.Guest)
        details = {"surname": values("surname"), "name": values("firstname")}
        return Identity(
            usernames.pop(),
            profile if self.settings.text("shib/attrib/profile") else None,
            {field: found[0] for field, found in details.items() if found},
        )
