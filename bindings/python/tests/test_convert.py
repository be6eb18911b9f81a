import os
import pickle
from pathlib import Path

import numpy
import pytest

import tabfig

CELL = "<table><tr><td>Dose</td></tr></table>"


def test_a_stem_gives_three_files(text_of):
    figure = tabfig.convert(CELL, "fig/t1", caption="Dose & response", label="tab:dose")
    assert figure.files == [Path("fig/t1.pdf"), Path("fig/t1.png"), Path("fig/t1.tex")]
    assert figure.pdf() == Path("fig/t1.pdf").read_bytes()
    assert figure.png() == Path("fig/t1.png").read_bytes()
    assert text_of(figure.pdf()) == "Dose"
    assert r"{Dose \& response}\label{tab:dose}" in Path("fig/t1.tex").read_text()


def test_without_a_path_nothing_is_written():
    figure = tabfig.convert('<table width="100%" border="1"><td>Dose</table>', max_width=2.5, dpi=numpy.int64(100))
    assert figure.pages[0].width == pytest.approx(180, abs=0.1)
    assert figure.scale == 1
    assert int.from_bytes(figure.png()[16:20], "big") == 250
    assert "<svg" in figure.svg()
    assert (figure.files, os.listdir()) == ([], [])
    with pytest.raises(IndexError, match="no page 0"):
        figure.png(0)


def test_files_and_paths_in_options(text_of):
    Path("two.html").write_text(CELL + "<table><td>Response</table>")
    Path("look.css").write_text("td { color: #123456 }")
    first, second = tabfig.convert_each(Path("two.html"), Path("t.svg"), stylesheet=[Path("look.css")])
    assert first.files + second.files == [Path("t-1.svg"), Path("t-2.svg")]
    assert "#123456" in first.svg()
    assert text_of(second.pdf()) == "Response"
    assert text_of(tabfig.convert("two.html").pdf()) == "Dose Response"


def test_it_shows_itself_in_a_notebook():
    short = tabfig.convert(CELL, "t.pdf")
    assert short._repr_png_()[0].startswith(b"\x89PNG")
    assert f'width="{round(short.pages[0].width * 4 / 3)}" src="data:image/png;base64,iVBOR' in short._repr_html_()
    long = tabfig.convert("<p>Line</p>" * 8, max_height=0.5)
    assert long._repr_png_() is None
    assert long._repr_html_().count("<img") == 5
    assert "first 5 of 8 pages" in long._repr_html_()


def test_warnings_point_at_the_caller():
    with pytest.warns(tabfig.TabfigWarning, match="gone.png") as caught:
        figure = tabfig.convert(CELL + '<img src="gone.png">')
    assert [each.filename for each in caught] == [__file__]
    assert figure.warnings == [caught[0].message]


def test_an_error_has_its_code_and_hint_in_any_process():
    with pytest.raises(tabfig.TabfigError) as caught:
        tabfig.convert(CELL, max_widht=3)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.code, str(error)) == ("unknown-option", "unknown option max_widht\nHint: Did you mean max_width?")


@pytest.mark.parametrize(
    "table, options, code",
    [
        ("", {}, "empty-input"),
        (Path("gone.html"), {}, "not-found"),
        (CELL, {"max_width": float("nan")}, "invalid-option"),
        (CELL, {"caption": object()}, "invalid-option"),
        (CELL, {"each": True}, "unknown-option"),
    ],
)
def test_a_bad_call_writes_nothing(table, options, code):
    with pytest.raises(tabfig.TabfigError) as caught:
        tabfig.convert(table, "t", **options)
    assert (caught.value.code, os.listdir()) == (code, [])
