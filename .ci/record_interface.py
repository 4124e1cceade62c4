"""Records a release's interface, which `cli/tests/released` then holds every later commit to.

usage: python3 .ci/record_interface.py CHECKOUT WEIBULL

CHECKOUT is the release's source, and WEIBULL its command. The Rust interface becomes a program that
uses each public item as it was released, so that any break is an error of the compiler.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import record_languages

Json = Any
OUT = Path(__file__).parents[1] / "cli" / "tests" / "released"
CRATES = ["weibull_lookup", "weibull_inference", "weibull_input"]
# No program can name these on stable Rust.
UNSTABLE = {"Freeze", "StructuralPartialEq", "UnsafeUnpin"}
FOREIGN = {
    **{
        name: name for name in "AsRef Clone Copy Default Eq From Into IntoIterator Iterator".split()
    },
    **{
        name: name
        for name in "ExactSizeIterator Option PartialEq Result Send String Sync Unpin Vec".split()
    },
    **{name: f"std::fmt::{name}" for name in ["Debug", "Display"]},
    **{name: f"std::panic::{name}" for name in ["RefUnwindSafe", "UnwindSafe"]},
    "Error": "std::error::Error",
    "Fn": "Fn",
    "FromStr": "std::str::FromStr",
    "Hash": "std::hash::Hash",
    "Read": "std::io::Read",
    "Ord": "Ord",
    "PartialOrd": "PartialOrd",
    "Arc": "std::sync::Arc",
    "Box": "Box",
    "PathBuf": "std::path::PathBuf",
    "Path": "std::path::Path",
    "Serialize": "serde::Serialize",
    "Deserialize": "serde::de::DeserializeOwned",
}


class Crate:
    """The public items of one crate, from rustdoc's JSON."""

    def __init__(self, name: str, folder: Path) -> None:
        self.doc = json.loads((folder / f"{name}.json").read_text())
        self.items = dict(self.walk(self.item(self.doc["root"]), name))
        self.paths = {number: path for path, number in self.items.items()}

    def item(self, number: int) -> Json:
        return self.doc["index"].get(str(number))

    def walk(self, module: Json, path: str) -> Iterator[tuple[str, int]]:
        for item in map(self.item, module["inner"]["module"]["items"]):
            named = item["inner"].get("use", item)
            target = self.item(named["id"])
            if target and "module" in target["inner"]:
                yield from self.walk(target, f"{path}::{named['name']}")
            else:
                yield f"{path}::{named['name']}", named["id"]

    def path(self, used: Json, this: str) -> str:
        crate, *_, name = self.doc["paths"][str(used["id"])]["path"]
        path = self.paths.get(used["id"]) or (
            f"{crate}::{name}" if crate in CRATES else FOREIGN[name]
        )
        if called := (used["args"] or {}).get("parenthesized"):
            taken = ", ".join(self.type(one, this) for one in called["inputs"])
            given = f" -> {self.type(called['output'], this)}" if called["output"] else ""
            return f"{path}({taken}){given}"
        angled = (used["args"] or {}).get("angle_bracketed", {"args": [], "constraints": []})
        lifetimes = [one["lifetime"] for one in angled["args"] if "lifetime" in one]
        parts = [lifetime for lifetime in lifetimes if lifetime not in ("'_", "'de")]
        parts += [self.type(one["type"], this) for one in angled["args"] if "type" in one]
        for one in angled["constraints"]:
            parts.append(f"{one['name']} = {self.type(one['binding']['equality']['type'], this)}")
        return f"{path}<{', '.join(parts)}>" if parts else path

    def type(self, written: Json, this: str) -> str:
        ((kind, inner),) = written.items()
        match kind:
            case "primitive":
                return str(inner)
            case "generic":
                return {"Self": this}[inner]
            case "resolved_path":
                return self.path(inner, this)
            case "borrowed_ref":
                lifetime = f"{inner['lifetime']} " if inner["lifetime"] else ""
                return f"&{lifetime}{'mut ' * inner['is_mutable']}{self.type(inner['type'], this)}"
            case "slice":
                return f"[{self.type(inner, this)}]"
            case "array":
                return f"[{self.type(inner['type'], this)}; {inner['len']}]"
            case "tuple":
                return f"({''.join(self.type(one, this) + ',' for one in inner)})"
            case "impl_trait":
                bounds = [one["trait_bound"]["trait"] for one in inner if "trait_bound" in one]
                outlives = [one["outlives"] for one in inner if "outlives" in one]
                return "impl " + " + ".join([self.path(one, this) for one in bounds] + outlives)
            case "dyn_trait":
                return "dyn " + " + ".join(self.path(one["trait"], this) for one in inner["traits"])
        raise NotImplementedError(f"a type of the kind {kind}")

    def uses(self) -> Iterator[str]:
        for path, number in sorted(self.items.items()):
            item = self.item(number)
            if item is None:
                original = self.doc["paths"][str(number)]["path"]
                yield f"const _: fn({path}) -> {original[0]}::{original[-1]} = |x| x;"
                continue
            ((kind, inner),) = item["inner"].items()
            if kind == "constant":
                yield f"const _: {self.type(inner['type'], '')} = {path};"
                continue
            if kind == "function":
                yield f"const _: () = {{ {self.member(item, path.rsplit('::', 1)[0], '')} }};"
                continue
            lifetimes = ", ".join(one["name"] for one in inner["generics"]["params"])
            generics = f"<{lifetimes}>" if lifetimes else ""
            lines = {"struct": self.structure, "enum": self.enumeration}[kind](item, path)
            lines += self.implementations(inner["impls"], path, generics)
            yield f"mod {path.replace('::', '_')} {{"
            yield from (f"    {line.replace('<>', generics)}" for line in lines)
            yield "}"

    def pattern(self, item: Json, kind: Json) -> tuple[str, str]:
        """A pattern that binds the fields, and the statements that check their types."""
        shape = {} if isinstance(kind, str) else next(iter(kind.values()))
        numbers = shape if isinstance(shape, list) else shape.get("fields", [])
        fields = [self.item(number) for number in numbers if number is not None]
        is_open = "non_exhaustive" in item["attrs"] or len(fields) < len(numbers)
        is_open |= isinstance(shape, dict) and shape.get("has_stripped_fields", False)
        bound = [f"{field['name']}: f{i}" for i, field in enumerate(fields)] + [".."] * is_open
        types = [self.type(field["inner"]["struct_field"], "") for field in fields]
        checks = "".join(f"let _: [{name}; 1] = [f{i}]; " for i, name in enumerate(types))
        return f"{{ {', '.join(bound)} }}", checks

    def structure(self, item: Json, path: str) -> list[str]:
        pattern, checks = self.pattern(item, item["inner"]["struct"]["kind"])
        return [f"fn fields<>(x: {path}<>) {{ let {path} {pattern} = x; {checks}}}"]

    def enumeration(self, item: Json, path: str) -> list[str]:
        variants = [self.item(number) for number in item["inner"]["enum"]["variants"]]
        lines, plain = [f"fn variants(x: {path}) {{ match x {{"], []
        for place, variant in enumerate(variants):
            kind = variant["inner"]["variant"]["kind"]
            pattern, checks = self.pattern(variant, kind)
            lines.append(f"    {path}::{variant['name']} {pattern} => {{ {checks}}}")
            if kind == "plain":
                plain.append(
                    f"const _: () = assert!({path}::{variant['name']} as usize == {place});"
                )
        lines += ["    _ => {}"] * ("non_exhaustive" in item["attrs"]) + ["} }"]
        return lines + plain * (len(plain) == len(variants))

    def implementations(self, numbers: list[int], path: str, generics: str) -> list[str]:
        this, traits = path + generics, []
        lines: list[str] = []
        for block in (self.item(number)["inner"]["impl"] for number in numbers):
            if block["blanket_impl"] or block["is_negative"]:
                continue
            if block["trait"] is None:
                lines += (self.member(self.item(one), path, this) for one in block["items"])
            elif block["trait"]["path"] not in UNSTABLE:
                traits.append(re.sub(r"&(?!')", "&'static ", self.path(block["trait"], this)))
        bounds = " + ".join(sorted(traits))
        return [f"fn traits<>(x: {this}) -> impl {bounds} {{ x }}", *sorted(lines)]

    def member(self, item: Json, path: str, this: str) -> str:
        name = item["name"]
        if constant := item["inner"].get("assoc_const"):
            return f"const {name}: {self.type(constant['type'], this)} = {path}::{name};"
        function = item["inner"]["function"]
        inputs = [self.type(written, this) for _, written in function["sig"]["inputs"]]
        output = function["sig"]["output"]
        taken = ", ".join(f"a{i}: {written}" for i, written in enumerate(inputs))
        passed = ", ".join(f"a{i}" for i in range(len(inputs)))
        given = f" -> {self.type(output, this)}" if output else ""
        const = "const " * function["header"]["is_const"]
        own = [one["name"] for one in function["generics"]["params"] if "lifetime" in one["kind"]]
        generics = f"<{', '.join(own)}>"
        return f"{const}fn call_{name}{generics}({taken}){given} {{ {path}::{name}({passed}) }}"


