"""Lets `python -m jeeves` stand for the `jeeves` command."""

from jeeves.cli import main

if __name__ == "__main__":
    main(prog_name="jeeves")
