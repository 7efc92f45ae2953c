import pickle

import numpy as np
import pytest

import siegert


def test_a_project_never_changes(paper):
    assert paper.set(beta=2).parameters == {"beta": 2, "b": 0.5}
    assert paper.parameters["beta"] == 1 and paper.runs == ["te", "tm-oblique", "spectrum"]


def test_a_saved_project_keeps_its_comments_and_its_changes(paper, tmp_path):
    paper.set({"runs.spectrum": None, "runs.te.k": [0.5, 0]}, beta=0.25).save(tmp_path / "p.siegert.yaml")
    assert "beta: 0.25   # the modulation's amplitude" in (tmp_path / "p.siegert.yaml").read_text()
    saved = siegert.load(tmp_path / "p.siegert.yaml")
    assert saved.runs == ["te", "tm-oblique"]
    assert saved.run("te").file("modes.csv") == paper.run("te", beta=0.25, k=0.5).file("modes.csv")


def test_one_that_was_built_is_saved_as_yaml(slab, tmp_path):
    lossy = slab.set({"structure.layers.0.n": 2 + 0.01j})
    lossy.save(tmp_path / "schön.siegert.yaml")
    assert (tmp_path / "schön.siegert.yaml").read_text().startswith("format: 1\nparameters:\n  d: 1\n")
    np.testing.assert_array_equal(
        siegert.load(tmp_path / "schön.siegert.yaml").run().modes["q"], lossy.run().modes["q"]
    )


def test_its_tables_go_along(examples, tmp_path):
    siegert.load(examples / "height-profile.siegert.yaml").save(tmp_path / "copy.siegert.yaml")
    assert (tmp_path / "height-profile.csv").read_bytes() == (examples / "height-profile.csv").read_bytes()


def test_a_fault_in_a_file_has_its_line(tmp_path):
    (tmp_path / "p.yaml").write_text("format: 1\nstructure:\n  layers: [{thicknes: 1, n: 2}]\n")
    with pytest.raises(siegert.InputError, match="p.yaml:3") as caught:
        siegert.load(tmp_path / "p.yaml")
    assert (caught.value.line, caught.value.cure) == (3, "Did you mean 'thickness'?")
    assert pickle.loads(pickle.dumps(caught.value)).line == 3


def test_a_fault_in_a_dict_has_its_key():
    with pytest.raises(siegert.InputError, match=r"^structure\.layers\.0\.thickness: "):
        siegert.Project({"structure": {"layers": [{"thickness": -1, "n": 2}]}})


@pytest.mark.parametrize(
    "name, changes, words",
    [
        ("te", {"betta": 1}, "Did you mean 'beta'"),
        ("tee", {}, "Did you mean 'te'"),
        (None, {}, "name the run"),
        ("te", {"b": 2}, "thickness"),
        ("te", {"beta": float("nan")}, "NaN"),
        ("te", {"threads": 0}, "no number of threads"),
    ],
)
def test_bad_input_is_named(paper, name, changes, words):
    with pytest.raises(siegert.InputError, match=words):
        paper.run(name, **changes)


def test_a_missing_file_is_bad_input(tmp_path):
    with pytest.raises(siegert.InputError, match="none.yaml"):
        siegert.load(tmp_path / "none.yaml")


@pytest.mark.parametrize("name", ["glass.csv", "../glass.csv"])
def test_a_saved_project_has_its_own_tables_whatever_is_there(tmp_path, name):
    for folder in ("a/b", "c/d"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "a/b" / name).write_text("wl,n\n0.4,1.5\n0.8,1.5\n")
    (tmp_path / "c/d/glass.csv").write_text("wl,n\n0.4,3\n0.8,3\n")
    content = {
        "length_unit": "um",
        "materials": {"glass": {"file": name}},
        "structure": {"below": {"material": "glass"}, "layers": []},
        "runs": {"r": {"task": "spectrum", "wavelength": [0.6]}},
    }
    for _ in range(2):
        siegert.Project(content, tmp_path / "a/b").save(tmp_path / "c/d/p.siegert.yaml")
    assert siegert.load(tmp_path / "c/d/p.siegert.yaml").run().spectrum["R"] == pytest.approx(0.04)
    assert sorted(file.name for file in (tmp_path / "c").rglob("*.csv")) == ["glass-2.csv", "glass.csv"]
    assert "3" in (tmp_path / "c/d/glass.csv").read_text()
