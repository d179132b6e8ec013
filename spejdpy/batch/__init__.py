"""Many files: finding the inputs, naming the outputs, resuming, and worker processes."""
