"""The control API of a run that is going."""

import json
from http.client import HTTPConnection, HTTPException
from typing import Any
from urllib.parse import urlsplit

from ._errors import InputError, JccError

_BAD_REQUEST = 400
_NOT_FOUND = 404


class ControlApi:
    """It connects directly, so a proxy in the environment never sees the token."""

    def __init__(self, address: str, token: str) -> None:
        self._host = urlsplit(address).netloc
        self._headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}

    def ask(self, method: str, route: str, body: object = None) -> Any:
        """Raises ConnectionError if the server has gone."""
        connection = HTTPConnection(self._host)
        try:
            connection.request(method, f"/api/{route}", None if body is None else json.dumps(body), self._headers)
            response = connection.getresponse()
            answer = json.loads(response.read())
        except (OSError, HTTPException) as error:
            raise ConnectionError from error
        finally:
            connection.close()
        if response.status in (_BAD_REQUEST, _NOT_FOUND):
            raise InputError(answer["detail"])
        if response.status > _BAD_REQUEST:
            raise JccError(answer["detail"])
        return answer
