import pickle
import subprocess

import numpy as np
import pytest
from scipy.optimize import minimize

import siegert
from siegert._engine import _launcher


def test_a_slab_has_its_closed_form(slab):
    result = slab.run(n=np.float64(3))
    expected = (np.pi * np.arange(1, 5) - 1j * np.log(2)) / 3
    np.testing.assert_allclose(result.modes["omega"], expected, rtol=1e-10)
    assert result.complete and result.converged and result.sound
    assert result.modes["converged"].dtype == bool and list(result.modes["kind"]) == ["fabry-perot"] * 4


def test_the_numbers_are_those_of_batch(paper, examples, tmp_path):
    command = [_launcher(), "run", examples / "paper.siegert.yaml", "te", "--set=beta=0.7", "--out", tmp_path]
    subprocess.run(command, check=True, capture_output=True)
    result = paper.run("te", beta=0.7, b=0.5)
    assert result.file("modes.csv") == (tmp_path / "te" / "modes.csv").read_bytes()
    # In a loop, each call begins from the modes of the one before.
    again = [paper.run("te", beta=beta) for beta in (0.8, 0.7)][1]
    assert again.record["basis_size"] == 0
    np.testing.assert_allclose(again.modes["omega"], siegert.open_result(tmp_path / "te").modes["omega"], rtol=1e-12)


def test_nothing_is_written_unless_a_folder_is_named(tmp_path, examples):
    (tmp_path / "p.siegert.yaml").write_text((examples / "paper.siegert.yaml").read_text())
    project = siegert.load(tmp_path / "p.siegert.yaml")
    bands = project.run("te", sweep={"k": np.linspace(0.1, 0.3, 3)})
    assert [path.name for path in tmp_path.iterdir()] == ["p.siegert.yaml"]
    assert set(bands.modes["point"]) == {1, 2, 3} and bands.complete
    kept = project.run("te", sweep={"k": np.linspace(0.1, 0.3, 3)}, out=tmp_path / "out")
    assert siegert.open_result(tmp_path / "out" / "te").file("modes.csv") == kept.file("modes.csv")
    assert kept.file("modes.csv") == bands.file("modes.csv")


def test_a_stored_result_that_was_changed_is_refused(slab, tmp_path):
    slab.run(out=tmp_path)
    with open(tmp_path / "modes" / "modes.csv", "a") as file:
        file.write("1,2\n")
    with pytest.raises(siegert.InputError, match="has been changed"):
        siegert.open_result(tmp_path / "modes")


def test_fields_are_arrays(slab):
    fields = slab.run(fields=True).fields
    inside = (fields["z"] > 0) & (fields["z"] < 1)
    profile = fields["mode-2"][1, inside, 0] / np.cos((2 * np.pi - 1j * np.log(3)) * (fields["z"][inside] - 0.5))
    np.testing.assert_allclose(profile, profile[0], rtol=1e-4)


def test_gradients_match_the_closed_form(slab):
    result = slab.run(sensitivities="all")
    value, gradient = result.gradient("wavelength", 0, ["d", "n"])
    np.testing.assert_allclose([value, *gradient], [4, 4, 2], rtol=1e-7)
    value, gradient = result.gradient("q", -1, ["n"])
    np.testing.assert_allclose([value, *gradient], [1.5 * np.pi / np.log(3), np.pi / np.log(3) ** 2], rtol=1e-6)
    with pytest.raises(ValueError, match="sensitivities"):
        slab.run().gradient("q", 0, ["n"])


def test_scipy_finds_a_quarter_wave_coating():
    project = siegert.Project(
        {
            "parameters": {"d": 0.2, "n": 1.3},
            "structure": {"below": {"n": 2.25}, "layers": [{"thickness": "d", "n": "n"}]},
            "runs": {"r": {"task": "spectrum", "polarization": "TE", "wavelength": 1}},
        }
    )
    best = minimize(project.objective("r", ["d", "n"], "R"), [0.2, 1.3], jac=True, bounds=[(0.1, 0.25), (1.1, 2)])
    np.testing.assert_allclose(best.x, [1 / 6, 1.5], atol=2e-3)


