"""Programs written against a release keep working: a public name may be added, but none may go.

Names are reached only as such a program reaches them, so nothing here imports from `core`.
"""

import inspect
import json
import logging
import re

import geopandas
import pandas
import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import pipeline_crossings
from helpers import HIGHWAY, ROOT, layer
from pipeline_crossings import CrossingsError, check_crossings, check_table, find_crossings

STORED = ROOT / "tests" / "stored" / "1"
SURFACE = json.loads((STORED / "surface.json").read_text(encoding="utf-8"))
INPUTS = SURFACE["inputs"]
PIPES, ROADS, TABLE = (str(STORED / name) for name in ("pipelines.geojson", "roads.geojson", "crossings.csv"))


def gone(promised, present):
    return [name for name in promised if name not in present]


def example(entry):
    return entry["choices"][-1] if "choices" in entry else entry["example"]


def as_typed(entry):
    return f"{example(entry)} {entry.get('unit', '')}".strip()


def holds_example(row, name):
    entry = INPUTS[name]
    return row.get(f"{name}_{entry['unit']}" if "unit" in entry else name) == pytest.approx(example(entry))


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_functions_keep_their_order_keywords_and_defaults(name):
    promised, signature = SURFACE["functions"][name], inspect.signature(getattr(pipeline_crossings, name))
    positional, defaults = promised["positional"], promised["defaults"]
    assert list(signature.bind(*positional).arguments) == positional
    signature.bind(**dict.fromkeys(positional + promised["keywords"]))
    signature.bind(*gone(positional, defaults))  # a new argument must be optional
    assert {key: signature.parameters[key].default for key in defaults} == defaults


def test_the_error_and_the_logger(caplog):
    assert all(issubclass(getattr(pipeline_crossings, name), Exception) for name in SURFACE["errors"])
    # The tests below rely on this: a name that is accepted is a name that is known.
    with pytest.raises(CrossingsError):
        check_table(pandas.DataFrame([HIGHWAY]), values={"no_such_input": 1})
    with caplog.at_level(logging.INFO, SURFACE["logger"]):
        check_table(pandas.DataFrame([HIGHWAY]))
    assert SURFACE["logger"] in {record.name.partition(".")[0] for record in caplog.records}


@pytest.mark.parametrize("command", SURFACE["commands"], ids=lambda command: command or "program")
def test_commands_keep_their_flags_and_choices(cli, capsys, command):
    with pytest.raises(SystemExit) as stop:
        cli(*command.split(), "--help")
    assert stop.value.code == 0
    text = capsys.readouterr().out
    # A flag counts where the help lists it, and not where another's description mentions it.
    listed = " ".join(re.findall(r"^  (-\S+(?: \S+)*)", text, re.MULTILINE))
    assert not gone(SURFACE["commands"][command], re.findall(r"--?[\w-]+", listed))
    offered = dict(re.findall(r"(--[\w-]+) \{(.*?)\}", listed))
    for flag, choices in SURFACE["commands"][command].items():
        assert not gone(choices, offered.get(flag, "").split(",")), flag


@pytest.mark.parametrize("name", SURFACE["algorithms"])
def test_algorithms_keep_their_parameters_options_and_outputs(run, name):
    promised = SURFACE["algorithms"][name]
    algorithm = QgsApplication.processingRegistry().algorithmById(f"{SURFACE['provider']}:{name}")
    assert algorithm is not None
    parameters = {parameter.name(): parameter for parameter in algorithm.parameterDefinitions()}
    for kind, names in promised["parameters"].items():
        assert not gone(names, [key for key, parameter in parameters.items() if parameter.type() == kind])
    assert not gone(promised["outputs"], [output.name() for output in algorithm.outputDefinitions()])

    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    required = {key for key, p in parameters.items() if not p.flags() & optional and p.defaultValue() is None}
    assert required <= set(promised["required"])

    # A script gives an option by its number, so a new one can only go last.
    for key, words in promised["options"].items():
        labels = parameters[key].options()
        assert len(labels) >= len(words) and all(word in label for word, label in zip(words, labels)), key


def test_each_input_is_read_from_a_field_of_its_name():
    row = check_table(pandas.DataFrame([{name: as_typed(entry) for name, entry in INPUTS.items()}])).iloc[0]
    assert not [name for name in INPUTS if not holds_example(row, name)]


