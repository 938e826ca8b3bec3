"""Takes a job as JSON in its argument, and lessons on stdin. Says how far it is in lines of JSON."""

import json
import signal
import sys
from pathlib import Path

import torch
from torch import nn

from .export import export
from .finder import Finder
from .muon import Muon
from .precision import PRECISION
from .recogniser import Recogniser
from .restore import restore

NETWORKS = {"finder": Finder, "recogniser": Recogniser}
PEAK_RATE = 0.004
WARM_UP_STEPS = 50
DECAY_SHARE = 0.55
"""The rate holds, and then falls to nothing over this last share of the steps."""
REMEMBERED_LESSONS = 12_000
USES = 4
"""Drawing a lesson costs about as much as learning it, so each is used this often, in other colours."""
SAVE_EVERY_STEPS = 250


class Lessons:
    """Batches drawn at random from the newest lessons."""

    def __init__(self, network: nn.Module) -> None:
        self._shape, self._batch = (*network.PICTURE, 4), network.BATCH
        self._picture_bytes = 4 * network.PICTURE[0] * network.PICTURE[1]
        self._store = torch.empty(REMEMBERED_LESSONS, self._picture_bytes + network.ANSWER_BYTES, dtype=torch.uint8)
        self._count = 0

    def next(self) -> tuple[torch.Tensor, torch.Tensor] | None:
        """None once stdin is closed."""
        for _ in range(self._batch // USES if self._count else 40 * self._batch):
            row = self._store[self._count % REMEMBERED_LESSONS].numpy()
            if sys.stdin.buffer.readinto(row) < len(row):
                return None
            self._count += 1
        rows = self._store[torch.randint(min(self._count, REMEMBERED_LESSONS), (self._batch,))]
        return rows[:, : self._picture_bytes].unflatten(1, self._shape), rows[:, self._picture_bytes :].contiguous()


def optimisers_of(network: nn.Module) -> list[torch.optim.Optimizer]:
    matrices = [each for name, each in network.named_parameters() if name.endswith("matrix")]
    others = [each for name, each in network.named_parameters() if not name.endswith("matrix")]
    return [
        Muon(matrices, weight_decay=0.05),
        torch.optim.AdamW(others, betas=(0.9, 0.99), weight_decay=0.01, fused=True),
    ]


def main() -> None:
    # These reach the parent too, which closes stdin: the step in hand is finished and saved.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.SIG_IGN)
    job = json.loads(sys.argv[1])
    torch.set_num_threads(job["threads"])
    network = NETWORKS[job["model"]](job["classes"])
    optimisers, checkpoint, steps, step = optimisers_of(network), Path(job["checkpoint"]), job["steps"], 0
    parts = [network, *optimisers]
    if checkpoint.exists():
        step, states = torch.load(checkpoint, weights_only=True)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)

    def save() -> None:
        unfinished = checkpoint.with_suffix(".part")
        torch.save((step, [part.state_dict() for part in parts]), unfinished)
        unfinished.replace(checkpoint)
        export(network, checkpoint.with_suffix(".onnx"))

    lessons = Lessons(network)
    print(json.dumps({"step": step, "loss": None}), flush=True)
    while step < steps and (batch := lessons.next()):
        if step == 0 and "start" in job:
            restore(network, Path(job["start"]), batch)
        with torch.autocast("cpu", torch.bfloat16, enabled=PRECISION == torch.bfloat16):
            loss = network.loss(*batch)
        loss.backward()
        step += 1
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = PEAK_RATE * min(1, step / WARM_UP_STEPS, (1 - step / steps) / DECAY_SHARE)
            optimiser.step()
            optimiser.zero_grad()
        if step % SAVE_EVERY_STEPS == 0:
            save()
        print(json.dumps({"step": step, "loss": loss.item()}), flush=True)
    save()


if __name__ == "__main__":
    main()
