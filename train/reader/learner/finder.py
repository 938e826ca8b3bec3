"""A U-Net that marks the centre band of each line, says what it is, and how far its two sides are."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from .layers import Layer, recoloured

KINDS = 6
"""Nothing, then FIND_KINDS of src/core/ocr/finding/line-map.ts."""
QUARTERS = 4
USUAL_DISTANCE = 8.0
HALVE = (2, 2)


def doubled(features: Tensor) -> Tensor:
    return functional.interpolate(features, scale_factor=2.0)


class Finder(nn.Module):
    PICTURE = (160, 160)
    ANSWER_BYTES = 3 * 80 * 80
    BATCH = 16
    OUTPUTS = ("kinds", "sides")

    def __init__(self, _classes: int) -> None:
        super().__init__()
        self.to4 = nn.Sequential(Layer(3, 16, (4, 4), HALVE), Layer(16, 32, stride=HALVE), Layer(32, 32))
        self.to8 = nn.Sequential(Layer(32, 64, stride=HALVE), Layer(64, 64))
        self.to16 = Layer(64, 96, stride=HALVE)
        self.context = nn.ModuleList([Layer(96, 96), Layer(96, 96, spread=(2, 2))])
        self.from16, self.at8 = Layer(96, 64, (1, 1)), Layer(64, 64)
        self.from8, self.at4 = Layer(64, 32, (1, 1)), Layer(32, 32)
        self.head = nn.Conv2d(32, 4 * (KINDS + 2), 3, padding=1)

    def _scores(self, pictures: Tensor) -> tuple[Tensor, Tensor]:
        fine = self.to4(pictures)
        middle = self.to8(fine)
        coarse = self.to16(middle)
        for layer in self.context:
            coarse = coarse + layer(coarse)
        middle = self.at8(middle + doubled(self.from16(coarse)))
        cells = functional.pixel_shuffle(self.head(self.at4(fine + doubled(self.from8(middle)))), 2).float()
        return cells[:, :KINDS], cells[:, KINDS:]

    def forward(self, pictures: Tensor) -> tuple[Tensor, Tensor]:
        """For each cell of 2 by 2 pixels: the chance of each kind, and the two distances in pixels."""
        kinds, sides = self._scores(pictures)
        return kinds.softmax(1), USUAL_DISTANCE * sides.exp()

    def loss(self, pictures: Tensor, answers: Tensor) -> Tensor:
        answers = answers.view(len(answers), 3, 80, 80)
        # Some screens are dim or washed out.
        gain = torch.where(torch.rand(len(pictures), 1, 1, 1) < 0.25, torch.empty(len(pictures), 1, 1, 1).uniform_(0.25, 1), 1)
        offset = (1 - gain) * torch.empty_like(gain).uniform_(-1.6, 1).clamp(min=-1)
        kinds, sides = self._scores(recoloured(pictures, 0.2).mul_(gain).add_(offset))
        wanted = answers[:, 0].long()
        on_line = wanted > 0
        chances = kinds.log_softmax(1)
        said = 1 - chances[:, 0].exp()
        overlap = (2 * (said * on_line).sum() + 1) / (said.sum() + on_line.sum() + 1)
        kind_loss = functional.nll_loss(chances, wanted, weight=torch.tensor([1.0, 1.5, 1.5, 3, 2, 3]))
        distances = answers[:, 1:] / QUARTERS
        misses = (USUAL_DISTANCE * sides.clamp(max=4).exp() - distances).abs().sum(1)
        side_loss = (misses * on_line / (distances.sum(1) + 1)).sum() / (on_line.sum() + 1)
        return 3 * kind_loss + 0.5 * (1 - overlap) + side_loss
