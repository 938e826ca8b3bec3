"""Marks the middle of each glyph of a row, and says which character it is.

Lessons are drawn, so the place of every glyph is known. Learning from those places is far quicker than CTC.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional

from .layers import Layer, recoloured

FEATURES = 256
KEPT_CLASSES = 8


class Recogniser(nn.Module):
    PICTURE = (32, 512)
    ANSWER_BYTES = 3 * 2 * 128
    BATCH = 24
    OUTPUTS = ("middles", "pixelated", "chances", "classes")

    def __init__(self, classes: int) -> None:
        super().__init__()
        self.to4 = nn.Sequential(Layer(3, 32, (4, 4), (2, 2)), Layer(32, 64, stride=(2, 2)))
        self.strokes = Layer(64, 64)
        self.lower = Layer(64, 128, stride=(2, 1))
        self.parts = Layer(128, 128)
        self.to_row = Layer(128, FEATURES, (4, 1), padding=(0, 0))
        self.context = nn.ModuleList([Layer(FEATURES, FEATURES, (1, 3), spread=(1, spread)) for spread in (1, 2, 4)])
        self.middle = nn.Linear(FEATURES, 1)
        self.pixelated = nn.Linear(FEATURES, 1)
        self.classifier = nn.Linear(FEATURES, classes)

    def _features(self, pictures: Tensor) -> Tensor:
        """[batch, steps, FEATURES], with a step for every 4 pixels."""
        features = self.to4(pictures)
        features = self.lower(features + self.strokes(features))
        features = self.to_row(features + self.parts(features))
        for layer in self.context:
            features = features + layer(features)
        return features.squeeze(2).transpose(1, 2)

    def forward(self, pictures: Tensor) -> tuple[Tensor, ...]:
        """For each step: its share of a glyph's middle, the chance of a pixel font, and its likeliest classes."""
        features = self._features(pictures)
        chances, classes = self.classifier(features).softmax(2).topk(KEPT_CLASSES)
        return self.middle(features).sigmoid(), self.pixelated(features).sigmoid(), chances, classes.int()

    def loss(self, pictures: Tensor, answers: Tensor) -> Tensor:
        classes, shares, pixelated = answers.view(torch.int16).view(len(answers), 3, -1).unbind(1)
        shares = shares / 255
        features = self._features(recoloured(pictures, 0.3))
        middle_loss = functional.binary_cross_entropy_with_logits(self.middle(features).squeeze(2).float(), shares)
        font_loss = functional.binary_cross_entropy_with_logits(
            self.pixelated(features).squeeze(2).float(), pixelated.float(), weight=shares
        )
        # Always as many steps, since each new shape costs the matrix library a new plan.
        weights, nearest = shares.flatten().topk(shares.numel() // 4)
        scores = self.classifier(features.flatten(0, 1)[nearest]).float()
        misses = functional.cross_entropy(scores, classes.flatten()[nearest].long(), reduction="none")
        return (misses * weights).sum() / weights.sum() + 3 * middle_loss + font_loss
