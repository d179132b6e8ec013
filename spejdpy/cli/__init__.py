"""The command line: arguments and printing only. Each command's module has `configure` and `run`."""
