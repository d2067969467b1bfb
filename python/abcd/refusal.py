"""A failure that the user can mend."""


class Refusal(Exception):
    """The message names the cause and its remedy. It ends dbt's traceback, and is all that the launcher shows."""

    def __str__(self) -> str:
        return f"abcd: {self.args[0]}"
