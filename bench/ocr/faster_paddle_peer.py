"""Reads each picture whose path comes on stdin with faster-paddle's small models, and answers in a line of JSON."""

import io
import json
import sys
import time

from faster_paddle import OcrEngine
from PIL import Image

engine = OcrEngine(model_size="small", threads=int(sys.argv[1]))

for request in sys.stdin:
    # It takes only files. The other readers are timed without decoding, so it gets one that is not compressed.
    bitmap = io.BytesIO()
    Image.open(json.loads(request)).convert("RGB").save(bitmap, "BMP")
    picture = bitmap.getvalue()
    start = time.perf_counter()
    result = engine.ocr(picture)
    milliseconds = 1000 * (time.perf_counter() - start)
    lines = [line["text"] for line in result["bounds"].values()]
    print(json.dumps({"lines": lines, "milliseconds": milliseconds}), flush=True)
