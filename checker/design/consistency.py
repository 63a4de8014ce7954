"""Designs that cannot exist: a constraint is broken, or links run in a circle."""

from collections.abc import Iterable, Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from checker.design.model import Component, Design, MaterialUse
from checker.design.scope import Scope, Scopes
from checker.knowledge.kinds import Kinds
from checker.knowledge.rulebook import Vocabulary
from checker.knowledge.rules import Constraint
from checker.problems import Problem


def vocabularies(design: Design) -> list[Vocabulary]:
    views = [design.library.common, *(chosen.book.vocabulary for chosen in design.chosen)]
    return [view for view in views if view.constraints]


def broken_constraints(
    views: Iterable[Vocabulary], components: Mapping[str, Component], among: Iterable[Component]
) -> Iterator[Problem]:
    for view in views:
        scopes = Scopes(view.namespace, components)
        for component in among:
            for constraint in view.constraints.get(component.kind, ()):
                if constraint.require.run(Scope(component, scopes)) is False:
                    yield _problem(component, constraint)


def with_materials(components: Iterable[Component]) -> Iterator[Component]:
    for component in components:
        yield component
        for stated in component.inputs.values():
            if isinstance(use := stated.value, MaterialUse) and use.base is None:
                yield use


def _problem(component: Component, constraint: Constraint) -> Problem:
    spec = constraint.spec
    blamed = component.inputs.get(spec.field)
    place = blamed.place if blamed else component.place
    cause = f"'{blamed.text}': {spec.cause}" if blamed else spec.cause
    return Problem(place, f"{component.name}.{spec.field}", cause, spec.fix)


def links_of(component: Component, kinds: Kinds) -> list[str]:
    fields = kinds[component.kind].fields
    return [it.value for name, it in component.inputs.items() if fields[name].form == "link"]


def circular_links(components: Mapping[str, Component], kinds: Kinds) -> Iterator[Problem]:
    try:
        TopologicalSorter({name: links_of(it, kinds) for name, it in components.items()}).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        cause = f"the links run in a circle: {' -> '.join(circle[:10])}"
        yield Problem(components[circle[0]].place, circle[0], cause, "remove one of the links")
