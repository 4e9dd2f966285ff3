import pytest

from poconf_db.errors import InputError
from poconf_db.models.model_files import read_model


@pytest.fixture
def read(tmp_path):
    """Reads a model from text or bytes, through a file."""

    def net_of(content, **options):
        path = tmp_path / "model.xml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_model(path, **options).net

    return net_of


@pytest.fixture
def refusal(read):
    """The message with which a model is refused."""

    def message_of(content, **options):
        with pytest.raises(InputError) as raised:
            read(content, **options)
        assert "model.xml" in str(raised.value)
        return str(raised.value)

    return message_of
