"""The Markdown that authors write."""

import re
import sys
import types

import pytest
from markdown import Markdown

from apsides.notation.quantity import Quantity
from apsides.publish.context import PageContext, PageError
from apsides.publish.dialect import REQUIRED_EXTENSIONS, Dialect, convert
from apsides.publish.markdown.blocks import formula
from apsides.publish.markdown.formulas import Formula
from apsides.publish.pages import search


def html(text, language="fr"):
    return convert(text, PageContext(language, "draft.md"))


def reading(text, language="fr"):
    return search.sections(html(text, language), "draft.html", "Draft")[0]["text"]


@pytest.fixture(autouse=True)
def sample_values(monkeypatch):
    module = types.ModuleType("sample")
    module.speed = Quantity(7905.4, "km/s")
    module.periods = {"moon": Quantity(27.32 * 86400, "d")}
    module.rows = [({"fr": "Lune", "en": "Moon"}, module.periods["moon"])]
    monkeypatch.setitem(sys.modules, "apsides.course.sample.values", module)


def test_one_source_gives_each_language_its_notation():
    tex = r"$\Ec = 0.5$ $a \cross b$"
    assert (reading(tex, "fr"), reading(tex, "en")) == ("Ec=0,5 a∧b", "K=0.5 a×b")


def test_maths_keeps_mathml_but_no_tex():
    page = html(r"$\frac{a_1}{b_*} * c_2 * d$")
    assert "<mfrac>" in page
    assert "frac{" not in page
    assert "<em>" not in page


def test_code_and_escaped_dollars_are_left_alone():
    assert reading(r"`$a$ : {{ b.c }}` costs \$5") == "$a$ : {{ b.c }} costs $5"


@pytest.mark.parametrize(
    ("tex", "tied"),
    [
        (r"\frac{1}{2}mv^2", True),
        (r"\frac{1}{2}mv^2 - GMm/r_1 = -GMm/(r_1 + r_2)", False),
        (r"v = \sqrt{GM/r} + \sqrt{2GM/r} - R \Omega \cos \lambda", False),
    ],
)
def test_only_a_short_formula_is_kept_on_one_line(tex, tied):
    assert ('class="ap-tied"' in html(f"So ${tex}$ holds.")) == tied


def test_a_heading_with_maths_has_a_plain_entry_in_the_contents():
    assert '<a href="#law">En 1/r²</a>' in html("[TOC]\n\n## En $1/r^2$ { #law }")


def test_typography():
    typed = "L'orbite : « 36 000 » ?"
    assert reading(typed) == "L’orbite\u00a0: «\u00a036\u202f000\u00a0»\u202f?"
    assert reading("Kepler's law : why ?", "en") == "Kepler’s law : why ?"


def test_the_table_of_contents_keeps_its_no_break_spaces():
    md = Markdown(extensions=[*REQUIRED_EXTENSIONS, "toc", Dialect(PageContext("fr"))])
    md.convert("## Pourquoi ?\n\n### Altitude : 36 000 km")
    [section] = md.toc_tokens
    assert section["name"] == "Pourquoi\u202f?"
    assert section["children"][0]["name"] == "Altitude\u00a0: 36\u202f000 km"


def test_values_in_text_maths_and_tables():
    assert reading("{{ sample.speed }}") == "7,91\u00a0km·s⁻¹"
    assert reading("$v = {{ sample.speed }}$", "en").startswith("v=7.91")
    assert reading("{{ sample.periods.moon }}", "en").startswith("27.3")
    cells = re.findall("<td>(.*?)</td>", html("| a | b |\n|---|---|\n{{ sample.rows }}", "en"))
    assert [cell[:4] for cell in cells] == ["Moon", "27.3"]


def test_a_quantity_has_one_class_in_text_and_maths():
    assert html(r"[vitesse]{.velocity} $\velocity{v}$").count("ap-tint-velocity") == 2


def test_boxes_are_titled_in_the_language_and_proofs_fold():
    text = "//// property | Aires\n    beyond: true\n\nA.\n\n/// proof\nB.\n///\n////"
    assert reading(text, "en") == "Property Aires ★\u00a0Beyond first year A. Proof B."
    assert re.search(r"<details [^>]*>\s*<summary.*Démonstration", html(text))


def test_a_formula_is_anchored_once_and_wraps_between_its_equations(monkeypatch):
    words = {"fr": "Titre", "en": "Title"}, {"fr": "Si $a$.", "en": "If $a$."}
    law = Formula("law", "kepler", r"a = b \qquad c = d", *words)
    monkeypatch.setattr(formula, "all_formulas", lambda: {"law": law})
    block = "/// formula | law\n///\n\n"
    assert reading(block, "en") == "Title a=b c=d If a."
    assert html(block * 2).count('id="formula-law"') == 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"$\frak{$", "bad TeX"),
        (r"$$\nothing$$", r"\\nothing"),
        (r"$\href{a}{b}$ $é$", "bad TeX"),
        ("5 $ each", "not closed"),
        (r"\vec{v}", "TeX outside"),
        ("{{ sample.sped }}", "sped"),
        ("${{ nowhere.speed }}$", "nowhere"),
        ("{{ sample.periods }}", "must hold"),
        ("/// formula | absent\n///", "absent"),
        ("/// theorem\nA\n///", "theorem"),
        ("/// method\n    folded: true\n\nA\n///", "line 2: method has no option 'folded'"),
        ("/// method | Steps\nA", "Steps' is not closed"),
    ],
)
def test_a_mistake_fails_and_names_the_page(text, cause):
    with pytest.raises(PageError, match=f"^draft.md: .*{cause}"):
        html(text)
