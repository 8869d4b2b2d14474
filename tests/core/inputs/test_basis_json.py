import pytest

from pipeline_crossings.core.common.errors import CrossingsError
from pipeline_crossings.core.inputs.basis import Basis


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" \n", "it is empty"),
        ('{\n"units": "us",\n\n}', "line 2 has a comma after its last entry"),
        ('{"walls": [0.25, 0.5, ]}', "line 1 has a comma after its last entry"),
        ('{\n"units": "us",\n// checked\n"walls": []}', "line 3 has a comment"),
        ("# job 12\n{}", "line 1 has a comment"),
        ("{\n'units': 'us'}", "line 2 needs straight double quotes"),
        ('{"units": “us”}', "line 1 needs straight double quotes"),
        ('{"project": {"name": "D:\\jobs"}}', "line 1 has a backslash"),
        ("```json\n{}\n```", "line 1 must start with an opening brace"),
        ('{"units": "us"\n"walls": []}', "line 2 column 1"),
    ],
)
def test_a_slip_in_a_basis_that_was_edited_by_hand_is_named_with_its_line(text, cause):
    with pytest.raises(CrossingsError, match=f"not valid JSON: .*{cause}"):
        Basis.from_json(text)
