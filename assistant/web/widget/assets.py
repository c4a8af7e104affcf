"""Files that are made once, at start, and that a browser may keep."""

import gzip
import hashlib
import io
import zlib

from flask import Response, request
from PIL import Image

from assistant.documents.pdf.images import Picture

_CACHE_CONTROL = "public, max-age=300"


class Asset:
    def __init__(self, body: bytes, mimetype: str) -> None:
        self._plain = body
        self._gzipped = gzip.compress(body, mtime=0)
        self._mimetype = mimetype
        self.digest = hashlib.sha256(body).hexdigest()[:20]

    def response(self) -> Response:
        compress = request.accept_encodings["gzip"] > 0
        response = Response(self._gzipped if compress else self._plain, mimetype=self._mimetype)
        if compress:
            response.content_encoding = "gzip"
        response.set_etag(self.digest + ("-gzip" if compress else ""))
        response.vary.add("Accept-Encoding")
        response.headers["Cache-Control"] = _CACHE_CONTROL
        response.headers["Cross-Origin-Resource-Policy"] = "cross-origin"
        response.make_conditional(request)
        return response


def as_png(picture: Picture) -> bytes:
    size, file = (picture.width, picture.height), io.BytesIO()
    Image.frombytes("RGB", size, zlib.decompress(picture.deflated_rgb)).save(file, "PNG")
    return file.getvalue()
