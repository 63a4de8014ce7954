"""All that `shaftcheck test` finds out about one rulebook."""

from dataclasses import dataclass, field

from checker.authoring.examples import build_example
from checker.authoring.lint import lint, own_values
from checker.authoring.mutation import Examples, Mutant, mutate
from checker.design.consistency import all_checks, broken_constraints
from checker.design.model import Component
from checker.design.scope import Scope
from checker.evaluation.judge import Outcome
from checker.formula.printer import to_text
from checker.knowledge.kinds import MATERIAL
from checker.knowledge.library import Library
from checker.knowledge.rulebook import Rulebook
from checker.knowledge.values import Case
from checker.problems import InputError, Place, Problem, Problems


@dataclass(slots=True)
class Tested:
    id: str
    rules: int = 0
    examples: int = 0
    problems: list[Problem] = field(default_factory=list)
    unreached: list[tuple[Place, str]] = field(default_factory=list)
    mutants: list[Mutant] = field(default_factory=list)


def examine(library: Library, book_id: str, *, with_mutation: bool = False) -> Tested:
    tested, problems = Tested(book_id), Problems()
    try:
        book = library.load(book_id, problems)
        lint(book, library.common.kinds, problems, loaded_whole=not problems)
        examples, taken = _run_examples(library, book, problems)
    except InputError as error:  # too many problems to go on
        return Tested(book_id, problems=list(error.problems))
    tested.rules, tested.examples = len(book.rules), sum(map(len, examples.values()))
    tested.problems = problems.in_order()
    if not problems:
        tested.unreached = [
            (case.place, f"{value.name}, {_branch(case)}")
            for value in own_values(book)
            for case in value.cases
            if value.form == "cases" and id(case) not in taken
        ]
        tested.mutants = list(mutate(book, examples)) if with_mutation else []
    return tested


def _run_examples(
    library: Library, book: Rulebook, problems: Problems
) -> tuple[Examples, set[int]]:
    examples: Examples = {}
    taken: set[int] = set()
    for name, rule in book.rules.items():
        examples[rule.id] = []
        for spec in rule.spec.examples:
            with problems.at(spec.place, name):
                example = build_example(library, book, rule, spec)
                examples[rule.id].append(example)
                outcome = example.outcome(book, rule)
                for fault in example.faults(outcome, library.units):
                    problems.add(spec.place, name, f"the example fails: {fault}", _fix_for(outcome))
                taken.update(map(id, _cases_taken(outcome)))
    return examples, taken


def _cases_taken(outcome: Outcome) -> list[Case]:
    scopes = list(outcome.scope.scopes.values())
    scopes += [it for scope in scopes for it in scope.values() if isinstance(it, Scope)]
    choices = (
        value.choose(scope)
        for scope in scopes
        for key, value in scope.definitions.items()
        if key in scope and value.form == "cases"
    )
    return [case for case in choices if isinstance(case, Case)]


def _branch(case: Case) -> str:
    return f"when {to_text(case.when.tree)}" if case.when else "the last case"


def _fix_for(outcome: Outcome) -> str:
    if outcome.missing:
        return "give those inputs in the example; any one field behind a link supplies the link"
    return (
        "work the figure again from the source, and correct the rule or the example; "
        "actual, min and max assume that the subject stands on the left of `require`"
    )


def impossible_materials(library: Library) -> list[Problem]:
    listed = {
        it.name: Component(it.name, MATERIAL, it.place, it.properties)
        for it in library.materials.all
    }
    return broken_constraints(library.common, all_checks(library.common, listed), listed)
