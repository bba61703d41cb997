"""Tables of users, groups and logins."""

from peewee import CompositeKey, IntegerField, TextField

from jeeves.store.models.base import Table, owned_by


class User(Table):
    id = IntegerField(primary_key=True)
    username = TextField(unique=True)
    password = TextField(default="")  # a hash; empty where another login method vouches for the user
    method = TextField(default="password")
    profile = TextField()
    surname = TextField(default="")
    name = TextField(default="")
    address = TextField(default="")
    city = TextField(default="")
    state = TextField(default="")
    zip = TextField(default="")
    country = TextField(default="")
    email = TextField(default="")
    organisation = TextField(default="")
    kind = TextField(default="")

    class Meta:
        table_name = "account"


class Group(Table):
    id = IntegerField(primary_key=True)
    name = TextField(unique=True)
    description = TextField(default="")
    email = TextField(default="")
    referrer = IntegerField(null=True)
    labels = TextField(default="{}")  # JSON, by language

    class Meta:
        table_name = "user_group"


class Membership(Table):
    user = owned_by(User, "user_id")
    group = owned_by(Group, "group_id", index=True)

    class Meta:
        primary_key = CompositeKey("user", "group")


class Session(Table):
    """A cookie's row. Only a hash of the cookie is kept, so a copy of the database logs nobody in."""

    key = TextField(primary_key=True)
    user = owned_by(User, "user_id", null=True, index=True)
    used = TextField(index=True)


class Token(Table):
    """An API token. As with a cookie, only its hash is kept."""

    id = IntegerField(primary_key=True)
    user = owned_by(User, "user_id", index=True)
    name = TextField()
    key = TextField(unique=True)
    created = TextField()
    expires = TextField()  # empty for never
    used = TextField()  # empty for never


class LoginFailure(Table):
    account = TextField(index=True)  # a hash, since people type passwords where the username belongs
    place = TextField(index=True)
    happened = TextField(index=True)

    class Meta:
        primary_key = False


class SessionValue(Table):
    session = owned_by(Session, "session_key")
    name = TextField()
    value = TextField()  # JSON

    class Meta:
        primary_key = CompositeKey("session", "name")