def test_each_input_can_be_mapped_to_a_field():
    # An od from a field of another name may be a nominal size, and would land in diameter.
    fields = {name: f"c{k}" for k, name in enumerate(INPUTS)} | {"od": "outside_diameter"}
    table = pandas.DataFrame([{fields[name]: as_typed(entry) for name, entry in INPUTS.items()}])
    row = check_table(table, fields=fields).iloc[0]
    assert not [name for name in INPUTS if not holds_example(row, name)]


def test_each_input_and_setting_can_be_set_for_the_run():
    labels = ("pipe_id", "route_id", "operator", "authority", "route_class")  # these come only from fields
    entries = {name: entry for name, entry in (INPUTS | SURFACE["settings"]).items() if name not in labels}
    for k in range(max(len(entry.get("choices", [])) for entry in SURFACE["settings"].values())):
        values = {name: entry.get("choices", [as_typed(entry)])[: k + 1][-1] for name, entry in entries.items()}
        assert len(check_table(pandas.DataFrame([HIGHWAY]), values=values)) == 1


def test_each_choice_is_read_and_written_as_it_was():
    choices = [(name, choice) for name, entry in INPUTS.items() for choice in entry.get("choices", [])]
    result = check_table(pandas.DataFrame([{name: choice} for name, choice in choices]))
    assert [(name, result[name][k]) for k, (name, _) in enumerate(choices)] == choices


@pytest.mark.parametrize("place", ["table", "pipelines", "roads", "railways"])
def test_each_alias_is_recognised_as_a_fields_name(place):
    def read(cells):
        if place == "table":
            return check_table(pandas.DataFrame([cells])).iloc[0]
        route = "railways" if place == "railways" else "roads"
        layers = {"pipelines": layer("LINESTRING (-50 0, 50 0)"), route: layer("LINESTRING (0 -50, 0 50)")}
        return find_crossings(**layers | {place: layers[place].assign(**cells)}).iloc[0]

    aliases = {name: entry["aliases"] for name, entry in INPUTS.items() if place in entry.get("aliases_in", [])}
    lost = []
    for k in range(max(map(len, aliases.values()))):  # one alias of every input in each run, to keep the runs few
        fields = {name: names[k] for name, names in aliases.items() if k < len(names)}
        row = read({field: as_typed(INPUTS[name]) for name, field in fields.items()})
        lost += [(name, field) for name, field in fields.items() if not holds_example(row, name)]
    assert not lost


def test_the_design_basis_keeps_its_parts_and_charts(run, tmp_path):
    basis = json.loads((STORED / "basis.json").read_text(encoding="utf-8"))
    curve = {"x": [1, 2], "y": [1, 2]}
    basis["charts"] = {name: dict.fromkeys(levels, curve) for name, levels in SURFACE["charts"].items()}
    given, saved = tmp_path / "given.json", tmp_path / "saved.json"
    given.write_text(json.dumps(basis))
    run("checktable", INPUT=TABLE, BASIS=str(given), SAVE_BASIS=str(saved))
    kept = json.loads(saved.read_text(encoding="utf-8"))
    assert not gone(SURFACE["basis_parts"], kept) and not gone(SURFACE["charts"], kept["charts"])


@pytest.mark.parametrize("units", SURFACE["fields"])
def test_the_crossing_table_keeps_its_fields(run, cli, tmp_path, units):
    promised, output = SURFACE["fields"][units], tmp_path / "crossings.csv"
    assert not gone(promised, check_crossings(geopandas.read_file(PIPES), geopandas.read_file(ROADS), units=units))
    assert cli("check", "--pipelines", PIPES, "--roads", ROADS, "--units", units, "-o", output)[0] == 0
    assert not gone([*promised, "x", "y"], pandas.read_csv(output))
    crossings = run("checkcrossings", PIPELINES=PIPES, ROADS=ROADS, UNITS=["us", "si"].index(units))
    assert not gone(promised, crossings.fields().names())


def test_marks_and_verdicts_keep_their_names(run):
    crossings = run("checkcrossings", PIPELINES=PIPES, ROADS=ROADS)
    pipes = run("markpipelines", PIPELINES=PIPES, INPUT=crossings)
    assert not gone(SURFACE["marks"], pipes.fields().names())
    # The styles have a category for every verdict, whichever ones these pipes get.
    for result, field in ((crossings, "verdict"), (pipes, "pc_verdict")):
        drawn = [category.value() for category in result.renderer().categories()]
        assert not gone(SURFACE["verdicts"], drawn)
        assert not gone([feature[field] for feature in result.getFeatures() if feature[field]], drawn)
