"""What search engines and browsers read to find their way: the sitemap, robots.txt and OpenSearch."""

from collections.abc import Iterator, Sequence
from urllib.parse import urlsplit

from werkzeug import Response

from jeeves.catalog import Catalog
from jeeves.catalog.reader import in_chunks
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.exchange import DEFAULT_PREFIX
from jeeves.dispatch.results import in_namespace
from jeeves.errors import ServiceNotFound
from jeeves.search import EVERYTHING
from jeeves.viewer import GUEST
from jeeves.xml import E, Element

_OPENSEARCH = "http://a9.com/-/spec/opensearch/1.1/"
_SITEMAP = "http://www.sitemaps.org/schemas/sitemap/0.9"
_LONGEST_ADDRESS = 1000  # so that a full sitemap stays under the protocol's 50 MB
# Endless combinations of criteria, and services that no reader would want to be sent to.
_NOT_FOR_ROBOTS = (
    "srv/*/main.search?",
    "srv/*/xml.",
    "srv/*/mef.",
    "srv/*/csw",
    "srv/*/user.",
    "api/*/items?",
)


class OpenSearch(Service):
    """Describe the site's search, so that a browser can offer it."""

    def run(self, request: Params, context: Context) -> Response:
        name, at = context.settings.text("site/name"), context.service_url
        templates = (
            ("results", "text/html", at("main.search") + "?any={searchTerms}"),
            ("results", "application/rss+xml", at("rss.search") + "?any={searchTerms}"),
            (
                "suggestions",
                "application/x-suggestions+json",
                at("xml.search.suggest") + "?q={searchTerms}&format=json",
            ),
            ("self", "application/opensearchdescription+xml", f"{context.base_url}/opensearch.xml"),
        )
        about = ", ".join(filter(None, (name, context.settings.text("site/organization"))))
        description = E.OpenSearchDescription(
            E.ShortName(name[:16].strip()),
            E.LongName(name[:48].strip()),
            E.Description(about[:1024]),
            (E.Url(rel=rel, type=kind, template=template) for rel, kind, template in templates),
            E.InputEncoding("UTF-8"),
            E.OutputEncoding("UTF-8"),
        )
        response = in_namespace(_OPENSEARCH, description)
        response.content_type = "application/opensearchdescription+xml; charset=UTF-8"
        return response


class Sitemap(Service):
    """List the pages of the public records or, if they are too many for one list, the lists."""

    def run(self, request: Params, context: Context) -> Response:
        catalog, size = context.site.catalog(GUEST), int(self.settings["size"])
        search, part = catalog.search(EVERYTHING), request.integer("part", 0, least=1)
        parts = max(1, -(-search.total // size))
        if part > parts:
            raise ServiceNotFound(f"The sitemap has no part {part}")
        if parts > 1 and not part:
            lists = (E.sitemap(E.loc(f"{context.base_url}/sitemap-{n + 1}.xml")) for n in range(parts))
            return in_namespace(_SITEMAP, E.sitemapindex(), lists)
        ids = search.page(offset=max(part - 1, 0) * size, limit=size).ids
        return in_namespace(_SITEMAP, E.urlset(), _pages(catalog, ids, context))


class Robots(Service):
    """Point robots to the sitemap, and away from searches."""

    def run(self, request: Params, context: Context) -> Response:
        # Robots ask at the host's root, which is not where the site's own pages link to.
        base = context.base_url + ("" if context.public_url or context.mount else DEFAULT_PREFIX)
        rules = (f"Disallow: {urlsplit(base).path}/{path}" for path in _NOT_FOR_ROBOTS)
        lines = ["User-agent: *", *rules, "", f"Sitemap: {base}/sitemap.xml", ""]
        return Response("\n".join(lines), content_type="text/plain; charset=UTF-8")


def _pages(catalog: Catalog, ids: Sequence[int], context: Context) -> Iterator[Element]:
    for chunk in in_chunks(ids, 1000):
        for record in catalog.visible(catalog.site.records.get(chunk)):
            address = context.service_url("metadata.show", uuid=record.uuid)
            if len(address) > _LONGEST_ADDRESS:
                address = context.service_url("metadata.show", id=record.id)
            yield E.url(E.loc(address), E.lastmod(f"{record.changed}Z"))
