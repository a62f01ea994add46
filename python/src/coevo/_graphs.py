"""Food webs as the graphs of networkx and of igraph. Neither is imported unless the user asks for its graph."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from coevo._errors import BadInputError

if TYPE_CHECKING:
    import pandas as pd

Columns = dict[str, dict[str, list[Any]]]


def as_networkx(web: Columns) -> Any:
    import networkx as nx

    names, links = web["nodes"]["name"], web["links"]
    graph = nx.DiGraph()
    for place, name in enumerate(names):
        known = {field: values[place] for field, values in web["nodes"].items() if values[place] is not None}
        graph.add_node(name, **known)
    ends = zip(links["source"], links["target"], links["weight"], strict=True)
    graph.add_weighted_edges_from((names[food], names[eater], weight) for food, eater, weight in ends)
    return graph


def as_igraph(web: Columns) -> Any:
    import igraph

    nodes, links = web["nodes"], web["links"]
    edges = list(zip(links["source"], links["target"], strict=True))
    return igraph.Graph(len(nodes["name"]), edges, directed=True, vertex_attrs=nodes, edge_attrs={"weight": links["weight"]})


def is_graph(source: object) -> bool:
    return hasattr(source, "is_directed")


def edge_list(graph: Any) -> pd.DataFrame:
    """A taxon without links is a row without a target."""
    import pandas as pd

    if not graph.is_directed():
        raise BadInputError("this graph is undirected, so it does not say who eats whom; let each link point to its consumer")
    if hasattr(graph, "get_edgelist"):
        names = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
        links = [(names[link.source], names[link.target], link.attributes().get("weight")) for link in graph.es]
    else:
        names, links = graph.nodes, list(graph.edges(data="weight"))
    linked = {end for link in links for end in link[:2]}
    rows = [(str(food), str(eater), 1.0 if weight is None else float(weight)) for food, eater, weight in links]
    alone = [(str(name), None, None) for name in names if name not in linked]
    return pd.DataFrame([*rows, *alone], columns=["source", "target", "weight"])
