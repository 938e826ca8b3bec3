"""Writes a network as ONNX, with its weights in half precision."""

import copy
import io
import warnings
from pathlib import Path

import numpy
import onnx
import torch
from torch import nn

from .layers import Layer


def _fuse(module: nn.Module) -> None:
    for name, child in module.named_children():
        if isinstance(child, Layer):
            setattr(module, name, child.fused())
        else:
            _fuse(child)


def _halve_weights(graph: onnx.GraphProto) -> None:
    """The runtime widens them again as it loads the file."""
    for weights in graph.initializer:
        if weights.data_type != onnx.TensorProto.FLOAT or len(weights.dims) < 2:
            continue
        name, half = weights.name, f"{weights.name}.half"
        weights.CopyFrom(onnx.numpy_helper.from_array(onnx.numpy_helper.to_array(weights).astype(numpy.float16), half))
        graph.node.insert(0, onnx.helper.make_node("Cast", [half], [name], to=onnx.TensorProto.FLOAT))


def export(network: nn.Module, path: Path) -> None:
    plain = copy.deepcopy(network).eval()
    _fuse(plain)
    file = io.BytesIO()
    with warnings.catch_warnings(action="ignore"):
        torch.onnx.export(
            plain,
            (torch.zeros(1, 3, *network.PICTURE),),
            file,
            input_names=["picture"],
            output_names=list(network.OUTPUTS),
            dynamic_axes={"picture": {2: "height", 3: "width"}},
            opset_version=17,
            dynamo=False,
        )
    model = onnx.load_from_string(file.getvalue())
    _halve_weights(model.graph)
    unfinished = path.with_suffix(".part")
    onnx.save(model, unfinished, format="protobuf")
    unfinished.replace(path)
