from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jeeves.net.z3950 import ber, rpn
from jeeves.net.z3950.ber import Kind, Malformed, Node
from jeeves.net.z3950.messages import Search
from jeeves.net.z3950.pqf import read_pqf

TAGS, KINDS = st.integers(1, 2**28 - 1) | st.integers(1, 300), st.sampled_from(Kind)
NODES = st.recursive(
    st.builds(Node, TAGS, st.binary() | st.binary(min_size=120, max_size=300), KINDS),
    lambda inner: st.builds(Node, TAGS, st.lists(inner, max_size=4).map(tuple), KINDS),
    max_leaves=8,
)


def indefinite(node):
    if isinstance(node.content, bytes):
        return ber.encode(node)
    tag = ber.encode(node._replace(content=()))[:-1]
    return tag + b"\x80" + b"".join(map(indefinite, node.content)) + b"\0\0"


@given(NODES)
def test_a_node_comes_back_from_either_kind_of_length_and_never_from_a_part(node):
    for data in (ber.encode(node), indefinite(node)):
        assert ber.decode(data) == node
        with pytest.raises(Malformed):
            ber.decode(data[:-1])


@given(
    st.integers(-(2**63), 2**63 - 1),
    st.frozensets(st.integers(0, 63)),
    st.lists(st.integers(0, 2**32), max_size=8),
)
def test_values_come_back(number, positions, arcs):
    dotted = ".".join(map(str, [1, 2, *arcs]))
    assert (ber.number(1, number).number, ber.bits(1, positions).bits, ber.oid(dotted).oid) == (
        number,
        positions,
        dotted,
    )


@given(st.binary(max_size=200))
def test_random_bytes_are_a_node_or_malformed(data):
    with suppress(Malformed):
        node = ber.decode(data)
        assert ber.decode(ber.encode(node)) == node


def test_known_bytes():
    assert ber.encode(ber.number(211, 128)).hex() == "9f8153020080"
    assert ber.encode(ber.oid(rpn.BIB1)).hex() == "06072a8648ce130301"


def test_a_query_comes_back():
    query = read_pqf('@not @attr 1=4 @or é "b \\" c" @attr 1=title @attr 5=1 {d e}')
    search = Search.read(ber.decode(ber.encode(Search("1", ["db"], rpn.write_query(query)).node())))
    assert rpn.read_query(search.query) == query
    assert query.left.right == rpn.Term('b " c', (rpn.Attribute(1, 4),))


@pytest.mark.parametrize(
    "text", ["", "@and a", "a b", '"a', "@attr x a", "@attr 1= a", "@prox a b", "@or " * 999]
)
def test_a_wrong_prefix_query_is_refused(text):
    with pytest.raises(ValueError):
        read_pqf(text)
