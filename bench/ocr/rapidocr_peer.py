"""Reads each picture whose path comes on stdin with RapidOCR's default settings, and answers in a line of JSON."""

import json
import sys
import time

import cv2
import numpy
from rapidocr import RapidOCR

detector, recogniser, dictionary, threads = sys.argv[1:]
engine = RapidOCR(
    params={
        "Det.model_path": detector,
        "Rec.model_path": recogniser,
        "Rec.rec_keys_path": dictionary,
        "EngineConfig.onnxruntime.intra_op_num_threads": int(threads),
        "Global.log_level": "error",
    }
)

for request in sys.stdin:
    picture = cv2.imdecode(numpy.fromfile(json.loads(request), numpy.uint8), cv2.IMREAD_COLOR)
    start = time.perf_counter()
    result = engine(picture)
    milliseconds = 1000 * (time.perf_counter() - start)
    print(json.dumps({"lines": list(result.txts or []), "milliseconds": milliseconds}), flush=True)
