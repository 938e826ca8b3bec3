"""bfloat16 is about three times as quick as float32 where the processor has it, and far slower where it has not."""

import torch

PRECISION = torch.bfloat16 if torch.ops.mkldnn._is_mkldnn_bf16_supported() else torch.float32
