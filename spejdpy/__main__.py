"""`python -m spejdpy` is the `spejdpy` command."""

from spejdpy.cli.main import main

if __name__ == "__main__":
    main()
