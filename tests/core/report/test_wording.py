import pytest

from pipeline_crossings.core.common import i18n
from pipeline_crossings.core.report.wording import with_labels


@pytest.mark.parametrize(
    ("stored", "read"),
    [
        (
            "e_prime = 0.5 ksi; bore_diameter = od + 2 in",
            "Soil reaction E' = 0.5 ksi; bored diameter = outside diameter + 2 in",
        ),
        ("Missing: od, smys, overhead.", "Missing: outside diameter, SMYS, above ground."),
        ('wall "e_prime" is not a number.', 'Wall "e_prime" is not a number.'),
        ("The line carries no traffic. It is on a bridge.", "The line carries no traffic. It is on a bridge."),
    ],
)
def test_names_become_labels_and_other_words_stay(stored, read):
    assert with_labels(stored) == read


def test_a_bounded_input_has_its_label_in_spanish_too():
    i18n.set_language("es")
    assert with_labels("sin cambio; installation acotado (trenched)").startswith("sin cambio; instalación ")
