"""Reads config/config.xml and its includes: everything but the services' own elements."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

from jeeves.dispatch.profiles import Profiles
from jeeves.dispatch.source import Node
from jeeves.errors import SetupError
from jeeves.limits import MB, Limits
from jeeves.resources import Resources

_SECTIONS = ("include", "services", "routes", "profile", "limits")


@dataclass(frozen=True)
class Config:
    """The config as read. No handler is imported until a dispatcher is built from it."""

    debug: bool
    upload_dir: str
    limits: Limits
    default_service: str
    default_language: str
    localized: bool
    content_type: str
    default: Node
    services: dict[str, list[tuple[Node, str]]]  # each form of a service, with its package
    routes: list[Node]
    profiles: Profiles


def load_config(resources: Resources) -> Config:
    main = _file(resources, "config.xml", "geonet", None)
    main.children("general", "default", *_SECTIONS, only=True)
    general, default = main.child("general"), main.child("default")
    general.children("profiles", "uploadDir", "maxUploadSize", "debug", only=True)
    default.children("service", "language", "localized", "contentType", "gui", "error", only=True)
    files = [main, *_included(resources, main, {"config.xml"})]
    services = _services(files, resources)
    listed = _file(resources, general.child_text("profiles", "user-profiles.xml"), "profiles", general)
    profiles = [*listed.children("profile", only=True), *(n for f in files for n in f.children("profile"))]
    if default.child("service").text not in services:
        raise default.child("service").fault(f'there is no service "{default.child("service").text}"')
    return Config(
        debug=general.child_text("debug", "false") == "true",
        upload_dir=general.child_text("uploadDir", "tmp"),
        limits=_limits(files, general),
        default_service=default.child("service").text,
        default_language=default.child_text("language", "en"),
        localized=default.child_text("localized", "true") == "true",
        content_type=default.child_text("contentType", "text/html; charset=UTF-8"),
        default=default,
        services=services,
        routes=[
            r for f in files for group in f.children("routes") for r in group.children("route", only=True)
        ],
        profiles=Profiles(profiles, services),
    )


def _file(resources: Resources, name: str, root: str, named_by: Node | None) -> Node:
    path = resources.find(f"config/{name}")
    if path is None:
        cause = f"there is no file config/{name}"
        raise named_by.fault(cause) if named_by else SetupError(cause)
    return Node.read(path, root)


def _included(resources: Resources, parent: Node, seen: set[str]) -> Iterator[Node]:
    for include in parent.children("include"):
        with include.blamed():
            matches = resources.names(f"config/{include.text}") if "*" in include.text else [include.text]
        for name in (match.removeprefix("config/") for match in matches):
            if name not in seen:
                seen.add(name)
                node = _file(resources, name, "geonet", include)
                node.children(*_SECTIONS, only=True)
                yield node
                yield from _included(resources, node, seen)


def _services(files: list[Node], resources: Resources) -> dict[str, list[tuple[Node, str]]]:
    """The first form that matches a request answers it, so the home's and plugins' forms go first."""

    def rank(file: Node) -> int:
        holders = (i for i, top in enumerate(resources.folders) if file.path.is_relative_to(top / "config"))
        return next(holders, 0)

    services: dict[str, list[tuple[Node, str]]] = {}
    for file in sorted(files, key=rank):
        for group in file.children("services"):
            for node in group.children("service", only=True):
                services.setdefault(node.required("name"), []).append((node, group.get("package")))
    return services


def _limits(files: list[Node], general: Node) -> Limits:
    limits = Limits()
    for node in general.children("maxUploadSize"):
        limits = replace(limits, upload_size=node.number(node.text) * MB)
    names = {re.sub("_(.)", lambda m: m[1].upper(), field.name): field.name for field in fields(Limits)}
    for group in (group for file in files for group in file.children("limits")):
        for node in group.children(*names, only=True):
            scale = MB if node.tag != "pageSize" and node.tag.endswith("Size") else 1
            limits = replace(limits, **{names[node.tag]: node.number(node.text) * scale})
    return limits
