"""Takes a vote on a record to where it is counted: here, or at the catalogue that the record came from."""

from jeeves.catalog import Catalog, Record
from jeeves.catalog.ratings import HIGHEST, LOWEST, vote
from jeeves.errors import BadServerResponse
from jeeves.harvest.nodes import Nodes
from jeeves.xml import local_name

NOT_RATED = -1
_REPLY_SIZE = 64 * 1024


def takes_votes(catalog: Catalog, record: Record) -> bool:
    """Whether a vote on the record would be counted anywhere."""
    if record.node is None or catalog.site.settings.current().flag("localrating/enable"):
        return True
    node = Nodes(catalog.site).find(record.node)
    return node is not None and node.type == "geonetwork"


def rate(catalog: Catalog, key: int | str, voter: str, rating: int) -> int:
    """The record's new rating, or NOT_RATED for a harvested one whose source takes no votes."""
    record = catalog.viewable(key)
    if record.node is None or catalog.site.settings.current().flag("localrating/enable"):
        return vote(catalog, record.id, voter, rating)
    nodes = Nodes(catalog.site)
    node = nodes.find(record.node)
    if node is None or node.type != "geonetwork":
        return NOT_RATED
    return _relay(catalog, record, nodes.type(node.type).address(node), rating)


def _relay(catalog: Catalog, record: Record, address: str, rating: int) -> int:
    """As a guest: the node's account is for harvesting, and is not lent to whoever votes."""
    with catalog.site.outgoing.http([address], attempts=1) as http:
        reply = http.get(
            f"{address.rstrip('/')}/srv/en/xml.metadata.rate",
            {"uuid": record.uuid, "rating": str(rating)},
            {"Accept": "application/xml"},
            max_size=_REPLY_SIZE,
        ).xml()
    answers = {str(number): number for number in (NOT_RATED, *range(LOWEST, HIGHEST + 1))}
    mean = answers.get((reply.text or "").strip()) if local_name(reply) == "rating" else None
    if mean is None:
        raise BadServerResponse("The catalogue that the record came from did not answer with a rating")
    if mean != NOT_RATED:
        catalog.site.writer.set_rating(record.id, mean)
    return mean
