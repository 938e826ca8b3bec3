"""The layer that both networks are made of."""

import torch
from torch import Tensor, nn
from torch.nn import functional

Pair = tuple[int, int]


class Layer(nn.Module):
    """A convolution, batch normalisation and ReLU. Its weights are kept as a matrix, which Muon needs."""

    def __init__(
        self, inputs: int, outputs: int, size: Pair = (3, 3), stride: Pair = (1, 1), spread: Pair = (1, 1), padding: Pair | None = None
    ) -> None:
        super().__init__()
        self.matrix = nn.Parameter(torch.randn(outputs, size[0] * size[1] * inputs) / (size[0] * size[1] * inputs) ** 0.5)
        self.norm = nn.BatchNorm2d(outputs, momentum=0.03)
        self._size, self._stride, self._spread = size, stride, spread
        self._padding = padding or (spread[0] * ((size[0] - 1) // 2), spread[1] * ((size[1] - 1) // 2))

    def _kernel(self) -> Tensor:
        return self.matrix.view(len(self.matrix), *self._size, -1).permute(0, 3, 1, 2)

    def forward(self, features: Tensor) -> Tensor:
        return self.norm(functional.conv2d(features, self._kernel(), None, self._stride, self._padding, self._spread)).relu_()

    def fused(self) -> nn.Module:
        """The same function as one plain convolution and a ReLU."""
        kernel = self._kernel().detach().contiguous()
        convolution = nn.Conv2d(kernel.shape[1], len(kernel), self._size, self._stride, self._padding, self._spread, bias=False)
        convolution.weight = nn.Parameter(kernel)
        return nn.Sequential(nn.utils.fuse_conv_bn_eval(convolution.eval(), self.norm.eval()), nn.ReLU())


def recoloured(pictures: Tensor, inversion: float) -> Tensor:
    """Bytes as [batch, height, width, 4] become values from -1 to 1, with their channels shuffled and some inverted."""
    values = pictures[..., torch.randperm(3)].permute(0, 3, 1, 2).float().div_(127.5).sub_(1)
    return values.mul_(torch.where(torch.rand(len(pictures), 1, 1, 1) < inversion, -1, 1))