def rust(checkout: Path) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        target = Path(os.environ.get("CARGO_TARGET_DIR", scratch))
        packages = [f"--package={crate.replace('_', '-')}" for crate in CRATES]
        settings = {
            "CARGO_TARGET_DIR": str(target),
            "RUSTC_BOOTSTRAP": "1",
            "RUSTDOCFLAGS": "-Zunstable-options --output-format json",
        }
        command = ["cargo", "doc", "--locked", "--no-deps", "--features=weibull-lookup/serde"]
        subprocess.run(command + packages, cwd=checkout, env=os.environ | settings, check=True)
        lines = [line for crate in CRATES for line in Crate(crate, target / "doc").uses()]
    head = "// Written by .ci/record_interface.py. Never edit it to make it compile.\n"
    return head + "\n".join(lines) + "\n"


def flags(weibull: str) -> str:
    """A line for each flag of each command, with the words that it lists as its values."""

    def manual(*command: str) -> str:
        return subprocess.check_output([weibull, *command, "--help"], text=True)

    lines = []
    for command in re.findall(r"^  ([a-z-]+)  ", manual().split("Options:")[0], re.MULTILINE):
        text = "" if command == "help" else manual(command).split("Examples:")[0]
        for entry in re.split(r"^ +(?:-\w, )?(?=--[a-z])(?<! {7})", text, flags=re.MULTILINE)[1:]:
            listed = re.findall(r"\[possible values: (.*?)\]", entry)
            words = re.findall(r"^ +- ([a-z-]+)", entry, re.MULTILINE) + "".join(listed).split(", ")
            lines.append(" ".join([command, entry.split()[0], *words]).strip() + "\n")
    return "".join(lines)


def declarations(checkout: Path) -> str:
    """The C header without its comments."""
    header = (checkout / "bindings" / "c" / "include" / "weibull.h").read_text()
    code = re.sub(r"/\*.*?\*/|//[^\n]*|^#[^\n]*", "", header, flags=re.DOTALL | re.MULTILINE)
    code = code.replace('extern "C" {', "").rstrip().removesuffix("}")
    whole = re.findall(r"(?:[^;{]|\{[^}]*\})*;", code)
    return "".join(" ".join(declaration.split()) + "\n" for declaration in whole)


if __name__ == "__main__":
    source, command = Path(sys.argv[1]), sys.argv[2]
    (OUT / "rust.rs").write_text(rust(source))
    (OUT / "flags.txt").write_text(flags(command))
    (OUT / "c.txt").write_text(declarations(source))
    record_languages.record(source, command, OUT)
