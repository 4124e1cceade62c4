"""Records a release's interface in Python, R and JavaScript, and the links of its page.

Each is read from the source, so that nothing need be built. `record_interface.py` calls this.
"""

import ast
import html
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

FORMALS = r"""
package <- new.env()
for (file in list.files(commandArgs(TRUE), full.names = TRUE)) sys.source(file, package)
for (name in sort(ls(package), method = "radix")) {
  defaults <- vapply(formals(package[[name]]), deparse, "")
  formals <- paste0(names(defaults), ifelse(nzchar(defaults), " = ", ""), defaults)
  cat(name, ": ", paste(formals, collapse = "; "), "\n", sep = "")
}
"""


def parameters(function: ast.FunctionDef) -> list[str]:
    """Their names, with `=` after each that may be left out, and `*` before the keywords."""
    arguments = function.args
    needed = len(arguments.args) - len(arguments.defaults)
    words = [one.arg + "=" * (place >= needed) for place, one in enumerate(arguments.args)]
    keywords = zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)
    named = [one.arg + "=" * (default is not None) for one, default in keywords]
    return [word for word in words if word not in ("self", "cls")] + ["*", *named]


def members(name: str, definitions: dict[str, ast.AST]) -> Iterator[tuple[str, list[str]]]:
    """The attributes and methods of a class and of its bases. Its constructor has no name."""
    definition = definitions.get(name)
    if not isinstance(definition, ast.ClassDef):
        return
    for base in definition.bases:
        yield from members(ast.unparse(base), definitions)
    for node in definition.body:
        if isinstance(node, ast.AnnAssign):
            yield ast.unparse(node.target), []
        elif isinstance(node, ast.FunctionDef) and node.name in ("__init__", "__new__"):
            yield "", parameters(node)
            assigned = (one.target for one in ast.walk(node) if isinstance(one, ast.AnnAssign))
            yield from ((ast.unparse(one).removeprefix("self."), []) for one in assigned)
        elif isinstance(node, ast.FunctionDef):
            yield node.name, parameters(node)


def python(checkout: Path) -> str:
    """A line for each public name, attribute and method, with its parameters if it has any."""
    package = checkout / "bindings" / "python" / "weibull_lookup"
    nodes = [node for file in package.glob("_*.py*") for node in ast.parse(file.read_text()).body]
    named = (node for node in nodes if isinstance(node, ast.FunctionDef | ast.ClassDef))
    definitions: dict[str, ast.AST] = {node.name: node for node in named}
    public: set[str] = set()
    for node in nodes:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            public |= set(ast.literal_eval(node.value))
    # Those of the native module are not the package's.
    stub = ast.parse((package / "_native.pyi").read_text()).body
    private = {node.name for node in stub if isinstance(node, ast.FunctionDef)}
    lines: set[tuple[str, ...]] = set()
    for name in public - private - {"ARGUMENTS", "VERSION"}:
        definition = definitions.get(name)
        words = parameters(definition) if isinstance(definition, ast.FunctionDef) else []
        lines.add((name, *words))
        # A plot is made by the library, and never by its user.
        for member, words in members(name, definitions):
            if not member.startswith("_") and (name, member) != ("Plot", ""):
                lines.add((f"{name}.{member}".rstrip("."), *words))
    return "".join(" ".join(line) + "\n" for line in sorted(lines))


def r(checkout: Path) -> str:
    """A line for each function and method, with its formals in order."""
    command = ["Rscript", "-e", FORMALS, str(checkout / "bindings" / "r" / "R")]
    return subprocess.check_output(command, text=True)


def listed(weibull: str) -> tuple[list[str], list[str]]:
    """The names of the quantities, and those of the presets."""
    manual = subprocess.check_output([weibull, "lookup", "--help"], text=True)
    quantities = re.findall(r"^ +- ([a-z-]+):", manual.split("Options:")[0], re.MULTILINE)
    table = subprocess.check_output([weibull, "table", "--list", "--format=csv"], text=True)
    names = [line.split(",")[0] for line in table.splitlines()[1:]]
    return quantities, [name for name in names if name not in quantities]


def javascript(checkout: Path, weibull: str) -> str:
    """A program that compiles only if each export and type is there, and can serve as it did."""
    lib = checkout / "bindings" / "js" / "lib"
    declared = (lib / "types.d.ts").read_text() + (lib / "index.d.ts").read_text()
    declared = re.sub(r"/\*\*.*?\*/|//[^\n]*", "", declared, flags=re.DOTALL)
    declared = re.sub(
        r"^(import type \{[^}]*\}|export (type )?\*) from .*", "", declared, flags=re.M
    )
    lines = ["// Written by .ci/record_interface.py. Never edit it to make it compile."]
    lines += ['import * as now from "weibull-lookup";', "declare namespace released {"]
    lines += [f"  {line}" for line in declared.splitlines() if line.strip()] + ["}"]
    for name in re.findall(r"export function (\w+)", declared):
        lines.append(f"export const {name}: typeof released.{name} = now.{name};")
    for name in listed(weibull)[0]:
        name = re.sub(r"-(.)", lambda found: found[1].upper(), name)
        lines.append(f"export const {name}: (query: never) => released.Factor = now.{name};")
    for name, is_generic in re.findall(r"export (?:interface|type) (\w+)(<?)", declared):
        lines.append(f"export type {name} = now.{name}{'<unknown>' if is_generic else ''};")
    lines.append(
        "export const error = (thrown: now.WeibullError): released.WeibullError => thrown;"
    )
    return "\n".join(lines) + "\n"


def links(checkout: Path, weibull: str) -> str:
    """The links that the page and its manual hold, and one for each preset."""
    files = ["web/page/index.html", "docs/web.md", "README.md"]
    text = "".join(html.unescape((checkout / file).read_text()) for file in files)
    found = re.findall(r"#(?:factor|table|data)(?:\?[^\"`\s)]*|(?=\"))", text)
    # As the page writes them for its opening table, and for a table with a layout.
    found.append("#table?name=tolerance&n=5..12,15..30:5,50,100&p=0.01,0.1,0.5&level=0.95&across=p")
    found.append("#table?name=shape&n=20..25&level=0.9,0.95&digits=2&caption=Lot+7")
    found += [f"#table?name={preset}" for preset in listed(weibull)[1]]
    return "".join(link + "\n" for link in dict.fromkeys(found))


def record(checkout: Path, weibull: str, folder: Path) -> None:
    (folder / "python.txt").write_text(python(checkout))
    (folder / "r.txt").write_text(r(checkout))
    (folder / "javascript.ts").write_text(javascript(checkout, weibull))
    (folder / "links.txt").write_text(links(checkout, weibull))
