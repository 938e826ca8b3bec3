"""Undoes `export`, so that the bundled models can be trained further without their checkpoints."""

from pathlib import Path

import onnx
import torch
from torch import Tensor, nn

from .layers import Layer

USUAL_WEIGHT = 0.04
"""Normalisation hides a matrix's scale from the output, but not from the optimiser. Training settles near this."""


def _weights_in(path: Path) -> dict[str, Tensor]:
    graph = onnx.load(path).graph
    stored = {
        each.name.removesuffix(".half"): torch.tensor(onnx.numpy_helper.to_array(each)).float()
        for each in graph.initializer
    }
    # The exporter keeps a linear layer's matrix turned, and under a name of its own.
    turned = {
        f"{node.name.split('/')[1]}.weight": stored[node.input[1]].T for node in graph.node if node.op_type == "MatMul"
    }
    return stored | turned


def _unfuse(layer: Layer, kernel: Tensor, bias: Tensor) -> torch.utils.hooks.RemovableHandle:
    """The layer's normalisation is set by the next batch, to give what the fused convolution would."""
    matrix = kernel.permute(0, 2, 3, 1).flatten(1)
    scale = matrix.square().mean(1).sqrt() / USUAL_WEIGHT + 1e-8
    layer.matrix.copy_(matrix / scale[:, None])

    def calibrate(norm: nn.BatchNorm2d, inputs: tuple[Tensor]) -> None:
        variance, mean = torch.var_mean(inputs[0], (0, 2, 3))
        norm.running_mean.copy_(mean)
        norm.running_var.copy_(variance)
        norm.weight.copy_(scale * (variance + norm.eps).sqrt())
        norm.bias.copy_(bias + scale * mean)

    return layer.norm.register_forward_pre_hook(calibrate)


@torch.no_grad()
def restore(network: nn.Module, path: Path, batch: tuple[Tensor, Tensor]) -> None:
    weights = _weights_in(path)
    network.load_state_dict(weights, strict=False)
    hooks = [
        _unfuse(layer, weights[f"{name}.0.weight"], weights[f"{name}.0.bias"])
        for name, layer in network.named_modules()
        if isinstance(layer, Layer)
    ]
    network.loss(*batch)
    for hook in hooks:
        hook.remove()
