"""Muon: momentum whose update of a matrix is made orthogonal.

PyTorch's own always works in bfloat16, which takes seconds a step on a processor without it.
"""

import torch
from torch import Tensor

from .precision import PRECISION

MOMENTUM = 0.95
NEWTON_SCHULZ = (3.4445, -4.775, 2.0315)
ROUNDS = 4
ADAM_STEP = 0.2
"""The usual size of AdamW's update of one weight, so that both optimisers take the same rate."""


def _orthogonal(matrix: Tensor) -> Tensor:
    if len(matrix) > matrix.shape[1]:
        return _orthogonal(matrix.T).T
    linear, cubic, quintic = NEWTON_SCHULZ
    result = (matrix / (matrix.norm() + 1e-7)).to(PRECISION)
    for _ in range(ROUNDS):
        gram = result @ result.T
        result = linear * result + (cubic * gram + quintic * gram @ gram) @ result
    return result


class Muon(torch.optim.Optimizer):
    def __init__(self, matrices: list[Tensor], weight_decay: float) -> None:
        super().__init__(matrices, {"lr": 0.0, "weight_decay": weight_decay})

    @torch.no_grad()
    def step(self) -> None:
        (group,) = self.param_groups
        for matrix in group["params"]:
            velocity = self.state[matrix].setdefault("velocity", torch.zeros_like(matrix))
            velocity.lerp_(matrix.grad, 1 - MOMENTUM)
            update = _orthogonal(matrix.grad.lerp(velocity, MOMENTUM))
            matrix.mul_(1 - group["lr"] * group["weight_decay"])
            matrix.sub_(update, alpha=group["lr"] * ADAM_STEP * max(matrix.shape) ** 0.5)
