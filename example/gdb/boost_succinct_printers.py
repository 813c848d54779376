# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

"""Makes gdb show a succinct_adjacency_list as its vertices and edges, with their bundles.

Load it with `source boost_succinct_printers.py`. It reads the class's private structures and calls
no function, so it also works on a core file.
"""

from collections.abc import Iterator
from typing import Optional, Union

import gdb
import gdb.printing

NONE = 2**32 - 1
LISTS_PER_GROUP = 32

Shown = Union[gdb.Value, str]


def pointee(pointer: gdb.Value, to: gdb.Type) -> Optional[gdb.Value]:
    """What a std::unique_ptr points to. Every standard library keeps just the address."""
    address = pointer.address.reinterpret_cast(to.pointer().pointer()).dereference()
    return address.dereference() if address else None


def target_of(pointer: gdb.Value) -> Optional[gdb.Value]:
    return pointee(pointer, pointer.type.strip_typedefs().template_argument(0))


def elements(vector: gdb.Value) -> list[gdb.Value]:
    """Those of a std::vector, which starts with the addresses of its two ends."""
    item = vector.type.strip_typedefs().template_argument(0)
    ends = vector.address.reinterpret_cast(item.pointer().pointer())
    return [ends[0][k] for k in range(int(ends[1] - ends[0]))]


def has(value: gdb.Value, name: str) -> bool:
    return any(field.name == name for field in value.type.strip_typedefs().fields())


class Pages:
    """A stable_pages. The three sizes are those of its `shape`, which a program need not keep."""

    def __init__(self, value: gdb.Value) -> None:
        self.value = value
        size = value["first_page_"].type.target().sizeof
        self.shortest = 4 if size <= 16 else 2 if size <= 32 else 1
        self.longest = 256 if size <= 64 else 64 if size <= 1024 else 4
        self.early = self.longest * (1 if size <= 8 else 2)
        while 16 * self.early < size * self.longest:
            self.early *= 2

    def at_handle(self, handle: int) -> gdb.Value:
        return self.value["table_"][handle // self.longest][handle % self.longest]

    def at(self, i: int) -> gdb.Value:
        if i < self.value["first_length_"]:
            return self.value["first_page_"][i]
        if i < self.early:
            return self.value["table_"][i // self.shortest][i % self.shortest]
        return self.at_handle(i - self.early + self.early // self.shortest * self.longest)


def slots(slot_list: gdb.Value) -> Iterator[int]:
    """The slots that are in use, in their order."""
    links = target_of(slot_list["links_"])
    if links is None:
        yield from range(int(slot_list["size_"]))
        return
    slot = int(links["ends"]["next"])
    while slot != NONE:
        yield slot
        slot = int(Pages(links["of"]).at(slot)["next"])


def arcs(lists: gdb.Value, v: int) -> Iterator[gdb.Value]:
    index = (v - int(lists["first_"])) % 2**32
    if index >= int(lists["capacity_"]):
        return
    entry = lists["entries_"][index]
    items = lists["blocks_"][index // LISTS_PER_GROUP]["items"] + entry["begin"]
    if not entry["is_long"]:
        yield from (items[k] for k in range(int(entry["size"])))
        return
    name = lists.type.strip_typedefs().unqualified().name.replace("vertex_lists<", "long_list<", 1)
    hub = items.reinterpret_cast(gdb.lookup_type(name).pointer().pointer()).dereference()
    for chunk in elements(hub["chunks_"])[int(hub["skipped_"]) :]:
        first = pointee(chunk["room"], items.type.target()).address + chunk["skipped"]
        yield from (first[k] for k in range(int(chunk["size"])))


def is_nothing(kind: gdb.Type) -> bool:
    return kind.strip_typedefs().name == "boost::no_property"


def bundle(value: gdb.Value) -> Shown:
    return "{}" if is_nothing(value.type) else value


class ListPrinter:
    def __init__(self, value: gdb.Value) -> None:
        self._graph = value
        self._store = value["succinct_store_"]
        vertices = self._store["vertices"]
        self._is_numbered = has(vertices, "properties_")
        self._vertices = vertices["properties_" if self._is_numbered else "records_"]
        self._vertex_pages = Pages(self._vertices["items_"])

    def to_string(self) -> str:
        records = self._store["records"]
        edges = records["size_" if has(records, "size_") else "count"]
        return f"succinct_adjacency_list of {self._vertices['size_']} vertices and {edges} edges"

    def children(self) -> Iterator[tuple[str, Shown]]:
        own = self._graph["succinct_property_"]
        if has(own, "value_"):
            kind = own.type.strip_typedefs().template_argument(0)
            if (found := pointee(own["value_"], kind)) is not None:
                yield "[graph]", found
        for v, slot in self._numbers_and_slots():
            if not self._is_numbered:
                yield f"[{self._name(v)}]", bundle(self._vertex_pages.at(slot)["property"])
            elif is_nothing(self._vertices.type.strip_typedefs().template_argument(0)):
                yield f"[{v}]", "{}"
            else:
                yield f"[{v}]", self._vertex_pages.at(slot)
        for u, v, shown in self._edges():
            yield f"[({self._name(u)},{self._name(v)})]", shown

    def _numbers_and_slots(self) -> Iterator[tuple[int, int]]:
        for position, slot in enumerate(slots(self._vertices)):
            yield position if self._is_numbered else slot, slot

    def _name(self, v: int) -> str:
        """The vertex's descriptor."""
        return str(v) if self._is_numbered else hex(int(self._vertex_pages.at(v).address))

    def _edges(self) -> Iterator[tuple[int, int, Shown]]:
        """In the order of edges(g)."""
        records = self._store["records"]
        pages = Pages(records["items_"]) if has(records, "items_") else None
        if pages is not None and "::listed_record<" in str(records.type.strip_typedefs()):
            for record in map(pages.at, slots(records)):
                yield int(record["source"]), int(record["target"]), bundle(record["property"])
            return
        sides = self._store["lists"]
        lists = sides.address.reinterpret_cast(sides.type.strip_typedefs().template_argument(0).pointer())[0]
        for u, _ in self._numbers_and_slots():
            for arc in arcs(lists, u):
                shown = "{}" if pages is None else bundle(pages.at_handle(int(arc["edge"]))["property"])
                yield u, int(arc["neighbour"]), shown


printers = gdb.printing.RegexpCollectionPrettyPrinter("boost_succinct")
printers.add_printer("succinct_adjacency_list", "^boost_succinct::succinct_adjacency_list<.*>$", ListPrinter)
gdb.printing.register_pretty_printer(gdb.current_objfile(), printers, replace=True)
