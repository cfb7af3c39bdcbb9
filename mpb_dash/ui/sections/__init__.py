"""The parts that the page scripts lay out."""