def test_any_task_gives_its_tables(slab):
    run = {"task": "emission", "omega": [2, 3], "dipole": {"position": [0, 0, 0.5]}}
    result = slab.set({"runs.dot": run}).run("dot")
    np.testing.assert_allclose(result.emission["up"], result.emission["down"])
    assert result.complete and result.converged
    with pytest.raises(AttributeError, match="but it has emission"):
        result.modes


def test_results_show_in_a_notebook_and_go_into_pandas(paper, tmp_path):
    result = paper.run("te")
    assert result.modes.to_pandas()["omega"].dtype == complex
    assert "31 found" in repr(result) and "<svg" in result._repr_html_() and "<td>bic</td>" in result._repr_html_()
    assert "<svg" in paper._repr_svg_()
    result.plots["plane"].save(tmp_path / "plane.png")
    assert (tmp_path / "plane.png").read_bytes().startswith(b"\x89PNG")
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(result)).modes["q"], result.modes["q"])


def test_a_window_with_no_modes_has_empty_columns(slab):
    modes = slab.run(window={"omega": [1, 1.1], "max_decay": 0.1}).modes
    assert modes.size == 0 and modes["omega"].dtype == complex and modes["converged"].all()


def test_an_unconverged_result_warns(examples):
    project = siegert.load(examples / "silicon-grating.siegert.yaml")
    with pytest.warns(siegert.ConvergenceWarning, match="NOT CONVERGED"):
        result = project.run(project.runs[0], tolerance=1e-14, budget={"seconds": 0.01})
    assert not result.converged and not result.sound


def grating(**run):
    bar = {"type": "bar", "width": "w", "n": 2}
    layers = [{"thickness": 10, "n": 1, "shapes": [bar]}, {"thickness": 150, "n": 2}]
    structure = {"period": 400, "below": {"n": 1.45}, "layers": layers}
    return siegert.Project({"length_unit": "nm", "parameters": {"w": 200}, "structure": structure, "runs": {"r": run}})


def test_a_bound_state_is_the_peak_of_q():
    project = grating(task="modes", polarization="TE", window={"wavelength": [650, 750], "min_q": 50})
    result = project.run(sensitivities="all")
    row = int(np.argmax(result.modes["q"]))
    for quantity in ("q", "log_q"):
        value, slopes = result.gradient(quantity, row, ["w"])
        assert value == np.inf and list(slopes) == [0]
    value, slopes = project.objective("r", ["w"], "log_q", row, maximize=True)([200])
    assert value == pytest.approx(-np.log(1e13)) and list(slopes) == [0]


def test_a_plot_has_the_line_that_the_points_step_over(tmp_path):
    result = grating(task="spectrum", polarization="TE", wavelength=np.linspace(650, 750, 101)).run()
    result.plots["spectrum"].save(tmp_path / "plot.csv")
    rows = [line.split(",") for line in (tmp_path / "plot.csv").read_text().splitlines()]
    assert result.spectrum.size == 101 and max(result.spectrum["R"]) < 0.5
    assert max(float(row[2]) for row in rows if row[0] == "R") > 0.99


def test_too_few_harmonics_are_warned_of():
    with pytest.warns(siegert.ConvergenceWarning, match="truncation error of up to"):
        assert grating(task="spectrum", polarization="TM", wavelength=[500], harmonics=1).run().sound


def test_a_result_of_many_megabytes_can_be_drawn(slab):
    result = slab.run(
        task="spectrum", window=None, polarization=None, **{"runs.modes.omega": np.linspace(1, 5, 50_000)}
    )
    assert len(result.file("orders.csv")) > 15e6
    assert "spectrum" in result.plots
