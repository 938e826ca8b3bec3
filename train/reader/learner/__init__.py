"""Trains the two bundled models from nothing, on lessons that train/reader draws."""
